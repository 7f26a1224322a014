<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  let { text, onremove }: { text: string; onremove: () => void } = $props();
</script>

<span>
  {text}<button class="quiet" aria-label="Remove {text}" onclick={onremove}><X size={13} /></button>
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    max-width: 100%;
    padding-left: 10px;
    border-radius: 13px;
    background: var(--chosen);
    overflow-wrap: anywhere;
  }
  button {
    width: 26px;
    min-height: max(26px, var(--finger));
    padding: 0;
    border-radius: 50%;
  }
</style>
