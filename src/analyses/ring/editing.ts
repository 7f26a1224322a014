import { describePlaces, handlesOf, moveIfAlone, type Editing } from '../../engine/editing.ts';
import { ringSchema } from './input.ts';

export const editing: Editing<typeof ringSchema> = {
  describe: ({ places }) => describePlaces(places),
  hints: {
    start: 'Click the map, or search, to place the centre.',
    next: 'Drag the centre to move it. Add others in the panel to see their union.',
  },
  create: ({ place }) => ({ places: [place], rangesM: [500_000, 1_000_000, 2_000_000] }),
  createAll: (places) => ({ places, rangesM: [200_000] }),
  click: ({ places }, { place }) => moveIfAlone(places, place),
  handles: ({ places }) => handlesOf(places, (moved) => ({ places: moved })),
};
