// Work is stored as its scenario, with a list of the runs that were cancelled. A large field is stored apart, under a
// key made from its content, so an edit does not write it again and all that use it share one copy.
import { memoisedWeakly } from '../../base/memoised.ts';
import { fingerprint } from '../../engine/cache.ts';
import { digestOf } from '../../engine/identity.ts';
import { isRecord } from '../../files/json.ts';
import {
  checkScenario,
  SCENARIO_VERSION,
  toSavedForm,
  type Scenario,
  type ScenarioEntry,
} from '../../scenario/scenario.ts';
import { join, writeList, type Part } from '../worker/parts.ts';
import { cancelledInputs } from './results.svelte.ts';
import { readContent, type Bookmark, type Stored } from './work-store.ts';

const LARGE = { items: 1000, bytes: 100_000 };

/** A list as blobs of JSON, or a value with the bytes of files as it is. */
type Content = { readonly blobs: readonly Blob[] } | { readonly value: unknown };

const fingerprintOnce = memoisedWeakly((view: ArrayBufferView) =>
  fingerprint(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)),
);

/** Undefined for a field that is small. */
async function toContent(value: unknown): Promise<[key: string, content: Content] | undefined> {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  const [first] = items;
  if (typeof first !== 'object' || first === null) return undefined;
  if (Object.values(first).some((field) => ArrayBuffer.isView(field))) {
    let bytes = 0;
    const text = JSON.stringify(value, (_, field: unknown) =>
      ArrayBuffer.isView(field) ? ((bytes += field.byteLength), fingerprintOnce(field)) : field,
    );
    return bytes > LARGE.bytes ? [`${bytes} bytes ${digestOf(text)}`, { value }] : undefined;
  }
  if (items.length <= LARGE.items && !('geometry' in first)) return undefined;
  const { blobs, digest } = await writeList(items);
  return items.length > LARGE.items || blobs[0]!.size > LARGE.bytes ? [digest, { blobs }] : undefined;
}

export function bookmarkOf({ view, selection, analyses }: Scenario): Bookmark {
  const cancelled = analyses.flatMap(({ input }, index) => (cancelledInputs.has(input) ? index : []));
  return { view, selection, cancelled };
}

export async function toStored(scenario: Scenario): Promise<Stored> {
  const contents = new Map<string, Content>();
  const analyses: ScenarioEntry[] = [];
  for (const entry of scenario.analyses) {
    const [input, contentKeys]: [Record<string, unknown>, Record<string, string>] = [{}, {}];
    for (const [field, value] of Object.entries(entry.input)) {
      const [key, content] = (await toContent(value)) ?? [];
      if (key === undefined) input[field] = value;
      else contents.set((contentKeys[field] = key), content!);
    }
    analyses.push({ ...entry, input, ...(Object.keys(contentKeys).length > 0 && { contentKeys }) });
  }
  const saved = toSavedForm({ ...scenario, ...bookmarkOf(scenario), analyses });
  // An older release must refuse this, since it would open it without its large fields.
  return { work: contents.size > 0 ? { ...saved, version: SCENARIO_VERSION } : saved, contents };
}

async function readField(key: string): Promise<unknown> {
  const content = await readContent<Content>(key);
  if (!content) throw new Error('A file that it holds is missing from the browser’s storage.');
  if ('value' in content) return content.value;
  const parts = content.blobs.map((json): Part => ['list', json]);
  return (await join({ list: [] }, parts)).list;
}

/** The second release kept the blobs of an analysis's long lists with it, under `parts`. */
async function withLargeFields(stored: unknown): Promise<unknown> {
  if (!isRecord(stored) || !isRecord(stored.input)) return stored;
  const { parts = [], contentKeys = {}, ...entry } = stored;
  const input = await join(stored.input, parts as Part[]);
  for (const [field, key] of Object.entries(contentKeys as Record<string, string>))
    input[field] = await readField(key);
  return { ...entry, input };
}

export async function fromStored(work: unknown): Promise<Scenario> {
  if (!isRecord(work) || !Array.isArray(work.analyses)) return checkScenario(work);
  const { cancelled = [], ...rest } = work as Bookmark;
  const scenario = await checkScenario({
    ...rest,
    analyses: await Promise.all(work.analyses.map(withLargeFields)),
  });
  for (const index of cancelled) cancelledInputs.add(scenario.analyses[index]!.input);
  return scenario;
}
