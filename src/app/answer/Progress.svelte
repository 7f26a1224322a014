<script lang="ts">
  import type { Outcome } from '../state/results.svelte.ts';

  /** Work that ends sooner than this would only make the bar flicker. */
  const QUIET_MS = 350;

  let { outcome }: { outcome: Outcome } = $props();

  let isLong = $state(false);
  $effect(() => {
    const { isBusy, result } = outcome;
    const timer = setTimeout(() => (isLong = isBusy), result ? QUIET_MS : 0);
    return () => {
      clearTimeout(timer);
      isLong = false;
    };
  });
</script>

{#if isLong}
  <div class="card">
    {#if outcome.progress > 0}<progress value={outcome.progress} aria-label="Computing"
      ></progress>{:else}<progress aria-label="Computing"></progress>{/if}
    <button onclick={() => outcome.cancel()}>Cancel</button>
  </div>
{:else if outcome.wasCancelled}
  <p class="row" role="status">
    Cancelled{outcome.result ? ': this is the earlier result' : ''}.
    <button onclick={() => outcome.start()}>Run again</button>
  </p>
{/if}

<style>
  div {
    position: absolute;
    z-index: 2;
    inset: 6px 10px auto;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 4px 4px 4px 12px;
  }
  progress {
    flex: 1;
    accent-color: var(--accent);
  }
</style>
