// The features that an ArcGIS service or its Features To JSON tool writes.
import { attempt, InputError, quoted } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { CURVED } from '../../files/wkb.ts';
import { ringContains, signedArea, type Point } from '../../shapes/planar.ts';
import { placesOfFeatures, requireOneSystem } from './geojson.ts';
import { withWarnings, type ImportedPlaces, type ImportOptions } from './imported.ts';

/** Each hole is tried against each outline, so their work is limited: the holes times the outlines' vertices. */
const MAX_RING_TESTS = 200_000_000;

/** Outlines run clockwise and holes the other way, in any order. A hole belongs to the smallest outline round it. */
function groupRings(rings: Point[][]): Point[][][] {
  const all = rings.map((ring) => ({ rings: [ring], area: signedArea(ring) }));
  const outlines = all.filter(({ area }) => area <= 0).sort((a, b) => b.area - a.area);
  const holes = all.filter(({ area }) => !(area <= 0));
  if (outlines.length === 1) return [[...outlines, ...holes].map(({ rings: [ring] }) => ring!)];
  if (holes.length * outlines.reduce((count, each) => count + each.rings[0]!.length, 0) > MAX_RING_TESTS)
    throw new InputError('It has too many islands and holes. Save it as GeoJSON.');
  // A hole may touch its outline at a vertex, so the middle of an edge is tried.
  const strays = holes.filter(({ rings: [hole], area }) => {
    const [[x1, y1], [x2, y2]] = hole as [Point, Point];
    const middle: Point = [(x1 + x2) / 2, (y1 + y2) / 2];
    const owner = outlines.find((each) => -each.area > area && ringContains(each.rings[0]!, middle));
    owner?.rings.push(hole!);
    return !owner;
  });
  return [...outlines, ...strays].map((each) => each.rings);
}

function toGeometry(given: unknown, set: Record<string, unknown>): unknown {
  if (!isRecord(given)) return undefined;
  if (given.curvePaths ?? given.curveRings) throw new InputError(CURVED);
  if ('x' in given) return { type: 'Point', coordinates: [given.x, given.y, given.z] };
  const isMeasured = (given.hasM ?? set.hasM) && !(given.hasZ ?? set.hasZ);
  const toList = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw new InputError('Its coordinates are missing or are not a list.');
  };
  const toLine = (line: unknown): Point[] =>
    toList(line).map((position) => toList(position).slice(0, isMeasured ? 2 : 3) as Point);
  if (given.points) return { type: 'MultiPoint', coordinates: toLine(given.points) };
  if (given.paths) return { type: 'MultiLineString', coordinates: toList(given.paths).map(toLine) };
  const rings = toList(given.rings).map(toLine);
  return { type: 'MultiPolygon', coordinates: groupRings(rings.filter((ring) => ring.length > 2)) };
}

function nameSystem(reference: unknown): string | undefined {
  return isRecord(reference)
    ? (reference.latestWkid ?? reference.wkid ?? reference.wkt)?.toString()
    : undefined;
}

export async function placesOfEsriJson(
  set: Record<string, unknown>,
  fileName: string,
  options: ImportOptions,
): Promise<ImportedPlaces> {
  if (set.transform)
    throw new InputError(`${quoted(fileName)} is quantised Esri JSON. Ask the service for it without that.`);
  const given = (set.features as unknown[]).map((feature) => (isRecord(feature) ? feature : {}));
  const dateFields = new Set(
    (Array.isArray(set.fields) ? set.fields : []).flatMap((field: unknown) =>
      isRecord(field) && field.type === 'esriFieldTypeDate' ? [field.name] : [],
    ),
  );
  const features = given.map(({ geometry, attributes }) => ({
    geometry: attempt(() => toGeometry(geometry, set)),
    properties: Object.fromEntries(
      Object.entries(isRecord(attributes) ? attributes : {}).map(([key, value]) => [
        key,
        dateFields.has(key) && typeof value === 'number' ? new Date(value).toJSON() : value,
      ]),
    ),
  }));
  const systems = given.map(({ geometry }) =>
    nameSystem((isRecord(geometry) && geometry.spatialReference) || set.spatialReference),
  );
  const imported = await placesOfFeatures(features, fileName, requireOneSystem(systems, fileName), options);
  const partial = `${quoted(fileName)} holds only some of the layer: the service stopped at its limit. Ask it for the rest.`;
  return withWarnings(imported, set.exceededTransferLimit ? [partial] : []);
}
