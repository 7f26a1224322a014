// Takes the verdict off findings that have no right to one: those of an unfinished run, or of other inputs.
import type { Findings, Table } from './result.ts';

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
