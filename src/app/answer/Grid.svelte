<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A titled table that scrolls sideways, shows its rows a page at a time, and saves as CSV. */
  interface Props {
    title: string;
    summary?: string;
    rowCount: number;
    /** How many rows to show until more are asked for. */
    firstCount?: number;
    onsave: () => void;
    rows?: Snippet<[count: number]> | undefined;
  }
  let { title, summary, rowCount, firstCount = 12, onsave, rows }: Props = $props();

  const MORE_ROWS = 100;
  let extraCount = $state(0);
  const count = $derived(firstCount + extraCount);
</script>

<div>
  <header>
    <h3>{title}</h3>
    <button class="quiet soft" aria-label="Save {title} as CSV" onclick={onsave}>CSV</button>
  </header>
  {#if summary}<p>{summary}</p>{/if}
  {#if rows}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroller" tabindex="0" role="group" aria-label={title}>
      <table>{@render rows(count)}</table>
    </div>
    {#if rowCount > count}
      <button class="quiet more" onclick={() => (extraCount += MORE_ROWS)}>
        Show more ({(rowCount - count).toLocaleString('en')} left)
      </button>
    {/if}
  {/if}
</div>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  .scroller {
    overflow-x: auto;
    scrollbar-width: thin;
  }
  table {
    min-width: 100%;
    border-collapse: collapse;
    font-size: 0.93rem;
  }
  table :global(:is(th, td)) {
    padding: 3px 0 3px 12px;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  table :global(:is(th, td):first-child) {
    max-width: 190px;
    padding-left: 0;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }
  table :global(thead th) {
    color: var(--soft);
    vertical-align: bottom;
    white-space: normal;
  }
  .more {
    padding: 0;
    color: var(--accent);
  }
</style>
