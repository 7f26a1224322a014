// proj4 silently uses defaults for whatever it does not understand. This corrects such definitions, or refuses them.
import proj4 from 'proj4';

/** What proj4 makes of a definition. Angles are in radians. */
interface Parameters {
  projName?: string;
  axis?: string;
  units?: string;
  to_meter?: number;
  lat0?: number;
  lat1?: number;
  lat_ts?: number;
  long0?: number;
  x0?: number;
  y0?: number;
}

export type Projection = InstanceType<typeof proj4.Proj> & Parameters & { a: number; b: number };

/** The projection methods for which proj4's answers agree with PROJ's. */
const TRUSTED =
  /^(longlat|e?tmerc|utm|lcc|aea|laea|merc|sterea?|s?omerc|cass|poly|krovak|nzmg|col_urban|cea|sinu|aeqd|eqdc|moll|robin|eqearth|bonne|labrd)$/;
const NUMERIC_KEY = /\+(?:(?:lat|lon|x|y|k)_\w+|lonc|k|a|b|rf|R|alpha|gamma|to_meter|zone)=(\S*)/g;

function parameter(wkt: string, name: string): number | undefined {
  const value = new RegExp(`PARAMETER\\["${name}",([^\\],]+)`, 'i').exec(wkt)?.[1];
  return value === undefined ? undefined : Number(value);
}

function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

function parsedWkt(wkt: string): Parameters | undefined {
  const angleUnit = /^GEO[GD]\w+\[.*UNIT\["([^"]+)/i.exec(wkt.replace(/LENGTHUNIT/gi, ''))?.[1];
  if (/^LOCAL_CS/i.test(wkt) || (angleUnit && !/^(decimal.?)?deg/i.test(angleUnit))) return undefined;
  // Registering a definition is proj4's only way to parse one without using it.
  proj4.defs('parsed', wkt);
  const parsed = { ...(proj4.defs('parsed') as Parameters) };
  const method = parsed.projName ?? '';
  const parallel = parameter(wkt, 'standard_parallel_1');
  if (/^Mercator(_2SP)?$/i.test(method) && parallel !== undefined)
    return { ...parsed, projName: 'merc', lat0: 0, lat_ts: radians(parallel) };
  if (/^Stereographic_North_Pole$/i.test(method))
    return { ...parsed, projName: 'stere', lat0: Math.PI / 2, lat_ts: radians(parallel ?? 90) };
  if (/^New_Zealand_Map_Grid$/i.test(method)) return { ...parsed, long0: radians(173) };
  if (/South.Orientated/i.test(method)) return { ...parsed, projName: 'tmerc', axis: 'wsu' };
  // proj4 has only the east-north form of Krovak, and misreads Hotine and Laborde in WKT 2.
  if (/Krovak/i.test(method) && !/east.?north|"X_Scale",-1|,east\b/i.test(wkt)) return undefined;
  return /METHOD\["(Hotine|Laborde)/i.test(wkt) ? undefined : parsed;
}

/** False if proj4 ignored a number, unit, ellipsoid, zone or option of a proj4 string. */
function isUnderstood(text: string, { a, to_meter, units }: Projection): boolean {
  const figure = /\+(?:ellps|datum)=(\S+)/.exec(text)?.[1] ?? 'WGS84';
  return (
    [...text.matchAll(NUMERIC_KEY)].every(([, value]) => value !== '' && Number.isFinite(Number(value))) &&
    (to_meter !== undefined || /^(m|degrees?)$/.test(units ?? 'm')) &&
    (a !== 6_378_137 || /^(WGS84|GRS80|NAD83|GGRS87)$/i.test(figure)) &&
    (!text.includes('+proj=utm') || /\+zone=(0?[1-9]|[1-5]\d|60)\b/.test(text)) &&
    !text.includes('+czech')
  );
}

/** Undefined if proj4 cannot convert it, or would convert it wrongly. */
export function projectionOf(definition: string): Projection | undefined {
  try {
    const isWkt = !definition.startsWith('+');
    const source = isWkt ? parsedWkt(definition) : definition;
    if (!source) return undefined;
    const projection = new proj4.Proj(source as string) as Projection;
    const { names, axis, x0, y0 } = projection;
    const isSouthOriented = axis === 'wsu';
    const isReliable =
      names.some((name) => TRUSTED.test(name)) &&
      (isSouthOriented
        ? !x0 && !y0
        : !/[sw]/.test(axis) || names.includes('stere') || names.includes('laea')) &&
      (isWkt || isUnderstood(definition, projection));
    return isReliable ? projection : undefined;
  } catch {
    return undefined;
  }
}
