<script lang="ts">
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';

  let { input, fields, set }: PanelProps<'accuracy'> = $props();
</script>

<PlaceList noun="place" least={2} places={input.places} onchange={(places) => set({ places })} />
{#if input.places.length > 2}
  <div><button onclick={() => set({ places: input.places.slice(0, 2) })}>Start a list of my own</button></div>
{/if}
<Field of={fields.method} />
