// Turns the entries of the work into what the user sees, by following their references and applying their filters.
import type { CheckedInput } from '../../analyses/registry.ts';
import { sentenceOf } from '../../base/input-error.ts';
import type { Values } from '../../engine/input/field.ts';
import { inputOfMember, listIn, type Members } from '../../engine/members.ts';
import { findBuiltIn } from '../../scenario/built-in-sources.ts';
import { orderBySource, resolveReferences, type Resolved, type Source } from '../../scenario/references.ts';
import { asStored, type Derivation, type Entry, type Work } from './entry.ts';
import { outcomes, type Filtered } from './results.svelte.ts';

const narrowedInputs = new WeakMap<Filtered, WeakMap<Values, Values>>();

/** The input without the records that the last run's filter dropped. One edited since then stays until the next run. */
function withoutDropped(input: Values, filtered: Filtered | undefined): Values {
  if (!filtered) return input;
  const { all, kept } = filtered;
  if (input === all) return kept;
  const known = narrowedInputs.get(filtered) ?? narrowedInputs.set(filtered, new WeakMap()).get(filtered)!;
  if (known.has(input)) return known.get(input)!;
  const lists = Object.keys(all)
    .filter((key) => all[key] !== kept[key] && input[key])
    .map((key) => {
      if (input[key] === all[key]) return [key, kept[key]] as const;
      const dropped = new Set(all[key] as unknown[]);
      for (const record of kept[key] as unknown[]) dropped.delete(record);
      return [key, (input[key] as unknown[]).filter((record) => !dropped.has(record))] as const;
    });
  known.set(input, { ...input, ...Object.fromEntries(lists) });
  return known.get(input)!;
}

export function toSource(entry: Entry): Source {
  const resolved = entry.derivation ?? { inputs: [entry.input], awaited: [], isEmpty: false };
  return { layer: asStored(entry), resolved, result: outcomes.get(entry.id)?.result };
}

function deriveEntry(own: Entry, work: Work, sources: ReadonlyMap<string, Entry>): Entry {
  if (!own.uses && !own.where) return own;
  let resolved: Resolved & Pick<Derivation, 'fault'>;
  try {
    resolved = resolveReferences(own, (id) =>
      sources.has(id) ? toSource(sources.get(id)!) : findBuiltIn(id),
    );
  } catch (error) {
    resolved = { inputs: [own.input], awaited: [], isEmpty: true, fault: sentenceOf(error) };
  }
  const waitsFor = resolved.awaited
    .map((id) => sources.get(id)!)
    .filter((source) => !outcomes.get(source.id)?.answersExactly(source, work));
  const input = withoutDropped(resolved.inputs[0]!, own.where ? outcomes.get(own.id)?.filtered : undefined);
  return { ...own, input: input as CheckedInput, derivation: { ...resolved, own, waitsFor } };
}

export function deriveEntries(work: Work): Entry[] {
  const derived = new Map<string, Entry>();
  for (const entry of orderBySource(work.entries)) derived.set(entry.id, deriveEntry(entry, work, derived));
  return work.entries.map(({ id }) => derived.get(id)!);
}

/** The inputs for one member of a list alone. `index` counts those that pass the filter, which `shown` holds. */
export function selectInputs(
  members: Members,
  shown: Values,
  all: readonly Values[],
  index: number,
): Values[] {
  const first = inputOfMember(members, shown, index);
  const at = all[1] ? listIn(members, all[0]!).indexOf(listIn(members, shown)[index]) : -1;
  return all[1] && at >= 0 && at < listIn(members, all[1]).length
    ? [first, inputOfMember(members, all[1], at)]
    : [first];
}

/** A member is run as an analysis of its own, with a filter of its own. It waits for what its list waits for. */
export function deriveMember(
  list: Entry,
  id: string,
  inputs: readonly Values[],
  where: string | undefined,
): Entry {
  const { kind, colour, hidden, analysis } = list;
  const own = { id, kind, colour, hidden, analysis, where, input: inputs[0] as CheckedInput };
  const { awaited = [], waitsFor = [], fault } = list.derivation ?? {};
  return { ...own, derivation: { own, inputs, awaited, waitsFor, fault, isEmpty: false } };
}
