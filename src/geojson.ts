// `sightline/geojson`: small synchronous functions in Turf's manner, made of the code that the analyses use.
import type {
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  Geometry,
  LineString,
  MultiLineString,
  Point,
  Position,
} from 'geojson';
import { InputError, quoted, requireFinite } from './base/input-error.ts';
import { wrap180 } from './geodesy/angles.ts';
import { getEarth } from './geodesy/earth-models.ts';
import type { Earth } from './geodesy/earth.ts';
import { requireLatLon, type LatLon } from './geodesy/position.ts';
import { drawFootprint } from './orbit/footprint.ts';
import { gsoHeightM } from './orbit/gso.ts';
import { readGeometry } from './places/import/geometry.ts';
import { geodesicDisc } from './shapes/disc.ts';
import { geodesicCurve, hasTwin, legSampling } from './shapes/geodesic.ts';
import { lineGeometry, MIN_TOLERANCE_M } from './shapes/geometry.ts';
import { strokesOf } from './shapes/outline.ts';
import { coveredBy } from './shapes/overlay.ts';
import { isRegion, type Region } from './shapes/planar.ts';

export { InputError };
export { ellipsoid, getEarth } from './geodesy/earth-models.ts';
export type { Earth, Region };

/** `[lon, lat]`, `{ lat, lon }` or a Point. */
export type Coordinates = Readonly<Position> | LatLon | Point | Feature<Point>;

export interface ShapeOptions {
  /** An Earth or its name. `wgs84` when absent. */
  readonly earth?: string | Earth | undefined;
  /** How far the drawn shape may stray from the true curve. */
  readonly toleranceM?: number | undefined;
  /** Added to the feature's own. */
  readonly properties?: GeoJsonProperties | undefined;
}

export interface FootprintOptions extends ShapeOptions {
  /** The least elevation at which the satellite is seen. 0 when absent. */
  readonly elevationDeg?: number | undefined;
}

/** `warnings` is there only if something was assumed. */
export type Properties<Own = unknown> = Own & { warnings?: string[] } & NonNullable<GeoJsonProperties>;

const OPTION_KEYS = ['earth', 'toleranceM', 'properties'];
const MIN_RADIUS_M = 0.1;
const MAX_ELEVATION_DEG = 89.9;

/** Making an Earth takes longer than drawing a short line on it, and most programs use just one. */
let lastEarth: { readonly given: string | undefined; readonly earth: Earth } | undefined;

/** An unknown option is refused, since Turf's `units`, if it were ignored, would give a circle of the wrong size. */
function readOptions(
  options: ShapeOptions,
  keys = OPTION_KEYS,
): { earth: Earth; toleranceM: number | undefined } {
  if (typeof options !== 'object' || options === null)
    throw new InputError(`The options ${quoted(options)} are not an object. Give any of ${keys.join(', ')}.`);
  for (const key in options)
    if (!keys.includes(key))
      throw new InputError(`There is no option ${quoted(key)}. Use ${keys.join(', ')}.`);
  const { earth: given, toleranceM } = options;
  if (toleranceM !== undefined) requireRange(toleranceM, 'tolerance in metres', MIN_TOLERANCE_M);
  if (given !== undefined && typeof given !== 'string') return { earth: getEarth(given), toleranceM };
  if (!lastEarth || lastEarth.given !== given) lastEarth = { given, earth: getEarth(given) };
  return { earth: lastEarth.earth, toleranceM };
}

function requireRange(value: number, noun: string, least: number, most = Infinity): void {
  requireFinite(value, noun);
  if (value < least || value > most)
    throw new InputError(
      `The ${noun}, ${value}, is out of range. Give ${least} ${most < Infinity ? `to ${most}` : 'or more'}.`,
    );
}

function readPosition(given: Coordinates): LatLon {
  const inner = ((given as Partial<Feature> | null)?.geometry ?? given) as Partial<Point & LatLon> | null;
  const pair = inner?.type === 'Point' ? inner.coordinates : inner;
  const [lon, lat] = Array.isArray(pair) ? (pair as number[]) : [inner?.lon, inner?.lat];
  if (typeof lon !== 'number' || typeof lat !== 'number')
    throw new InputError(
      `${quoted(JSON.stringify(given))} is no position. Give [lon, lat], { lat, lon } or a Point.`,
    );
  if (Array.isArray(pair) && Math.abs(lat) > 90)
    throw new InputError(`The latitude ${lat} is beyond 90°. In an array, the longitude comes first.`);
  requireLatLon({ lat, lon });
  requireRange(lon, 'longitude', -360, 360);
  return { lat, lon: wrap180(lon) };
}

