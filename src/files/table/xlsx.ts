import readWorkbook from 'read-excel-file/universal';
import { InputError, messageOf, quoted } from '../../base/input-error.ts';
import { mention } from '../../text/mentions.ts';
import { isLongInteger } from '../../text/numbers.ts';
import { HOUR_MS } from '../../text/times.ts';
import { decodeText } from '../encoding.ts';
import { LIMITS, type SourceFile } from '../source-file.ts';
import { readXml, type XmlElement } from '../xml-elements.ts';
import { unzip, zipEntries } from '../zip.ts';
import { findHeader, isBlank, type HeaderTest } from './layout.ts';
import { tableOfCells, type Table } from './reader.ts';

/** The times that Excel counts from, by its two date systems. */
const EPOCHS_MS = { from1900: Date.UTC(1899, 11, 30), from1904: Date.UTC(1904, 0, 1) };
/** A date this near the epoch is a span of time. Excel makes one of an angle that is typed as 48:51:30. */
const MAX_SPAN_MS = 361 * HOUR_MS;

/** As `48:51:30`, to a hundredth of a second. */
function spanText(spanMs: number): string {
  const hundredths = Math.round(Math.abs(spanMs) / 10);
  const twoDigits = (value: number): string => `${value < 10 ? '0' : ''}${value}`;
  const parts = [
    Math.floor(hundredths / 360_000),
    Math.floor(hundredths / 6000) % 60,
    (hundredths % 6000) / 100,
  ];
  return (spanMs < 0 ? '-' : '') + parts.map(twoDigits).join(':');
}

function cellText(cell: unknown, epochMs: number): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  const spanMs = cell.getTime() - epochMs;
  if (Number.isNaN(spanMs)) return '';
  return Math.abs(spanMs) < MAX_SPAN_MS ? spanText(spanMs) : cell.toISOString().replace('T00:00:00.000Z', '');
}

/** The names of the sheets that the workbook hides, and the time that its dates count from. */
function settingsOf(file: SourceFile): { hidden: Set<string>; epochMs: number } {
  const [workbook] = unzip(file, (entry) => /^xl\/workbook\d*\.xml$/.test(entry));
  const settings = { hidden: new Set<string>(), epochMs: EPOCHS_MS.from1900 };
  function take({ name, attributes }: XmlElement): boolean {
    if (name === 'sheet' && /hidden/i.test(attributes.state ?? ''))
      settings.hidden.add(attributes.name ?? '');
    if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? ''))
      settings.epochMs = EPOCHS_MS.from1904;
    return true;
  }
  if (workbook) readXml(decodeText(workbook).text, file.name, { take });
  return settings;
}

export interface Worksheet {
  /** Says which sheet was chosen for the user, if one was. It has no full stop. */
  readonly choice: string | undefined;
  readonly table: Table;
  readonly sheet: string;
  /** The names of the sheets that are not empty. */
  readonly sheetNames: readonly string[];
  readonly warnings: string[];
}

/** Reads the `wanted` sheet, by name or by number, or else the first visible sheet with a known header. */
export async function readXlsx(file: SourceFile, known: HeaderTest, wanted?: string): Promise<Worksheet> {
  // Throws if the workbook would unpack to too much.
  zipEntries(file, LIMITS.textBytes);
  const parseNumber = (text: string): string | number => (isLongInteger(text) ? text : Number(text));
  const workbook = await readWorkbook(new Uint8Array(file.bytes).buffer, { parseNumber }).catch(
    (error: unknown) => {
      throw new InputError(
        `${quoted(file.name)} is a damaged workbook (${messageOf(error)}). Save it again, or as CSV.`,
      );
    },
  );
  const { hidden, epochMs } = settingsOf(file);
  const sheets = workbook
    .map(({ sheet, data }, index) => ({
      name: sheet,
      number: index + 1,
      grid: data.map((row) => row.map((cell) => cellText(cell, epochMs))),
    }))
    .filter(({ grid }) => !grid.every(isBlank));
  if (sheets.length === 0)
    throw new InputError(`${quoted(file.name)} is empty. Give a workbook with a table in it.`);
  const titleOf = ({ name }: { name: string }): string =>
    quoted(name) + (hidden.has(name) ? ' (hidden)' : '');
  const scoreOf = ({ name, grid }: (typeof sheets)[number]): number =>
    Math.min(2, findHeader(grid, known).names) - (hidden.has(name) ? 3 : 0);
  const chosen =
    wanted === undefined
      ? sheets.toSorted((a, b) => scoreOf(b) - scoreOf(a))[0]
      : (sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
        sheets.find(({ number }) => number === Number(wanted)));
  if (!chosen)
    throw new InputError(
      `${quoted(file.name)} has no sheet ${quoted(wanted)} with anything in it. Choose one of ${sheets.map(titleOf).join(', ')}.`,
      { fields: ['sheet'] },
    );
  const others = sheets.filter((sheet) => sheet !== chosen).map(titleOf);
  const choice =
    wanted === undefined && others.length > 0
      ? `The sheet ${titleOf(chosen)} is read, and not ${others.join(', ')}. Another can be chosen`
      : undefined;
  return {
    table: tableOfCells(chosen.grid, known),
    sheet: chosen.name,
    sheetNames: sheets.map(({ name }) => name),
    choice,
    warnings: choice ? [`${choice}${mention('sheet')}.`] : [],
  };
}
