// GeoJSON features in any coordinate system, from a file of them or from a shapefile.
import { InputError, quoted } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { mention } from '../../text/mentions.ts';
import {
  conversionFrom,
  CRS_UNUSED,
  GIVE_CRS,
  givenConversion,
  isWgs84,
  type Conversion,
} from './conversion.ts';
import { featuresIn, placesOfGeoJson } from './features.ts';
import { withWarnings, type ImportedPlaces, type ImportOptions } from './imported.ts';

const SAMPLED_FEATURES = 200;

/** The 2008 specification has `name` and `link`, and older writers a `code` or an `urn`. */
function crsMemberOf(value: unknown): string | undefined {
  const crs = isRecord(value) ? value.crs : undefined;
  if (!isRecord(crs)) return typeof crs === 'string' && crs !== '' ? crs : undefined;
  const { name, code, urn, href } = isRecord(crs.properties) ? crs.properties : crs;
  return String(name ?? code ?? urn ?? href ?? '') || undefined;
}

/** The one system that the file names. Each feature is searched too, since PostGIS names it in every geometry. */
export function crsNamedIn(json: unknown, fileName: string): string | undefined {
  const outer = crsMemberOf(json);
  const names = new Set<string | undefined>();
  for (const feature of featuresIn(json))
    names.add(crsMemberOf(isRecord(feature) && feature.geometry) ?? crsMemberOf(feature) ?? outer);
  return requireOneSystem(names, fileName);
}

/** From the system that each feature names, if any. */
export function requireOneSystem(each: Iterable<string | undefined>, fileName: string): string | undefined {
  const names = new Set(each);
  const [first, second] = [...names].filter((name) => name !== undefined);
  if (second === undefined || [...names].every((name) => isWgs84(name ?? '4326'))) return first;
  throw new InputError(
    `${quoted(fileName)} mixes the coordinate systems ${quoted(first)} and ${quoted(second)}. Give a file for each.`,
  );
}

function firstPosition(value: unknown): unknown[] | undefined {
  if (isRecord(value)) return firstPosition(value.geometry ?? value.coordinates ?? value.geometries);
  if (!Array.isArray(value)) return undefined;
  return typeof value[0] === 'object' ? firstPosition(value[0]) : value;
}

/** A position that is too large for degrees, if most are. */
function projectedExample(json: unknown): string | undefined {
  const positions = featuresIn(json)
    .slice(0, SAMPLED_FEATURES)
    .flatMap((feature) => [firstPosition(feature)?.slice(0, 2).map(Number) ?? []])
    .filter((position) => position.length > 0);
  const large = positions.filter((position) => position.some((value) => Math.abs(value) > 360));
  return 2 * large.length > positions.length ? large[0]!.join(', ') : undefined;
}

function converted(
  json: unknown,
  fileName: string,
  conversion: Conversion,
  { heightUnit }: ImportOptions,
): ImportedPlaces {
  const { metresPerUnit = 1, metresPerHeightUnit, isGeographic } = conversion.crs;
  const heightScale = metresPerHeightUnit ?? (heightUnit ? METRES_PER[heightUnit] : metresPerUnit);
  let hasHeights = false;
  const imported = placesOfGeoJson(json, fileName, {
    isProjected: !isGeographic,
    toWgs84([x, y, z]) {
      const { lat, lon } = conversion.toLatLon(x!, y!);
      hasHeights ||= Boolean(z);
      // The conversion wraps longitudes. That is undone, since one past 180° says which way round a line goes.
      const turnDeg = isGeographic ? 360 * Math.round((x! - lon) / 360) : 0;
      return z === undefined ? [lon + turnDeg, lat] : [lon + turnDeg, lat, z * heightScale];
    },
  });
  const plain = conversion.fits ? undefined : placesOfGeoJson(json, fileName);
  if (plain && plain.places.length + plain.shapes.length > 0)
    return withWarnings(plain, [conversion.misfitWarning]);
  const isUnitAssumed = hasHeights && heightScale !== 1 && !metresPerHeightUnit && !heightUnit;
  const assumed = `Heights are taken to be in the unit of the eastings, ${Number(heightScale.toFixed(4))} m. Another can be given${mention('heightUnit')}.`;
  return withWarnings(imported, [...conversion.warnings, ...(isUnitAssumed ? [assumed] : [])]);
}

/** `ownCrs` is the system that the file names. */
export async function placesOfFeatures(
  json: unknown,
  fileName: string,
  ownCrs: string | undefined,
  options: ImportOptions,
): Promise<ImportedPlaces> {
  const example = projectedExample(json);
  // Some programs label whatever they write as WGS-84.
  const isNamed = ownCrs !== undefined && !(example && isWgs84(ownCrs));
  const conversion = await (isNamed ? conversionFrom(ownCrs) : givenConversion(options.crs));
  if (example && (conversion?.crs.isGeographic ?? true)) {
    const mend = isNamed
      ? `It names ${quoted(conversion!.crs.title)}, which is in degrees. Mend that.`
      : GIVE_CRS;
    throw new InputError(
      `${quoted(fileName)} has positions such as ${example}, which look projected. ${mend}`,
      { fields: isNamed ? [] : ['crs'] },
    );
  }
  return withWarnings(
    conversion ? converted(json, fileName, conversion, options) : placesOfGeoJson(json, fileName),
    isNamed && options.crs !== undefined ? [CRS_UNUSED] : [],
  );
}
