<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import X from '@lucide/svelte/icons/x';
  import { runwayAt } from '../../../analyses/approach/editing.ts';
  import { fixSchema } from '../../../analyses/approach/input.ts';
  import type { Input } from '../../../analyses/registry.ts';
  import { METRES_PER } from '../../../geodesy/lengths.ts';
  import type { Place } from '../../../places/place.ts';
  import { findRunway, runwaysAt, type ListedRunway } from '../../../places/runways.ts';
  import { bind } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import { ownRunways } from '../../state/runway-file.svelte.ts';
  import Select from '../../fields/Select.svelte';
  import { runwayOptions, type Option } from '../../fields/suggestions.ts';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import { outcomes } from '../../state/results.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import RunwayFile from './RunwayFile.svelte';

  let { id, input, fields, set }: PanelProps<'approach'> = $props();

  type Fix = (typeof input.fixes)[number];
  const airport = $derived(
    input.threshold.name?.includes('/') ? input.threshold.name.split('/')[0] : undefined,
  );
  const courseDeg = $derived(
    Number(outcomes.get(id)?.result?.figures.find(({ key }) => key === 'courseDeg')?.value ?? 0),
  );

  /** Across the path, from the side that leaves north nearer the top, and a little from behind. */
  const sideOnDeg = $derived(courseDeg < 180 ? courseDeg - 70 : courseDeg + 70);

  function moveTo(patch: Input<'approach'>): void {
    set(patch);
    ui.move = { type: 'entry', id };
  }

  const choose = async (name: string): Promise<void> => moveTo(await findRunway(name, ownRunways.file));

  const titleOf = ({ end }: ListedRunway): string =>
    `${end.designator}${'refusal' in end ? ' (unusable)' : ''}`;

  /** A runway typed in full, or those of an airport that may be known only to the user's file. */
  async function typedRunways(text: string): Promise<Option[]> {
    const options = await runwayOptions(text, moveTo);
    if (options.length > 0 || !ownRunways.file || text.trim().length < 4) return options;
    return (await runwaysAt(text, ownRunways.file).catch(() => [])).map(({ name }) => ({
      title: name,
      detail: 'Runway',
      choose: () => choose(name),
    }));
  }

  const setFix = (index: number, patch: Partial<Fix>, key?: string): void =>
    set({ fixes: input.fixes.with(index, { ...input.fixes[index]!, ...patch }) }, key);

  function addFix(): void {
    if (input.fixes.length === 0) return set({ fixes: [{ name: 'FAF', distanceM: 5 * METRES_PER.nm }] });
    const distanceM = Math.max(0, ...input.fixes.map((fix) => fix.distanceM ?? 0)) + 3 * METRES_PER.nm;
    set({ fixes: [...input.fixes, { name: `FIX${input.fixes.length + 1}`, distanceM }] });
  }
</script>

<div class="pair">
  <PlaceField
    label="Airport or threshold"
    place={airport ? { ...input.threshold, name: airport } : input.threshold}
    special={typedRunways}
    onchange={async (place: Place) => moveTo(await runwayAt({ place }, ownRunways.file))}
  />
  {#if airport}
    {#await runwaysAt(airport, ownRunways.file).catch(() => []) then runways}
      <Select
        label="Runway"
        value={input.threshold.name ?? ''}
        options={runways.map((runway) => [runway.name, titleOf(runway)] as const)}
        onchange={choose}
      />
    {/await}
  {:else}
    <Field of={fields.farEnd} placeholder="lat, lon" />
  {/if}
</div>
<div class="pair four">
  <Field of={fields.courseDeg} placeholder={input.farEnd ? `${courseDeg.toFixed(2)}°` : 'inbound'} />
  <Field of={fields.thresholdM} placeholder="above sea" />
  <Field of={fields.glideDeg} />
  <Field of={fields.tchM} />
</div>
<div class="fixes">
  {#if input.fixes.length > 0}
    {#each ['Fix', 'Distance', 'or altitude', 'Minimum', ''] as heading (heading)}<span
        class="soft"
        aria-hidden="true"
      >
        {heading}
      </span>{/each}
  {/if}
  {#each input.fixes as fix, index (index)}
    {@const own = bind(fixSchema, fix, (patch, key) => setFix(index, patch, key), `fixes[${index}].`)}
    <Field
      of={own.name}
      hiddenLabel="Name of fix {index + 1}"
      onchange={(name = '', key) => own.name.set(name, key)}
    />
    <Field of={own.distanceM} hiddenLabel="Distance of {fix.name}" />
    <Field of={own.altitudeM} hiddenLabel="Altitude of {fix.name}" />
    <Field of={own.minimumM} hiddenLabel="Minimum of {fix.name}" />
    <IconButton
      label="Remove {fix.name}"
      icon={X}
      onclick={() => set({ fixes: input.fixes.toSpliced(index, 1) })}
    />
  {/each}
</div>
<div class="row">
  <button onclick={addFix}>Add a fix</button>
  {#if ui.hasMap}<button
      onclick={() => (ui.move = { type: 'entry', id, pitchDeg: 60, bearingDeg: sideOnDeg })}
    >
      <Box size={15} />Tilt to 3D
    </button>{/if}
  <RunwayFile onchange={() => airport && ownRunways.file && choose(input.threshold.name!)} />
  <span class="soft">For analysis, not for navigation.</span>
</div>
<Fold title="Terrain" isInUse={input.terrain.length > 0}>
  <TerrainFields of={fields.terrain} {input} />
</Fold>

<style>
  .four {
    grid-template-columns: repeat(4, 1fr);
    gap: 6px;
  }
  .fixes {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr)) 30px;
    align-items: start;
    gap: 4px;
  }
</style>
