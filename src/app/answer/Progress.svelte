<script lang="ts">
  import { untrack } from 'svelte';
  import type { Outcome } from '../state/results.svelte.ts';

  /** Work that ends sooner than this would only make the bar flicker. */
  const QUIET_MS = 350;

  let { outcome }: { outcome: Outcome } = $props();

  let isLong = $state(false);
  $effect(() => {
    const { isBusy } = outcome;
    // A partial result does not start the wait again.
    const timer = setTimeout(() => (isLong = isBusy), untrack(() => outcome.result) ? QUIET_MS : 0);
    return () => {
      clearTimeout(timer);
      isLong = false;
    };
  });
</script>

{#if isLong}
  <div class="card" class:covers={!outcome.isPartial}>
    {#if outcome.progress > 0}<progress value={outcome.progress} aria-label="Computing"
      ></progress>{:else}<progress aria-label="Computing"></progress>{/if}
    {#if outcome.timeLeft}<span class="soft">{outcome.timeLeft}</span>{/if}
    <button onclick={() => outcome.cancel()}>Cancel</button>
  </div>
{:else if outcome.wasCancelled}
  <p class="row" role="status">
    Cancelled{outcome.isPartial
      ? ' part of the way through'
      : outcome.result
        ? ': this is the earlier result'
        : ''}.
    <button onclick={() => outcome.start()}>Run again</button>
  </p>
{/if}

<style>
  /* The bar covers an out-of-date result. A partial result is shown below it instead. */
  .covers {
    position: absolute;
    z-index: 2;
    inset: 6px 10px auto;
  }
  div {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 4px 4px 4px 12px;
  }
  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
</style>
