// Reads OurAirports' runways.csv.
import Papa from 'papaparse';
import { attempt, InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { LIMITS, requireSize, type SourceFile } from '../files/source-file.ts';
import { checkRunway, type Aerodrome } from './runway-check.ts';
import type { CheckedEnd, PublishedEnd } from './runway-end.ts';

const NEEDED_COLUMNS = [
  'airport_ident',
  ...['le', 'he'].flatMap((side) =>
    ['ident', 'latitude_deg', 'longitude_deg'].map((key) => `${side}_${key}`),
  ),
];

type Cells = (column: string) => string;

/** `text` may be only the start of the file. */
export function looksLikeRunways(text: string): boolean {
  return /airport_ident.*le_ident/i.test(text);
}

/** The rows of one airport. Only they are kept, so a fault elsewhere in the file does no harm. */
function rowsAt(file: SourceFile, codes: readonly string[]): Cells[] {
  requireSize(file.name, file.bytes.length, LIMITS.textBytes);
  const lines = decodeText(file).text.split(/\r\n?|\n/);
  // A spreadsheet may have put a title above the header.
  const { data, meta } = Papa.parse<string[]>(lines.find((line) => /airport_ident/i.test(line)) ?? '');
  const header = (data[0] ?? []).map((cell) => cell.trim().toLowerCase());
  const missing = NEEDED_COLUMNS.find((column) => !header.includes(column));
  if (missing)
    throw new InputError(
      `${quoted(file.name)} has no column "${missing}". Give a file laid out as OurAirports' runways.csv.`,
    );
  const parser = new Papa.Parser({ delimiter: meta.delimiter, newline: '\n' });
  return lines
    .filter((line) => codes.some((code) => line.toUpperCase().includes(code)))
    .flatMap((line) => {
      const [row = []] = (parser.parse(line, 0, false) as Papa.ParseResult<string[]>).data;
      const cells: Cells = (column) => row[header.indexOf(column)]?.trim() ?? '';
      if (!codes.includes(cells('airport_ident').toUpperCase())) return [];
      if (row.length === header.length) return [cells];
      throw new InputError(
        `The row ${quoted(line)} of ${quoted(file.name)} has ${row.length} cells where the header has ${header.length}. Give it a cell for each column.`,
      );
    });
}

function numberIn(cells: Cells, column: string, least: number, most: number): number | undefined {
  const text = cells(column);
  if (text === '') return undefined;
  if (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) && Number(text) >= least && Number(text) <= most)
    return Number(text);
  throw new InputError(`its ${column} is ${quoted(text)}, which is not a number from ${least} to ${most}`);
}

function endIn(cells: Cells, side: string): PublishedEnd {
  const lat = numberIn(cells, `${side}_latitude_deg`, -90, 90);
  const lon = numberIn(cells, `${side}_longitude_deg`, -180, 180);
  return {
    designator: cells(`${side}_ident`).toUpperCase(),
    at: lat === undefined || lon === undefined ? undefined : { lat, lon },
    elevationFt: numberIn(cells, `${side}_elevation_ft`, -1500, 20_000),
    headingDeg: numberIn(cells, `${side}_heading_degt`, 0, 360),
    displacedFt: numberIn(cells, `${side}_displaced_threshold_ft`, 0, 50_000),
    // A width only draws the runway, so a bad one is no reason to refuse it.
    widthFt: Number(cells('width_ft')) || undefined,
    lengthFt: numberIn(cells, 'length_ft', 0, 50_000),
  };
}

function checkRow(cells: Cells, airport: Aerodrome | undefined): CheckedEnd[] {
  const sides = ['le', 'he'].filter((side) => cells(`${side}_ident`) !== '');
  const checked = attempt(() => {
    const lengthFt = numberIn(cells, 'length_ft', 0, 50_000);
    return checkRunway({ lengthFt, ends: sides.map((side) => endIn(cells, side)) }, airport);
  });
  if (!(checked instanceof InputError)) return checked;
  return sides.map((side) => ({
    designator: cells(`${side}_ident`).toUpperCase(),
    refusal: checked.message,
  }));
}

/** The checked ends of the airport that has any of these codes. Those of closed runways come last. */
export function endsInFile(file: SourceFile, codes: readonly string[], airport?: Aerodrome): CheckedEnd[] {
  const rows = rowsAt(file, codes);
  const isClosed = (cells: Cells): boolean => /^(1|true|yes)$/i.test(cells('closed'));
  const closed = rows
    .filter(isClosed)
    .flatMap((cells) => checkRow(cells, airport))
    .map((end) => ('refusal' in end ? end : { ...end, doubts: ['it is closed', ...(end.doubts ?? [])] }));
  return [
    ...rows.filter((cells) => !isClosed(cells)).flatMap((cells) => checkRow(cells, airport)),
    ...closed,
  ];
}
