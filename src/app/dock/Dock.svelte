<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import { untrack, type Component } from 'svelte';
  import type { Result } from '../../scenario/analyse.ts';
  import { answerOf } from '../state/answers.ts';
  import { barPx, dock, type Tab } from '../state/dock.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Resizer from './Resizer.svelte';

  const TITLES: Record<Tab, string> = { plots: 'Plots', tables: 'Tables', differences: 'Differences' };
  const PANES = {
    plots: () => import('./Plots.svelte'),
    tables: () => import('./Tables.svelte'),
    differences: () => import('./Differences.svelte'),
  };

  let { whole }: { whole: Entry } = $props();

  const id = $props.id();
  /** A list stays until its selected member has an answer, so that the dock does not blink. */
  const entry = $derived(
    workspace.member && outcomes.get(workspace.member.id)?.result ? workspace.member : whole,
  );
  const answer = $derived(answerOf(entry));
  const result = $derived(answer.result);
  const isStale = $derived(answer.standing === 'stale' && result !== undefined);
  const mark = $derived(isStale ? 'Out of date' : result?.shareDone !== undefined && 'Partial');
  const counts = $derived({
    plots: result?.plots.length,
    tables: result?.tables.length,
    differences: undefined,
  });
  const tabs = $derived((Object.keys(TITLES) as Tab[]).filter((each) => counts[each] !== 0));
  const tab = $derived(tabs.includes(dock.tab) ? dock.tab : tabs[0]!);
  const stagedId = $derived(whole.analysis.stage && whole.id);
  /** The panes that have loaded, with null for one that failed to load. */
  let panes = $state.raw<Partial<Record<Tab, Component<{ entry: Entry; result: Result }> | null>>>({});
  const Pane = $derived(panes[tab]);

  async function load(wanted: Tab): Promise<void> {
    const module = await PANES[wanted]().catch(() => undefined);
    panes = { ...panes, [wanted]: module?.default ?? null };
  }

  $effect(() => {
    if (dock.isOpen && Pane === undefined) void load(tab);
  });

  // A selection lasts as long as its analysis is the selected one. A spot on a plot lasts until the plot changes.
  $effect(() => {
    const owners = [whole.id, workspace.member?.id];
    void result;
    untrack(() => {
      const { entryId = '', key, point } = ui.selection ?? {};
      if (!owners.includes(entryId)) ui.selection = undefined;
      else if (point) ui.selection = key === undefined ? undefined : { entryId, key };
    });
  });
  $effect(() => {
    if (stagedId) dock.tab = 'plots';
  });
  $effect(() => () => (dock.fillsWindow = false));

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    dock.show(tabs.at((tabs.indexOf(tab) + step) % tabs.length)!);
    document.getElementById(`${id}-${dock.tab}`)!.focus();
  }
</script>

<section aria-label="Dock" class:covers={dock.replacesMap} class:fills={dock.fillsWindow}>
  {#if !dock.coversMap}<Resizer />{/if}
  <header style:height="{barPx() - 1}px">
    <div role="tablist" aria-label="Dock">
      {#each tabs as each (each)}
        <button
          class="quiet"
          class:shown={each === tab && dock.isOpen}
          id="{id}-{each}"
          role="tab"
          aria-selected={each === tab}
          tabindex={each === tab ? 0 : -1}
          onclick={() => dock.show(each)}
          {onkeydown}
        >
          {TITLES[each]}{#if (counts[each] ?? 0) > 1}<small>{counts[each]}</small>{/if}
        </button>
      {/each}
    </div>
    {#if mark}<strong class="mark">{mark}</strong>{/if}
    <IconButton
      label={dock.fillsWindow ? 'Restore the dock' : 'Fill the window'}
      icon={dock.fillsWindow ? Minimize2 : Maximize2}
      onclick={() => (dock.fillsWindow = !dock.fillsWindow)}
    />
    {#if !dock.coversMap}
      <IconButton
        label={dock.isOpen ? 'Collapse the dock' : 'Open the dock'}
        icon={dock.isOpen ? ChevronDown : ChevronUp}
        onclick={() => dock.setOpen(!dock.isOpen)}
      />
    {/if}
  </header>
  {#if dock.isOpen}
    <div role="tabpanel" class:stale={isStale} aria-labelledby="{id}-{tab}" aria-busy={Pane === undefined}>
      {#if Pane === null}
        <p class="error">This could not be loaded. Reload the page.</p>
      {:else if Pane && result}
        {#key whole.id}<Pane {entry} {result} />{/key}
      {/if}
    </div>
  {/if}
</section>

<style>
  .mark {
    align-self: center;
    margin-right: 8px;
    padding: 2px 8px;
    border-radius: 6px;
    background: var(--note-wash);
    white-space: nowrap;
  }
  .stale {
    --ink: var(--soft);
    color: var(--soft);
    filter: grayscale(1);
  }
  section {
    position: relative;
    z-index: 4;
    display: grid;
    grid-area: dock;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    border-top: 1px solid var(--line);
    background: var(--paper);
  }
  .covers,
  .fills {
    grid-row: map / dock;
    border-top: 0;
  }
  .fills {
    grid-area: map / 1 / -1 / -1;
  }
  header {
    display: flex;
    align-items: center;
    padding: 0 6px;
    background: var(--wash);
    box-shadow: inset 0 -1px var(--line);
  }
  [role='tablist'] {
    display: flex;
    flex: 1;
    align-self: stretch;
  }
  [role='tab'] {
    border-width: 0 0 2px;
    border-radius: 0;
    outline-offset: -3px;
    color: var(--soft);
    font-weight: 600;
  }
  [role='tab'].shown {
    border-color: var(--accent);
    color: var(--ink);
  }
  small {
    font-weight: 400;
  }
  [role='tabpanel'] {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  p {
    padding: 14px;
  }
</style>
