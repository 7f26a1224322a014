// Words a verdict in the reader's units, and takes it off findings of an unfinished run or of other inputs.
import { formatCell, type Units } from '../text/display.ts';
import type { Findings, Table } from './result.ts';

export function quoteDistance(distanceM: number, units: Units = 'km'): string {
  return formatCell(distanceM, { measure: 'distance', decimals: distanceM < 10_000 ? 2 : 1 }, units);
}

export function wordVerdict({ verdict, figures }: Findings, units: Units): string | undefined {
  const distanceM = Number(figures.find(({ isQuoted }) => isQuoted)?.value ?? NaN);
  return Number.isNaN(distanceM)
    ? verdict
    : verdict?.replace(quoteDistance(distanceM), quoteDistance(distanceM, units));
}

function unjudgedTable(table: Table): Table {
  const judged = table.columns.filter(({ alertIf }) => alertIf !== undefined);
  const blanks = Object.fromEntries(judged.map(({ key }) => [key, null]));
  return judged.length > 0 ? { ...table, rows: table.rows.map((row) => ({ ...row, ...blanks })) } : table;
}

/** With no verdict in words, and every yes or no that could mark an alert left blank. */
export function withoutVerdicts<Found extends Findings>(findings: Found): Found {
  return {
    ...findings,
    verdict: undefined,
    figures: findings.figures.map((each) => (each.alertIf === undefined ? each : { ...each, value: null })),
    tables: findings.tables.map(unjudgedTable),
  };
}

export function describePartial(shareDone: number): string {
  return `Partial: only ${Math.floor(100 * shareDone)}% of the run was done, so it gives no verdict.`;
}
