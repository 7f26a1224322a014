import readWorkbook from 'read-excel-file/universal';
import { InputError, messageOf, quoted } from '../../geodesy/input-error.ts';
import { LIMITS, type SourceFile } from '../source-file.ts';
import { zipEntries } from '../zip.ts';
import { findHeader, isBlank, type HeaderTest } from './layout.ts';
import { tableOfCells, type Table } from './reader.ts';

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
  return String(cell ?? '');
}

/** The sheet whose header has the most known names. */
export async function readXlsx(
  file: SourceFile,
  known: HeaderTest,
): Promise<{ table: Table; warnings: string[] }> {
  zipEntries(file, LIMITS.textBytes);
  const workbook = await readWorkbook(new Uint8Array(file.bytes).buffer).catch((error: unknown) => {
    throw new InputError(
      `${quoted(file.name)} is a damaged workbook (${messageOf(error)}). Save it again, or as CSV.`,
    );
  });
  const sheets = workbook
    .map(({ sheet, data }) => ({ name: sheet, grid: data.map((row) => row.map(cellText)) }))
    .filter(({ grid }) => !grid.every(isBlank))
    .map((sheet) => ({ ...sheet, names: Math.min(2, findHeader(sheet.grid, known).names) }));
  const [best, ...others] = sheets.toSorted((a, b) => b.names - a.names);
  if (!best) throw new InputError(`${quoted(file.name)} is empty. Give a workbook with a table in it.`);
  const warnings =
    others.length > 0
      ? [`Only the sheet ${quoted(best.name)} is read. To read another, save it as a file of its own.`]
      : [];
  return { table: tableOfCells(best.grid, known), warnings };
}
