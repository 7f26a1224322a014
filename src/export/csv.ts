import { csvCell } from '../files/table/csv-cell.ts';
import type { Result } from '../scenario/analyse.ts';
import type { Cell } from '../text/display.ts';
import { layoutOf, sheetIn } from './sheets.ts';
import { textChunks, type Writer } from './writer.ts';

function lineOf(cells: readonly (Cell | undefined)[]): string {
  let line = csvCell(cells[0]);
  for (let index = 1; index < cells.length; index++) line += `,${csvCell(cells[index])}`;
  return `${line}\n`;
}

export function csvWriter(result: Result, tableId?: string): Writer {
  const sheet = sheetIn(result, tableId);
  const { headings, cellsOf } = layoutOf(result, sheet);
  return {
    head: lineOf(headings),
    *body(part, skipped) {
      for (const row of (part === result ? sheet : sheetIn(part, tableId)).rows.slice(skipped))
        yield lineOf(cellsOf(row));
    },
    tail: '',
  };
}

/** A table at full precision, in metres and degrees. Two columns record the Earth and, once, the inputs. */
export function toCsv(result: Result, tableId?: string): string {
  return [...textChunks(csvWriter(result, tableId), [result])].join('');
}
