// A table's times are in UTC. This adds columns with the same times in another zone.
import { capitalised } from '../text/display.ts';
import { formatTimeIn, UTC, type TimeZone } from '../text/time-zones.ts';
import type { Quantity, Row, Table } from './result.ts';

const IN_UTC = ` (${UTC.name})`;

const ZONE: Quantity = { key: 'localZone', label: 'Time zone', measure: 'text', isAdded: true };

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

function areAlike(zones: readonly TimeZone[]): boolean {
  return zones.every((zone) => zone === zones[0]);
}

/** For a heading over times that are each in one of these zones. */
export function nameOfZones(zones: readonly TimeZone[]): string {
  return areAlike(zones) ? (zones[0] ?? UTC).name : 'local';
}

/**
 * `start` gains `localStart`, and so on. They follow the last of the times. There is one zone for all rows or one for
 * each, and rows that differ in it name their own.
 */
export function withLocalTimes(table: Table, given: TimeZone | readonly TimeZone[]): Table {
  const zones = [given].flat();
  if (zones.every((zone) => zone === UTC)) return table;
  const isMixed = !areAlike(zones);
  const times = table.columns.filter(isTime);
  const locals = times.map(({ key, label, measure }) => ({
    key: `local${capitalised(key)}`,
    label: `${label.slice(0, -IN_UTC.length)} (${nameOfZones(zones)})`,
    measure,
  }));
  const rows = table.rows.map((row, at) => {
    const zone = zones[isMixed ? at : 0]!;
    const own: Row = { ...row, ...(isMixed && { [ZONE.key]: zone.name }) };
    for (const [index, { key }] of times.entries())
      own[locals[index]!.key] = formatTimeIn(Date.parse(String(row[key])), zone);
    return own;
  });
  return {
    ...table,
    rows,
    columns: table.columns.toSpliced(
      table.columns.findLastIndex(isTime) + 1,
      0,
      ...locals,
      ...(isMixed ? [ZONE] : []),
    ),
  };
}
