<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  /** `isInUse` opens it when one of its inputs gets a value. Nothing but the user closes it. */
  let { title, isInUse, children }: { title: string; isInUse: boolean; children: Snippet } = $props();

  let open = $state(untrack(() => isInUse));
  const wantsOpen = $derived(isInUse);
  $effect(() => {
    if (wantsOpen) open = true;
  });
</script>

<details bind:open>
  <summary>{title}</summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    padding: max(3px, (var(--finger) - 1lh) / 2) 0;
    color: var(--accent);
    cursor: pointer;
  }
  .stack {
    margin: 4px 0;
  }
</style>
