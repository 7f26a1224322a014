// A whole ARINC 424 file. It is never parsed whole: a pass or two pick out the records of one airport.
import { InputError, quoted, tryReading } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { refuseForeignFormat } from '../files/foreign-formats.ts';
import { isGzip, unpackIfGzip } from '../files/gzip.ts';
import { isZip, LIMITS, type SourceFile } from '../files/source-file.ts';
import { unzip, zipEntries } from '../files/zip.ts';
import type { LatLon } from '../geodesy/position.ts';
import { FIX_KINDS, keyOfFix, keysUsedBy } from './fix.ts';
import {
  airportOf,
  DamagedRecord,
  kindOf,
  MAX_RECORDS,
  positionAt,
  readWhole,
  RECORD_LENGTH,
  textAt,
  type NumberedRecord,
} from './record.ts';

const HEAD_BYTES = 8000;
const RECORD_START = /^[ST][A-Z ]{3}(?:[PH][ N][A-Z\d ]{4}[A-Z\d]{1,2} ?[A-Z ]|D[ B]|EA|AS)/;
const MAY_HOLD_RECORDS = /(?:^|\/)[^./]+$|\.(?:txt|dat|ari|arinc|424|pc)$/i;
const OWN_KINDS = new Set(['PA', 'PF', 'PG', 'PI', 'PP']);

export interface ProcedureFile {
  readonly name: string;
  readonly text: string;
}

export interface ListedAirport {
  readonly code: string;
  name: string;
  at: LatLon | undefined;
  approachCount: number;
}

function startsWithRecords({ name, bytes }: SourceFile): boolean {
  const head = tryReading(() => decodeText({ name, bytes: bytes.subarray(0, HEAD_BYTES) }).text);
  if (head === undefined) return false;
  const isRecord = (line: string): boolean => RECORD_START.test(line) && /^[^,;\t]{32}.{16}/.test(line);
  return head
    .split('\n')
    .some((line) => /^HDR01.{17}\d{4}/.test(line) || (isRecord(line) && / {2}/.test(line)));
}

/** The file of records, unpacked. The FAA's archive holds it beside some documents. Undefined if there is none. */
export function recordsFileIn(file: SourceFile): SourceFile | undefined {
  if (isGzip(file.bytes)) return recordsFileIn(unpackIfGzip(file));
  if (!isZip(file.bytes)) return startsWithRecords(file) ? file : undefined;
  if (!zipEntries(file).some((entry) => MAY_HOLD_RECORDS.test(entry))) return undefined;
  const [found, another] = unzip(file, (entry) => MAY_HOLD_RECORDS.test(entry)).filter(startsWithRecords);
  if (!another) return found;
  throw new InputError(
    `${quoted(file.name)} holds both ${quoted(found!.name)} and ${quoted(another.name)}. Unzip it, and give one of them.`,
  );
}

export function openProcedures(file: SourceFile): ProcedureFile {
  if (!(file?.bytes instanceof Uint8Array))
    throw new InputError('The procedures are not a file. Give its name and its bytes.');
  const records = recordsFileIn(file);
  if (records) return { name: records.name, text: decodeText(records).text };
  refuseForeignFormat(file);
  throw new InputError(
    `${quoted(file.name)} has no ARINC 424 records. Give the FAA's file FAACIFP18 or its zip, of up to ${LIMITS.textBytes / 1e6} MB.`,
  );
}

function eachLine({ text }: ProcedureFile, visit: (text: string, line: number) => void): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) visit(text.slice(start, end), line);
    start = end + 1;
  }
}

/** The airports that have an approach, in the order of their codes. */
export function airportsIn(file: ProcedureFile): ListedAirport[] {
  const airports = new Map<string, ListedAirport>();
  const approaches = new Set<string>();
  eachLine(file, (text) => {
    const kind = kindOf(text);
    if (kind !== 'PF' && kind !== 'PA') return;
    const code = airportOf(text);
    if (!airports.has(code)) airports.set(code, { code, name: '', at: undefined, approachCount: 0 });
    const airport = airports.get(code)!;
    if (kind === 'PF') {
      const key = `${code}/${textAt(text, 14, 19)}`;
      if (!approaches.has(key)) airport.approachCount++;
      approaches.add(key);
    } else if (!airport.at) {
      const at = readWhole(text.trimEnd(), false, () => positionAt(text, 33));
      Object.assign(airport, {
        name: textAt(text, 94, 123),
        at: at instanceof DamagedRecord ? undefined : at,
      });
    }
  });
  return [...airports.values()]
    .filter(({ code, approachCount }) => code && approachCount > 0)
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

/** Drops blanks past the record's end. The text is copied, since a slice would keep the whole file in memory. */
function copiedRecord(text: string, line: number): NumberedRecord {
  const tail = text.slice(RECORD_LENGTH, 2 * RECORD_LENGTH).trimEnd();
  return { line, text: [...text.slice(0, RECORD_LENGTH), ...tail].join('') };
}

/**
 * The header, an airport's own records, and the fixes that its approaches use. A line beside one of its legs comes
 * too, since it may be a leg that is too damaged to say whose it is. Empty if the file has nothing of the airport.
 */
export function airportRecords(file: ProcedureFile, code: string): NumberedRecord[] {
  const records = new Map<number, NumberedRecord>();
  const wanted = new Set<string>();
  const keep = (text: string, line: number): void => {
    if (records.set(line, copiedRecord(text, line)).size <= MAX_RECORDS) return;
    throw new InputError(
      `${quoted(file.name)} has over ${MAX_RECORDS} records for ${code}. Give a smaller file.`,
    );
  };
  let [before, beforeLine, wasLeg] = ['', 0, false];
  eachLine(file, (text, line) => {
    const kind = airportOf(text) === code ? kindOf(text) : '';
    if (OWN_KINDS.has(kind) || wasLeg) keep(text, line);
    wasLeg = kind === 'PF';
    if (wasLeg && before && !records.has(beforeLine)) keep(before, beforeLine);
    if (wasLeg) for (const key of keysUsedBy(text)) wanted.add(key);
    [before, beforeLine] = [text, line];
  });
  if (records.size === 0) return [];
  eachLine(file, (text, line) => {
    const kind = kindOf(text);
    if (FIX_KINDS.has(kind) ? wanted.has(keyOfFix(text, kind)) : text.startsWith('HDR0')) keep(text, line);
  });
  return [...records.values()].sort((a, b) => a.line - b.line);
}
