<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import { linesOf, sceneOf } from '../../cartography/scene.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { shownResults } from './shown.svelte.ts';

  /** Beyond this latitude the flat map stretches a line out of all shape, and soon cuts it off. */
  const POLAR_LAT = 82;

  const polar = $derived(
    shownResults().find(({ result, isAnswering }) => {
      const scene = sceneOf(result);
      const isPolar = ([, lat]: readonly number[]): boolean => Math.abs(lat!) > POLAR_LAT;
      return (
        isAnswering &&
        (scene.points.some(({ shape }) => isPolar(shape)) ||
          linesOf(scene).some(({ shape }) => shape.some(isPolar)))
      );
    }),
  );

  function showGlobe(id: string): void {
    ui.isGlobe = true;
    ui.move = { type: 'entry', id };
  }
</script>

{#if polar && !ui.isGlobe}
  <button class="card" onclick={() => showGlobe(polar.entry.id)}>
    <Globe size={16} />Near the pole: show it on the globe
  </button>
{/if}

<style>
  button {
    position: absolute;
    top: 56px;
    left: 10px;
    max-width: calc(100% - 70px);
    color: var(--accent);
    white-space: normal;
  }
  @media (max-width: 760px) {
    button {
      top: 62px;
      font-size: 11px;
    }
  }
</style>
