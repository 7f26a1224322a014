<script lang="ts">
  import type { Map as MapLibre } from 'maplibre-gl';
  import { onDestroy, untrack } from 'svelte';
  import { findDrawnFeatures } from '../../cartography/scene.ts';
  import { DENSE_CROWD } from '../../cartography/weights.ts';
  import type { Feature } from '../../engine/result.ts';
  import { answerOf } from '../state/answers.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui, type CameraMove } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import GlobeOffer from './GlobeOffer.svelte';
  import { frameFeatures, frameRing, sampleView, showsAll, showsSome, showView } from './camera.ts';
  import { keepFramed } from './reframe.svelte.ts';

  let { map, onmove }: { map: MapLibre; onmove: (isAboutTo: boolean) => void } = $props();

  /** A slow basemap must not keep a result waiting for longer. */
  const MAX_TILE_WAIT_MS = 500;
  const waitForTiles = (): Promise<void> => new Promise((resume) => setTimeout(resume, MAX_TILE_WAIT_MS));

  const onCarriedOut = keepFramed(untrack(() => map));

  let frame = 0;
  ui.sampleView = () => sampleView(map);
  onDestroy(() => (cancelAnimationFrame(frame), (ui.sampleView = undefined)));

  /** Returns the move as it was made, if one was. */
  function carryOut(move: CameraMove, features: readonly Feature[]): CameraMove | undefined {
    if (move.type === 'view') showView(map, move.view);
    else if (move.type === 'ring') frameRing(map, move.station);
    else if (move.type === 'entry') frameFeatures(map, features, ui.isGlobe, move);
    else {
      if ((move.unless === 'all' ? showsAll : showsSome)(map, features)) return undefined;
      frameFeatures(map, features, ui.isGlobe, move.unless === 'all' ? { maxZoom: map.getZoom() } : {});
      return { type: 'entry', id: move.id };
    }
    return move;
  }

  /** A long run is framed by what it has found so far. A layer that waits for its source is idle, but not ready. */
  function isReady(id: string): boolean {
    const entry = workspace.find(id);
    if (!entry) return true;
    const [{ standing, errors }, outcome] = [answerOf(entry), outcomes.get(id)];
    return (
      standing === 'current' || (outcome?.isBusy === false && (errors.length > 0 || outcome.wasCancelled))
    );
  }

  $effect(() => {
    const { move } = ui;
    if (!move || ('id' in move && !isReady(move.id))) return;
    ui.move = undefined;
    if (!('id' in move)) ui.isGlobe = move.type === 'ring' || move.view.globe;
    // The projection has to change first, since it limits how far out the camera may go.
    onmove(true);
    frame = requestAnimationFrame(() => {
      map.resize();
      const result = 'id' in move && outcomes.get(move.id)?.result;
      const features = result ? findDrawnFeatures(result) : [];
      const made = carryOut(move, features);
      if (made) onCarriedOut(made);
      if (move.type === 'view') ui.move ??= move.next;
      // Each tile that arrives repaints the map, and with no GPU a dense result makes each of those frames slow.
      if (features.length > DENSE_CROWD)
        void Promise.race([map.once('idle'), waitForTiles()]).then(() => onmove(false));
      else onmove(false);
      map.triggerRepaint();
    });
  });
</script>

<GlobeOffer />
