// The systems that have a code, from the table that scripts/data/crs.ts makes.
import { DATUM_ALIASES } from './datum-aliases.ts';

/** In degrees. West is the greater where the area crosses 180°. */
export type Area = readonly [north: number, west: number, south: number, east: number];

export interface Datum {
  readonly name: string;
  /** The Helmert shift to WGS-84, as proj4 writes it. */
  readonly towgs84?: string;
  readonly accuracyM?: number;
  /** Set if the table has no datum of this name, so that it may be any distance from WGS-84. */
  readonly isUnlisted?: boolean;
}

export interface System {
  readonly title: string;
  /** A proj4 string or WKT. Any shift to WGS-84 in it is ignored in favour of `datum`'s. */
  readonly definition: string;
  readonly datum: Datum;
  readonly area?: Area;
}

/** Web Mercator's codes from before EPSG gave it one. */
const OLD_CODES: Readonly<Record<string, string>> = { 900913: '3857', 102100: '3857', 102113: '3857' };
const OGC_CODES: Readonly<Record<string, string>> = { 84: '4326', 83: '4269', 27: '4267' };

async function table(): Promise<string> {
  return (await import('#data/crs')).default;
}

function systemOf(row: string): System {
  const [code, name, definition = '', baseName = '', , towgs84, accuracyM, area] = row.split('\t');
  return {
    title: `${name} (${Number(code) > 32767 ? 'ESRI' : 'EPSG'}:${code})`,
    definition,
    datum: { name: baseName, towgs84: towgs84 || undefined, accuracyM: Number(accuracyM) || undefined },
    area: area ? (area.split(',').map(Number) as unknown as Area) : undefined,
  };
}

/** The code in `EPSG:32632`, `32632`, or an OGC URN or URL. Of a compound system, the horizontal one's. */
export function codeIn(text: string): string | undefined {
  const ogc = /^(?:[^[]*[:/])?CRS:?(84|83|27)h?$/i.exec(text)?.[1];
  if (ogc) return OGC_CODES[ogc];
  if (/^WGS[- ]?84$/i.test(text)) return '4326';
  const code =
    /^(?:(?:\+init=)?(?:EPSG|ESRI)[:\s]*)?(\d+)(?:\+\d+)?$/i.exec(text) ??
    /^urn:.*?crs:(?:EPSG|ESRI):(?:[\d.]*:)?(\d+)(?:,|$)/i.exec(text) ??
    /^https?:\S*(?:\/EPSG\/[\d.]+\/|epsg\.xml#|epsg\.io\/|\/ref\/epsg\/)(\d+)(?:\/\w*\/?)?$/i.exec(text);
  return code ? (OLD_CODES[code[1]!] ?? code[1]) : undefined;
}

export async function systemWithCode(code: string): Promise<System | undefined> {
  const rows = await table();
  const start = rows.indexOf(`\n${code}\t`) + 1;
  if (start === 0) return undefined;
  const row = rows.slice(start, rows.indexOf('\n', start));
  const [, successor, definition] = row.split('\t');
  return definition ? systemOf(row) : systemWithCode(successor!);
}

/**
 * A key for comparing names: ESRI's `D_North_American_1927` and EPSG's `North American Datum 1927` have the same one.
 */
function plainName(name: string): string {
  const plain = name
    .toLowerCase()
    .replace(/^(d|gcs)_/, '')
    .replace(/datum|geodetic|19(?=\d\d)|[^a-z\d+]/g, '');
  return DATUM_ALIASES[plain] ?? plain;
}

/** Names of frames that follow WGS-84 to within metres, as `plainName` gives them. */
const MODERN_FRAME = /wgs84|[ie]tr[fs]|nad83|northamerican83|sirgas/;

/** Whether any of these names is that of a known datum, with a shift or without. */
export async function isListedDatum(names: readonly string[]): Promise<boolean> {
  const wanted = names.map(plainName).filter(Boolean);
  if (wanted.some((name) => MODERN_FRAME.test(name))) return true;
  const rows = (await table()).split('\n').filter((row) => row.includes('=longlat'));
  return rows.some((row) =>
    row
      .split('\t')
      .slice(3, 5)
      .some((name) => wanted.includes(plainName(name))),
  );
}

/** The datum for the first of these names that is known. Each may name a datum or its geographic system. */
export async function datumNamed(names: readonly string[]): Promise<Datum | undefined> {
  const rows = (await table())
    .split('\n')
    .filter((row) => row.includes('=longlat') && systemOf(row).datum.towgs84);
  for (const wanted of names.map(plainName).filter(Boolean)) {
    const row = rows.find((each) => each.split('\t').slice(3, 5).map(plainName).includes(wanted));
    if (row) return systemOf(row).datum;
  }
  return undefined;
}
