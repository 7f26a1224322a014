// Work is stored as its scenario, except that an analysis with long lists holds them apart, under `parts`.
import { isRecord } from '../../files/json.ts';
import { checkScenario, type Scenario } from '../../scenario/scenario.ts';
import { join, split, type Part } from '../worker/parts.ts';

export async function toStored(scenario: Scenario): Promise<Scenario> {
  const analyses = await Promise.all(
    scenario.analyses.map(async (entry) => {
      const { head, parts } = await split(entry.input);
      return parts.length > 0 ? { ...entry, input: head, parts } : entry;
    }),
  );
  return { ...scenario, analyses };
}

async function joined(stored: unknown): Promise<unknown> {
  if (!isRecord(stored) || !isRecord(stored.input) || !Array.isArray(stored.parts)) return stored;
  const { parts, ...entry } = stored;
  return { ...entry, input: await join(stored.input, parts as Part[]) };
}

export async function fromStored(work: unknown): Promise<Scenario> {
  const hasAnalyses = isRecord(work) && Array.isArray(work.analyses);
  return checkScenario(
    hasAnalyses ? { ...work, analyses: await Promise.all((work.analyses as unknown[]).map(joined)) } : work,
  );
}
