<script lang="ts">
  import { NO_SOURCE, type Sources } from '../../analyses/shared/constellation-fields.ts';
  import { WALKER_PRESETS } from '../../orbit/walker.ts';
  import type { Bound } from './bound.ts';
  import Field from './Field.svelte';
  import Select from './Select.svelte';

  interface Props {
    sources: Sources;
    walker: Bound<string>;
    /** What having no constellation is called, if that can be chosen. */
    none?: string;
    onchange: (sources: Sources) => void;
  }
  let { sources, walker, none, onchange }: Props = $props();

  const file = $derived(sources.elements ?? sources.orbits);
  const preset = $derived(Object.entries(WALKER_PRESETS).find(([key]) => key === sources.walker));
  const chosen = $derived(file ? 'file' : (preset?.[0] ?? (sources.walker ? 'custom' : 'none')));
  const options = $derived([
    ...(file ? [['file', file.name] as const] : []),
    ...Object.entries(WALKER_PRESETS).map(([key, { title }]) => [key, title] as const),
    ['custom', 'Walker, by its parameters'] as const,
    ...(none ? [['none', none] as const] : []),
  ]);

  function choose(choice: string): void {
    if (choice === 'file') return;
    const spec = choice === 'custom' ? (preset?.[1] ?? WALKER_PRESETS.starlink).spec : choice;
    onchange({ ...NO_SOURCE, walker: choice === 'none' ? undefined : spec });
  }
</script>

<Select label="Constellation" value={chosen} {options} onchange={choose} />
{#if chosen === 'custom'}
  <Field of={walker} />
{/if}
