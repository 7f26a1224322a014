// The work's entries as those of a scenario.
import { listSources, type Uses } from '../../scenario/references.ts';
import type { ScenarioEntry } from '../../scenario/scenario.ts';
import type { Entry } from './entry.ts';

/** A built-in layer keeps its id. */
export function renameSources(
  uses: Uses | undefined,
  ids: ReadonlyMap<string | undefined, string>,
): Uses | undefined {
  const fields = Object.entries(uses ?? {}).map(
    ([key, references]) =>
      [key, references.map((each) => ({ ...each, layer: ids.get(each.layer) ?? each.layer }))] as const,
  );
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** Only a source is given an id, so that work with no references can be saved as version 1. */
export function toScenarioEntries(entries: readonly Entry[]): ScenarioEntry[] {
  const sources = new Set(entries.flatMap(listSources));
  const ids = new Map(
    entries.flatMap(({ id, kind }, index) => (sources.has(id) ? [[id, `${kind}-${index + 1}`]] : [])),
  );
  return entries.map(({ id, kind, name, colour, hidden, where, style, input, uses }) => ({
    id: ids.get(id),
    kind,
    name,
    colour,
    hidden,
    where,
    style,
    input,
    uses: renameSources(uses, ids),
  }));
}
