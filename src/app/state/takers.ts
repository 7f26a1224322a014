// Which analysis gets what was loaded. Files that come together go to the one that can use the most of them.
import { KINDS, loadAnalysis, type Kind } from '../../analyses/registry.ts';
import type { Analysis } from '../../engine/analysis.ts';
import { check } from '../../engine/input/check.ts';
import type { Values } from '../../engine/input/field.ts';
import { centreOfTerrain, type Loaded } from '../../engine/loaded.ts';
import { isRecord } from '../../files/json.ts';
import type { Place } from '../../places/place.ts';
import type { Tool } from './ui.svelte.ts';
import type { Entry } from './entry.ts';

export interface Taker {
  readonly kind: Kind;
  /** Absent for an analysis that is yet to be made. */
  readonly entry?: Entry;
  readonly input: Values;
  readonly taken: readonly Loaded[];
}

/** Checking an input copies a file's record, but not its bytes. */
function holds(value: unknown, loaded: Loaded): boolean {
  return 'file' in loaded && isRecord(value) && value.bytes === loaded.file.bytes;
}

/** Adds each of the others that it has a use for, unless that would displace one that it has just taken. */
function withOthers(start: Taker, { schema, editing }: Analysis, all: readonly Loaded[]): Taker {
  const others = all.filter((loaded) => !start.taken.includes(loaded));
  if (!editing.take || others.length === 0) return start;
  let input = start.entry ? start.input : check(schema, start.input);
  const taken = [...start.taken];
  for (const loaded of others) {
    const patch = editing.take(input, loaded);
    const isRepeat = (earlier: Loaded): boolean =>
      earlier.type === loaded.type && ['places', 'horizon'].includes(loaded.type);
    const isDisplaced = (key: string): boolean => taken.some((earlier) => holds(input[key], earlier));
    if (!patch || taken.some(isRepeat) || Object.keys(patch).some(isDisplaced)) continue;
    input = { ...input, ...patch };
    taken.push(loaded);
  }
  return { ...start, input, taken };
}

function startedBy({ kind, analysis }: Tool, all: readonly Loaded[], here: Place): Taker | undefined {
  for (const loaded of all) {
    const input = analysis.editing.startFrom?.(loaded, here);
    if (input) return withOthers({ kind, input, taken: [loaded] }, analysis, all);
  }
  return undefined;
}

/** A waiting tool also starts from what it could only be given afterwards, and from a list of places. */
export async function toolTaker(tool: Tool, all: readonly Loaded[], here: Place): Promise<Taker | undefined> {
  const { kind, analysis } = tool;
  const { create, createAll } = analysis.editing;
  const lists = all.filter((loaded) => loaded.type === 'places').filter(({ shapes }) => shapes.length === 0);
  const places = lists.flatMap((loaded) => loaded.places);
  const ofPlaces =
    places.length === 1 ? await create?.({ place: places[0]! }) : places.length > 1 && createAll?.(places);
  if (ofPlaces) return withOthers({ kind, input: ofPlaces, taken: lists }, analysis, all);
  const started = startedBy(tool, all, here);
  if (started || !create) return started;
  const terrain = all.find((loaded) => loaded.type === 'terrain');
  const input = await create({ place: terrain ? centreOfTerrain(terrain.grids) : here });
  const taker = withOthers({ kind, input, taken: [] }, analysis, all);
  return taker.taken.length > 0 ? taker : undefined;
}

export function entryTaker(entry: Entry, all: readonly Loaded[]): Taker | undefined {
  const taker = withOthers({ kind: entry.kind, entry, input: entry.input, taken: [] }, entry.analysis, all);
  return taker.taken.length > 0 ? taker : undefined;
}

/** `favourite` wins a tie, and after it the first in the registry. */
export async function bestTaker(
  favourite: Taker | undefined,
  all: readonly Loaded[],
  here: Place,
): Promise<Taker> {
  let best = favourite;
  for (const kind of KINDS) {
    if (best?.taken.length === all.length) break;
    const started = startedBy({ kind, analysis: await loadAnalysis(kind) }, all, here);
    if (started && started.taken.length > (best?.taken.length ?? 0)) best = started;
  }
  if (!best) throw new Error(`No analysis starts from ${all[0]!.type}.`);
  return best;
}
