import { TextStream } from '../../files/encoding.ts';
import { isZip } from '../../files/source-file.ts';
import { csvCell } from '../../files/table/csv-cell.ts';
import type { HeaderTest } from '../../files/table/layout.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { TableReader, type Table, type TableRow } from '../../files/table/reader.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import { counted } from '../../text/display.ts';
import { readChunks, writeOutput } from '../io/files.ts';
import type { Flags } from '../io/flags.ts';
import { earthName } from '../io/report.ts';
import { warn } from '../io/terminal.ts';
import { columnsFor, readerFor } from './fields.ts';
import { JOBS, type BatchJob } from './jobs.ts';

const MOST_LISTED = 10;

/** The table in blocks of rows. Text streams; a workbook is a zip file, and has to be read whole. */
async function* blocksOf(path: string, known: HeaderTest, flags: Flags): AsyncGenerator<Table> {
  const [text, reader] = [new TextStream(flags.text('encoding')), new TableReader(known)];
  let workbook: Uint8Array[] | undefined;
  let isFirst = true;
  for await (const chunk of readChunks(path)) {
    if (isFirst && isZip(chunk)) workbook = [];
    isFirst = false;
    workbook?.push(chunk);
    const rows = workbook ? [] : reader.push(text.push(chunk));
    if (rows.length > 0) yield { header: reader.header, rows };
  }
  const { table, warnings } = workbook
    ? await (
        await import('../../files/table/xlsx.ts')
      ).readXlsx({ name: path, bytes: Buffer.concat(workbook) }, known, flags.text('sheet'))
    : {
        table: {
          rows: reader.push(text.push(new Uint8Array(), true).replaceAll('\u001a', ''), true),
          header: reader.header,
        },
        warnings: [text.warning ?? []].flat(),
      };
  for (const warning of warnings) warn(warning);
  yield table;
}

/** With no header, the columns must be exactly those that the job reads, in their documented order. */
function headerOf(job: BatchJob, { header, rows }: Table): readonly string[] {
  const required = job.reads.filter(({ optional }) => !optional);
  const expected = required.map(({ key }) => key).join(', ');
  if (header) {
    const missing = required.filter((field) => columnsFor(field, header).length === 0).map(({ key }) => key);
    if (missing.length === 0) return header;
    throw new InputError(
      `The table has no column for ${missing.join(', ')}. Its header is ${quoted(header.join(', '))}, and the job needs ${expected}.`,
    );
  }
  const keys = [required, job.reads]
    .find((fields) => fields.length === rows[0]?.cells.length)
    ?.map(({ key }) => key);
  if (!keys)
    throw new InputError(
      `The table ${rows.length > 0 ? 'has no header' : 'is empty'}. Give one with the columns ${expected}.`,
    );
  warn(`The table has no header, so its columns are taken as ${keys.join(', ')}.`);
  return keys;
}

export async function runBatch(jobName: string, path: string, flags: Flags): Promise<void> {
  const job = JOBS[jobName]!;
  const earth = getEarth(earthName(flags, 'earth'));
  const notes = new Map<string, number>();
  const note = (message: string): void => void notes.set(message, (notes.get(message) ?? 0) + 1);
  let failures = 0;

  function rowWriter(header: readonly string[], sample: readonly TableRow[]): (row: TableRow) => string {
    const readers = job.reads.map((field) =>
      readerFor(field, header, sample, flags.text<LengthUnit>('lengthUnit')),
    );
    return ({ line, cells, fault }) => {
      const own = header.map((_, column) => csvCell(cells[column]?.trim()));
      // Surplus cells stay in the last column, so that nothing is lost and the answers keep their places.
      if (fault) own[header.length - 1] = csvCell(cells.slice(header.length - 1).join(','));
      try {
        if (fault) throw new InputError(fault);
        const answers = job.answer(earth, readers.map((read) => read(cells)) as number[], note);
        if (answers.some((answer) => answer !== undefined && !Number.isFinite(answer))) {
          throw new InputError('Its values are too large to give an answer. Check their units.');
        }
        // JSON writes the same digits as String does, and twice as fast.
        const digits = JSON.stringify(answers).slice(1, -1);
        own.push(answers.includes(undefined) ? digits.replaceAll('null', '') : digits, '\n');
        return own.join();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (++failures <= MOST_LISTED) warn(describeProblem({ line, cause: error.message }));
        return `${own.join()},${','.repeat(job.appends.length)}${csvCell(error.message)}\n`;
      }
    };
  }

  async function* output(): AsyncGenerator<string> {
    const known: HeaderTest = (cells) =>
      job.reads.filter((field) => columnsFor(field, cells).length > 0).length;
    let write: ((row: TableRow) => string) | undefined;
    for await (const block of blocksOf(path, known, flags)) {
      if (!write) {
        const header = headerOf(job, block);
        write = rowWriter(header, block.rows);
        yield `${[...header, ...job.appends, 'error'].map(csvCell).join(',')}\n`;
      }
      yield block.rows.map(write).join('');
    }
  }

  await writeOutput(flags.text('output'), output());
  for (const [message, count] of notes) warn(`${counted(count, 'row')}: ${message}.`);
  if (failures > 0)
    throw new InputError(`${counted(failures, 'row')} could not be answered. See the "error" column.`);
}
