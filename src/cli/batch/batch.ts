import { setFlagsFromString } from 'node:v8';
import { InputError, quoted } from '../../base/input-error.ts';
import { outputsOf, type Threads } from '../../engine/pool.ts';
import { TextStream } from '../../files/encoding.ts';
import { isZip } from '../../files/source-file.ts';
import { csvCell } from '../../files/table/csv-cell.ts';
import type { HeaderTest } from '../../files/table/layout.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { TableReader, type Table } from '../../files/table/reader.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import { counted } from '../../text/display.ts';
import { readChunks } from '../io/files.ts';
import type { Flags } from '../io/flags.ts';
import { limitHeapGrowth } from '../io/heap.ts';
import { writeOutput } from '../io/output.ts';
import { earthName } from '../io/report.ts';
import { warn } from '../io/terminal.ts';
import { threadsOf } from '../io/threads-flag.ts';
import { answerer, job as threadJob, type Answers, type Setup } from './answers.ts';
import { columnsFor } from './fields.ts';
import { JOBS, type BatchJob } from './jobs.ts';

const MAX_LISTED = 10;
const ROWS_BEFORE_THREADS = 20_000;

/** The table in blocks of rows. Text streams; a workbook is a zip file, and has to be read whole. */
async function* blocksOf(path: string, known: HeaderTest, flags: Flags): AsyncGenerator<Table, void> {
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
  if (workbook) {
    const { readXlsx } = await import('../../files/table/xlsx.ts');
    const file = { name: path, bytes: Buffer.concat(workbook) };
    const { table, warnings } = await readXlsx(file, known, flags.text('sheet'));
    for (const warning of warnings) warn(warning);
    yield table;
    return;
  }
  // DOS ended a file with Ctrl-Z.
  const rows = reader.push(text.push(new Uint8Array(), true).replaceAll('\u001a', ''), true);
  if (text.warning) warn(text.warning);
  yield { header: reader.header, rows };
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

/** Rows live just long enough for V8 to take them for lasting. Each thread has a heap of its own. */
function keepHeapSmall(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
  limitHeapGrowth('batch');
}

/** The first blocks are answered on this thread, so that a small table starts no workers. */
async function* answersTo(
  setup: Setup,
  blocks: AsyncGenerator<Table, void>,
  threads: Threads,
): AsyncGenerator<Answers> {
  const answer = answerer(setup, warn);
  yield answer(setup.sample);
  for (let rowCount = setup.sample.length; rowCount < ROWS_BEFORE_THREADS;) {
    const { done, value } = await blocks.next();
    if (done) return;
    yield answer(value.rows);
    rowCount += value.rows.length;
  }
  async function* pieces(): AsyncGenerator<Table['rows']> {
    for await (const { rows } of blocks) yield rows;
  }
  yield* outputsOf(threadJob, setup, pieces(), threads);
}

export async function runBatch(jobName: string, path: string, flags: Flags): Promise<void> {
  const job = JOBS[jobName]!;
  const earth = getEarth(earthName(flags, 'earth')).name;
  const threads = await threadsOf(flags);
  const notes = new Map<string, number>();
  let failures = 0;
  keepHeapSmall();

  async function* output(): AsyncGenerator<string> {
    const known: HeaderTest = (cells) =>
      job.reads.filter((field) => columnsFor(field, cells).length > 0).length;
    const blocks = blocksOf(path, known, flags);
    const first = (await blocks.next()).value as Table;
    const header = headerOf(job, first);
    const setup = {
      jobName,
      earth,
      header,
      sample: first.rows,
      lengthUnit: flags.text<LengthUnit>('lengthUnit'),
    };
    let heading = `${[...header, ...job.appends, 'error'].map(csvCell).join(',')}\n`;
    for await (const answers of answersTo(setup, blocks, threads)) {
      for (const problem of answers.problems) if (++failures <= MAX_LISTED) warn(describeProblem(problem));
      for (const [message, count] of answers.notes) notes.set(message, (notes.get(message) ?? 0) + count);
      yield heading + answers.csv;
      heading = '';
    }
  }

  // Once the reader has left, the counts below are of only some rows, and the input may never end.
  if (!(await writeOutput(flags.text('output'), output(), flags.has('bom')))) process.exit();
  for (const [message, count] of notes) warn(`${counted(count, 'row')}: ${message}.`);
  if (failures > 0)
    throw new InputError(`${counted(failures, 'row')} could not be answered. See the "error" column.`);
}
