<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { outcomes } from '../../state/results.svelte.ts';
  import IconButton from '../../widgets/IconButton.svelte';

  /** Seconds of orbit for each second of play. */
  const PLAYBACK_RATE = 30;
  const LONGEST_FRAME_MS = 500;

  let {
    id,
    elapsedS,
    spanS,
    onchange,
  }: { id: string; elapsedS: number; spanS: number; onchange: (elapsedS: number, key: string) => void } =
    $props();

  let isPlaying = $state(false);
  const shownTime = $derived(
    String(outcomes.get(id)?.result?.figures.find(({ key }) => key === 'time')?.value ?? '')
      .replace('T', ' ')
      .replace(/(\.\d+)?Z/, ' UTC'),
  );

  $effect(() => {
    if (!isPlaying) return;
    let lastMs = performance.now();
    // The whole run is one step to undo, like a drag.
    const key = `drag time ${lastMs}`;
    let frame = requestAnimationFrame(function advance(nowMs) {
      frame = requestAnimationFrame(advance);
      const stepS = Math.round((PLAYBACK_RATE * Math.min(LONGEST_FRAME_MS, nowMs - lastMs)) / 1000);
      if (outcomes.get(id)?.isBusy || stepS < 1) return;
      lastMs = nowMs;
      onchange((elapsedS + stepS) % spanS, key);
    });
    return () => cancelAnimationFrame(frame);
  });
</script>

<div class="inline">
  <IconButton
    label={isPlaying ? 'Pause' : 'Play'}
    icon={isPlaying ? Pause : Play}
    onclick={() => (isPlaying = !isPlaying)}
  />
  <input
    type="range"
    aria-label="Time"
    aria-valuetext={shownTime}
    min="0"
    max={spanS}
    step="1"
    value={elapsedS}
    oninput={(event) => onchange(event.currentTarget.valueAsNumber, 'time')}
  />
  <span class="soft">{shownTime}</span>
</div>

<style>
  input {
    flex: 1;
    min-width: 0;
  }
</style>
