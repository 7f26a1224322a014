import { sampled } from '../../base/lists.ts';
import { readNumbers } from '../../cartography/scales.ts';
import { findFeatureColumns } from '../../engine/feature-cells.ts';
import type { Findings } from '../../engine/result.ts';

export const MAX_SAMPLED = 500;
const INTERNAL = ['kind', 'earth'];

/** The columns that a style can use: those of the tables whose rows are on the map, and the features' own. */
export function listStyleColumns(findings: Findings): { key: string; label: string; isNumeric: boolean }[] {
  const features = sampled(findings.features, MAX_SAMPLED);
  const keys = new Set(features.map(({ identity }) => identity.key));
  const tables = findings.tables.filter(({ identities }) => identities?.some(({ key }) => keys.has(key)));
  const rows = [
    ...tables.flatMap((table) => sampled(table.rows, MAX_SAMPLED)),
    ...features.map(({ properties }) => properties),
  ];
  return findFeatureColumns({ ...findings, tables, features })
    .filter(({ key }) => !INTERNAL.includes(key))
    .map(({ key, label }) => ({
      key,
      label: key === 'name' ? 'Name' : label,
      isNumeric: readNumbers(rows.map((row) => row[key])) !== undefined,
    }));
}
