<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { InputError } from '../base/input-error.ts';
  import Dock from './dock/Dock.svelte';
  import { asking, openFiles } from './files/open.svelte.ts';
  import Legend from './map/Legend.svelte';
  import ColumnQuestion from './shell/ColumnQuestion.svelte';
  import Notices from './shell/Notices.svelte';
  import SidePanel from './shell/SidePanel.svelte';
  import ToolRail from './shell/ToolRail.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { currentHint } from './state/actions.ts';
  import { followWork } from './state/answers.ts';
  import { dock } from './state/dock.svelte.ts';
  import { notices } from './state/notices.svelte.ts';
  import { outcomes } from './state/results.svelte.ts';
  import { followLink, start } from './state/start.ts';
  import { keeper } from './state/storage.ts';
  import { ui } from './state/ui.svelte.ts';
  import { workspace } from './state/workspace.svelte.ts';

  const SAVE_AFTER_MS = 120;

  ui.hasMap = document.createElement('canvas').getContext('webgl2') !== null;
  const mapView = ui.hasMap ? import('./map/MapView.svelte') : undefined;

  let isStarted = $state(false);
  let isDraggingFile = $state(false);

  let hint = $state<string>();
  $effect(() => {
    if (isStarted) void notices.attempt(async () => (hint = await currentHint()), 'hint');
  });

  onMount(() =>
    notices.attempt(async () => {
      await start();
      isStarted = true;
    }),
  );

  $effect(() => void (document.documentElement.dataset.theme = ui.isDark ? 'dark' : 'light'));

  $effect(() => {
    void [workspace.entries, workspace.member];
    const { dragToleranceM } = ui;
    untrack(() => followWork(dragToleranceM));
  });

  function keep(): void {
    if (isStarted) void keeper.save();
  }

  $effect(() => {
    void [workspace.work, workspace.answering, ui.view, isStarted];
    for (const outcome of outcomes.values()) void outcome.wasCancelled;
    const timer = setTimeout(keep, SAVE_AFTER_MS);
    return () => clearTimeout(timer);
  });

  const isTyping = ({ target }: Event): boolean =>
    target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === 'text');

  /** Each press of Escape undoes one level: the full-window dock, a member's selected row, and then the member. */
  function deselect(): void {
    if (dock.fillsWindow) return void (dock.fillsWindow = false);
    if (!ui.selection || ui.selection.entryId !== workspace.member?.id) workspace.selectMember(undefined);
    ui.selection = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (key === 'escape') {
      if (
        !ui.armed &&
        !ui.picker &&
        !isTyping(event) &&
        !document.querySelector('dialog[open], :popover-open')
      )
        deselect();
      ui.armed = ui.picker = undefined;
    }
    // An empty field has no typing of its own to undo.
    if (isTyping(event) && (key === '/' || (event.target as HTMLInputElement).value !== '')) return;
    if (key === '/') document.querySelector<HTMLElement>('search input')?.focus();
    else if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y'))
      workspace[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
    else return;
    event.preventDefault();
  }

  /** A file, or several lines of text, is data wherever it is pasted. One line in a field is just typing. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (isTyping(event) && !text.trim().includes('\n')) return;
    event.preventDefault();
    // Spreadsheets put a picture on the clipboard beside the text.
    void openFiles(text.trim() ? [new File([text], 'Pasted text')] : [...(event.clipboardData?.files ?? [])]);
  }

  /** A button whose edit is refused has no field to show that in. */
  function onRefused(event: Event, error: unknown): void {
    if (!(error instanceof InputError)) return;
    event.preventDefault();
    notices.fail(error);
  }

  function ondrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isDraggingFile = event.type === 'dragover';
    if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
  }
</script>

<svelte:window
  bind:innerHeight={dock.windowPx}
  {onkeydown}
  {onpaste}
  onerror={(event) => event instanceof ErrorEvent && onRefused(event, event.error)}
  onunhandledrejection={(event) => onRefused(event, event.reason)}
  ondragover={ondrag}
  ondrop={ondrag}
  ondragleave={({ relatedTarget }) => (isDraggingFile &&= relatedTarget !== null)}
  onhashchange={followLink}
  onbeforeunload={(event) => {
    keep();
    // A write that is under way may die with the page. It ends while the browser asks.
    if (isStarted && !keeper.isSaved) event.preventDefault();
  }}
/>

<div
  class="app"
  class:docked={workspace.answering && dock.isOpen}
  class:staged={dock.replacesMap}
  style:--dock="{workspace.answering || !isStarted ? dock.heightPx : 0}px"
>
  <TopBar />
  <div class="part" inert={dock.fillsWindow}><ToolRail isCompact={dock.isOpen && !dock.replacesMap} /></div>
  <main class:covered={dock.coversMap}>
    <div class="map-area" inert={dock.coversMap}>
      {#if mapView}
        {#await mapView then { default: MapView }}<MapView />{:catch}<p class="absent">
            The map could not be loaded. Reload the page.
          </p>{/await}
        <Legend />
        {#if hint}<p class="card hint">{hint}</p>{/if}
      {:else}
        <p class="absent">
          The map needs WebGL, which this browser does not offer. Every analysis still works: type places into
          the search box or the panel, and read or export the tables.
        </p>
      {/if}
    </div>
    <Notices />
  </main>
  {#if workspace.selected}<Dock whole={workspace.selected} />{/if}
  <div class="part" inert={dock.fillsWindow}><SidePanel /></div>
  {#if isDraggingFile}<p class="drop">
      Drop places, routes, element sets, terrain or a scenario. Files stay in this browser.
    </p>{/if}
  {#if asking.question}{#key asking.question}<ColumnQuestion question={asking.question} />{/key}{/if}
</div>

<style>
  .app {
    position: fixed;
    inset: 0;
    display: grid;
    grid-template:
      'top top top' auto
      'tools map side' minmax(0, 1fr)
      'tools dock side' var(--dock)
      / auto minmax(0, 1fr) clamp(340px, 29vw, 440px);
  }
  .part {
    display: contents;
  }
  main {
    position: relative;
    grid-area: map;
    overflow: hidden;
    background: var(--space);
  }
  .map-area {
    position: absolute;
    inset: 0;
    isolation: isolate;
  }
  .hint {
    position: absolute;
    top: 10px;
    left: 10px;
    max-width: calc(100% - 215px);
    padding: 7px 12px;
    pointer-events: none;
  }
  /* Notices then stand at the foot of the dock, and not across the middle of it. */
  .covered {
    overflow: visible;
  }
  .covered > :global(.notices) {
    translate: 0 var(--dock);
  }
  .absent {
    max-width: 34em;
    margin: 12vh auto;
    padding: 0 20px;
  }
  .drop {
    position: absolute;
    z-index: 30;
    inset: 10px;
    display: grid;
    place-content: center;
    padding: 20px;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--paper) 88%, transparent);
    font-size: 1.3rem;
    pointer-events: none;
  }
  @media (max-width: 760px) {
    .app {
      grid-template:
        'top' auto
        'map' minmax(0, 1fr)
        'dock' var(--dock)
        'tools' auto
        'side' var(--side, 41dvh)
        / minmax(0, 1fr);
    }
    .docked:not(.staged) {
      --side: 26dvh;
    }
    .docked .hint {
      display: none;
    }
    .hint {
      max-width: calc(100% - 204px);
      padding: 4px 8px;
      font-size: 11px;
      line-height: 1.25;
    }
  }
</style>
