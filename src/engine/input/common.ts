// The fields that several analyses share.
import type { Geometry } from 'geojson';
import * as z from 'zod';
import { isRecord } from '../../files/json.ts';
import { flatColumns, type Columns } from '../../places/columns.ts';
import { NOTE_LEVELS } from '../../places/note.ts';
import { COORDINATES } from '../../text/notations.ts';
import { parseTimeMs } from '../../text/times.ts';
import { checkedText, list, measured, MAX_ITEMS, type ListDeclaration } from './builders.ts';
import { declared, type Declaration, type TerrainExtent, type Values } from './field.ts';

export const LATITUDE = { label: 'Latitude', measure: 'lat', range: [-90, 90] } as const;
export const LONGITUDE = { label: 'Longitude', measure: 'lon', range: [-360, 360] } as const;

/** For a height that cannot be below sea level, which is the ground of a smooth Earth. */
export const ABOVE_GROUND = { tooLow: 'is below the ground' } as const;

export const position = z.object({ lat: measured(LATITUDE), lon: measured(LONGITUDE) });

const fileColumns = z.custom<Columns>().overwrite(flatColumns).optional();

export const place = position.extend({
  name: declared(z.string(), { label: 'Name' }).optional(),
  heightM: measured({ label: 'Height', measure: 'height', range: [-12_000, 1e9] }).optional(),
  properties: fileColumns,
  source: z.string().optional(),
  groundM: measured({ label: 'Height of the ground', measure: 'height', range: [-500, 9000] }).optional(),
  notes: z.array(z.object({ text: z.string(), level: z.enum(NOTE_LEVELS) })).optional(),
});

export const shape = z.object({
  name: z.string(),
  geometry: z.custom<Geometry>(
    (value) => isRecord(value),
    'A shape has no geometry. Give it one, as GeoJSON.',
  ),
  properties: fileColumns,
  source: place.shape.source,
  notes: place.shape.notes,
  /** For a region that was computed, or is built in: how far its drawn edge may be from the true one. */
  toleranceM: z.number().min(0).optional(),
});

/** The end of the year 9999, after which ISO 8601 needs more digits. */
const LAST_TIME_MS = 253_402_300_799_999;

const pathPlace = place.extend({
  pathProperties: fileColumns,
  isFlown: z.boolean().optional(),
  terminals: list(place, { label: 'Airports of the track', count: [2, 2] }).optional(),
  timeMs: z
    .number()
    .refine(
      (timeMs) => Math.abs(timeMs) <= LAST_TIME_MS,
      'A fix’s time is out of range. Give milliseconds since 1970.',
    )
    .optional(),
});

/** A path of one waypoint is a route that has only been begun. */
export const path = list(pathPlace, { label: 'Waypoints' });

export function placeList(declaration: ListDeclaration): z.ZodArray<typeof place> {
  return list(place, { ...declaration, takes: 'points' });
}

export function coordinates(declaration: Declaration): typeof position {
  return declared(position, { ...declaration, notation: COORDINATES });
}

export function stationHeight(declaration: Partial<Declaration> = {}): z.ZodOptional<z.ZodNumber> {
  return measured({
    label: 'Height above sea',
    measure: 'height',
    range: [-12_000, 10_000_000],
    flag: 'height',
    help: "the station's, above sea level",
    whenAbsent: 'its own, or 0 m',
    ...declaration,
  }).optional();
}

export const mask = measured({
  label: 'Elevation mask',
  measure: 'angle',
  range: [-90, 90],
  flag: 'mask',
  help: 'the lowest usable elevation',
  explanation:
    'The lowest elevation that counts as usable. Make it negative for a station that looks down to its horizon.',
}).default(0);

export const refraction = measured({
  label: 'Refraction factor k',
  measure: 'number',
  range: [0.1, 1000],
  flag: 'k',
  explanation:
    'Air bends radio waves as if the Earth were k times larger. 4/3 is the standard atmosphere, and 1 is no bending.',
});

export function time(declaration: Pick<Declaration, 'label' | 'whenAbsent'>): z.ZodOptional<z.ZodString> {
  return checkedText(parseTimeMs, 'iso', {
    ...declaration,
    flag: 'time',
    help: 'UTC unless it says',
  }).optional();
}

export const dish = measured({
  label: 'Dish diameter',
  measure: 'height',
  range: [0.05, 100],
  flag: 'dish',
  example: '1.2m',
});

export const frequency = measured({
  label: 'Frequency',
  measure: 'frequency',
  range: [100e6, 300e9],
  flag: 'frequency',
  example: '11.7GHz',
});

const sourceFile = z.object({
  name: z.string(),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, "Give the file's bytes."),
});

export const elements = declared(sourceFile, { label: 'File of element sets', file: 'elements' }).optional();

/** A file that the input holds whole, and its analysis reads. */
export function attachment(declaration: Declaration & { readonly flag: string }): typeof sourceFile {
  return declared(sourceFile, { ...declaration, file: 'attachment' });
}

const grid = z
  .object({
    name: z.string(),
    westLon: z.number(),
    northLat: z.number(),
    lonStepDeg: z.number().min(1e-7),
    latStepDeg: z.number().min(1e-7),
    columns: z.int().min(2),
    rows: z.int().min(2),
    rimCells: z.number().min(0).max(0.5),
    heightsM: z.custom<Int16Array | Float32Array>(
      (value) => value instanceof Int16Array || value instanceof Float32Array,
      "Give the grid's heights as an Int16Array or a Float32Array.",
    ),
  })
  .refine(
    ({ columns, rows, heightsM }) => heightsM.length === columns * rows,
    'The terrain grid is truncated. Load it again.',
  );

export function terrain(extent: (input: Values) => TerrainExtent): z.ZodDefault<z.ZodArray<typeof grid>> {
  return list(grid, { label: 'Terrain', count: [0, MAX_ITEMS], file: 'terrain', extent }).default([]);
}
