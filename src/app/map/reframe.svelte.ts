import type { Map as MapLibre } from 'maplibre-gl';
import { untrack } from 'svelte';
import { dock } from '../state/dock.svelte.ts';
import { ui, type CameraMove } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

function poseOf(map: MapLibre): string {
  const pose = [...map.getCenter().toArray(), map.getZoom(), map.getBearing(), map.getPitch()];
  return pose.map((value) => value.toFixed(4)).join();
}

/**
 * Frames the answer again when the dock is resized or Compare changes the legend's size, unless the user has moved
 * the map since. Returns a function to call with each camera move once it has begun.
 */
export function keepFramed(map: MapLibre): (move: CameraMove) => void {
  let framing: CameraMove | undefined;
  /** Undefined while the camera is on its way. */
  let framedPose: string | undefined = poseOf(map);
  const layout = $derived(`${dock.heightPx} ${workspace.work.compare === undefined}`);
  let framedLayout = untrack(() => layout);
  map.on('moveend', () => (framedPose ??= poseOf(map)));

  function frameAgain(): void {
    const { sample, selectedId, member } = workspace;
    const move = framing ?? (sample && ({ type: 'entry', id: sample.id } as const));
    const isOthers = move?.type === 'entry' && move.id !== selectedId && move.id !== member?.id;
    const isMoved = framedPose !== undefined && framedPose !== poseOf(map);
    if (move?.type !== 'view' && !isOthers && !isMoved) ui.move ??= move;
  }

  $effect(() => {
    if (layout !== framedLayout) untrack(frameAgain);
    framedLayout = layout;
  });

  return (move) => ([framing, framedPose] = [move, map.isMoving() ? undefined : poseOf(map)]);
}
