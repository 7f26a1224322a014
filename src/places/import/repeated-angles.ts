// A table may give each angle twice, as in degrees, minutes and seconds and again as a decimal.
import { tryReading } from '../../base/input-error.ts';
import { angleIn, withSignsSettled, type AngleColumns } from '../../files/table/angle-columns.ts';
import type { Table } from '../../files/table/reader.ts';
import { wrap180 } from '../../geodesy/angles.ts';

const ARC_SECOND_DEG = 1 / 3600;
/** However coarsely they are written, angles further apart than this are different ones. */
const MAX_ROUNDING_DEG = 1 / 60;

/** The size of the last digit that the columns are written to. */
function stepDeg({ rows }: Table, { degrees, minutes, seconds }: AngleColumns): number {
  const steps = rows.slice(0, 200).map(({ cells }) => {
    const text = [degrees, minutes, seconds].map((column) => cells[column ?? -1] ?? '').join(' ');
    const numbers = text.match(/\d+([.,]\d+)?/g) ?? [];
    const decimals = numbers.at(-1)?.split(/[.,]/)[1]?.length ?? 0;
    return 10 ** -decimals / 60 ** Math.max(0, numbers.length - 1);
  });
  return Math.min(...steps);
}

/** The most finely written of the angles, with the rest to fill its gaps. Undefined unless they agree in every row. */
export function agreedAngle(table: Table, angles: readonly AngleColumns[]): AngleColumns | undefined {
  if (angles.length === 1) return angles[0];
  const ranked = angles
    .map((angle) => ({
      angle,
      settled: withSignsSettled(angle, table.rows, () => {}),
      step: stepDeg(table, angle),
    }))
    .sort((a, b) => a.step - b.step);
  const toleranceDeg = Math.min(MAX_ROUNDING_DEG, Math.max(ARC_SECOND_DEG, ranked.at(-1)!.step));
  let isCompared = false;
  for (const { cells, fault } of table.rows) {
    const read = fault
      ? []
      : ranked.flatMap(({ settled }) => tryReading(() => angleIn(cells, settled)) ?? []);
    if (read.some((angleDeg) => Math.abs(wrap180(angleDeg - read[0]!)) > toleranceDeg)) return undefined;
    isCompared ||= read.length === angles.length;
  }
  return isCompared
    ? { ...ranked[0]!.angle, repeats: ranked.slice(1).map(({ settled }) => settled) }
    : undefined;
}
