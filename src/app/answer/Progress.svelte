<script lang="ts">
  import type { Outcome } from '../state/results.svelte.ts';

  let { outcome }: { outcome: Outcome } = $props();
</script>

{#if outcome.isLong}
  <div class="pinned" class:covers={outcome.result?.shareDone === undefined}>
    <div class="card inline">
      {#if outcome.progress > 0}<progress value={outcome.progress} aria-label="Computing"
        ></progress>{:else}<progress aria-label="Computing"></progress>{/if}
      {#if outcome.timeLeft}<span class="soft">{outcome.timeLeft}</span>{/if}
      <button onclick={() => outcome.cancel()}>Cancel</button>
    </div>
  </div>
{/if}

<style>
  /* It stays in view, however far down the field that began the run. */
  .pinned {
    position: sticky;
    z-index: 2;
    top: 0;
    padding: 6px 10px 0;
  }
  /* The bar covers an out-of-date result. A partial result is shown below it instead. */
  .covers {
    height: 0;
    margin-bottom: -6px;
  }
  .card {
    gap: 10px;
    padding: 4px 4px 4px 12px;
  }
  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
</style>
