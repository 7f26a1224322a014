<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { Snippet } from 'svelte';
  import { messageOf } from '../../base/input-error.ts';
  import { describePartial } from '../../engine/verdicts.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import { counted, formatNumber } from '../../text/display.ts';
  import FilterField from '../fields/FilterField.svelte';
  import { requireCurrent } from '../state/answers.ts';
  import { dock } from '../state/dock.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { tabSeparated } from './copy.ts';
  import { filteredRows } from './filter.ts';
  import Grid from './Grid.svelte';
  import Record from './Record.svelte';
  import type { Sheet } from './sheet.ts';
  import { sortedRows } from './sort.ts';
  import { tableViews } from './table-view.svelte.ts';

  /** A sheet under its tools: the filter, copying and saving. */
  interface Props {
    entry: Entry;
    sheet: Sheet;
    /** Present if the sheet is a table of the layer, whose own filter the box then edits. */
    result?: Result;
    onselect?: (member: string | undefined) => void;
    children: Snippet;
  }
  let { entry, sheet, result, onselect, children }: Props = $props();

  const id = $props.id();
  const viewKey = $derived(`${entry.id} ${sheet.id}`);
  const { filter, order } = $derived(tableViews.get(viewKey) ?? { filter: '' });
  const columns = $derived(sheet.columns.filter(({ isHidden }) => !isHidden));
  const sorted = $derived.by(() => {
    const column = columns.find(({ label }) => label === order?.label);
    return column
      ? sortedRows(sheet.rowCount, column, order!.sign)
      : Array.from({ length: sheet.rowCount }, (_, row) => row);
  });
  const { rows, error } = $derived.by((): { rows: readonly number[]; error?: string } => {
    try {
      return { rows: sheet.rowCount > 1 ? filteredRows(sorted, columns, filter) : sorted };
    } catch (thrown) {
      return { rows: sorted, error: messageOf(thrown) };
    }
  });
  const totalCount = $derived(
    result?.filter?.keptCount === sheet.rowCount ? result.filter.totalCount : sheet.rowCount,
  );
  let copied = $state<string>();

  /** Ascending, descending, and then as the analysis gave them. */
  function sortBy(label: string): void {
    const sign = order?.label !== label ? 1 : order.sign === 1 ? -1 : undefined;
    tableViews.set(viewKey, { filter, order: sign && { label, sign } });
  }

  function setFilter(text: string): void {
    tableViews.set(viewKey, { filter: text, order });
  }

  function copy(chosen: readonly number[]): Promise<void> {
    return notices.attempt(async () => {
      if (!navigator.clipboard)
        throw new Error('This page may not use the clipboard. Save the table instead.');
      const { shareDone } = requireCurrent(entry);
      const mark = shareDone === undefined ? '' : `${describePartial(shareDone)}\n`;
      await navigator.clipboard.writeText(tabSeparated(sheet.columns, chosen) + mark);
      copied = `Copied ${counted(chosen.length, 'row')}`;
      setTimeout(() => (copied = undefined), 2500);
    });
  }

  const save = (format: 'csv' | 'xlsx'): Promise<void> =>
    notices.attempt(async () => (await import('../files/export.ts')).exportTable(entry, sheet.id, format));

  // A row that is selected elsewhere must not stay hidden behind the filter.
  function clearFilterToShow(isWanted: (row: number) => boolean): void {
    if (filter && sorted.some(isWanted)) setFilter('');
  }
</script>

<div class="sheet">
  <header class="row">
    <div class="title">{@render children()}</div>
    <div class="tools">
      {#if result}
        {#if totalCount > 1 || entry.where}
          <div class="filter" role="presentation" onfocusin={() => (dock.tab = 'tables')}>
            {#key entry.id}<FilterField {entry} label="Filter the rows" isLabelHidden />{/key}
          </div>
        {/if}
      {:else if sheet.rowCount > 1}
        <input
          type="text"
          aria-label="Filter the rows"
          aria-invalid={error !== undefined}
          aria-describedby={error && id}
          placeholder="Words, or column > 10"
          title="Words, numbers and conditions, parted by commas: goes, elevation > 10"
          spellcheck="false"
          value={filter}
          oninput={(event) => setFilter(event.currentTarget.value)}
          onkeydown={({ key }) => key === 'Escape' && setFilter('')}
        />
      {/if}
      <span class="soft" role="status">
        {copied ??
          (rows.length < totalCount ? `${formatNumber(rows.length)} of ` : '') + counted(totalCount, 'row')}
      </span>
      <button
        class="quiet"
        aria-label="Copy {sheet.title}"
        title="Copy these rows"
        onclick={() => copy(rows)}
      >
        <Copy size={15} />
      </button>
      {#each [['csv', 'CSV'], ['xlsx', 'xlsx']] as const as [format, name] (format)}
        <button
          class="quiet soft"
          aria-label="Save {sheet.title} as {name}"
          title="Save {result ? 'these rows' : 'every row'} as {name}"
          onclick={() => save(format)}
        >
          {name}
        </button>
      {/each}
    </div>
    {#if error}<p class="error" {id} role="alert">{error}</p>{/if}
  </header>
  {#if sheet.rowCount === 1 && columns.length > 5}
    <Record {sheet} entryId={entry.id} />
  {:else if sheet.rowCount > 0}
    {#key viewKey}
      <Grid
        {sheet}
        {columns}
        {rows}
        {order}
        entryId={entry.id}
        {onselect}
        onsort={sortBy}
        oncopy={copy}
        onmissing={clearFilterToShow}
      />
    {/key}
  {/if}
</div>

<style>
  .sheet {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  header {
    gap: 4px 12px;
    padding: 5px 6px 5px 14px;
  }
  .title {
    flex: 1 1 300px;
    min-width: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    justify-content: end;
    min-width: 0;
  }
  .filter,
  input[type='text'] {
    width: 220px;
  }
  .tools :global(input[type='text']) {
    height: max(28px, var(--finger));
  }
  span {
    padding: 0 6px 0 10px;
    white-space: nowrap;
  }
  button {
    padding: 0 7px;
  }
  .error {
    flex-basis: 100%;
  }
  @media (max-width: 760px) {
    .tools {
      flex-basis: 100%;
    }
    .filter,
    input[type='text'] {
      flex: 1;
    }
  }
</style>
