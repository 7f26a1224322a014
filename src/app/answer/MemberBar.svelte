<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { quoted } from '../../base/input-error.ts';
  import { keepMembers, labelsOfMembers, type Members } from '../../engine/members.ts';
  import { formatNumber } from '../../text/display.ts';
  import Combobox from '../fields/Combobox.svelte';
  import { memberOptions } from '../fields/member-options.ts';
  import type { Option } from '../fields/suggestions.ts';
  import { showMember } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';

  /** Finds, steps through and removes the members of the selected analysis's list. */
  let { entry, list }: { entry: Entry; list: Members } = $props();

  const { noun } = $derived(list);
  const { memberIndex, listLength } = $derived(workspace);
  const isChosen = $derived(memberIndex >= 0);
  const labels = $derived(isChosen ? labelsOfMembers(workspace.members) : []);

  function suggest(text: string): Option[] {
    const options = memberOptions(text);
    if (options.length === 0) throw new Error(`No ${noun} has ${quoted(text)} in its name or its columns.`);
    return options;
  }

  function step(by: 1 | -1): void {
    const index = isChosen ? (memberIndex + by) % listLength : Math.min(0, by);
    showMember(workspace.members.at(index)!.identity.key);
  }

  const remove = (): void =>
    workspace.edit(
      entry.id,
      keepMembers(list, entry.input, (index) => index !== memberIndex),
    );
</script>

<div role="group" aria-label="The list">
  <div class="inline">
    <Combobox
      label="Select a {noun}"
      isLabelHidden
      isEager
      isFinder
      placeholder="All {formatNumber(listLength)} {noun}s. Find one…"
      value={labels[memberIndex] ?? ''}
      {suggest}
    />
    <IconButton label="Previous {noun}" icon={ChevronLeft} onclick={() => step(-1)} />
    <IconButton label="Next {noun}" icon={ChevronRight} onclick={() => step(1)} />
  </div>
  {#if isChosen}
    <div class="inline">
      <span class="soft">{formatNumber(memberIndex + 1)} of {formatNumber(listLength)}</span>
      <button class="quiet all" onclick={() => workspace.selectMember(undefined)}>Show all</button>
      <IconButton
        label="Remove this {noun} from the list"
        icon={Trash2}
        onclick={() => notices.attempt(remove)}
      />
    </div>
  {/if}
</div>

<style>
  .all {
    margin-right: auto;
    color: var(--accent);
  }
</style>
