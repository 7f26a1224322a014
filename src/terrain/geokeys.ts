// The coordinate system that a GeoTIFF's keys describe, as text for `findCrs`.
import type { GeoTIFFImage } from 'geotiff';
import { CODED_UNITS } from './height-units.ts';

export type GeoKeys = NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;

// Codes of the GeoTIFF standard.
const [MODEL_PROJECTED, MODEL_GEOGRAPHIC] = [1, 2];
const USER_DEFINED = 32_767;
const DEGREE_UNITS = [9102, 9122];
const [MERCATOR, LAMBERT_ONE_PARALLEL, POLAR_STEREOGRAPHIC] = [7, 9, 15];
const METHODS: Readonly<Record<number, string>> = {
  1: 'tmerc',
  [MERCATOR]: 'merc',
  8: 'lcc',
  [LAMBERT_ONE_PARALLEL]: 'lcc',
  10: 'laea',
  11: 'aea',
  12: 'aeqd',
  [POLAR_STEREOGRAPHIC]: 'stere',
  16: 'sterea',
  24: 'sinu',
};
const PROJ_UNITS: Readonly<Record<string, number>> = { m: 9001, ft: 9002, 'us-ft': 9003 };

/** Stands for a system that the file describes in a way that is not understood. */
const UNKNOWN_SYSTEM = 'user-defined';

export function isCode(key: unknown): key is number {
  return typeof key === 'number' && key > 0 && key !== USER_DEFINED;
}

function projText(parameters: Record<string, unknown>): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : `+${name}=${String(value)}`))
    .join(' ');
}

/** A coded system's proj4 string, with its datum's shift. */
async function definitionOf(code: number): Promise<string | undefined> {
  const system = await (await import('../files/crs/epsg.ts')).systemWithCode(String(code));
  return system && `${system.definition} ${projText({ towgs84: system.datum.towgs84 })}`.trim();
}

async function datumOf(keys: GeoKeys): Promise<string | undefined> {
  // EPSG numbers the classic datums 2000 above their latitudes and longitudes.
  const code = [keys.GeographicTypeGeoKey, keys.GeogGeodeticDatumGeoKey - 2000].find(
    (each) => isCode(each) && each !== USER_DEFINED - 2000,
  );
  const coded = code && !keys.GeogTOWGS84GeoKey ? await definitionOf(code) : undefined;
  if (coded) return coded.replace(/\+proj=\S+ */, '');
  if (!keys.GeogSemiMajorAxisGeoKey) return undefined;
  return projText({
    a: keys.GeogSemiMajorAxisGeoKey,
    ...(keys.GeogInvFlatteningGeoKey
      ? { rf: keys.GeogInvFlatteningGeoKey }
      : { b: keys.GeogSemiMinorAxisGeoKey ?? keys.GeogSemiMajorAxisGeoKey }),
    pm: keys.GeogPrimeMeridianLongGeoKey || undefined,
    towgs84: keys.GeogTOWGS84GeoKey,
  });
}

function projectionOf(keys: GeoKeys, unitM: number): string | undefined {
  const utm = /^16([01])(0[1-9]|[1-5]\d|60)$/.exec(String(keys.ProjectionGeoKey));
  if (utm) return `+proj=utm +zone=${Number(utm[2])}${utm[1] === '1' ? ' +south' : ''}`;
  const method: number = keys.ProjCoordTransGeoKey;
  if (!METHODS[method]) return undefined;
  const lat: number =
    keys.ProjNatOriginLatGeoKey ?? keys.ProjFalseOriginLatGeoKey ?? keys.ProjCenterLatGeoKey ?? 0;
  const east = keys.ProjFalseEastingGeoKey ?? keys.ProjFalseOriginEastingGeoKey ?? 0;
  const north = keys.ProjFalseNorthingGeoKey ?? keys.ProjFalseOriginNorthingGeoKey ?? 0;
  return projText({
    proj: METHODS[method],
    lat_0: lat,
    lon_0:
      keys.ProjStraightVertPoleLongGeoKey ??
      keys.ProjNatOriginLongGeoKey ??
      keys.ProjFalseOriginLongGeoKey ??
      keys.ProjCenterLongGeoKey ??
      0,
    lat_1: method === LAMBERT_ONE_PARALLEL ? lat : keys.ProjStdParallel1GeoKey,
    lat_2: keys.ProjStdParallel2GeoKey,
    k_0: keys.ProjScaleAtNatOriginGeoKey ?? keys.ProjScaleAtCenterGeoKey,
    x_0: east * unitM,
    y_0: north * unitM,
    ...(method === MERCATOR && { lat_ts: keys.ProjStdParallel1GeoKey, lat_1: undefined }),
    ...(method === POLAR_STEREOGRAPHIC && { lat_0: 90 * Math.sign(lat), lat_ts: lat }),
  });
}

/** Some files give a coded system, and then another unit than its own. */
async function codedProjection(code: number, unitCode: number): Promise<string> {
  const definition = (await definitionOf(code)) ?? '';
  const [units, name = ''] = /\+units=(\S+)/.exec(definition) ?? [];
  const given = Object.keys(PROJ_UNITS).find((each) => PROJ_UNITS[each] === unitCode);
  return units && given && PROJ_UNITS[name] && given !== name
    ? definition.replace(units, `+units=${given}`)
    : `EPSG:${code}`;
}

/** Undefined if the file names none. */
export async function systemOf(keys: GeoKeys): Promise<string | undefined> {
  const { GTModelTypeGeoKey: model, ProjectedCSTypeGeoKey: code, ProjLinearUnitsGeoKey: unitCode } = keys;
  const isInDegrees = DEGREE_UNITS.includes(keys.GeogAngularUnitsGeoKey ?? DEGREE_UNITS[0]);
  if (model !== MODEL_GEOGRAPHIC && isCode(code)) return codedProjection(code, unitCode);
  const esri = /ESRI PE String = (.*\])/s.exec(keys.PCSCitationGeoKey ?? '')?.[1];
  if (esri) return esri;
  if (model === MODEL_GEOGRAPHIC || (model !== MODEL_PROJECTED && !code && keys.GeographicTypeGeoKey)) {
    if (!isInDegrees) return UNKNOWN_SYSTEM;
    if (isCode(keys.GeographicTypeGeoKey)) return `EPSG:${keys.GeographicTypeGeoKey}`;
    const datum = await datumOf(keys);
    return datum && `+proj=longlat ${datum}`;
  }
  if (model !== MODEL_PROJECTED && !code) return undefined;
  const unitM: number | undefined = CODED_UNITS[unitCode ?? 9001]?.metres ?? keys.ProjLinearUnitSizeGeoKey;
  const [projection, datum] = [unitM && projectionOf(keys, unitM), await datumOf(keys)];
  const unitName = Object.keys(PROJ_UNITS).find((each) => PROJ_UNITS[each] === (unitCode ?? 9001));
  return projection && datum && isInDegrees
    ? `${projection} ${datum} ${projText(unitName ? { units: unitName } : { to_meter: unitM })}`
    : UNKNOWN_SYSTEM;
}
