import type { Feature as GeoJsonFeature, Geometry } from 'geojson';
import type { LatLon } from '../geodesy/position.ts';
import type { Cell, Format, Measure } from '../text/display.ts';

export type Row = Record<string, Cell>;

export interface FeatureProperties extends Row {
  kind: string;
  role: string;
  earth: string;
  name: string;
}

export type Feature = GeoJsonFeature<Geometry, FeatureProperties>;

/** Something measured. `key` carries the stored unit; the measure says how to show it. */
export interface Quantity extends Format {
  readonly key: string;
  readonly label: string;
  /** A sentence or two for a newcomer. */
  readonly explanation?: string | undefined;
}

export interface Figure extends Quantity {
  readonly value: Cell;
}

/** The first column names each row, and matches the `name` of its feature if it has one. */
export interface Table {
  readonly id: string;
  readonly title: string;
  readonly columns: readonly Quantity[];
  readonly rows: readonly Row[];
  /** Meant for export rather than for reading. */
  readonly bulky?: boolean;
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly name?: string;
  /** Where it is on the map. */
  readonly at?: LatLon;
  readonly alphaDeg?: number;
}

export interface Series {
  readonly name: string;
  /** A region's parts are rings, and an area is filled down to the axis. */
  readonly mark: 'line' | 'dashes' | 'dots' | 'labels' | 'area' | 'bars' | 'region';
  /** A number picks among alternatives of equal standing. */
  readonly tone: 'main' | 'muted' | 'alert' | 'ink' | 'ground' | number;
  readonly parts: readonly (readonly PlotPoint[])[];
}

export interface PlotAxis {
  readonly label: string;
  readonly measure: Measure;
  readonly domain?: readonly [number, number];
  readonly log?: boolean;
}

export interface Plot {
  readonly id: string;
  readonly title: string;
  /** `sky` takes x as azimuth and y as elevation. `pattern` is the (φ cos α, φ sin α) plane. */
  readonly view: 'xy' | 'sky' | 'pattern' | 'diagram';
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly series: readonly Series[];
}

export type SpacePosition = [lon: number, lat: number, heightM: number];

/** A line at its true heights, for the globe, the tilted map and KML. */
export interface SpaceLine {
  readonly role: 'gso-ring' | 'gso-arc' | 'sight' | 'glide-path' | 'plumb';
  readonly name: string;
  readonly positions: readonly SpacePosition[];
}

/** A whole constellation at one time, packed for drawing. */
export interface Cloud {
  /** Longitude, latitude and height of each satellite in turn. */
  readonly positions: Float32Array;
  readonly alphasDeg: Float32Array;
  readonly exclusionDeg: number;
}

/** What an analysis finds, with nothing about how it is shown. */
export interface Findings {
  /** The answer in words, where numbers alone would not give it. */
  readonly verdict?: string | undefined;
  /** The numbers that matter most come first. */
  readonly figures: readonly Figure[];
  readonly tables: readonly Table[];
  readonly plots: readonly Plot[];
  readonly features: readonly Feature[];
  readonly spaceLines: readonly SpaceLine[];
  readonly warnings: readonly string[];
  readonly cloud?: Cloud | undefined;
  /** MultiPolygon coordinates in (φ cos α, φ sin α), from the antenna analyses. */
  readonly polygons?: number[][][][] | undefined;
}

/** Joins the findings of an analysis's parts, in order. */
export function gather(...parts: readonly (Partial<Findings> | undefined | false)[]): Findings {
  return gatherAll(parts);
}

export function gatherAll(parts: readonly (Partial<Findings> | undefined | false)[]): Findings {
  const given = parts.filter((part) => part !== undefined && part !== false);
  return {
    verdict: given.find((part) => part.verdict)?.verdict,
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
    cloud: given.find((part) => part.cloud)?.cloud,
    polygons: given.find((part) => part.polygons)?.polygons,
  };
}

/** None if there is no geometry, so that an empty region simply drops out. `kind` and `earth` are filled in later. */
export function feature(
  role: string,
  name: string,
  geometry: Geometry | undefined,
  properties: Row = {},
): Feature[] {
  return geometry
    ? [{ type: 'Feature', properties: { kind: '', role, earth: '', name, ...properties }, geometry }]
    : [];
}

export function quantity(key: string, label: string, measure: Measure, decimals?: number): Quantity {
  return { key, label, measure, decimals };
}

export function explained<Shown extends Quantity>(shown: Shown, explanation: string): Shown {
  return { ...shown, explanation };
}

export function named(label: string): Quantity {
  return quantity('name', label, 'text');
}

/** The figures of one row. */
export function figuresOf(row: Row | undefined, quantities: readonly Quantity[]): Figure[] {
  return row ? quantities.map((each) => ({ ...each, value: row[each.key] ?? null })) : [];
}

export function figure(key: string, label: string, measure: Measure, value: Cell, decimals?: number): Figure {
  return { key, label, measure, decimals, value };
}
