<script lang="ts">
  import { showMember } from '../state/actions.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  /** The name of a row. While a whole list is shown, it selects the member that the row is about. */
  let { text, member }: { text: string; member: string | undefined } = $props();
</script>

{#if member !== undefined && workspace.listLength > 1 && !workspace.member}
  <button class="quiet" title="Select {text}" onclick={() => showMember(member)}>{text}</button>
  {@const detail = workspace.memberDetails[member]}
  {#if detail && !text.includes(detail)}<div class="soft">{detail}</div>{/if}
{:else}{text}{/if}

<style>
  button {
    display: inline-block;
    max-width: 100%;
    min-height: 24px;
    padding: 0;
    overflow: hidden;
    border: 0;
    color: var(--accent);
    text-align: inherit;
    text-overflow: ellipsis;
    vertical-align: middle;
  }
</style>
