import { defineAnalysis } from '../../engine/analysis.ts';
import { listOfPlaces } from '../../engine/members.ts';
import type { Findings } from '../../engine/result.ts';
import { allPairs } from './all-pairs.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { errorMap, errorReading } from './error-map.ts';
import { accuracySchema } from './input.ts';

type Role = 'waypoint' | 'leg' | 'error-band' | 'origin' | 'antipode' | 'extreme';

export const analysis = defineAnalysis({
  schema: accuracySchema,
  command,
  editing,
  members: {
    ...listOfPlaces('place'),
    only: (input, index) => ({ ...input, hub: input.places[index] }),
  },
  comparing: {
    subjects: { worstErrorM: 'the worst error' },
    lines: { leg: 'the shortest path' },
    unmeasured: ['error-band'],
  },
  isSlow: ({ places }) => places.length > 20,
  run: (input, context): Findings<Role> =>
    input.from ? errorMap(input.from, context) : allPairs(input, context),
  probe: ({ from }, { earth }, point) => ({ figures: from ? errorReading(earth, from, point) : [] }),
});
