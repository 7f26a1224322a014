// What tools, clicks and searches do. Each analysis says what they mean for it.
import { KINDS, loadAnalysis, startFrom, type Input, type Kind } from '../../analyses/registry.ts';
import type { Target } from '../../engine/editing.ts';
import type { Values } from '../../engine/input/field.ts';
import type { Loaded } from '../../engine/loaded.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { Place } from '../../places/place.ts';
import type { ScenarioEntry } from '../../scenario/scenario.ts';
import { dock } from './dock.svelte.ts';
import { asStored, type Entry } from './entry.ts';
import { outcomes } from './results.svelte.ts';
import { bestTaker, entryTaker, toolTaker, type Taker } from './takers.ts';
import { ui, type Highlight, type Tool } from './ui.svelte.ts';
import { workspace } from './workspace.svelte.ts';

/** Below this zoom the map shows a continent or more. */
const LOCAL_ZOOM = 4.5;

/** A click or a drop that comes while a tool's code is loading waits for it. */
let toolLoading: Promise<unknown> | undefined;

export async function addAndShow(
  kind: Kind,
  input: unknown,
  more?: Partial<ScenarioEntry>,
  checked?: Values,
): Promise<void> {
  ui.move = { type: 'entry', id: (await workspace.add(kind, input as Input, more, checked)).id };
}

/** Where a new analysis goes when a file says nothing of where. */
function currentPlace(): Place {
  const { answering } = workspace;
  const own = answering?.analysis.editing.handles?.(answering.input)[0]?.at;
  return own ?? { lat: ui.view?.lat ?? 0, lon: wrap180(ui.view?.lon ?? 0) };
}

/** `spared` have just taken a file, which another of the same drop must not displace. */
async function takerOf(all: readonly Loaded[], spared: readonly string[]): Promise<Taker> {
  const here = currentPlace();
  const waiting = ui.armed && (await toolTaker(ui.armed, all, here));
  if (waiting) return waiting;
  const { selected, entries } = workspace;
  // Terrain says where it belongs, so any analysis there may take it.
  const terrain = all.filter(({ type }) => type === 'terrain');
  for (const entry of [selected, ...entries.toReversed()]) {
    const taker = entry && entryTaker(entry, terrain);
    if (taker) return entry === selected && !spared.includes(entry.id) ? entryTaker(entry, all)! : taker;
  }
  return bestTaker(
    selected && !spared.includes(selected.id) ? entryTaker(selected, all) : undefined,
    all,
    here,
  );
}

/** The filter that picks the features which a layer offers to `within`. Undefined for a loaded file, which is used whole. */
export function filterOffered({ analysis: { offers, editing }, input }: Entry): string | undefined {
  return offers && !editing.listPlaces ? `role = ${offers(input).role}` : undefined;
}

/** Makes a layer of a file, for a field of the selected analysis to use. */
export async function linkLoaded(key: string, loaded: Loaded, name: string | undefined): Promise<void> {
  const userId = workspace.selectedId!;
  const style = 'style' in loaded ? loaded.style : undefined;
  const source = await workspace.entryOf(
    { ...(await startFrom(loaded, currentPlace())), name, style },
    loaded.checked,
  );
  workspace.addSource(userId, key, source, filterOffered(source));
}

/**
 * Gives what was loaded to the waiting tool, or to the selected analysis, or else starts one that has a use for it.
 * A new analysis of one file of places or routes is given that file's name.
 */
export async function useAllLoaded(names: ReadonlyMap<Loaded, string | undefined>): Promise<void> {
  await toolLoading;
  const spared: string[] = [];
  const faults: unknown[] = [];
  let left: Loaded[] = [];
  for (const [loaded, name] of names) {
    const { selected } = workspace;
    const key = !ui.armed && selected?.analysis.editing.link?.(selected.input, loaded);
    if (key) await linkLoaded(key, loaded, name);
    else left.push(loaded);
  }
  while (left.length > 0) {
    const { kind, entry, input, taken } = await takerOf(left, spared);
    left = left.filter((loaded) => !taken.includes(loaded));
    try {
      if (entry) {
        workspace.edit(entry.id, input);
        workspace.select(entry.id);
      } else {
        const first = taken[0]!;
        const ofFile = { name: names.get(first), style: 'style' in first ? first.style : undefined };
        await addAndShow(kind, input, kind === ui.armed?.kind ? {} : ofFile, first.checked);
      }
      spared.push(workspace.selectedId!);
    } catch (error) {
      faults.push(error);
    }
  }
  if (faults.length > 0) throw faults[0];
}

export function useLoaded(loaded: Loaded, name?: string): Promise<void> {
  return useAllLoaded(new Map([[loaded, name]]));
}

/** A tool that needs a place waits for one. The others start at once. */
export async function chooseTool(kind: Kind): Promise<void> {
  const chosen = loadAnalysis(kind).then((analysis) => {
    ui.picker = undefined;
    if (analysis.editing.blank) return addAndShow(kind, analysis.editing.blank());
    ui.armed = ui.armed?.kind === kind ? undefined : { kind, analysis };
  });
  toolLoading = chosen.catch(() => undefined);
  await chosen;
}

