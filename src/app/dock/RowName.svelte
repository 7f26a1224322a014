<script lang="ts">
  import { showMember } from '../state/actions.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  /** The name of a row. In a list, it selects the member that the row is about, and goes there on the map. */
  let { text, member }: { text: string; member: string | undefined } = $props();
</script>

{#if member !== undefined}
  <button class="quiet" tabindex="-1" title="Go to {text}" onclick={() => showMember(member)}>{text}</button>
  {@const detail = workspace.memberDetails[member]}
  {#if detail && !text.includes(detail)}<span class="soft">{detail}</span>{/if}
{:else}{text}{/if}

<style>
  button {
    display: inline;
    min-height: 0;
    padding: 0;
    border: 0;
    color: var(--accent);
  }
</style>
