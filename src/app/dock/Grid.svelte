<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../geodesy/angles.ts';
  import { showMember } from '../state/actions.ts';
  import { ui, type Highlight } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { ROW_PX, RowWindow } from './row-window.svelte.ts';
  import RowName from './RowName.svelte';
  import type { Column, Sheet } from './sheet.ts';
  import type { Order } from './table-view.svelte.ts';
  import { columnWidths } from './widths.ts';

  /** Only the rows in view are in the page. The table stands still, and scrolling changes which they are. */
  interface Props {
    sheet: Sheet;
    columns: readonly Column[];
    /** In the order to show them. */
    rows: readonly number[];
    order: Order | undefined;
    entryId: string;
    /** A row was selected here, or deselected. */
    onselect: ((member: string | undefined) => void) | undefined;
    onsort: (label: string) => void;
    oncopy: (rows: readonly number[]) => void;
    /** Something was selected that is none of these rows. */
    onmissing: (isWanted: (row: number) => boolean) => void;
  }
  let { sheet, columns, rows, order, entryId, onselect, onsort, oncopy, onmissing }: Props = $props();

  const id = $props.id();
  let scroller: HTMLDivElement;
  /** Several rows may share a key, or have none, so the one that was chosen here is kept too. */
  let chosen = $state.raw<{ row: number; selection: Highlight }>();

  const inView = new RowWindow(() => rows.length);
  const { first, end } = $derived(inView);
  const shown = $derived(rows.slice(first, end));
  const widths = $derived(columnWidths(columns, sheet.rowCount));
  const selection = $derived(ui.selection?.entryId === entryId ? ui.selection : undefined);
  const isList = $derived(entryId === workspace.selectedId && workspace.listLength > 1);
  const memberKey = $derived(
    isList && workspace.member ? workspace.members[workspace.memberIndex]?.identity.key : undefined,
  );
  const isWanted = $derived.by((): ((row: number) => boolean) | undefined => {
    const key = selection?.key;
    const own = chosen?.selection === selection ? chosen?.row : undefined;
    if (own !== undefined && own < sheet.rowCount && sheet.identity(own).key === key)
      return (row) => row === own;
    if (key !== undefined) return (row) => sheet.identity(row).key === key;
    const member = memberKey;
    return member === undefined ? undefined : (row) => sheet.identity(row).member === member;
  });
  const selectedAt = $derived(isWanted ? rows.findIndex(isWanted) : -1);
  const rowCount = $derived(rows.length);
  const litKey = $derived(ui.hovered?.entryId === entryId ? ui.hovered.key : undefined);
  const hasSelected = $derived(selectedAt >= 0);

  function scrollTo(scrollPx: number): void {
    inView.scrollPx = scroller.scrollTop = scrollPx;
  }

  // Sorting or filtering goes back to the top, unless a row is selected.
  $effect(() => {
    void [order, rowCount];
    untrack(() => selectedAt < 0 && scrollTo(0));
  });

  $effect(() => {
    void [selection, memberKey];
    untrack(() => isWanted && selectedAt < 0 && onmissing(isWanted));
  });

  // The selected row is brought into view.
  $effect(() => {
    void [selection, memberKey, order, rowCount];
    if (inView.isMeasured && hasSelected) untrack(() => scrollTo(inView.scrollPxToShow(selectedAt)));
  });

  function select(row: number | undefined): void {
    const { key, member } = row === undefined ? {} : sheet.identity(row);
    chosen = row === undefined ? undefined : { row, selection: { entryId, key } };
    [ui.selection, ui.hovered] = [chosen?.selection, undefined];
    onselect?.(member);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || rows.length === 0) return;
    const page = inView.rowsPerPage;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[
      event.key
    ];
    const row = rows[selectedAt];
    const member = row === undefined ? undefined : sheet.identity(row).member;
    if (step) select(rows[clamp((row === undefined ? first - 1 : selectedAt) + step, 0, rows.length - 1)]!);
    else if (event.key === 'Enter' && member !== undefined && isList) showMember(member);
    else if (event.key === 'c' && (event.ctrlKey || event.metaKey) && getSelection()?.isCollapsed !== false)
      oncopy(row === undefined ? rows : [row]);
    else return;
    event.preventDefault();
  }

  $effect(() => () => (ui.hovered = undefined));
