<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import X from '@lucide/svelte/icons/x';
  import { formatFilter, parseFilter } from '../../engine/filter/grammar.ts';
  import { fieldOf, nounOf, shapeOf } from '../../engine/input/field.ts';
  import { BUILT_IN_TITLES, isBuiltIn } from '../../places/built-in.ts';
  import { loadBuiltIns } from '../../scenario/built-in-sources.ts';
  import type { Reference } from '../../scenario/references.ts';
  import { textNotation } from '../../text/notations.ts';
  import { titleOf } from '../state/entry.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu, { type MenuItem } from '../widgets/Menu.svelte';
  import { listBuiltInOptions, listSourceOptions, type SourceOption } from './source-options.ts';
  import TextField from './TextField.svelte';

  interface Props {
    key: string;
    /** Makes the other edits that a new reference needs. */
    onuse?: () => void;
    /** Its menu is there even with no other layer, for the built-in ones. */
    isOffered?: boolean;
  }
  /** The layers that one field of the selected analysis uses. */
  let { key, onuse, isOffered }: Props = $props();

  const FILTER = textNotation('filter', (text) => formatFilter(parseFilter(text)));

  const entry = $derived(workspace.selected);
  const field = $derived(entry && fieldOf(shapeOf(entry.analysis.schema)[key]!));
  const references = $derived(entry?.uses?.[key] ?? []);

  const set = (all: readonly Reference[], undoKey?: string): void =>
    workspace.setReferences(entry!.id, key, all, undoKey);

  function toItem({ label, reference }: SourceOption): MenuItem {
    async function run(): Promise<void> {
      await loadBuiltIns([reference.layer]);
      workspace.editTogether([() => set([...references, reference]), () => onuse?.()]);
    }
    return { label, run };
  }

  function listGroups(): Record<string, MenuItem[]> {
    const takes = field!.takes!;
    const [own, builtIn] = [
      listSourceOptions(entry!, takes).map(toItem),
      listBuiltInOptions(takes).map(toItem),
    ];
    if (builtIn.length > 0) return { '': own, 'Built in': builtIn };
    return { '': own.length > 0 ? own : [{ label: `No other layer has ${takes}`, run: () => undefined }] };
  }
</script>

{#if field}
  {@const noun = nounOf(field)}
  {#each references as reference, index (index)}
    {@const { layer } = reference}
    {@const title = isBuiltIn(layer) ? BUILT_IN_TITLES[layer] : titleOf(workspace.find(layer) ?? entry!)}
    <div class="source" role="group" aria-label="{field.label} from {title}">
      {#snippet named()}<Layers size={14} /><span class="clipped">
          {field.label} from <b>{title}</b>
        </span>{/snippet}
      {#if isBuiltIn(layer)}
        <p class="inline name">{@render named()}</p>
      {:else}
        <button class="quiet inline name" title="Show this layer" onclick={() => workspace.select(layer)}>
          {@render named()}
        </button>
      {/if}
      <IconButton
        label="Stop using {title} for {noun}"
        icon={X}
        onclick={() => notices.attempt(() => set(references.toSpliced(index, 1)))}
      />
      <TextField
        label="Which of {title} to use"
        isLabelHidden
        placeholder="All that it shows, or a filter"
        notation={FILTER}
        value={reference.where}
        onchange={(where, undoKey) => set(references.with(index, { ...reference, where }), undoKey)}
      />
    </div>
  {/each}
  {#if isOffered || workspace.entries.length > 1}
    <div class="use">
      <Menu label="Use a layer for {noun}" icon={Layers} isWide groups={listGroups()} />
    </div>
  {/if}
{/if}

<style>
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    padding: 0 4px 4px;
    border-radius: 8px;
    background: var(--chosen);
  }
  .source > :global(:last-child) {
    grid-column: 1 / -1;
  }
  .name {
    gap: 6px;
    justify-content: start;
    padding: 0 4px;
  }
  .use {
    color: var(--accent);
    font-size: 0.9rem;
  }
  .use > :global(button) {
    min-height: max(22px, var(--finger));
    padding: 0 2px;
    color: inherit;
  }
</style>
