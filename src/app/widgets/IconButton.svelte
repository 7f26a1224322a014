<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  let {
    label,
    icon: Icon,
    ...rest
  }: { label: string; icon: Component<{ size?: number }> } & HTMLButtonAttributes = $props();
</script>

<button class="quiet" aria-label={label} title={label} {...rest}><Icon size={16} /></button>

<style>
  button {
    flex: none;
    width: max(30px, var(--finger));
    padding: 0;
  }
</style>
