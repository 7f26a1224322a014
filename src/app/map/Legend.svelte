<script lang="ts">
  import { outcomes } from '../state/results.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import GapControls from './GapControls.svelte';
  import { currentLegend } from './legend-sections.ts';
  import LegendList from './LegendList.svelte';

  const { own, others } = $derived(currentLegend());
  const gap = $derived(own.length > 0 && outcomes.get(workspace.answering!.id)?.result?.comparison?.gap);
  /** A phone has no room for a legend, but a magnified gap must not be shown without its factor. */
  let isOpen = $state(innerWidth > 760);
</script>

{#if own.length + others.length > 0}
  <section class="card" class:compared={gap} aria-label="Legend">
    <details bind:open={isOpen}>
      <summary>Legend</summary>
      <LegendList items={gap ? own.slice(0, -1) : own} />
    </details>
    {#if gap}
      <div class="parted">
        <LegendList items={own.slice(-1)} />
        <GapControls {gap} />
      </div>
    {/if}
    {#if isOpen && others.length > 0}<div class:parted={own.length > 0}>
        <LegendList items={others} />
      </div>{/if}
  </section>
{/if}

<style>
  section {
    position: absolute;
    bottom: 24px;
    left: 10px;
    max-width: min(320px, 100% - 20px);
    max-height: calc(100% - 80px);
    padding: 4px 10px;
    overflow-y: auto;
    font-size: 0.9rem;
  }
  summary {
    color: var(--soft);
    cursor: pointer;
  }
  .parted {
    margin-top: 4px;
    padding-top: 2px;
    border-top: 1px solid var(--line);
  }
  @media (max-width: 760px) {
    section {
      bottom: 32px;
      left: 6px;
      padding: 1px 8px;
      font-size: 11px;
    }
    .compared {
      min-width: 312px;
    }
    .compared summary {
      line-height: 28px;
    }
    .parted {
      margin-top: 0;
      padding-top: 0;
    }
  }
</style>
