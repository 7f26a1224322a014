// A field can use other layers. This resolves those references, for `runScenario` and the app alike.
import type { Kind } from '../analyses/registry.ts';
import { InputError, quoted } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import { isSearch, parseFilter } from '../engine/filter/grammar.ts';
import { refuseColumn } from '../engine/filter/match.ts';
import { filterRecords, findRecordColumns, type ListRecord } from '../engine/filter/records.ts';
import { findLayerFields, findTakes, type Takes, type Values } from '../engine/input/field.ts';
import { listIn } from '../engine/members.ts';
import { gather } from '../engine/result.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Earth } from '../geodesy/earth.ts';
import { BUILT_IN_IDS, isBuiltIn } from '../places/built-in.ts';
import type { Shape } from '../places/place.ts';
import { suggestionFor } from '../text/spelling.ts';
import type { Result } from './analyse.ts';
import { suits, takeFeatures } from './feature-records.ts';
import type { Inputs } from './filtered.ts';

export interface Reference {
  /** The id of the source, which may be a built-in layer. */
  readonly layer: string;
  readonly where?: string | undefined;
}

/** By the key of a field. Its own records come first, and then those of each reference. */
export type Uses = Readonly<Record<string, readonly Reference[]>>;

export interface Layer {
  readonly id?: string | undefined;
  readonly analysis: Analysis;
  readonly input: Values;
  readonly where?: string | undefined;
  readonly uses?: Uses | undefined;
}

export interface Resolved {
  /** The same objects for as long as its own input and what it takes from its sources stay the same. */
  readonly inputs: Inputs;
  /** The ids of the layers whose results it holds records from. Until they have one, those records are missing. */
  readonly awaited: readonly string[];
  /** It needs members and has none, since its sources are empty. */
  readonly isEmpty: boolean;
  /** It holds records of a built-in layer, which cannot be edited. */
  readonly hasBuiltIn?: boolean;
}

export function listSources({ uses = {} }: Pick<Layer, 'uses'>): string[] {
  return Object.values(uses).flatMap((references) => references.map(({ layer }) => layer));
}

/** Each comes after its sources. Throws for an id that is unknown or repeated, and for a cycle. */
export function orderBySource<Own extends Pick<Layer, 'id' | 'uses'>>(layers: readonly Own[]): Own[] {
  const byId = new Map<string, Own>();
  for (const layer of layers.filter(({ id }) => id !== undefined)) {
    if (byId.has(layer.id!))
      throw new InputError(`Two layers have the id ${quoted(layer.id)}. Give each its own.`);
    byId.set(layer.id!, layer);
  }
  const ordered = new Set<Own>();
  function visit(layer: Own, users: readonly Own[]): void {
    if (ordered.has(layer)) return;
    if (users.includes(layer)) {
      const cycle = [...users.slice(users.indexOf(layer)), layer].map(({ id }) => quoted(id)).join(' uses ');
      throw new InputError(`The layers form a cycle: ${cycle}. Remove one of those references.`);
    }
    for (const id of listSources(layer)) {
      if (!byId.has(id)) {
        if (isBuiltIn(id)) continue;
        const mend =
          byId.size > 0 ? suggestionFor(id, [...byId.keys(), ...BUILT_IN_IDS]) : 'Give its source that id.';
        throw new InputError(`No layer has the id ${quoted(id)}. ${mend}`);
      }
      visit(byId.get(id)!, [...users, layer]);
    }
    ordered.add(layer);
  }
  for (const layer of layers) visit(layer, []);
  return [...ordered];
}

export function requireLayerFields({ analysis, uses }: Pick<Layer, 'analysis' | 'uses'>): void {
  if (!uses) return;
  const keys = findLayerFields(analysis.schema).map(([key]) => key);
  const other = Object.keys(uses).find((key) => !keys.includes(key));
  if (other === undefined) return;
  const mend = keys.length > 0 ? `Those that can are ${keys.join(', ')}.` : 'Give it in the input.';
  throw new InputError(`The field ${quoted(other)} cannot use a layer. ${mend}`);
}

/** A cache of the records last taken from each source. */
const taken = new WeakMap<object, Map<string, unknown>>();
const MAX_TAKEN = 16;
const NONE: ListRecord[] = [];

function remember<Value>(source: object, key: readonly unknown[], compute: () => Value): Value {
  const known = taken.get(source) ?? taken.set(source, new Map()).get(source)!;
  const text = JSON.stringify(key);
  if (!known.has(text)) known.set(text, compute());
  const value = known.get(text) as Value;
  if (known.size > MAX_TAKEN) known.delete(known.keys().next().value!);
  return value;
}

