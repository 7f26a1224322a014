// The fields of an ARINC 424-18 record. Columns count from 1 and include both ends, as in the specification.
import { quoted } from '../base/input-error.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';

export const RECORD_LENGTH = 132;
/** The limit for one airport, far above what any real one has. */
export const MAX_RECORDS = 5000;

export interface NumberedRecord {
  /** In its file, from 1. */
  readonly line: number;
  readonly text: string;
}

/** Its message is a clause that says what is wrong with the record. */
export class DamagedRecord extends Error {}

export function textAt(text: string, from: number, to = from): string {
  return text.slice(from - 1, to).trim();
}

/** A heliport's records are laid out as an airport's, so they are given an airport's kinds. */
export function plainKind(kind: string): string {
  return kind.startsWith('H') ? `P${kind.slice(1)}` : kind;
}

/**
 * The section and subsection codes: PA airport, PF approach leg, PG runway, PI localizer, PP path point, PC and EA
 * waypoints, D VOR or DME, DB and PN NDBs. Empty for a line that is not a record.
 */
export function kindOf(text: string): string {
  if (text[0] !== 'S' && text[0] !== 'T') return '';
  const kind = textAt(text, 5, 6);
  return plainKind(kind === 'P' || kind === 'H' ? kind + textAt(text, 13) : kind);
}

export function airportOf(text: string): string {
  return textAt(text, 7, 10);
}

export function isContinuation(text: string, kind: string): boolean {
  return /[2-9A-Z]/.test(textAt(text, kind === 'PF' ? 39 : kind === 'PP' ? 27 : 22));
}

/** Undefined if the field is blank. */
export function matchAt(
  text: string,
  from: number,
  to: number,
  form: RegExp,
  what: string,
): string[] | undefined {
  const field = text.slice(from - 1, to).padEnd(to - from + 1);
  if (field.trim() === '') return undefined;
  const match = form.exec(field);
  if (match) return match;
  throw new DamagedRecord(`its ${what} is ${quoted(field)}`);
}

/** `perUnit` is 10 for a field in tenths. */
export function numberAt(
  text: string,
  from: number,
  to: number,
  what: string,
  perUnit = 1,
): number | undefined {
  const match = matchAt(text, from, to, /^ *[-+]?\d+$/, what);
  return match && Number(match[0]) / perUnit;
}

export function metresFromFeetAt(
  text: string,
  from: number,
  to: number,
  what: string,
  perUnit = 1,
): number | undefined {
  const feet = numberAt(text, from, to, what, perUnit);
  return feet === undefined ? undefined : feet * METRES_PER.ft;
}

export function metresFromNmAt(
  text: string,
  from: number,
  to: number,
  what: string,
  perUnit = 10,
): number | undefined {
  const match = matchAt(text, from, to, /^\d+$/, what);
  return match && (Number(match[0]) * METRES_PER.nm) / perUnit;
}

export interface Bearing {
  readonly degrees: number;
  /** Most are magnetic. */
  readonly isTrue: boolean;
}

export function bearingAt(text: string, from: number, what: string): Bearing | undefined {
  const [, whole, tenths] = matchAt(text, from, from + 3, /^([0-2]\d\d|3[0-5]\d|360)([\dT])$/, what) ?? [];
  if (!whole) return undefined;
  return { degrees: tenths === 'T' ? Number(whole) : Number(whole + tenths) / 10, isTrue: tenths === 'T' };
}

/** East is positive. `T` is for a place that uses true north. */
export function variationAt(text: string, from: number): number | undefined {
  const [, side, tenths] = matchAt(text, from, from + 4, /^([EWT])([01]\d{3})$/, 'variation') ?? [];
  return side === undefined ? undefined : side === 'T' ? 0 : ((side === 'W' ? -1 : 1) * Number(tenths)) / 10;
}

const POSITION = /^([NS])(\d\d)([0-5]\d)([0-5]\d+)([EW])(\d{3})([0-5]\d)([0-5]\d+)$/;

/** `N40382374W073464329` is 40°38′23.74″ N, 73°46′43.29″ W. A path point's seconds have four decimals. */
export function positionAt(text: string, from: number, decimals = 2): LatLon | undefined {
  const match = matchAt(text, from, from + 14 + 2 * decimals, POSITION, 'position');
  if (!match) return undefined;
  const angleDeg = ([side, degrees, minutes, seconds]: string[]): number =>
    (side === 'S' || side === 'W' ? -1 : 1) *
    (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 10 ** decimals / 3600);
  const [lat, lon] = [angleDeg(match.slice(1, 5)), angleDeg(match.slice(5))];
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && match[4]!.length === match[8]!.length)
    return { lat, lon };
  throw new DamagedRecord(`its position is ${quoted(match[0])}`);
}

/** Whether these records keep their full length. Where blanks were trimmed, a short one is not damaged. */
export function areFullLength(records: readonly NumberedRecord[]): boolean {
  return 2 * records.filter(({ text }) => text.length === RECORD_LENGTH).length > records.length;
}

/**
 * Parses a record, or returns what is wrong with it. The length is checked first, since a lost or added character
 * shifts the later fields, which could still read as numbers.
 */
export function readWhole<Value>(
  text: string,
  isFullLength: boolean,
  parse: (text: string) => Value,
): Value | DamagedRecord {
  if (text.length > RECORD_LENGTH || (isFullLength && text.length < RECORD_LENGTH))
    return new DamagedRecord(`it has ${text.length} characters, not ${RECORD_LENGTH}`);
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof DamagedRecord) return error;
    throw error;
  }
}
