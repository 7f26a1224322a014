<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Share2 from '@lucide/svelte/icons/share-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { chooseFiles } from '../files/open.svelte.ts';
  import { keeper } from '../state/storage.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu from '../widgets/Menu.svelte';
  import ExampleMenu from './ExampleMenu.svelte';
  import Search from './Search.svelte';

  let showsRecent = $state(false);
  let showsPrint = $state(false);

  const exporting = (): Promise<typeof import('../files/export.ts')> => import('../files/export.ts');

  const { selected } = $derived(workspace);
  const sharing = $derived({
    // With one analysis, the two groups would give the same files.
    ...(selected &&
      workspace.work.entries.length > 1 && {
        'The selected analysis': [
          {
            label: 'Save its report, to print',
            run: async () => (await exporting()).exportPage('report', {}, selected),
          },
          {
            label: 'Export its tables as xlsx',
            run: async () => (await exporting()).exportWorkbook(selected),
          },
        ],
      }),
    'Everything on the map': [
      { label: 'Save a report, to print', run: async () => (await exporting()).exportPage('report') },
      { label: 'A map sheet, or one page…', run: () => (showsPrint = true) },
      { label: 'Export all tables as xlsx', run: async () => (await exporting()).exportWorkbook() },
      { label: 'Export GeoJSON', run: async () => (await exporting()).exportGeometry('geojson') },
      { label: 'Export GeoPackage, for QGIS', run: async () => (await exporting()).exportGeometry('gpkg') },
      { label: 'Export KML, for Google Earth', run: async () => (await exporting()).exportGeometry('kml') },
    ],
    'Your work': [
      { label: 'Copy a link', run: async () => (await import('../state/share.ts')).copyLink() },
      { label: 'Save a scenario file', run: async () => (await import('../state/share.ts')).saveScenario() },
      { label: 'Recent work…', run: () => (showsRecent = true) },
      { label: 'Restore the previous work', run: () => keeper.restorePrevious() },
    ],
  });
</script>

<header>
  <h1><img src="icon.svg" alt="" width="26" height="26" /><span>Sightline</span></h1>
  <Search />
  <div class="actions">
    <IconButton
      label="Undo"
      icon={Undo2}
      disabled={workspace.past.length === 0}
      onclick={() => workspace.undo()}
    />
    <IconButton
      label="Redo"
      icon={Redo2}
      disabled={workspace.future.length === 0}
      onclick={() => workspace.redo()}
    />
    <ExampleMenu />
    <button
      class="quiet open"
      aria-label="Open a file"
      title="Open places, routes, elements, terrain or a scenario"
      onclick={chooseFiles}
    >
      <FolderOpen size={16} /><span>Open</span>
    </button>
    <Menu label="Share" icon={Share2} groups={sharing} />
    <IconButton
      label={ui.isDark ? 'Use the light theme' : 'Use the dark theme'}
      icon={ui.isDark ? Sun : Moon}
      onclick={() => ui.setDark(!ui.isDark)}
    />
  </div>
</header>
{#if showsPrint}
  {#await import('./PrintDialog.svelte') then { default: PrintDialog }}<PrintDialog
      onclose={() => (showsPrint = false)}
    />{/await}
{/if}
{#if showsRecent}
  {#await import('./RecentWork.svelte') then { default: RecentWork }}<RecentWork
      onclose={() => (showsRecent = false)}
    />{/await}
{/if}

<style>
  header {
    display: flex;
    grid-area: top;
    align-items: center;
    gap: 6px 18px;
    padding: 8px 12px 8px 19px;
    border-bottom: 1px solid var(--line);
  }
  h1 {
    display: flex;
    align-items: center;
    gap: 9px;
    font-size: 1.2rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  .actions {
    display: flex;
    gap: 2px;
  }
  .open {
    padding: 0 7px;
  }
  @media (max-width: 1000px) {
    .open span {
      display: none;
    }
  }
  @media (max-width: 760px) {
    header {
      flex-wrap: wrap;
      justify-content: space-between;
      gap: 0;
      padding: 0 6px 4px 10px;
    }
    h1 span {
      position: absolute;
      clip-path: inset(50%);
    }
    .actions {
      gap: 4px;
    }
    header :global(search) {
      flex-basis: 100%;
      order: 1;
      padding-right: 4px;
    }
  }
</style>
