<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, onclose, children }: { label: string; onclose: () => void; children: Snippet } = $props();
</script>

<dialog aria-label={label} {onclose} {@attach (dialog) => dialog.showModal()}>{@render children()}</dialog>
