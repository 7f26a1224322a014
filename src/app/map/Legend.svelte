<script lang="ts">
  import { isPhone } from '../state/dock.svelte.ts';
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
  <section class="card" class:compared={gap && !isOpen} aria-label="Legend">
    <details bind:open={isOpen}>
      <summary>Legend</summary>
      <LegendList items={gap ? own.slice(0, -1) : own} />
    </details>
    {#if gap}
      <div class="parted">
        <LegendList items={own.slice(-1)} />
        {#if !isPhone.current}<GapControls {gap} />{/if}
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
    /* Shut, it is one line: the arrow that opens it, and the gap's factor. */
    .compared {
      display: flex;
      align-items: center;
    }
    .compared summary {
      width: 1em;
      overflow: hidden;
      white-space: nowrap;
    }
    .compared summary::after {
      position: absolute;
      inset: 0;
      content: '';
    }
    .compared .parted {
      border-top: 0;
    }
    .parted {
      margin-top: 0;
      padding-top: 0;
    }
  }
</style>
