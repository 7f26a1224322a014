import { InputError } from '../base/input-error.ts';
import type { Result } from '../scenario/analyse.ts';
import { formatNumber } from '../text/display.ts';
import { listOf } from './geojson.ts';
import { describeEarth, recordOf } from './record.ts';
import { layoutOf, sheetIds, sheetIn } from './sheets.ts';
import { creditTerrain } from './terrain-credit.ts';
import { workbookOf, type Grid } from './workbook.ts';

/** The whole file is made in memory, and each sheet as one string, which may have half a billion characters. */
const MAX_CELLS = 10_000_000;

/** With a `tableId`, results that lack that table are left out. */
function tableGrids(results: readonly Result[], tableId: string | undefined): Grid[] {
  const idsOf = (result: Result): string[] => sheetIds(result).filter((id) => id === (tableId ?? id));
  // This throws the error that lists the tables.
  if (results[0] && results.flatMap(idsOf).length === 0) sheetIn(results[0], tableId);
  let cellCount = 0;
  return results.flatMap((result, index) =>
    idsOf(result).map((id) => {
      const sheet = sheetIn(result, id);
      const { headings, cellsOf } = layoutOf(result, sheet);
      if ((cellCount += headings.length * sheet.rows.length) > MAX_CELLS)
        throw new InputError(
          `With the table "${id}", the workbook would have more than ${formatNumber(MAX_CELLS)} cells. Export one table at a time, or as CSV.`,
        );
      return {
        name: results.length > 1 ? `${index + 1} ${id}` : id,
        headings,
        rows: sheet.rows.map(cellsOf),
      };
    }),
  );
}

async function recordRows(result: Result, index: number): Promise<Grid['rows']> {
  const { heading, title, inputs, warnings, notes } = await recordOf(result, 'km');
  const { earth, comparison, verdict } = result;
  const lines = [
    ['Analysis', heading],
    ['Name', title],
    ...(verdict ? [['Answer', verdict]] : []),
    ['Earth', `${earth}: ${describeEarth(earth)}`],
    ...(comparison ? [['Compared with', `${comparison.earth}: ${describeEarth(comparison.earth)}`]] : []),
    ...inputs.flatMap(({ label, values }) => values.map((value) => [label, value])),
    ...warnings.map((warning) => ['Warning', warning]),
    ...notes.map((note) => ['Note', note]),
    ...Object.values(creditTerrain(result)).map((credits) => ['Credits', credits]),
    ['Made with', 'Sightline. The tables are at full precision, in the unit that ends each heading.'],
  ];
  return lines.map((line) => [index + 1, ...line]);
}

/** A workbook with a sheet for each table, or for the one that is named, and a last sheet that records the inputs. */
export async function toXlsx(
  results: Result | readonly Result[],
  tableId?: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const all = listOf(results);
  const grids = tableGrids(all, tableId);
  const rows = (await Promise.all(all.map(recordRows))).flat();
  return workbookOf([...grids, { name: 'inputs', headings: ['analysis', 'item', 'value'], rows }]);
}
