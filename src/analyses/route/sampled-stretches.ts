// The stretches of a path on which a test holds, where nothing bounds how fast its answer can change.
import { bisect } from '../../geodesy/numeric.ts';
import type { Span } from './score.ts';
import { mergeStretches, type Stretch } from './stretches.ts';

/** Each change is then placed to a thousandth of a step. */
const HALVINGS = 10;

/** A stretch shorter than `stepM` may be missed. */
export function sampleStretches(
  holdsAt: (alongM: number) => boolean,
  { fromM, toM }: Span,
  stepM: number,
): Stretch<boolean>[] {
  const count = Math.max(1, Math.ceil((toM - fromM) / stepM));
  const alongM = (step: number): number => fromM + ((toM - fromM) * step) / count;
  const stretches: Stretch<boolean>[] = [];
  let open = { fromM, state: holdsAt(fromM) };
  for (let step = 1; step <= count; step++) {
    const { state } = open;
    if (holdsAt(alongM(step)) === state) continue;
    const edgeM = bisect((atM) => holdsAt(atM) === state, alongM(step - 1), alongM(step), HALVINGS);
    stretches.push({ ...open, toM: edgeM });
    open = { fromM: edgeM, state: !state };
  }
  return mergeStretches([...stretches, { ...open, toM }]);
}
