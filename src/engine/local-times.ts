// A table's times are in UTC. This adds columns with the same times in another zone.
import { capitalised } from '../text/display.ts';
import { formatTimeIn, UTC, type TimeZone } from '../text/time-zones.ts';
import type { Quantity, Table } from './result.ts';

const IN_UTC = ` (${UTC.name})`;

export function utcColumn(key: string, label: string, measure: 'time' | 'clock'): Quantity {
  return { key, label: label + IN_UTC, measure };
}

function isTime({ measure }: Quantity): boolean {
  return measure === 'time' || measure === 'clock';
}

/** Whether it has times, and none of them is local yet. */
export function lacksLocalTimes({ columns }: Table): boolean {
  const times = columns.filter(isTime);
  return times.length > 0 && times.every(({ label }) => label.endsWith(IN_UTC));
}

/** `start` gains `localStart`, and so on. They follow the last of the times. */
export function withLocalTimes(table: Table, zone: TimeZone): Table {
  if (zone === UTC) return table;
  const times = table.columns.filter(isTime);
  const locals = times.map(({ key, label, measure }) => ({
    key: `local${capitalised(key)}`,
    label: `${label.slice(0, -IN_UTC.length)} (${zone.name})`,
    measure,
  }));
  const rows = table.rows.map((row) => {
    const own = { ...row };
    for (const [index, { key }] of times.entries())
      own[locals[index]!.key] = formatTimeIn(Date.parse(String(row[key])), zone);
    return own;
  });
  return {
    ...table,
    rows,
    columns: table.columns.toSpliced(table.columns.findLastIndex(isTime) + 1, 0, ...locals),
  };
}
