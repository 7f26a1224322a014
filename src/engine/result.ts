import type { Feature as GeoJsonFeature, Geometry } from 'geojson';
import type { LatLon } from '../geodesy/position.ts';
import type { Note } from '../places/note.ts';
import { nameOf, type Place } from '../places/place.ts';
import { pointGeometry } from '../shapes/geometry.ts';
import type { Cell, Format, Measure } from '../text/display.ts';
import type { Identified, Identity } from './identity.ts';
import { distinctNotes } from './notes.ts';

export type Row = Record<string, Cell>;

export interface FeatureProperties<Role extends string = string> extends Row {
  kind: string;
  role: Role;
  earth: string;
  name: string;
}

export interface Feature<Role extends string = string> extends GeoJsonFeature<
  Geometry,
  FeatureProperties<Role>
> {
  readonly identity: Identity;
  /** The names, among its properties, that are a file's columns. No writer may read a meaning into them. */
  readonly carriedKeys?: readonly string[];
}

/** One thing that an analysis found: a row of a table, and the properties of its features. */
export interface Item<Cells extends Row = Row> {
  readonly identity: Identity;
  readonly row: Cells;
}

export type NamedRow = Row & { readonly name: string };

/** Something measured. `key` carries the stored unit; the measure says how to show it. */
export interface Quantity extends Format {
  readonly key: string;
  readonly label: string;
  /** A sentence or two for a newcomer. */
  readonly explanation?: string | undefined;
  /** For a yes or no: the answer that marks its row as an alert. */
  readonly alertIf?: boolean;
  /** It came from the user's file, and follows all of our own columns. */
  readonly isCarried?: boolean;
  /** Added after its table was first released. In CSV it follows `earth` and `inputs`, so no older column moves. */
  readonly isAdded?: boolean;
}

export interface Figure extends Quantity {
  readonly value: Cell;
  /** It would tell a reader nothing here, and is given only to programs. */
  readonly isUnread?: boolean;
  /** The verdict holds this distance, as `quoteDistance` words it. */
  readonly isQuoted?: boolean;
}

interface TableHead {
  readonly id: string;
  readonly title: string;
  /** The first names each row for a reader. */
  readonly columns: readonly Quantity[];
  readonly rows: readonly Row[];
  /** Meant for export rather than for reading. */
  readonly bulky?: boolean;
  /** Added after its analysis was first released, so it is never the default table for CSV. */
  readonly isAdded?: boolean;
  /** The table whose rows these are a few of. A comparison looks there for a row that one Earth leaves out. */
  readonly excerptOf?: string;
  /** Present if the rows can be exported as calendar events, each from its `start` to its `end`. */
  readonly event?: { readonly title: string; readonly detail: string };
}

/** Rows are identified by `identities`, or by their cells in the column `keyedBy`, such as a time. */
export type Table = TableHead &
  (
    | { readonly identities: readonly Identity[]; readonly keyedBy?: undefined }
    | { readonly keyedBy: string; readonly identities?: undefined }
  );

export function identityAt({ identities, keyedBy, rows }: Table, index: number): Identity {
  return identities ? identities[index]! : { key: String(rows[index]![keyedBy]) };
}

/** A row's cells in those columns, and in their order. */
export function pickCells(row: Row, columns: readonly Quantity[]): Row {
  const cells: Row = {};
  for (const { key } of columns) cells[key] = row[key] ?? null;
  return cells;
}

/** The body of a table. */
export function rowsOf(items: readonly Item[]): { rows: Row[]; identities: Identity[] } {
  return { rows: items.map(({ row }) => row), identities: items.map(({ identity }) => identity) };
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly name?: string;
  /** The key of the row and the features that it stands for. */
  readonly key?: string;
  /** Where it is on the map. */
  readonly at?: LatLon;
  /** On its series' scale. */
  readonly value?: number;
  /** The same value again, by its scale's key. */
  readonly [key: `${string}Deg`]: number | undefined;
}

/** Colours things by the size of one quantity. Point features with a property of its key take it too. */
export interface ValueScale extends Quantity {
  /** The colours run from 0 to this. */
  readonly end: number;
  /** Values smaller than the limit are alerts, which the legend calls by the label. */
  readonly alert?: { readonly limit: number; readonly label: string };
}

export interface Series {
  readonly name: string;
  /** A region's parts are rings, and an area is filled down to the axis. */
  readonly mark:
    'line' | 'dashes' | 'dots' | 'labels' | 'area' | 'bars' | 'region' | 'strips' | 'thin-strips';
  /** A number picks a colour from the categorical palette. */
  readonly tone: 'main' | 'muted' | 'alert' | 'ink' | 'ground' | number;
  readonly parts: readonly (readonly PlotPoint[])[];
  /** Colours each point by its value. */
  readonly scale?: ValueScale;
}

export interface PlotAxis extends Pick<Format, 'rounding'> {
  readonly label: string;
  readonly measure: Measure;
  readonly domain?: readonly [number, number];
  readonly log?: boolean;
  /** In place of the measure's own. */
  readonly symbol?: string;
  /** Names for 0, 1, 2 and so on, in place of numbers. */
  readonly lanes?: readonly string[];
  /** A second quantity that is `factor` times this one, as time is of distance. */
  readonly also?: { readonly label: string; readonly measure: Measure; readonly factor: number } | undefined;
}

/** A square picture that fills a plot's frame, under its series. */
export interface HeatMap extends Quantity {
  readonly side: number;
  /** Row by row from the top: `BLANK_CELL`, `ALERT_CELL`, or a level between them that stands for `least` to `most`. */
  readonly cells: Uint8Array;
  readonly least: number;
  readonly most: number;
  /** What the legend calls the alert cells. */
  readonly alertLabel: string;
}

