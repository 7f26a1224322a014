import type { Geometry, Position } from 'geojson';
import { InputError, quoted } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { requireCount } from '../../files/source-file.ts';
import type { Problem } from '../../files/table/problem.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { repaired } from '../../shapes/repair.ts';
import { abridgedList } from '../../text/display.ts';
import { strictNumber } from '../../text/numbers.ts';
import { flatCell, type Columns } from '../columns.ts';
import type { Place } from '../place.ts';
import { chooseIdHeading, idOf, propertiesOf } from './feature-ids.ts';
import type { FixTimes, ImportedPlaces, ImportedShape } from './imported.ts';
import { linesOf } from './line-paths.ts';
import { listAddedKeys } from './own-export.ts';
import { FIX_TIMES } from './track-times.ts';

const MAX_NUMBERED = 10;
/** Best first. */
const NAME_KEYS = ['name', 'title', 'label'];
const AS_ASSIGNED = { enumerable: true, writable: true, configurable: true };

/** How many levels of arrays enclose a position in each type of geometry. */
const DEPTHS: Record<string, number> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

const TYPES = /* @__PURE__ */ new Map(Object.keys(DEPTHS).map((type) => [type.toLowerCase(), type]));

type SingleGeometry = Exclude<Geometry, { type: 'GeometryCollection' }> & { [FIX_TIMES]?: FixTimes };

/** For features that are not in WGS-84. */
export interface Reprojection {
  readonly isProjected: boolean;
  toWgs84(position: Position): Position;
}

/** Exporters that go through a spreadsheet write numbers as text. */
function heightPropertyM(value: unknown): number | undefined {
  if (typeof value === 'string') return strictNumber(value.trim());
  return typeof value === 'number' ? value : undefined;
}

function checked(coordinates: unknown, depth: number, from: Reprojection | undefined): unknown {
  if (!Array.isArray(coordinates)) throw new InputError('Its coordinates are missing or are not a list.');
  if (depth > 0) return coordinates.map((part) => checked(part, depth - 1, from));
  const [lon, lat, heightM] = coordinates.map((value: unknown) =>
    typeof value === 'string' ? strictNumber(value.trim()) : value,
  );
  if (typeof lon !== 'number' || typeof lat !== 'number' || !Number.isFinite(lon + lat)) {
    throw new InputError(
      `Its position ${quoted(JSON.stringify(coordinates))} is not a longitude and a latitude.`,
    );
  }
  const position = typeof heightM === 'number' && Number.isFinite(heightM) ? [lon, lat, heightM] : [lon, lat];
  if (from?.isProjected) return from.toWgs84(position);
  if (Math.abs(lon) > 360 || Math.abs(lat) > 360)
    throw new InputError(`Its position ${lon}, ${lat} looks projected. Give a longitude and a latitude.`);
  if (Math.abs(lat) > 90)
    throw new InputError(`Its latitude ${lat} is beyond 90°. In this format the longitude comes first.`);
  return from ? from.toWgs84(position) : position;
}

/** A geometry that could not be decoded comes as its error, which is then reported with its feature. */
function geometriesOf(geometry: unknown, from: Reprojection | undefined): SingleGeometry[] {
  if (geometry instanceof InputError) throw geometry;
  if (!isRecord(geometry)) throw new InputError('It has no geometry.');
  if (Array.isArray(geometry.geometries))
    return geometry.geometries.flatMap((part) => geometriesOf(part, from));
  const type = TYPES.get(String(geometry.type).trim().toLowerCase());
  if (!type) throw new InputError(`Its type ${quoted(geometry.type)} is not a kind of geometry.`);
  const coordinates = checked(geometry.coordinates, DEPTHS[type]!, from);
  return [
    {
      type,
      coordinates,
      ...(FIX_TIMES in geometry && { [FIX_TIMES]: geometry[FIX_TIMES] }),
    } as SingleGeometry,
  ];
}

export function looksLikeGeoJson(json: unknown): boolean {
  const first: unknown = Array.isArray(json) ? json[0] : json;
  return (
    isRecord(first) &&
    ['features', 'geometry', 'coordinates', 'geometries'].some((key) => key in first) &&
    'type' in first
  );
}