/** Compares an ellipsoid with the sphere, and a sphere with WGS-84. The plot of the gap comes into view. */
export function setComparing(isOn: boolean): void {
  const other = getEarth(workspace.work.earth).flattening ? 'sphere' : 'wgs84';
  workspace.change({ compare: isOn ? other : undefined });
  if (isOn) dock.show(dock.isOpen && dock.tab === 'differences' ? 'differences' : 'plots');
}

/** The selected analysis, if clicks and searches go to it. */
function editedEntry(): Entry | undefined {
  const { selected, listLength } = workspace;
  return !ui.armed && (selected?.analysis.editing.click || listLength > 1) ? selected : undefined;
}

/** Whether a click would replace a list that a filter or a reference has cut down to one record. */
function changesDerivedList(entry: Entry, patch: Values): boolean {
  const field = entry.analysis.members?.field;
  return (
    field !== undefined &&
    field in patch &&
    (entry.input as Values)[field] !== (asStored(entry).input as Values)[field]
  );
}

/** The tool that starts a new analysis when the selected one has no use for a click or a search. */
export async function activeTool(): Promise<Tool> {
  const [edited, kind] = [editedEntry(), KINDS[0]!];
  return (
    ui.armed ?? (edited?.analysis.editing.create ? edited : { kind, analysis: await loadAnalysis(kind) })
  );
}

/** What the next click will do. */
export async function currentHint(): Promise<string | undefined> {
  const edited = editedEntry();
  const noun = edited?.analysis.members?.noun;
  if (ui.picker) return 'Click the map to add that place.';
  if (edited && workspace.member) return `Click another ${noun} to select it. Escape shows them all.`;
  if (edited && workspace.listLength > 1) return `Click a ${noun} to see its own answer.`;
  if (edited?.analysis.editing.isFixed?.(edited.input)) return undefined;
  return edited ? edited.analysis.editing.hints?.next : (await activeTool()).analysis.editing.hints?.start;
}

/** Selects a member from the panel, and brings it into view. */
export function showMember(key: string): void {
  workspace.selectMember(key);
  ui.selection = undefined;
  if (workspace.member) ui.move = { type: 'entry', id: workspace.member.id };
}

/** Whether the analysis has a use for the thing that was clicked, and not only for the spot. */
async function actsOnFeature({ analysis, input }: Entry, target: Target): Promise<boolean> {
  const patchFor = async (each: Target): Promise<string> =>
    JSON.stringify(await analysis.editing.click?.(input, each));
  return (await patchFor(target)) !== (await patchFor({ ...target, feature: undefined }));
}

/** Selects the clicked feature if it has a table row. Returns true if the click should do nothing more. */
async function selectFeature(target: Target, highlight: Highlight | undefined): Promise<boolean> {
  const { answering, member, listLength } = workspace;
  const key = highlight?.key;
  const wasSelected = key === ui.selection?.key;
  const isOwn =
    !ui.armed && highlight?.entryId === answering?.id && (listLength <= 1 || member !== undefined);
  const tables = (isOwn && answering && outcomes.get(answering.id)?.result?.tables) || [];
  const hasRow = tables.some(({ identities }) => identities?.some((identity) => identity.key === key));
  ui.selection = hasRow ? highlight : undefined;
  return hasRow && !wasSelected && !(await actsOnFeature(answering!, target));
}

function isWideView(): boolean {
  return (ui.view?.zoom ?? 0) < LOCAL_ZOOM;
}

/** Someone who has zoomed in is placing a point with care, so a click never moves their map. */
function show(id: string, isFramed: boolean): void {
  if (isFramed) ui.move = { type: 'entry', id };
  else if (isWideView()) ui.move = { type: 'reveal', id, unless: 'all' };
}

/** What a click on the map does, and a search too. A search also brings its result into view. */
export async function useTarget(
  target: Target & { readonly member?: string | undefined; readonly highlight?: Highlight | undefined },
  source: 'map' | 'search',
): Promise<void> {
  await toolLoading;
  const { picker } = ui;
  ui.picker = undefined;
  if (picker) return picker.take(target.place);
  const edited = editedEntry();
  const isOnlySelected = await selectFeature(target, target.highlight);
  if (edited && target.member !== undefined) return workspace.selectMember(target.member);
  if (isOnlySelected) return;
  const patch = await edited?.analysis.editing.click?.(edited.input, {
    ...target,
    isSearched: source === 'search',
  });
  if (edited && patch && !changesDerivedList(edited, patch)) {
    workspace.edit(edited.id, patch);
    show(workspace.answering!.id, source === 'search');
  } else if (edited && source === 'map' && !edited.analysis.editing.startsAnew?.(edited.input, target)) {
    // A click on one of the selected member's own lines leaves it selected.
    const isMembers =
      target.feature && outcomes.get(workspace.member?.id ?? '')?.result?.features.includes(target.feature);
    if (!isMembers)
      workspace.selectMember(workspace.listLength > 1 ? target.feature?.identity.member : undefined);
  } else {
    const {
      kind,
      analysis: { editing },
    } = await activeTool();
    const { id } = await workspace.add(kind, (await editing.create!(target)) as Input);
    show(id, source === 'search' || (editing.isLocal === true && isWideView()));
  }
}
