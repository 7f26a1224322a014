// A result's features read as rows, for styles and references. A feature has its own cells, and those of its row.
import type { Cell } from '../text/display.ts';
import { headingsIn } from './file-columns.ts';
import type { Identity } from './identity.ts';
import { LAT, LON } from './quantities.ts';
import { quantity, type Feature, type Findings, type Quantity, type Row, type Table } from './result.ts';

/** The first of each key. A property that no table has is text. */
export function findFeatureColumns({ tables, features }: Findings): Quantity[] {
  const properties = [...headingsIn(features.map((feature) => feature.properties))];
  const all = [
    ...tables.flatMap(({ columns }) => columns),
    ...(features.some(({ geometry }) => geometry.type === 'Point') ? [LAT, LON] : []),
    ...properties.map((key) => quantity(key, key, 'text')),
  ];
  return [...new Map(all.toReversed().map((column) => [column.key, column])).values()].reverse();
}

/** By key. A member that has just one row also finds it by its own key. */
function indexRows({ rows, identities = [] }: Table): Map<string, Row | undefined> {
  const index = new Map<string, Row | undefined>();
  identities.forEach(
    ({ member }, at) => member && index.set(member, index.has(member) ? undefined : rows[at]),
  );
  identities.forEach(({ key }, at) => index.set(key, rows[at]));
  return index;
}

/** A row that is about no one record, such as a union's, has nothing to do with the columns that it lacks. */
export function readRowCell(row: Row, { member }: Identity, key: string): Cell | undefined {
  return member === undefined ? row[key] : (row[key] ?? null);
}

/** A cell is undefined for a feature that has nothing to do with the column, and null where its value is missing. */
export function createCellReader({ tables }: Findings): (feature: Feature, key: string) => Cell | undefined {
  const indexes = new Map<Table, ReturnType<typeof indexRows>>();
  const holders = new Map<string, Table[]>();
  return ({ properties, identity, geometry }, key) => {
    if (properties[key] !== undefined) return properties[key];
    if (geometry.type === 'Point' && (key === 'lat' || key === 'lon'))
      return geometry.coordinates[key === 'lat' ? 1 : 0];
    if (!holders.has(key))
      holders.set(
        key,
        tables.filter(({ columns }) => columns.some((column) => column.key === key)),
      );
    for (const table of holders.get(key)!) {
      if (!indexes.has(table)) indexes.set(table, indexRows(table));
      const row = indexes.get(table)!.get(identity.key);
      if (row) return readRowCell(row, identity, key);
    }
    return undefined;
  };
}
