// Removes the properties that Sightline's exports add, so that an exported file reads back as its original data.
import { isRecord } from '../../files/json.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { estimateToleranceM, regionAreaM2 } from '../../shapes/geometry.ts';
import { isRegion } from '../../shapes/planar.ts';
import { formatPosition } from '../../text/display.ts';
import type { Columns } from '../columns.ts';
import type { Place } from '../place.ts';
import type { ImportedPlaces, ImportedShape } from './imported.ts';

const ADDED = new Set(['kind', 'role', 'earth', 'heightM', 'lat', 'lon', 'ownName']);
/**
 * Columns that an export prefixed to avoid a clash with its own. `file_name` is left alone, since users' files have
 * that too.
 */
const DISPLACED = /^file_(kind|role|earth|heightM|lat|lon|label|ownName|fid|geom)$/i;
/** Starts the names of the columns that a GeoPackage's styles read. */
export const STYLE_PREFIX = 'sightline_';
const MAX_ADDED = 10;
const EARTH = /^(wgs84|vincenty|sphere(:.+)?|ellipsoid:.+|terps|itu|etsi)$/;

export function isOurs(properties: Record<string, unknown> | undefined): properties is Columns {
  return (
    typeof properties?.kind === 'string' &&
    typeof properties.role === 'string' &&
    EARTH.test(String(properties.earth))
  );
}

/** The properties that one of our GeoJSON files says it added, such as colours. */
export function listAddedKeys(json: unknown): unknown[] {
  const added = isRecord(json) && isRecord(json.sightline) && json.sightline.added;
  return Array.isArray(added) ? added.slice(0, MAX_ADDED) : [];
}

function restored(properties: Columns): Columns {
  return Object.fromEntries(
    Object.entries(properties)
      .filter(([key]) => !ADDED.has(key) && !key.startsWith(STYLE_PREFIX))
      .map(([key, cell]) => [DISPLACED.test(key) ? key.slice('file_'.length) : key, cell]),
  );
}

/** KML labels a placemark with its name, so under another label the name is among its data. */
function findOwnName({ ownName }: Columns): string | undefined {
  return typeof ownName === 'string' ? ownName : undefined;
}

function restoredPlace(place: Place): Place {
  if (!isOurs(place.properties)) return place;
  const own = findOwnName(place.properties) ?? place.name;
  const name = own === formatPosition(place) ? undefined : own;
  return { ...place, name, properties: restored(place.properties) };
}

/** Keeps the role, since a result's shapes share their place's name and nothing else tells a wedge from an arc. A
 * comparison's shapes keep their Earth too. */
function restoredShape(shape: ImportedShape, isCompared: boolean): ImportedShape {
  if (!isOurs(shape.properties)) return shape;
  const { role = null, earth = null } = shape.properties;
  const [{ geometry }, properties] = [shape, restored(shape.properties)];
  const name = findOwnName(shape.properties) ?? shape.name;
  if (role === 'overlay') return { ...shape, name, properties };
  const toleranceM = isRegion(geometry)
    ? estimateToleranceM(getEarth(), regionAreaM2(getEarth(), geometry))
    : undefined;
  return {
    ...shape,
    name,
    properties: { role, ...(isCompared && { earth }), ...properties },
    ...(toleranceM && { toleranceM }),
  };
}

export function withExportUndone(imported: ImportedPlaces): ImportedPlaces {
  const earths = new Set(
    imported.shapes.map(({ properties }) => (isOurs(properties) ? properties.earth : undefined)),
  );
  return {
    ...imported,
    places: imported.places.map(restoredPlace),
    shapes: imported.shapes.map((shape) => restoredShape(shape, earths.size > 1)),
  };
}
