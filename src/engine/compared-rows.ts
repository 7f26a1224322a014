import { InputError } from '../base/input-error.ts';
import { sum } from '../base/lists.ts';
import { formatNumber } from '../text/display.ts';
import type { Findings } from './result.ts';

/** A row is held for each Earth, with a difference for each of its numbers. */
const MAX_COMPARED_ROWS = 300_000;

/** Takes the first Earth's findings, so that the second need not be run. */
export function requireComparableRows({ tables }: Findings): void {
  const count = sum(tables.map(({ rows, bulky }) => (bulky ? 0 : rows.length)));
  if (count > MAX_COMPARED_ROWS)
    throw new InputError(
      `The answer has ${formatNumber(count)} rows, and a comparison takes at most ${formatNumber(MAX_COMPARED_ROWS)}. Give a shorter list, or leave out the second Earth.`,
      { fields: ['compare'] },
    );
}
