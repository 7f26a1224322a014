import { MediaQuery } from 'svelte/reactivity';
import type { Input, Kind } from '../../analyses/registry.ts';
import { toolFor } from '../tools/index.ts';
import type { Target, Tool } from '../tools/tool.ts';
import { notices } from './notices.svelte.ts';
import { ui } from './ui.svelte.ts';
import { workspace } from './workspace.svelte.ts';

export async function addAndShow<K extends Kind>(kind: K, input: Input<K>, name?: string): Promise<void> {
  ui.move = { type: 'entry', id: (await workspace.add(kind, input, name)).id };
}

/** A tool that needs a place waits for one. The others start at once. */
export function chooseTool(kind: Kind): void {
  const { blank } = toolFor(kind);
  ui.picker = undefined;
  if (blank) void notices.attempt(() => addAndShow(kind, blank()));
  else ui.armed = ui.armed === kind ? undefined : kind;
}

const isWide = new MediaQuery('min-width: 1100px');

/** Where the selected analysis's plots go, if not in the panel. A narrow screen has no room for both map and plots. */
export function currentStage(): Tool['stage'] {
  const stage = !ui.armed && workspace.selected ? toolFor(workspace.selected.kind).stage : undefined;
  return stage === 'below-map' && !isWide.current ? undefined : stage;
}

/** The tool that the next click or search goes to. */
export function activeKind(): Kind {
  const { selected } = workspace;
  return (
    ui.armed ??
    (selected && (toolFor(selected.kind).click || selected.kind === 'places') ? selected.kind : 'station')
  );
}

/** What a click on the map does, and a search too. A search also brings its result into view. */
export async function useTarget(target: Target, source: 'map' | 'search'): Promise<void> {
  const { picker } = ui;
  const { selected } = workspace;
  const kind = activeKind();
  const tool = toolFor(kind);
  ui.picker = undefined;
  if (picker) return picker.take(target.place);
  if (kind === 'places') {
    ui.pickedPlace =
      target.feature?.properties.role === 'place' || source === 'search' ? target.place : undefined;
  } else if (!ui.armed && selected?.kind === kind) {
    const patch = await tool.click!(selected.input, target);
    if (Object.keys(patch).length > 0) workspace.edit(selected.id, patch);
    if (source === 'search') ui.move = { type: 'entry', id: selected.id };
  } else {
    const { id } = await workspace.add(kind, await tool.create!(target));
    // Radars and approaches are too small to see from a world view.
    if (source === 'search' || ((kind === 'radar' || kind === 'approach') && (ui.view?.zoom ?? 0) < 4.5))
      ui.move = { type: 'entry', id };
  }
}
