// Copies the columns of a user's file into every row and feature that is about the place they came with.
import type { Columns } from '../places/columns.ts';
import { counted } from '../text/display.ts';
import { quantity, type Feature, type Findings, type Quantity, type Row, type Table } from './result.ts';

const RESERVED = ['kind', 'role', 'earth', 'name', 'label', 'ownName', 'lat', 'lon', 'heightM', '__proto__'];

/** A table with a column for every key of a sparse file could be far larger than the file. */
export const MAX_FILE_COLUMNS = 200;

/** A column keeps its heading unless we use that name ourselves, in any case, since GIS tools ignore case. */
export function columnNames(
  headings: ReadonlySet<string>,
  ownNames: Iterable<string> = [],
): Map<string, string> {
  const taken = new Set([...RESERVED, ...ownNames].map((name) => name.toLowerCase()));
  return new Map(
    [...headings].map((heading) => {
      let name = heading;
      while (taken.has(name.toLowerCase()) || (name !== heading && headings.has(name))) name = `file_${name}`;
      return [heading, name];
    }),
  );
}

export function headingsIn(all: Iterable<Columns | undefined>): Set<string> {
  const headings = new Set<string>();
  for (const columns of all) for (const heading in columns) headings.add(heading);
  return headings;
}

export function addColumns(row: Row, columns: Columns | undefined, names: ReadonlyMap<string, string>): void {
  for (const heading in columns) row[names.get(heading)!] = columns[heading]!;
}

/** Records on the features, which it changes, that these names are a file's. */
export function markCarried(features: readonly Feature[], names: ReadonlyMap<string, string>): void {
  const mark = { carriedKeys: [...names.values()] };
  if (names.size > 0) for (const feature of features) Object.assign(feature, mark);
}

export function tooManyColumns({ size }: ReadonlySet<string>): string[] {
  return size > MAX_FILE_COLUMNS
    ? [
        `The tables hold the first ${MAX_FILE_COLUMNS} of the file's ${counted(size, 'column')}. The features hold all of them.`,
      ]
    : [];
}

function ownNamesIn({ tables, features }: Findings): string[] {
  const rows = [...tables.flatMap((table) => table.rows), ...features.map(({ properties }) => properties)];
  return [...headingsIn(rows), ...tables.flatMap(({ columns }) => columns.map(({ key }) => key))];
}

/**
 * Adds the columns that each identity holds, or else `shared`, to its rows and features, which it changes.
 * It takes the findings of both Earths at once, so that a column has one name in both.
 */
export function withFileColumns(all: readonly Findings[], shared: Columns | undefined): Findings[] {
  const columnsOf = ({ rows, identities }: Table): (Columns | undefined)[] =>
    rows.map((_, index) => identities?.[index]!.columns ?? shared);
  const headings = headingsIn(
    all.flatMap(({ tables, features }) => [
      ...tables.flatMap(columnsOf),
      ...features.map(({ identity }) => identity.columns ?? shared),
    ]),
  );
  if (headings.size === 0) return [...all];
  const names = columnNames(headings, all.flatMap(ownNamesIn));
  return all.map((findings) => {
    for (const { properties, identity } of findings.features)
      addColumns(properties, identity.columns ?? shared, names);
    markCarried(findings.features, names);
    const tables = findings.tables.map((table) => {
      const carried = columnsOf(table);
      table.rows.forEach((row, index) => addColumns(row, carried[index], names));
      const added = [...headingsIn(carried)].slice(0, MAX_FILE_COLUMNS).map((heading) => names.get(heading)!);
      return {
        ...table,
        columns: [
          ...table.columns,
          ...added.map((name) => ({ ...quantity(name, name, 'text'), isCarried: true })),
        ],
      };
    });
    return { ...findings, tables, warnings: [...findings.warnings, ...tooManyColumns(headings)] };
  });
}

/** The columns to show on screen. A file's are left out if every row would repeat the same cells. */
export function readableColumns({ columns, rows }: Table): readonly Quantity[] {
  const carried = columns.filter(({ isCarried }) => isCarried);
  const isOnePlace =
    rows.length > 1 && carried.every(({ key }) => rows.every((row) => row[key] === rows[0]![key]));
  return isOnePlace ? columns.filter(({ isCarried }) => !isCarried) : columns;
}