/** A collection's features, or the one feature or geometry. */
export function featuresIn(json: unknown): unknown[] {
  // A sequence may hold collections.
  if (Array.isArray(json))
    return json.flatMap((item: unknown) => (isRecord(item) ? featuresIn(item) : [item]));
  return isRecord(json) && Array.isArray(json.features) ? json.features : [json];
}

function vertexCount(lines: readonly Position[][]): number {
  return lines.reduce((count, line) => count + line.length, 0);
}

/** One for each kind of repair, however many features had it. */
function repairWarning(message: string, numbers: readonly number[]): string {
  if (numbers.length === 1) return `Feature ${numbers[0]}: ${message}`;
  return `Each of the features ${abridgedList(numbers, MAX_NUMBERED)}: ${message}`;
}

/** A feature's name, and its other properties as columns. */
function attributesOf(
  feature: unknown,
  idHeading: string | undefined,
  addedKeys: readonly unknown[],
): { name: string | undefined; properties: Columns } {
  const given = propertiesOf(feature);
  let [nameKey, nameRank]: [string | undefined, number] = [undefined, NAME_KEYS.length];
  for (const key in given) {
    const rank = NAME_KEYS.indexOf(key.trim().toLowerCase());
    if (rank >= 0 && rank < nameRank && !addedKeys.includes(key)) [nameKey, nameRank] = [key, rank];
  }
  const properties: Columns = {};
  for (const key in given) {
    if (key === nameKey || addedKeys.includes(key)) continue;
    if (key !== '__proto__') properties[key] = flatCell(given[key]);
    else Object.defineProperty(properties, key, { value: flatCell(given[key]), ...AS_ASSIGNED });
  }
  if (idHeading) properties[idHeading] = idOf(feature);
  return { name: (nameKey && String(flatCell(given[nameKey]) ?? '').trim()) || undefined, properties };
}

function placeAt([lon = 0, lat = 0, z]: Position, name: string | undefined, properties: Columns): Place {
  // Exporters write 0 for "on the ground".
  const heightM = z || heightPropertyM(properties.heightM);
  return { name, lat, lon: wrap180(lon), heightM, properties };
}

function shapeOf(
  given: SingleGeometry,
  name: string,
  properties: Columns,
  onRepair: (message: string) => void,
): ImportedShape {
  const geometry = repaired(given, onRepair);
  if (!geometry) throw new InputError(`Its ${given.type} has no length or area.`);
  const vertices = linesOf(given);
  const isRedrawn = vertexCount(linesOf(geometry)) !== vertexCount(vertices);
  const timesMs = given[FIX_TIMES];
  const hasMore = timesMs !== undefined || vertices.some((line) => line.some(([, , heightM]) => heightM));
  return {
    name,
    geometry,
    properties,
    ...((isRedrawn || hasMore) && { vertices }),
    ...(timesMs && { timesMs }),
  };
}

/** Points become places, and everything else shapes. */
export function placesOfGeoJson(json: unknown, fileName: string, from?: Reprojection): ImportedPlaces {
  const features = featuresIn(json);
  requireCount(fileName, features.length);
  const places: Place[] = [];
  const shapes: ImportedShape[] = [];
  const problems: Problem[] = [];
  const numbersByRepair = new Map<string, Set<number>>();
  const [idHeading, addedKeys] = [chooseIdHeading(features), listAddedKeys(json)];

  features.forEach((feature, index) => {
    const number = index + 1;
    const { name, properties } = attributesOf(feature, idHeading, addedKeys);
    const onRepair = (message: string): void => {
      numbersByRepair.set(message, (numbersByRepair.get(message) ?? new Set<number>()).add(number));
    };
    const given = isRecord(feature) && 'geometry' in feature ? feature.geometry : feature;
    try {
      for (const geometry of geometriesOf(given, from)) {
        if (geometry.type === 'Point') places.push(placeAt(geometry.coordinates, name, properties));
        else if (geometry.type === 'MultiPoint')
          for (const point of geometry.coordinates) places.push(placeAt(point, name, properties));
        else shapes.push(shapeOf(geometry, name ?? `Feature ${number}`, properties, onRepair));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ line: number, unit: 'Feature', cause: error.message, ...(name && { name }) });
    }
  });
  const warnings = [...numbersByRepair].map(([message, numbers]) => repairWarning(message, [...numbers]));
  return { type: 'places', places, shapes, problems, warnings };
}
