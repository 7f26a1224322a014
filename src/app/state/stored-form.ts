// Work is stored as its scenario, except that an analysis with long lists holds them apart, under `parts`, and
// that it lists the runs that were cancelled.
import { isRecord } from '../../files/json.ts';
import { checkScenario, toSavedForm, type Scenario } from '../../scenario/scenario.ts';
import { join, split, type Part } from '../worker/parts.ts';
import { cancelledInputs } from './results.svelte.ts';
import type { Bookmark } from './work-store.ts';

export function bookmarkOf({ view, selection, analyses }: Scenario): Bookmark {
  const cancelled = analyses.flatMap(({ input }, index) => (cancelledInputs.has(input) ? index : []));
  return { view, selection, cancelled };
}

export async function toStored(scenario: Scenario): Promise<Scenario & Bookmark> {
  const analyses = await Promise.all(
    scenario.analyses.map(async (entry) => {
      const { head, parts } = await split(entry.input);
      return parts.length > 0 ? { ...entry, input: head, parts } : entry;
    }),
  );
  return toSavedForm({ ...scenario, ...bookmarkOf(scenario), analyses });
}

async function joined(stored: unknown): Promise<unknown> {
  if (!isRecord(stored) || !isRecord(stored.input) || !Array.isArray(stored.parts)) return stored;
  const { parts, ...entry } = stored;
  return { ...entry, input: await join(stored.input, parts as Part[]) };
}

export async function fromStored(work: unknown): Promise<Scenario> {
  if (!isRecord(work) || !Array.isArray(work.analyses)) return checkScenario(work);
  const { cancelled = [], ...rest } = work as Bookmark;
  const scenario = await checkScenario({ ...rest, analyses: await Promise.all(work.analyses.map(joined)) });
  for (const index of cancelled) cancelledInputs.add(scenario.analyses[index]!.input);
  return scenario;
}
