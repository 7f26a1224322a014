<script lang="ts">
  import { sampled } from '../../base/lists.ts';
  import type { LayerStyle } from '../../scenario/style.ts';
  import { isRegion } from '../../shapes/planar.ts';
  import FilterField from '../fields/FilterField.svelte';
  import Select from '../fields/Select.svelte';
  import type { Entry } from '../state/entry.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { listStyleColumns, MAX_SAMPLED } from './style-columns.ts';

  let { entry }: { entry: Entry } = $props();

  const BY_COLUMN = [
    ['colourBy', 'Colour by', 'One colour'],
    ['sizeBy', 'Size by', 'One size'],
    ['labelBy', 'Label by', 'The usual'],
  ] as const;
  const FILLS = [
    ['', 'While selected'],
    ['true', 'Always'],
    ['false', 'Never'],
  ] as const;

  const id = $props.id();
  const style = $derived(entry.style ?? {});
  const result = $derived(outcomes.get(entry.id)?.result);
  const columns = $derived(result ? listStyleColumns(result) : []);
  const hasRegions = $derived(
    sampled(result?.features ?? [], MAX_SAMPLED).some(({ geometry }) => isRegion(geometry)),
  );

  function set(patch: LayerStyle, undoKey?: string): void {
    const chosen = Object.entries({ ...style, ...patch }).filter(([, value]) => value !== undefined);
    workspace.update(
      entry.id,
      { style: chosen.length > 0 ? Object.fromEntries(chosen) : undefined },
      undoKey,
    );
  }

  function listOptions(key: (typeof BY_COLUMN)[number][0], none: string): (string | [string, string])[] {
    const suited = columns.filter(({ isNumeric }) => isNumeric || key !== 'sizeBy');
    const options = suited.map((column): [string, string] => [column.key, column.label]);
    const own = style[key];
    return [['', none], ...options, ...(own && !options.some(([value]) => value === own) ? [own] : [])];
  }
</script>

<FilterField {entry} label="Filter" />
<div class="pair">
  {#each BY_COLUMN as [key, label, none] (key)}
    <Select
      {label}
      value={style[key] ?? ''}
      options={listOptions(key, none)}
      onchange={(column) => set({ [key]: column || undefined })}
    />
  {/each}
</div>
<div class="pair">
  <div class="opacity">
    <label class="soft" for={id}>Opacity</label>
    <input
      {id}
      type="range"
      min="0.1"
      max="1"
      step="0.05"
      value={style.opacity ?? 1}
      oninput={({ currentTarget: { valueAsNumber } }) =>
        set({ opacity: valueAsNumber < 1 ? valueAsNumber : undefined }, 'opacity')}
    />
  </div>
  {#if hasRegions || style.filled !== undefined}
    <Select
      label="Filled"
      value={style.filled === undefined ? '' : style.filled ? 'true' : 'false'}
      options={FILLS}
      onchange={(value) => set({ filled: value === '' ? undefined : value === 'true' })}
    />
  {/if}
</div>

<style>
  .opacity {
    display: grid;
    font-size: 0.9rem;
  }
  input {
    min-height: max(28px, var(--finger));
    margin: 0;
  }
</style>
