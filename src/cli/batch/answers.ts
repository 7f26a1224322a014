// Answers a block of rows, and formats it as CSV.
import { InputError } from '../../base/input-error.ts';
import type { Job } from '../../engine/pool.ts';
import { csvCell } from '../../files/table/csv-cell.ts';
import type { Problem } from '../../files/table/problem.ts';
import type { TableRow } from '../../files/table/reader.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import { readerFor } from './fields.ts';
import { JOBS } from './jobs.ts';

export interface Setup {
  readonly jobName: string;
  readonly earth: string;
  readonly header: readonly string[];
  /** The first rows, which settle the decimal mark and the signs. */
  readonly sample: readonly TableRow[];
  readonly lengthUnit: LengthUnit | undefined;
}

export interface Answers {
  readonly csv: string;
  readonly problems: readonly Problem[];
  /** How many rows each note is about. */
  readonly notes: ReadonlyMap<string, number>;
}

/** `warn` is told what was assumed about the columns. */
export function answerer(
  setup: Setup,
  warn: (message: string) => void,
): (rows: readonly TableRow[]) => Answers {
  const { header, sample, lengthUnit } = setup;
  const [job, earth] = [JOBS[setup.jobName]!, getEarth(setup.earth)];
  const readers = job.reads.map((field) => readerFor(field, header, sample, lengthUnit, warn));

  function answersTo({ cells, fault }: TableRow, note: (message: string) => void): string {
    if (fault) throw new InputError(fault);
    const answers = job.answer(earth, readers.map((read) => read(cells)) as number[], note);
    if (answers.some((answer) => answer !== undefined && !Number.isFinite(answer)))
      throw new InputError('Its values are too large to give an answer. Check their units.');
    // `JSON.stringify` writes the same digits as `String`, and twice as fast.
    const digits = JSON.stringify(answers).slice(1, -1);
    return answers.includes(undefined) ? digits.replaceAll('null', '') : digits;
  }

  function ownCells({ cells, fault }: TableRow): string {
    const own = header.map((_, column) => csvCell(cells[column]?.trim()));
    // Surplus cells stay in the last column, so that nothing is lost and the answers keep their places.
    if (fault) own[header.length - 1] = csvCell(cells.slice(header.length - 1).join(','));
    return own.join();
  }

  return (rows) => {
    const problems: Problem[] = [];
    const notes = new Map<string, number>();
    const note = (message: string): void => void notes.set(message, (notes.get(message) ?? 0) + 1);
    const lines = rows.map((row) => {
      try {
        return `${ownCells(row)},${answersTo(row, note)},\n`;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push({ line: row.line, cause: error.message });
        return `${ownCells(row)},${','.repeat(job.appends.length)}${csvCell(error.message)}\n`;
      }
    });
    return { csv: lines.join(''), problems, notes };
  };
}

export const job: Job<Setup, readonly TableRow[], Answers> = {
  name: 'batch',
  travelsAsJson: true,
  start: (setup) => answerer(setup, () => undefined),
};
