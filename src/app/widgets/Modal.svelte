<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    /** Less on a narrow screen. */
    widthPx: number;
    /** For a dialog with no Cancel of its own. */
    hasCloseButton?: boolean;
    onclose: () => void;
    children: Snippet;
  }

  let { title, widthPx, hasCloseButton, onclose, children }: Props = $props();
</script>

<dialog aria-label={title} {onclose} {@attach (dialog) => dialog.showModal()}>
  <div class="stack" style:width="min({widthPx}px, 100vw - 56px)">
    <div class="inline">
      <h2 style:flex="1">{title}</h2>
      {#if hasCloseButton}<IconButton label="Close" icon={X} onclick={onclose} />{/if}
    </div>
    {@render children()}
  </div>
</dialog>