function toFeature<Shape extends Geometry, Own>(
  geometry: Shape,
  own: Own,
  { properties }: ShapeOptions,
  warnings: string[] = [],
): Feature<Shape, Properties<Own>> {
  return {
    type: 'Feature',
    properties: { ...own, ...(warnings.length > 0 && { warnings }), ...properties },
    geometry,
  };
}

function requireDrawn(region: Region | undefined, what: string): Region {
  if (region) return region;
  throw new InputError(`The ${what} is too small to draw with seven decimals. Make it larger.`);
}

/** The shortest path, cut at 180°. Between a position and itself it is a Point. */
export function greatCircle(
  from: Coordinates,
  to: Coordinates,
  options: ShapeOptions = {},
): Feature<
  LineString | MultiLineString | Point,
  Properties<{ distanceM: number; azimuth1Deg: number; azimuth2Deg: number }>
> {
  const drawing = readOptions(options);
  const [start, end] = [readPosition(from), readPosition(to)];
  const { geodesic, curve } = geodesicCurve(drawing.earth, start, end);
  const { distanceM, azimuth1Deg, azimuth2Deg } = geodesic;
  const warnings = hasTwin(start, end, geodesic, drawing.earth)
    ? ['The ends are antipodal, or nearly so: this path is not the only shortest one.']
    : [];
  return toFeature(
    lineGeometry(curve, legSampling(drawing, distanceM)),
    { distanceM, azimuth1Deg, azimuth2Deg },
    options,
    warnings,
  );
}

/** Everything within a geodesic distance of a centre, cut at 180° and closed at the poles. */
export function circle(
  centre: Coordinates,
  radiusM: number,
  options: ShapeOptions = {},
): Feature<Region, Properties<{ radiusM: number }>> {
  requireRange(radiusM, 'radius in metres', MIN_RADIUS_M);
  const { region } = geodesicDisc(readOptions(options), readPosition(centre), radiusM);
  return toFeature(requireDrawn(region, 'circle'), { radiusM }, options);
}

/** The ground from which a geostationary satellite is at or above an elevation. */
export function footprint(
  satelliteLon: number,
  options: FootprintOptions = {},
): Feature<Region, Properties<{ satelliteLon: number; elevationDeg: number; areaM2: number }>> {
  const drawing = readOptions(options, [...OPTION_KEYS, 'elevationDeg']);
  const { elevationDeg = 0 } = options;
  requireRange(satelliteLon, 'satellite’s longitude', -360, 360);
  requireRange(elevationDeg, 'elevation in degrees', 0, MAX_ELEVATION_DEG);
  const satellite = { lat: 0, lon: wrap180(satelliteLon), heightM: gsoHeightM(drawing.earth) };
  const { region, areaM2 } = drawFootprint(drawing, satellite, elevationDeg);
  return toFeature(
    requireDrawn(region, 'footprint'),
    { satelliteLon: satellite.lon, elevationDeg, areaM2 },
    options,
  );
}

function readRegion(given: Feature<Region> | Region, name: string): { region: Region; warnings: string[] } {
  const { geometry, warnings } = readGeometry(given?.type === 'Feature' ? given.geometry : given, name);
  if (isRegion(geometry)) return { region: geometry, warnings };
  throw new InputError(`${name} is a ${geometry.type}. Give a Polygon or a MultiPolygon.`);
}

/** All that any of the regions covers. They need not be cut at 180°. */
export function union(
  features: readonly (Feature<Region> | Region)[] | FeatureCollection<Region>,
  options: ShapeOptions = {},
): Feature<Region, Properties> {
  readOptions(options);
  const list = (features as Partial<FeatureCollection<Region>> | null)?.features ?? features;
  if (!Array.isArray(list) || list.length === 0)
    throw new InputError('There are no regions to join. Give an array of them, or a FeatureCollection.');
  const read = list.map((each: Region, index) => readRegion(each, `Feature ${index + 1}`));
  return toFeature(
    coveredBy(read.map(({ region }) => region))!,
    {},
    options,
    read.flatMap(({ warnings }) => warnings),
  );
}

/** A region's true edge, without the cuts along 180° and the poles. The whole Earth's has no lines. */
export function outline(
  feature: Feature<Region> | Region,
  options: ShapeOptions = {},
): Feature<LineString | MultiLineString, Properties> {
  readOptions(options);
  const { region, warnings } = readRegion(feature, 'The feature');
  const lines = strokesOf(region);
  const geometry: LineString | MultiLineString =
    lines.length === 1
      ? { type: 'LineString', coordinates: lines[0]! }
      : { type: 'MultiLineString', coordinates: lines };
  return toFeature(geometry, feature.type === 'Feature' ? feature.properties : {}, options, warnings);
}
