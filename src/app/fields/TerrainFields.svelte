<script lang="ts">
  import type { Values } from '../../engine/input/field.ts';
  import { withGrids } from '../../engine/loaded.ts';
  import { MAX_DOWNLOAD_PLACES, type ElevationGrid } from '../../terrain/grid.ts';
  import { counted } from '../../text/display.ts';
  import { chooseFiles } from '../files/open.svelte.ts';
  import { browserCache } from '../state/browser-cache.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Chip from '../widgets/Chip.svelte';
  import type { Bound } from './bound.ts';
  import TerrainCredit from './TerrainCredit.svelte';

  let { of: bound, input }: { of: Bound<ElevationGrid[]>; input: Values } = $props();

  const terrain = $derived(bound.value ?? []);

  const isDownloaded = ({ name }: ElevationGrid): boolean => name.startsWith('Terrarium');

  async function download(): Promise<void> {
    const stop = new AbortController();
    const [id, key] = [workspace.selectedId!, bound.path];
    const { places, rangeM } = bound.field.extent!(input);
    const onProgress = (progress: number): void =>
      notices.show({
        topic: 'terrarium',
        text: 'Downloading terrain…',
        progress,
        actions: [{ label: 'Cancel', run: () => stop.abort() }],
      });
    try {
      const { fetchTerrarium } = await import('../../terrain/terrarium.ts');
      const grids = await fetchTerrarium(places[workspace.memberIndex] ?? places, rangeM, {
        cache: browserCache,
        signal: stop.signal,
        onProgress,
      });
      // More may have been dropped meanwhile, and another analysis selected.
      const now: Values | undefined = workspace.work.entries.find((entry) => entry.id === id)?.input;
      workspace.edit(id, { [key]: withGrids((now?.[key] ?? []) as ElevationGrid[], grids) });
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      notices.dismiss('terrarium');
    }
  }
</script>

<div class="row">
  <button onclick={chooseFiles}>Open terrain files…</button>
  <button onclick={() => notices.attempt(download)}>Download terrain</button>
  {#if terrain.length > 0}<Chip
      text={terrain.length > 1 ? counted(terrain.length, 'terrain grid') : terrain[0]!.name}
      onremove={() => bound.set([])}
    />{/if}
</div>
<p class="soft">
  {#if terrain.some(isDownloaded)}
    Terrain Tiles on AWS, by Mapzen, from SRTM, GMTED2010, 3DEP and other sources. <TerrainCredit />
  {:else if terrain.length === 0}
    SRTM .hgt or GeoTIFF files, or the public Terrarium tiles from AWS for up to {MAX_DOWNLOAD_PLACES} places.
  {/if}
</p>
