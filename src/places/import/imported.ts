import type { Position } from 'geojson';
import { InputError } from '../../base/input-error.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { Problem } from '../../files/table/problem.ts';
import type { Table } from '../../files/table/reader.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import type { PathPlace, Place, Shape } from '../place.ts';

export interface ImportOptions {
  /** Each is a heading, or a number from 1. */
  readonly latColumn?: string | undefined;
  readonly lonColumn?: string | undefined;
  readonly nameColumn?: string | undefined;
  readonly heightColumn?: string | undefined;
  readonly heightUnit?: LengthUnit | undefined;
  /** The heading of a column of elevation angles, such as `elev`, which must not be taken for heights. */
  readonly angleColumn?: string | undefined;
  readonly encoding?: string | undefined;
  /** The coordinate system of a file that does not name its own, such as `EPSG:32632`. */
  readonly crs?: string | undefined;
  /** Of a workbook: a name, or a number from 1. */
  readonly sheet?: string | undefined;
  /** Of a GeoPackage, TopoJSON or a zip of shapefiles: a name, or a number from 1. Without it, all are read. */
  readonly layer?: string | undefined;
  /** Files from the same folder, among which a .shp has its .dbf, .prj and .cpg. */
  readonly beside?: readonly SourceFile[] | undefined;
}

export const OPTION_KEYS = Object.keys({
  latColumn: 0,
  lonColumn: 0,
  nameColumn: 0,
  heightColumn: 0,
  heightUnit: 0,
  angleColumn: 0,
  encoding: 0,
  crs: 0,
  sheet: 0,
  layer: 0,
  beside: 0,
} satisfies Record<keyof ImportOptions, 0>);

export interface ImportedShape extends Shape {
  /** A line's original vertices. Set only if they have heights or times, or `geometry` has a different number. */
  readonly vertices?: Position[][] | undefined;
  /** Present for a recorded track: the time of each vertex. */
  readonly timesMs?: FixTimes | undefined;
}

/** For each part of a line, milliseconds since 1970. Null where a fix has no time. */
export type FixTimes = (number | null)[][];

/** Without the vertices and times, which only a route uses. */
export function toShapeRecord(shape: ImportedShape): Shape {
  const record = { ...shape };
  delete record.vertices;
  delete record.timesMs;
  return record;
}

/** A workbook's sheets, or a file's layers. */
export interface Sheets {
  /** Absent for sheets. */
  readonly noun?: 'layer';
  readonly names: readonly string[];
  readonly read: string;
}

/** The top of a table, for a person to choose columns from. */
export interface Preview {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns that could be worked out. */
  readonly suggested: ImportOptions;
  readonly sheets?: Sheets | undefined;
}

/** Worded as an error is, since it is one wherever the heights are needed. */
export interface HeightDoubt extends Pick<InputError, 'message' | 'sentence' | 'fields'> {
  readonly preview: Preview;
}

/** The part of a layer's style that a format can call for. */
export interface SuggestedStyle {
  readonly colourBy?: string;
  readonly labelBy?: string;
  readonly labelAt?: 'edge';
  readonly filled?: boolean;
}

export interface ImportedPlaces {
  readonly type: 'places';
  readonly places: Place[];
  readonly shapes: ImportedShape[];
  /** The named points of a GPX file's routes and tracks. */
  readonly waypoints?: Place[] | undefined;
  /** A GPX file's points come from a receiver or a planner, so they may be a route. */
  readonly isGpx?: boolean | undefined;
  /** How a layer of the file is drawn, until the user chooses otherwise. */
  readonly style?: SuggestedStyle | undefined;
  readonly problems: Problem[];
  readonly warnings: string[];
  readonly sheets?: Sheets | undefined;
  /** Set when heights were left out because their column or its unit is in doubt. */
  readonly heightDoubt?: HeightDoubt | undefined;
}

export interface ImportedRoutes {
  readonly type: 'routes';
  readonly paths: PathPlace[][];
  readonly problems: Problem[];
  readonly warnings: string[];
  readonly sheets?: Sheets | undefined;
}

/** A table that cannot be read until someone says which columns to use. */
export class AmbiguousTable extends InputError {
  constructor(
    sentence: string,
    readonly preview: Preview,
    fields?: readonly string[],
  ) {
    super(sentence, { fields });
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

export function withWarnings<Read extends Imported>(imported: Read, warnings: readonly string[]): Read {
  return { ...imported, warnings: [...warnings, ...imported.warnings] };
}

/** Sets `source` to the file's name. Places and shapes are changed in place, since a list may be long. */
export function withSource(imported: Imported, source: string): Imported {
  const marked = <Item extends object>(item: Item): Item => Object.assign(item, { source });
  // V8 gives each spread copy that gains a key a class of its own, which makes all that reads a long list slower.
  return imported.type === 'routes'
    ? { ...imported, paths: imported.paths.map((path) => path.with(0, marked(Object.assign({}, path[0])))) }
    : { ...imported, places: imported.places.map(marked), shapes: imported.shapes.map(marked) };
}
