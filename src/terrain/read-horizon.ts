import { quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Direction } from '../geodesy/frames.ts';
import {
  conventionIn,
  describeConvention,
  FROM_NORTH,
  FROM_NORTH_WESTWARDS,
  FROM_SOUTH,
  isFromNorth,
  trueAzimuthDeg,
  type Convention,
} from './azimuth-convention.ts';
import {
  hasHorizonHeader,
  isProse,
  readHorizonTable,
  readPvgisJson,
  type HorizonTable,
} from './horizon-table.ts';

export interface HorizonFile {
  readonly horizon: Direction[];
  readonly warnings: string[];
}

const PVGIS_JSON = /^\s*\{.*"horizon_profile"/s;
const PVGIS = /\bH_hor\b/i;
/** PVGIS's "basic" output has no header: the horizon, and the sun's path at both solstices. */
const PVGIS_COLUMNS = 6;
const HOR_NAME = /\.hor$/i;
const PVSYST = /pvsyst|pvHorizon/i;
const SOUTHERN = /\blat\w*[^\d\n-]{0,12}(-\d|[\d.]+ ?°? ?S\b)/i;
/** Remarks come at a file's top or its end, and no real file has more. */
const MAX_PROSE_CHARACTERS = 10_000;

/** For a file that does not say. `isSure` if nothing suggests another convention. */
function likelyConvention(
  { directions, azimuthHeading, cells }: HorizonTable,
  name: string,
  prose: string,
): { convention: Convention; isSure: boolean } {
  if (PVGIS.test(prose)) return { convention: FROM_SOUTH, isSure: true };
  const isSigned = directions.some(({ azimuthDeg }) => azimuthDeg < 0);
  const isWithin180 = directions.every(({ azimuthDeg }) => Math.abs(azimuthDeg) <= 180);
  const isPvsyst = PVSYST.test(`${name} ${prose}`);
  const isSolar = HOR_NAME.test(name) || isPvsyst || (!azimuthHeading && cells === PVGIS_COLUMNS && isSigned);
  if (!isSolar || !isSigned || !isWithin180)
    return { convention: FROM_NORTH, isSure: !isSolar && !(isSigned && isWithin180) };
  return { convention: isPvsyst && SOUTHERN.test(prose) ? FROM_NORTH_WESTWARDS : FROM_SOUTH, isSure: false };
}

function warningsOf(name: string, convention: Convention, isSure: boolean): string[] {
  const reading = describeConvention(convention);
  if (isSure)
    return isFromNorth(convention)
      ? []
      : [`${quoted(name)} has azimuth ${reading}, which is converted to true azimuth.`];
  const other = convention === FROM_SOUTH ? '0 = N, 90 = E' : '0 = S, 90 = W';
  return [
    `${quoted(name)} does not say where its azimuth 0 is, and solar programs differ. It is read with ${reading}. If that is wrong, add a first line such as "# Azimuth: ${other}".`,
  ];
}

/** A surveyed skyline, in true azimuth, and what was assumed to read it. */
export function readHorizonFile(file: SourceFile): HorizonFile {
  const { name } = file;
  const { text } = decodeText(file);
  const isJson = PVGIS_JSON.test(text);
  const prose = isJson ? 'H_hor' : text.split('\n').filter(isProse).join('\n').slice(0, MAX_PROSE_CHARACTERS);
  const remarked = conventionIn(prose);
  const hasProse = remarked !== undefined || HOR_NAME.test(name) || PVGIS.test(prose) || PVSYST.test(prose);
  const table = isJson ? readPvgisJson(text, name) : readHorizonTable(text, name, hasProse);
  // A file with two columns of azimuth has two conventions.
  const stated = conventionIn(table.azimuthHeading) ?? remarked;
  const { convention, isSure } = stated
    ? { convention: stated, isSure: true }
    : likelyConvention(table, name, prose);
  return {
    horizon: table.directions.map(({ azimuthDeg, elevationDeg }) => ({
      azimuthDeg: trueAzimuthDeg(convention, azimuthDeg),
      elevationDeg,
    })),
    warnings: warningsOf(name, convention, isSure),
  };
}

/** A surveyed skyline: a table of azimuth and elevation, in degrees. */
export function readHorizon(file: SourceFile): Direction[] {
  return readHorizonFile(file).horizon;
}

/** `text` may be only the start of the file. */
export function looksLikeHorizon(text: string, name = ''): boolean {
  return HOR_NAME.test(name) || PVGIS_JSON.test(text) || hasHorizonHeader(text);
}
