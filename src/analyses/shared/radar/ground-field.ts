// The choice of the surface that radars stand on.
import * as z from 'zod';
import { InputError, quoted } from '../../../base/input-error.ts';
import { declared } from '../../../engine/input/field.ts';
import { LOWEST_LAND_M } from '../../../terrain/below-sea.ts';
import type { GroundModel } from '../../../terrain/ground-model.ts';
import { formatLength } from '../../../text/display.ts';
import { NOTATIONS, type Notation } from '../../../text/notations.ts';

const HIGHEST_LAND_M = 9000;
const CHOICES = `Give sea, world, or a height from ${formatLength(LOWEST_LAND_M, 'm')} to ${formatLength(HIGHEST_LAND_M, 'm')}`;

const NOTATION: Notation<GroundModel> = {
  hint: 'sea|length|world',
  parse(text) {
    const word = text.trim().toLowerCase();
    if (word === 'world' || word === 'sea') return word;
    if (word === 'sea level') return 'sea';
    if (/\d/.test(word)) return NOTATIONS.height.parse(text);
    throw new InputError(`There is no ground called ${quoted(text)}. ${CHOICES}.`);
  },
  format: (ground, units) => (typeof ground === 'number' ? NOTATIONS.height.format(ground, units) : ground),
};

const schema = z.custom<GroundModel>().superRefine((ground, context) => {
  const isHeight = typeof ground === 'number';
  if (isHeight ? ground >= LOWEST_LAND_M && ground <= HIGHEST_LAND_M : ground === 'sea' || ground === 'world')
    return;
  const shown = Number.isFinite(ground)
    ? formatLength(Number(ground), 'm')
    : typeof ground === 'string'
      ? quoted(ground)
      : 'that';
  context.addIssue({ code: 'custom', message: `The ground cannot be ${shown}. ${CHOICES}` });
});

export const GROUND = declared(schema, {
  label: 'Ground',
  notation: NOTATION,
  flag: 'ground',
  help: "the surface where no terrain is loaded: a smooth Earth at sea level or at a height, or the world's ground",
  whenAbsent: 'sea',
}).optional();
