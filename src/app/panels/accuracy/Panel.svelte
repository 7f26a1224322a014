<script lang="ts">
  import { METHODS } from '../../../analyses/accuracy/radii.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import Select from '../../fields/Select.svelte';

  let { input, set }: PanelProps<'accuracy'> = $props();
</script>

<PlaceList noun="place" least={2} places={input.places} onchange={(places) => set({ places })} />
{#if input.places.length > 2}
  <div><button onclick={() => set({ places: input.places.slice(0, 2) })}>Start a list of my own</button></div>
{/if}
<Select
  label="The sphere’s radius"
  value={input.method}
  options={METHODS.map(({ key, title }) => [key as typeof input.method, title] as const)}
  onchange={(method) => set({ method })}
/>
