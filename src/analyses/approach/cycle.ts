import { withExplanation, figure, type Part } from '../../engine/result.ts';
import type { StoredProcedure } from '../../procedures/approach-input.ts';
import { cycleOf } from '../../procedures/cycle.ts';
import { formatIsoDate } from '../../text/times.ts';

/** Which cycle the file is of, and whether that is the one in effect at `timeMs`. */
export function cycleFindings({ source, records }: StoredProcedure, timeMs: number): Part {
  const cycle = cycleOf(records);
  if (!cycle) return { warnings: [`${source} has no header that gives its cycle, so it may have expired.`] };
  const { name, fromMs, untilMs } = cycle;
  const [from, until] = [formatIsoDate(fromMs), formatIsoDate(untilMs)];
  const state =
    timeMs >= untilMs
      ? `expired on ${until}. Get the current file`
      : timeMs < fromMs && `is not in effect until ${from}`;
  return {
    figures: [
      withExplanation(
        figure('cycle', 'Cycle', 'text', name),
        `The file’s AIRAC cycle, from ${from} to ${until}.`,
      ),
    ],
    data: { cycleFrom: from, cycleUntil: until },
    warnings: state ? [`${source} is of cycle ${name}, which ${state}.`] : [],
  };
}
