<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import type { Input } from '../../../analyses/registry.ts';
  import type { PublishedApproach } from '../../../procedures/approach-input.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import { chooseFiles } from '../../files/open.svelte.ts';
  import { ownProcedures } from '../../state/procedure-file.svelte.ts';
  import { outcomes } from '../../state/results.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Chip from '../../widgets/Chip.svelte';
  import Fold from '../../widgets/Fold.svelte';
  import PublishedFields from './PublishedFields.svelte';
  import TypedFields from './TypedFields.svelte';

  let { id, input, fields, set }: PanelProps<'approach'> = $props();

  const courseDeg = $derived(
    Number(outcomes.get(id)?.result?.figures.find(({ key }) => key === 'courseDeg')?.value ?? 0),
  );

  /** The camera's bearing for a side view: a little from behind, and from the side that keeps north nearer the top. */
  const sideOnDeg = $derived(courseDeg < 180 ? courseDeg - 70 : courseDeg + 70);

  function moveTo(patch: Partial<Input<'approach'>>): void {
    set(patch);
    ui.move = { type: 'entry', id };
  }

  /** A published approach takes the place of typed fixes. */
  function take(approach: PublishedApproach): void {
    moveTo({ ...approach, transition: undefined, time: undefined, ...(approach.procedure && { fixes: [] }) });
  }
</script>

{#if input.procedure}
  <PublishedFields {input} {fields} {moveTo} {take} />
{:else}
  <TypedFields {input} {fields} {set} {courseDeg} {moveTo} {take} />
{/if}
<div class="row">
  {#if ui.hasMap}<button
      onclick={() => (ui.move = { type: 'entry', id, pitchDeg: 60, bearingDeg: sideOnDeg })}
    >
      <Box size={15} />Tilt to 3D
    </button>{/if}
  {#if ownProcedures.loaded}
    <Chip text={ownProcedures.loaded.file.name} onremove={() => (ownProcedures.loaded = undefined)} />
  {:else}
    <button title="An ARINC 424 file, such as the FAA’s CIFP" onclick={chooseFiles}>Procedures file…</button>
  {/if}
  {#if !input.procedure}<span class="soft">For analysis, not for navigation.</span>{/if}
</div>
<Fold title="Terrain" isInUse={input.terrain.length > 0}>
  <TerrainFields of={fields.terrain} {input} />
</Fold>
