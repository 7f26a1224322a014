// How an edit of what the user sees changes the work. A record is changed in the layer that holds it.
import type { CheckedInput } from '../../analyses/registry.ts';
import { InputError, quoted } from '../../base/input-error.ts';
import { findLayerFields, type Values } from '../../engine/input/field.ts';
import { recheck } from '../../engine/input/recheck.ts';
import { listSources, resolveReferences, type Reference } from '../../scenario/references.ts';
import { toSource } from './derive.ts';
import { asStored, titleOf, type Entry } from './entry.ts';

type List = readonly unknown[];
/** For each record that changes: its replacement, or an empty list if it is removed. */
type Changes = Map<unknown, List>;

function readList({ input }: Entry, key: string): List {
  return ((input as Values)[key] as List | undefined) ?? [];
}

function compareLists(before: List, after: List): { changes: Changes; added: List } {
  const [old, kept] = [new Set(before), new Set(after)];
  const isInPlace =
    before.length === after.length && after.every((each, at) => each === before[at] || !old.has(each));
  const changes: Changes = new Map();
  before.forEach((record, at) => kept.has(record) || changes.set(record, isInPlace ? [after[at]] : []));
  return { changes, added: isInPlace ? [] : after.filter((record) => !old.has(record)) };
}

function withInput(entry: Entry, patch: Values): Entry {
  return { ...entry, input: { ...entry.input, ...patch } };
}

/** Changes each record in the layer that holds it: this one, or a source. It deletes those it made from `changes`. */
function applyChanges(
  entries: Map<string, Entry>,
  id: string,
  key: string,
  changes: Changes,
  added: List = [],
): void {
  const entry = entries.get(id)!;
  const own = readList(entry, key);
  const held = own.filter((record) => changes.has(record));
  if (held.length + added.length > 0) {
    const list = [...own.flatMap((record) => changes.get(record) ?? [record]), ...added];
    entries.set(id, withInput(entry, { [key]: list }));
    for (const record of held) changes.delete(record);
  }
  for (const { layer } of entry.uses?.[key] ?? []) {
    const field = entries.get(layer)?.analysis.members?.field;
    if (field && changes.size > 0) applyChanges(entries, layer, field, changes);
  }
}

/** The entries of the work, unchecked, after a patch to what `shown` shows. */
export function applyPatch(stored: readonly Entry[], shown: Entry, patch: Values): Entry[] {
  const [{ id }, own] = [shown, asStored(shown)];
  const entries = new Map(stored.map((entry) => [entry.id, entry]));
  const derivedKeys = findLayerFields(shown.analysis.schema)
    .map(([key]) => key)
    .filter((key) => key in patch && shown.derivation && readList(shown, key) !== (own.input as Values)[key]);
  const plain = Object.entries(patch).filter(([key]) => !derivedKeys.includes(key));
  if (plain.length > 0) entries.set(id, withInput(own, Object.fromEntries(plain)));
  for (const key of derivedKeys) {
    const [before, after] = [readList(shown, key), (patch[key] as List | undefined) ?? []];
    if (before === after) continue;
    // Clearing a field lets go of its sources, and leaves their records alone.
    const held = new Set(after.length === 0 ? readList(own, key) : []);
    const isCleared = after.length === 0 && before.some((record) => !held.has(record));
    if (isCleared) entries.set(id, withReferences(entries.get(id)!, key, []));
    const { changes, added } = compareLists(before, after);
    applyChanges(entries, id, key, changes, added);
    if (changes.size > 0 && !isCleared)
      throw new InputError(
        shown.derivation?.awaited.length
          ? 'That is computed by another layer, so it cannot be changed here. Edit or filter that layer.'
          : 'That is built in, so it cannot be changed. Filter it out, and add one of your own.',
      );
  }
  return [...entries.values()];
}

export function withReferences(entry: Entry, key: string, references: readonly Reference[]): Entry {
  return { ...withInput(entry, { [key]: readList(entry, key) }), uses: { ...entry.uses, [key]: references } };
}

/** The entry with its own copy of all that it takes from one source. Throws if that is not known yet. */
export function detachFrom(entry: Entry, sourceId: string, shown: readonly Entry[]): Entry {
  if (!listSources(entry).includes(sourceId)) return entry;
  const [user, gone] = [entry.id, sourceId].map((wanted) => shown.find(({ id }) => id === wanted)!);
  const awaited = [gone!, ...(gone!.derivation?.waitsFor ?? [])];
  if (user!.derivation!.waitsFor.some((source) => awaited.includes(source)))
    throw new InputError(
      `${quoted(titleOf(user!))} uses ${quoted(titleOf(gone!))}, which has no answer to leave there. Let it finish, or stop using it first.`,
    );
  return Object.entries(entry.uses!).reduce((detached, [key, references]) => {
    const uses = { [key]: references.filter(({ layer }) => layer === sourceId) };
    const source = toSource(gone!);
    const { inputs } = resolveReferences({ ...detached, id: 'detached', uses }, () => source);
    const others = references.filter(({ layer }) => layer !== sourceId);
    return withReferences(withInput(detached, { [key]: inputs[0]![key] }), key, others);
  }, entry);
}

/**
 * Throws if the input is not valid. A field that has lost its last reference stays open while the input would not be
 * valid without one, which makes the layer empty rather than wrong.
 */
export function checkEntry(entry: Entry, checked: Values): Entry {
  const { schema } = entry.analysis;
  const uses = Object.entries(entry.uses ?? {});
  const input = recheck(
    schema,
    entry.input,
    checked,
    uses.map(([key]) => key),
  ) as CheckedInput;
  const used = uses.filter(([, references]) => references.length > 0);
  if (used.length > 0 || uses.length === 0) return { ...entry, input };
  try {
    return { ...entry, uses: undefined, input: recheck(schema, input, input) as CheckedInput };
  } catch {
    return { ...entry, input };
  }
}
