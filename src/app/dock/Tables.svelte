<script lang="ts">
  import { untrack } from 'svelte';
  import { lacksLocalTimes, withLocalTimes } from '../../engine/local-times.ts';
  import type { Table } from '../../engine/result.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import { ownTimeZone, parseTimeZone } from '../../text/time-zones.ts';
  import { answerOf } from '../state/answers.ts';
  import { dock } from '../state/dock.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Check from '../widgets/Check.svelte';
  import { tableSheet } from './sheet.ts';
  import SheetView from './SheetView.svelte';
  import { chosenTables } from './table-view.svelte.ts';

  let answer: { entry: Entry; result: Result } = $props();

  /** Selecting a member while its list is being read leaves the list in view, at that member's row. */
  let showsList = $state(!workspace.member);
  const list = $derived.by(() => {
    const entry = workspace.selected;
    const result = entry && answerOf(entry).result;
    // What is saved is what shows.
    const isOnlyMember = ui.exportsMember && workspace.member;
    return entry && result?.tables.length && workspace.listLength > 1 && !isOnlyMember
      ? { entry, result }
      : undefined;
  });
  const entry = $derived(((showsList && list) || answer).entry);
  const result = $derived(((showsList && list) || answer).result);
  const table = $derived(
    result.tables.find(({ id }) => id === chosenTables.get(entry.kind)) ?? result.tables[0],
  );

  /** Where the analysis names no time zone, local times are this computer's. */
  const shown = $derived(
    table && lacksLocalTimes(table) ? withLocalTimes(table, parseTimeZone(ownTimeZone())) : table,
  );

  // What is selected elsewhere brings up the table that has its row.
  $effect(() => {
    const { key, entryId } = ui.selection ?? {};
    const holds = (each?: Table): boolean =>
      each?.identities?.some((identity) => identity.key === key) ?? false;
    untrack(() => {
      if (entryId && entryId === workspace.member?.id) showsList = false;
      const holder = key === undefined || holds(table) ? undefined : result.tables.find(holds);
      if (holder) chosenTables.set(entry.kind, holder.id);
    });
  });

  $effect(() => {
    if (!workspace.member) showsList = true;
  });

  function onselect(member: string | undefined): void {
    dock.tab = 'tables';
    if (entry === list?.entry) workspace.selectMember(member);
  }
</script>

{#if shown}
  <SheetView {entry} {result} sheet={tableSheet(shown, workspace.work.units)} {onselect}>
    <div class="row" role="group" aria-label="Tables">
      {#each result.tables as { id, title } (id)}
        <button aria-pressed={id === shown.id} onclick={() => chosenTables.set(entry.kind, id)}>
          {title}
        </button>
      {/each}
      {#if list && workspace.member}
        <Check
          label="All {list.entry.analysis.members!.noun}s"
          checked={showsList}
          onchange={(isOn) => (showsList = isOn)}
        />
      {/if}
    </div>
  </SheetView>
{/if}

<style>
  div {
    gap: 4px 6px;
    white-space: nowrap;
  }
  button {
    min-height: max(28px, var(--finger));
    border-radius: 14px;
  }
  @media (max-width: 760px) {
    div {
      flex-wrap: nowrap;
      overflow-x: auto;
      scrollbar-width: none;
    }
  }
</style>
