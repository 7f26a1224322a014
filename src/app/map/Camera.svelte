<script lang="ts">
  import type { Map as MapLibre } from 'maplibre-gl';
  import { untrack } from 'svelte';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui, type CameraMove } from '../state/ui.svelte.ts';
  import GlobeOffer from './GlobeOffer.svelte';
  import { frameFeatures, frameRing, showView } from './camera.ts';
  import { keepFramed } from './reframe.svelte.ts';

  let { map, onmove }: { map: MapLibre; onmove: (isAboutTo: boolean) => void } = $props();

  const onCarriedOut = keepFramed(untrack(() => map));

  function carryOut(move: CameraMove): void {
    if (move.type === 'view') showView(map, move.view);
    else if (move.type === 'ring') frameRing(map, move.station);
    else
      frameFeatures(
        map,
        outcomes.get(move.id)?.result?.features ?? [],
        ui.isGlobe,
        move.pitchDeg,
        move.bearingDeg,
      );
  }

  $effect(() => {
    const { move } = ui;
    if (!move || (move.type === 'entry' && outcomes.get(move.id)?.isBusy !== false)) return;
    ui.move = undefined;
    if (move.type !== 'entry') ui.isGlobe = move.type === 'ring' || move.view.globe;
    // The projection has to change first, since it limits how far out the camera may go.
    onmove(true);
    requestAnimationFrame(() => {
      map.resize();
      carryOut(move);
      onCarriedOut(move);
      onmove(false);
      map.triggerRepaint();
    });
  });
</script>

<GlobeOffer />
