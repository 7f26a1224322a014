// A member's own tables need not say which member they are about, until they are saved to a file of their own.
import type { Member } from '../engine/members.ts';
import { quantity, type Findings, type Row, type Table } from '../engine/result.ts';

/** Adds the member's name and position to each table, under headings such as `stationLat`. */
export function withMemberColumns<Found extends Findings>(
  findings: Found,
  noun: string,
  { name, at }: Member,
): Found {
  const cells: Row = { [noun]: name, ...(at && { [`${noun}Lat`]: at.lat, [`${noun}Lon`]: at.lon }) };
  const withCells = (table: Table): Table => {
    const keys = Object.keys(cells).filter((key) => !table.columns.some((column) => column.key === key));
    const added = keys.map((key) => ({
      ...quantity(key, key, key === noun ? 'text' : 'number', 7),
      isAdded: true,
    }));
    return {
      ...table,
      columns: [...table.columns, ...added],
      rows: table.rows.map((row) => ({ ...cells, ...row })),
    };
  };
  return { ...findings, tables: findings.tables.map(withCells) };
}
