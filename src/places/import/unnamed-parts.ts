// Minutes, seconds and hemispheres whose headings are blank or unknown, found by what their cells hold.
import { quoted } from '../../base/input-error.ts';
import { columnsOf, type AngleColumns } from '../../files/table/angle-columns.ts';
import { readAngleHeading } from '../../files/table/angle-headings.ts';
import { hemisphereLetter } from '../../files/table/hemisphere-words.ts';
import type { Table } from '../../files/table/reader.ts';
import { lenientNumber } from '../../text/numbers.ts';
import { headingsOf } from './imported.ts';

const SAMPLED_ROWS = 200;
/** A few bad cells spoil their own rows, and must not hide what their column is. */
const MIN_FITTING_SHARE = 0.8;
type Pair = readonly [lat: AngleColumns, lon: AngleColumns];

/** A part is taken only if both angles have it beside them, since one such column alone may be chance. */
export function withUnnamedParts(table: Table, given: Pair, warn: (message: string) => void): Pair {
  const headings = headingsOf(table);
  const rows = table.rows
    .slice(0, SAMPLED_ROWS)
    .map(({ cells }) => cells)
    .filter((cells) => given.every(({ degrees }) => /\d/.test(cells[degrees] ?? '')));
  const holds = (column: number | undefined, test: (cell: string) => boolean): boolean => {
    const cells = rows.map((row) => row[column ?? -1]?.trim() ?? '').filter(Boolean);
    return cells.filter(test).length > MIN_FITTING_SHARE * cells.length;
  };
  const isWhole = (cell: string): boolean => /^[-+]?\d+$/.test(cell);
  const isSixtieths = (cell: string): boolean => /^\d/.test(cell) && (lenientNumber(cell) ?? Infinity) <= 60;

  let pair = given;
  for (const part of ['minutes', 'seconds', 'hemisphere'] as const) {
    const used = pair.flatMap(columnsOf);
    const find = (angle: AngleColumns): number | undefined => {
      if (part !== 'hemisphere') {
        const larger = part === 'minutes' ? angle.degrees : angle.minutes;
        if (larger === undefined || used.includes(larger + 1) || angle.packing) return undefined;
        if ((readAngleHeading(headings[larger + 1] ?? '').axis ?? angle.axis) !== angle.axis)
          return undefined;
        return holds(larger, isWhole) && holds(larger + 1, isSixtieths) ? larger + 1 : undefined;
      }
      const own = columnsOf(angle);
      if (!holds(angle.degrees, (cell) => /^\d[^NSEW]*$/.test(cell))) return undefined;
      return [Math.max(...own) + 1, Math.min(...own) - 1, Math.max(...own) + 2].find(
        (column) =>
          !used.includes(column) && holds(column, (cell) => hemisphereLetter(cell, angle.axis) !== undefined),
      );
    };
    const [lat, lon] = pair.map((angle) => angle[part] ?? find(angle));
    if (lat !== undefined && lon !== undefined)
      pair = [
        { ...pair[0], [part]: lat },
        { ...pair[1], [part]: lon },
      ];
  }
  const named = given.flatMap(columnsOf);
  const found = pair.flatMap(columnsOf).filter((column) => !named.includes(column));
  if (found.length > 0)
    warn(
      `The columns ${found.map((column) => quoted(headings[column])).join(', ')} look like the positions' minutes, seconds or hemispheres, and are read so. If they are not, move them away from the positions.`,
    );
  return pair;
}
