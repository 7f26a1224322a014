// The flags that filter and style a layer.
import type { Command } from 'commander';
import { InputError, quoted } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import { formatFilter, parseFilter } from '../engine/filter/grammar.ts';
import { compileClause } from '../engine/filter/match.ts';
import { tabulateRecords } from '../engine/filter/records.ts';
import { findTakes } from '../engine/input/field.ts';
import type { Imported } from '../places/import/imported.ts';
import type { Note } from '../places/note.ts';
import { describeFiltering } from '../scenario/filtered.ts';
import { COLUMN_STYLES, type LayerStyle } from '../scenario/style.ts';
import type { Flags } from './io/flags.ts';
import { warn } from './io/terminal.ts';

export function addLayerOptions(command: Command, { stage }: Analysis): void {
  if (stage === 'replaces-map') return;
  command
    .optionsGroup('Filter and style:')
    .option('--where <filter>', 'keep what passes, as in "band = Ku|Ka, distanceM > 5000km"')
    .option('--colour-by <column>', 'in the report, KML and GeoJSON')
    .option('--size-by <column>', 'in the report and KML')
    .option('--label-by <column>', 'likewise');
}

export function readStyle(flags: Flags): LayerStyle | undefined {
  const given = COLUMN_STYLES.filter((key) => flags.has(key));
  return given.length > 0 ? Object.fromEntries(given.map((key) => [key, flags.text(key)])) : undefined;
}

/**
 * Where a file's places are not the analysis's members, but its waypoints or each a run of their own, the conditions
 * on their columns are applied to the file. Gives the file, and what is left of the filter.
 */
export function filterFile(
  { schema, members }: Analysis,
  file: Imported | undefined,
  where: string | undefined,
): [Imported | undefined, string | undefined] {
  const areMembers = members && ['points', 'features'].includes(findTakes(schema, members.field)!);
  if (!where || areMembers || file?.type !== 'places' || file.shapes.length > 0) return [file, where];
  const [records, doubts] = [tabulateRecords([file.places], true), new Set<string>()];
  const clauses = parseFilter(where);
  const tests = clauses.map((clause) => compileClause(records, clause, doubts));
  const places = file.places.filter((place) => tests.every((passes) => passes?.(place) ?? true));
  for (const doubt of doubts) warn(doubt);
  if (places.length === 0)
    throw new InputError(`No place of the file passes the filter ${quoted(where)}. Loosen it.`);
  // The note goes wherever the places do, so the answer and a saved scenario say what was left out.
  const used = formatFilter(clauses.filter((_, index) => tests[index]));
  const text = describeFiltering({ where: used, keptCount: places.length, totalCount: file.places.length });
  const notes: Note[] = used ? [{ text: `${text}.`, level: 'guess' }] : [];
  return [
    { ...file, places: places.map((place) => ({ ...place, notes: [...(place.notes ?? []), ...notes] })) },
    formatFilter(clauses.filter((_, index) => !tests[index])) || undefined,
  ];
}