/** The records that a layer of data holds, with no run. Undefined if a filter needs its result. */
function takeHeld(
  source: Source,
  input: Values,
  takes: Takes,
  where: string | undefined,
): ListRecord[] | undefined {
  const { analysis, where: ownWhere } = source.layer;
  const { editing, members } = analysis;
  if (!editing.listPlaces || (takes === 'lines' && !source.isBuiltIn)) return undefined;
  return remember(input, [takes, ownWhere, where], () => {
    const { input: kept, rest } = filterRecords(analysis, input, [
      ...parseFilter(ownWhere),
      ...parseFilter(where),
    ]);
    const [unused] = rest;
    if (unused && !source.isBuiltIn) return undefined;
    if (unused)
      return isSearch(unused) ? NONE : refuseColumn(unused.column, findRecordColumns(analysis, input));
    if (takes === 'points') return editing.listPlaces!(kept);
    return (listIn(members!, kept) as Shape[]).filter((record) => suits(record, takes));
  });
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** By each layer's own input: its inputs as they were last resolved, and the lists that they were joined from. */
const joined = new WeakMap<Values, Map<string, { parts: unknown[]; inputs: Inputs }>>();

function joinLists(
  { id = '', input }: Layer,
  byEarth: readonly Record<string, readonly ListRecord[][]>[],
): Inputs {
  const parts = byEarth.flatMap((lists) => Object.entries(lists).flat(2));
  const known = joined.get(input) ?? joined.set(input, new Map()).get(input)!;
  const last = known.get(id);
  if (last && isSameList(last.parts, parts)) return last.inputs;
  const inputs = byEarth.map((lists, pass) => {
    const fields = Object.entries(lists).map(([key, sources]) => {
      const all = [(input[key] ?? []) as ListRecord[], ...sources].filter((list) => list.length > 0);
      const list = all.length === 1 ? all[0]! : [...new Set(all.flat())];
      const old = last?.inputs[pass]?.[key] as unknown[] | undefined;
      return [key, old && isSameList(old, list) ? old : list] as const;
    });
    const isAsBefore = fields.every(([key, list]) => last?.inputs[pass]?.[key] === list);
    return last?.inputs[pass] && isAsBefore ? last.inputs[pass] : { ...input, ...Object.fromEntries(fields) };
  });
  known.set(id, { parts, inputs });
  return inputs;
}

/** What is known of a source. Its result is exact and filtered, and undefined until there is one. */
export interface Source {
  readonly layer: Layer;
  readonly resolved: Resolved;
  readonly result: Result | undefined;
  /** It is never run. */
  readonly isBuiltIn?: boolean;
}

/** Fills a layer's fields from its sources. In a comparison, each Earth gets the results of that Earth. */
export function resolveReferences(layer: Layer, findSource: (id: string) => Source): Resolved {
  const { analysis, uses } = layer;
  if (!uses) return { inputs: [layer.input], awaited: [], isEmpty: false };
  const awaited = new Set<string>();
  let hasBuiltIn = false;
  function take({ layer: id, where }: Reference, takes: Takes, pass: number): ListRecord[] {
    const source = findSource(id);
    const { resolved, result } = source;
    hasBuiltIn ||= Boolean(source.isBuiltIn ?? resolved.hasBuiltIn);
    const held = takeHeld(source, resolved.inputs[pass] ?? resolved.inputs[0]!, takes, where);
    for (const each of held ? resolved.awaited : [id]) awaited.add(each);
    if (held || !result) return held || NONE;
    const findings = (pass > 0 && result.comparison) || result;
    return remember(findings, [takes, where], () =>
      takeFeatures(source.layer.analysis, result, findings, takes, where),
    );
  }
  const [first, second] = [0, 1].map((pass) =>
    Object.fromEntries(
      Object.entries(uses).map(([key, references]) => {
        const takes = findTakes(analysis.schema, key)!;
        return [key, references.map((reference) => take(reference, takes, pass))];
      }),
    ),
  );
  const isSame = isSameList(Object.values(first!).flat(), Object.values(second!).flat());
  const inputs = joinLists(layer, isSame ? [first!] : [first!, second!]);
  const { members } = analysis;
  return {
    inputs,
    awaited: [...awaited],
    hasBuiltIn,
    isEmpty: members !== undefined && !analysis.editing.link && listIn(members, inputs[0]!).length === 0,
  };
}

/** What stands for the result of a layer that has nothing to run on. */
export function createEmptyResult(kind: Kind, input: Values, earth: string | Earth | undefined): Result {
  return {
    ...gather({ verdict: 'The layers that it uses are empty.' }),
    kind,
    earth: getEarth(earth).name,
    input,
  };
}