</script>

<div
  class="scroller"
  bind:this={scroller}
  bind:clientHeight={inView.viewPx}
  onscroll={({ currentTarget }) => (inView.scrollPx = currentTarget.scrollTop)}
>
  <div class="extent" style:height="{inView.extentPx}px">
    <div class="window" style:height="{inView.viewPx}px">
      <table
        role="grid"
        tabindex="0"
        aria-label={sheet.title}
        aria-rowcount={rows.length + 1}
        aria-activedescendant={selectedAt >= first && selectedAt < first + shown.length ? id : undefined}
        style:--row="{ROW_PX}px"
        {onkeydown}
      >
        <thead bind:offsetHeight={inView.headPx}>
          <tr aria-rowindex={1}>
            {#each columns as { label, isText }, index (index)}
              {@const sign = order?.label === label ? order.sign : undefined}
              <th
                scope="col"
                class:text={isText}
                style:--width="{widths[index]! + 3}ch"
                aria-sort={sign && (sign === 1 ? 'ascending' : 'descending')}
              >
                <button class="quiet" onclick={() => onsort(label)}>
                  {label}{#if sign}<span aria-hidden="true">{sign === 1 ? '↑' : '↓'}</span>{/if}
                </button>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody style:translate="0 {inView.shiftPx}px" onmouseleave={() => (ui.hovered = undefined)}>
          {#each shown as row, index (row)}
            {@const { key, member } = sheet.identity(row)}
            {@const isSelected = first + index === selectedAt}
            <tr
              id={isSelected ? id : undefined}
              aria-rowindex={first + index + 2}
              aria-selected={isSelected}
              class:lit={key !== undefined && key === litKey}
              class:flagged={sheet.isAlert(row)}
              onmouseenter={() => (ui.hovered = { entryId, key })}
              onclick={({ target }) => {
                if (!(target instanceof HTMLButtonElement)) select(isSelected ? undefined : row);
              }}
            >
              {#each columns as column, place (place)}
                {@const text = column.text(row)}
                <td class:text={column.isText} title={column.isText && text.length > 16 ? text : undefined}>
                  {#if place === 0}<RowName {text} member={isList ? member : undefined} />{:else}{text}{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
      {#if rows.length === 0}<p class="soft">No row passes the filter.</p>{/if}
    </div>
  </div>
</div>

<style>
  .scroller {
    overflow: auto;
    overflow-anchor: none;
    border-top: 1px solid var(--line);
    scrollbar-width: thin;
  }
  .scroller:has(table:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .extent {
    width: fit-content;
    min-width: 100%;
  }
  .window {
    position: sticky;
    top: 0;
    overflow-y: clip;
  }
  table {
    width: 100%;
    border-spacing: 0;
    outline: 0;
    font-size: 0.95rem;
  }
  thead {
    position: relative;
    z-index: 2;
  }
  th,
  td {
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
    text-align: right;
  }
  th {
    min-width: min(var(--width), 28vw);
    border-color: var(--edge);
    color: var(--soft);
    font-size: 0.9rem;
    font-weight: 600;
    vertical-align: bottom;
  }
  th[aria-sort] {
    color: var(--accent);
  }
  th button {
    gap: 3px;
    min-height: 26px;
    padding: 2px 0;
    border: 0;
    line-height: 1.2;
    text-align: inherit;
  }
  td {
    height: var(--row);
    white-space: nowrap;
  }
  .text {
    max-width: min(36ch, 32vw);
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }
  :is(th, td):first-child {
    position: sticky;
    left: 0;
    max-width: min(44ch, 36vw);
    padding-left: 14px;
    border-right: 1px solid var(--line);
  }
  tr.lit td,
  tr:hover td {
    background: var(--wash);
  }
  tr[aria-selected='true'] td {
    background: var(--chosen);
  }
  tr:is(.lit, [aria-selected='true']) td:first-child {
    box-shadow: inset 3px 0 var(--accent);
  }
  p {
    position: sticky;
    left: 0;
    width: fit-content;
    padding: 14px;
  }
</style>