export const [BLANK_CELL, ALERT_CELL] = [0, 255];

export interface Plot {
  readonly id: string;
  readonly title: string;
  /** `sky` takes x as azimuth and y as elevation. `pattern` is the (φ cos α, φ sin α) plane. */
  readonly view: 'xy' | 'sky' | 'pattern' | 'diagram';
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly series: readonly Series[];
  readonly heatMap?: HeatMap;
}

export type SpacePosition = [lon: number, lat: number, heightM: number];

/** A line at its true heights, for the globe, the tilted map and KML. */
export interface SpaceLine {
  readonly role: 'gso-ring' | 'gso-arc' | 'blocked-arc' | 'sight' | 'glide-path' | 'plumb';
  readonly name: string;
  readonly positions: readonly SpacePosition[];
  /** The line of sight that the dish points along. */
  readonly isAimed?: boolean;
}

/** Too many points to be features, such as a whole constellation, packed for drawing. */
export interface Swarm {
  /** Longitude, latitude and height of each in turn. */
  readonly positions: Float32Array;
  readonly values: Float32Array;
  readonly scale: ValueScale;
}

/** What an analysis finds, with nothing about how it is shown. */
export interface Findings<Role extends string = string> {
  /** The answer in words, where numbers alone would not give it. */
  readonly verdict?: string | undefined;
  /** Present, and under 1, if these are only what a run had found so far. */
  readonly shareDone?: number;
  /** The numbers that matter most come first. */
  readonly figures: readonly Figure[];
  readonly tables: readonly Table[];
  readonly plots: readonly Plot[];
  readonly features: readonly Feature<Role>[];
  readonly spaceLines: readonly SpaceLine[];
  readonly swarms: readonly Swarm[];
  /** Plain data that is neither a figure nor a table. JSON gives each by its key. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly warnings: readonly string[];
  /** The choices that were made for the user, such as which airport or which ground height. */
  readonly notes: readonly Note[];
}

/** What one step of an analysis finds. */
export type Part<Role extends string = never> = Partial<Findings<Role>>;

/** Joins the findings of an analysis's parts, in order. */
export function gather<Role extends string = never>(
  ...parts: readonly (Part<NoInfer<Role>> | undefined | false)[]
): Findings<Role> {
  return gatherAll(parts);
}

export function gatherAll<Role extends string>(
  parts: readonly (Part<Role> | undefined | false)[],
): Findings<Role> {
  const given = parts.filter((part) => part !== undefined && part !== false);
  const shareDone = given.find((part) => part.shareDone !== undefined)?.shareDone;
  return {
    verdict: given.find((part) => part.verdict)?.verdict,
    ...(shareDone !== undefined && { shareDone }),
    figures: given.flatMap((part) => part.figures ?? []),
    tables: given
      .flatMap((part) => part.tables ?? [])
      .filter((table) => table.rows.length > 0)
      // Columns are declared once for all runs, and a caller may change the result that it is given.
      .map((table) => ({ ...table, columns: table.columns.map((column) => ({ ...column })) })),
    plots: given.flatMap((part) => part.plots ?? []),
    features: given.flatMap((part) => part.features ?? []),
    spaceLines: given.flatMap((part) => part.spaceLines ?? []),
    warnings: [...new Set(given.flatMap((part) => part.warnings ?? []))],
    notes: distinctNotes(given.flatMap((part) => part.notes ?? [])),
    swarms: given.flatMap((part) => part.swarms ?? []),
    data: Object.fromEntries(given.flatMap((part) => Object.entries(part.data ?? {}))),
  };
}

/** None if there is no geometry, so that an empty region simply drops out. `kind` and `earth` are filled in later. */
export function feature<Role extends string>(
  role: Role,
  { identity, row }: Item<NamedRow>,
  geometry: Geometry | undefined,
): Feature<Role>[] {
  if (!geometry) return [];
  const { name } = row;
  return [
    {
      type: 'Feature',
      properties: Object.assign({ kind: '', role, earth: '', name }, row),
      geometry,
      identity,
    },
  ];
}

/** A place's own point. */
export function placeFeature<Role extends string>(
  role: Role,
  { identity, value }: Identified<Place>,
  cells: Row = {},
): Feature<Role>[] {
  return feature(role, { identity, row: { name: nameOf(value), ...cells } }, pointGeometry(value));
}

export function quantity(key: string, label: string, measure: Measure, decimals?: number): Quantity {
  return { key, label, measure, decimals };
}

export function withExplanation<Shown extends Quantity>(shown: Shown, explanation: string): Shown {
  return { ...shown, explanation };
}

/** For what is needed or lacking. It is shown rounded up, so that the number as it is shown is enough. */
export function asRequirement<Shown extends Format>(shown: Shown): Shown {
  return { ...shown, rounding: 'up' };
}

/** For what is to spare. It is shown rounded down, so that a shortfall never reads as zero. */
export function asMargin<Shown extends Format>(shown: Shown): Shown {
  return { ...shown, rounding: 'down' };
}

export function nameQuantity(label: string): Quantity {
  return quantity('name', label, 'text');
}

/** The figures of one row. */
export function figuresOf(row: Row | undefined, quantities: readonly Quantity[]): Figure[] {
  return row ? quantities.map((each) => ({ ...each, value: row[each.key] ?? null })) : [];
}

export function figure(key: string, label: string, measure: Measure, value: Cell, decimals?: number): Figure {
  return { key, label, measure, decimals, value };
}
