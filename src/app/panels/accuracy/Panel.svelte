<script lang="ts">
  import { areVolpeAirports } from '../../../analyses/accuracy/airports.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import PlaceList from '../../fields/PlaceList.svelte';
  import { addAndShow } from '../../state/actions.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';

  let { id, input, fields, set }: PanelProps<'accuracy'> = $props();

  /** A list of the user's own is kept, and the map becomes an analysis beside it. */
  async function showMap(): Promise<void> {
    if (input.from) return;
    const from = input.places[Math.max(0, workspace.memberIndex)]!;
    if (!areVolpeAirports(input.places)) return addAndShow('accuracy', { from });
    set({ from, hub: undefined, method: undefined });
    ui.move = { type: 'entry', id };
  }

  function showPairs(): void {
    if (input.from) set({ from: undefined, places: undefined });
  }
</script>

<div class="pair unwrapped" role="group" aria-label="Study">
  <button aria-pressed={!input.from} onclick={showPairs}>All pairs of places</button>
  <button aria-pressed={input.from !== undefined} onclick={() => notices.attempt(showMap)}>Error map</button>
</div>
{#if input.from}
  <PlaceField label="From" place={input.from} onchange={(from) => set({ from })} />
{:else}
  <PlaceList
    noun="place"
    key="places"
    least={2}
    places={input.places}
    onchange={(places) => set({ places })}
  />
  {#if input.places.length > 2}
    <div>
      <button onclick={() => set({ places: input.places.slice(0, 2) })}>Start a list of my own</button>
    </div>
  {/if}
  <Field of={fields.method} />
{/if}
