<script lang="ts">
  import { summarySentence } from '../../export/differences.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import { setComparing } from '../state/actions.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { differenceSheet } from './sheet.ts';
  import SheetView from './SheetView.svelte';

  let { entry, result }: { entry: Entry; result: Result } = $props();

  const { units, compare } = $derived(workspace.work);
</script>

{#if result.comparison}
  <SheetView {entry} sheet={differenceSheet(result.earth, result.comparison, units)}>
    <p class="summary">{summarySentence(result.comparison, units)}</p>
  </SheetView>
{:else if compare === undefined}
  <div class="stack">
    <p>Run the same analysis on a second Earth, and see every number that changes.</p>
    <button class="primary" onclick={() => setComparing(true)}>Compare sphere and ellipsoid</button>
  </div>
{/if}

<style>
  div {
    align-content: center;
    justify-items: center;
    padding: 14px;
    text-align: center;
  }
  /* The panel's sentence says nearly the same, and the rows need the room. */
  @media (max-width: 760px) {
    .summary {
      display: none;
    }
  }
</style>
