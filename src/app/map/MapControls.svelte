<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import ImageDown from '@lucide/svelte/icons/image-down';
  import Layers from '@lucide/svelte/icons/layers';
  import Minus from '@lucide/svelte/icons/minus';
  import Mountain from '@lucide/svelte/icons/mountain';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Map as MapLibre } from 'maplibre-gl';
  import { basemaps } from '../state/basemap.svelte.ts';
  import { dock } from '../state/dock.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import { hasWorldRelief } from './relief.ts';

  const WHOLE_WORLD_DEG = 300;

  let { map }: { map: MapLibre } = $props();

  /** From a view of the whole world, the globe turns to the selected analysis. Any closer view is kept. */
  function showGlobe(): void {
    const bounds = map.getBounds();
    const { selectedId } = workspace;
    if (!ui.isGlobe && selectedId && bounds.getEast() - bounds.getWest() > WHOLE_WORLD_DEG)
      ui.move = { type: 'entry', id: selectedId };
    ui.isGlobe = true;
  }

  const savePicture = (): Promise<void> =>
    notices.attempt(async () => (await import('./picture.ts')).exportPicture(map));
</script>

<div class="controls" class:short={dock.isOpen}>
  <div class="card" role="group" aria-label="Kind of map">
    <button class="quiet" aria-pressed={!ui.isGlobe} onclick={() => (ui.isGlobe = false)}>Flat</button>
    <button class="quiet" aria-pressed={ui.isGlobe} onclick={showGlobe}>Globe</button>
    <button
      class="quiet streets"
      aria-pressed={ui.hasStreets}
      title="Streets from OpenFreeMap. Needs the network."
      onclick={() => ([basemaps.isWanted, ui.hasStreets] = [true, !ui.hasStreets])}
    >
      Streets
    </button>
  </div>
  <div class="card column">
    <div class="zoom">
      <IconButton label="Zoom in" icon={Plus} onclick={() => map.zoomIn()} />
      <IconButton label="Zoom out" icon={Minus} onclick={() => map.zoomOut()} />
    </div>
    {#if ui.view?.bearingDeg || ui.view?.pitchDeg}<IconButton
        label="North up, and level"
        icon={Compass}
        onclick={() => map.resetNorthPitch()}
      />{/if}
    <IconButton
      label="Relief"
      icon={Mountain}
      aria-pressed={hasWorldRelief()}
      onclick={() => (ui.wantsRelief = !hasWorldRelief())}
    />
    <IconButton
      label="Your own basemap"
      icon={Layers}
      onclick={() => (basemaps.isWanted = basemaps.isChoosing = true)}
    />
    <IconButton label="Save the map as PNG" icon={ImageDown} onclick={savePicture} />
  </div>
</div>

<style>
  .controls {
    position: absolute;
    top: 10px;
    right: 10px;
    display: grid;
    justify-items: end;
    gap: 8px;
    pointer-events: none;
  }
  .card {
    display: flex;
    padding: 2px;
    pointer-events: auto;
  }
  .column {
    flex-direction: column;
  }
  .zoom {
    display: grid;
  }
  @media (max-width: 760px) {
    /* Fingers zoom, and the map is too small to cover. */
    .zoom {
      display: none;
    }
    [aria-pressed] {
      padding: 0 7px;
    }
    .controls {
      top: 6px;
      right: 6px;
      gap: 6px;
    }
    .card {
      padding: 0;
    }
    /* Above an open dock, a column would reach the foot of the map. */
    .short {
      top: 3px;
      grid-auto-flow: column;
    }
    .short .column {
      flex-direction: row;
    }
  }
  .card button[aria-pressed='true'] {
    background: var(--chosen);
  }
  .streets {
    margin-left: 4px;
    border-left-color: var(--line);
    border-radius: 0 6px 6px 0;
  }
</style>
