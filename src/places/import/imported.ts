import type { Geometry } from 'geojson';
import type { Problem } from '../../files/table/problem.ts';
import type { Table } from '../../files/table/reader.ts';
import { InputError } from '../../geodesy/input-error.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import type { Columns } from '../columns.ts';
import type { PathPlace, Place } from '../place.ts';

export interface ImportOptions {
  /** Each is a heading, or a number from 1. */
  readonly latColumn?: string | undefined;
  readonly lonColumn?: string | undefined;
  readonly nameColumn?: string | undefined;
  readonly heightColumn?: string | undefined;
  readonly heightUnit?: LengthUnit | undefined;
  readonly encoding?: string | undefined;
}

export const OPTION_KEYS = Object.keys({
  latColumn: 0,
  lonColumn: 0,
  nameColumn: 0,
  heightColumn: 0,
  heightUnit: 0,
  encoding: 0,
} satisfies Record<keyof ImportOptions, 0>);

export interface ImportedShape {
  readonly name: string;
  readonly geometry: Geometry;
  readonly properties?: Columns | undefined;
  readonly source?: string | undefined;
}

/** The top of a table, for a person to choose columns from. */
export interface Preview {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns that could be worked out. */
  readonly suggested: ImportOptions;
}

export interface ImportedPlaces {
  readonly type: 'places';
  readonly places: Place[];
  readonly shapes: ImportedShape[];
  readonly problems: Problem[];
  readonly warnings: string[];
  /** Set when heights were left out because their column or its unit is in doubt. */
  readonly heightDoubt?: { readonly message: string; readonly preview: Preview } | undefined;
}

export interface ImportedRoutes {
  readonly type: 'routes';
  readonly paths: PathPlace[][];
  readonly problems: Problem[];
  readonly warnings: string[];
}

/** A table that cannot be read until someone says which columns to use. */
export class AmbiguousTable extends InputError {
  constructor(
    message: string,
    readonly preview: Preview,
  ) {
    super(message);
  }
}

export function headingsOf({ header, rows }: Table): string[] {
  const width = header?.length ?? Math.max(0, ...rows.slice(0, 100).map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => header?.[index] || `column${index + 1}`);
}

export function previewOf(table: Table, suggested: ImportOptions): Preview {
  return { header: headingsOf(table), rows: table.rows.slice(0, 5).map(({ cells }) => cells), suggested };
}

export type Imported = ImportedPlaces | ImportedRoutes;

/** Marks what was read with its file's name. */
export function withSource(imported: Imported, source: string): Imported {
  const marked = <Item extends object>(item: Item): Item => ({ ...item, source });
  return imported.type === 'routes'
    ? { ...imported, paths: imported.paths.map((path) => path.with(0, marked(path[0]!))) }
    : { ...imported, places: imported.places.map(marked), shapes: imported.shapes.map(marked) };
}
