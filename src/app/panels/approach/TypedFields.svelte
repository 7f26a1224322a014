<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { runwayAt } from '../../../analyses/approach/editing.ts';
  import { fixSchema } from '../../../analyses/approach/input.ts';
  import type { Input } from '../../../analyses/registry.ts';
  import { METRES_PER } from '../../../geodesy/lengths.ts';
  import type { Place } from '../../../places/place.ts';
  import { findRunway, runwaysAt, type ListedRunway } from '../../../places/runways.ts';
  import type { PublishedApproach } from '../../../procedures/approach-input.ts';
  import { approachOptions } from '../../fields/approach-options.ts';
  import { bind } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import { ownProcedures } from '../../state/procedure-file.svelte.ts';
  import { ownRunways } from '../../state/runway-file.svelte.ts';
  import Select from '../../fields/Select.svelte';
  import { runwayOptions, type Option } from '../../fields/suggestions.ts';
  import IconButton from '../../widgets/IconButton.svelte';
  import ApproachSelect from './ApproachSelect.svelte';
  import RunwayFile from './RunwayFile.svelte';

  type Props = Omit<PanelProps<'approach'>, 'id'> & {
    courseDeg: number;
    moveTo: (patch: Input<'approach'>) => void;
    take: (approach: PublishedApproach) => void;
  };
  let { input, fields, set, courseDeg, moveTo, take }: Props = $props();

  type Fix = (typeof input.fixes)[number];
  const airport = $derived(
    input.threshold.name?.includes('/') ? input.threshold.name.split('/')[0] : undefined,
  );

  /** The file of procedures goes ahead of all other data. */
  async function choose(name: string): Promise<void> {
    const { loaded } = ownProcedures;
    const [coded] = loaded ? await approachOptions(loaded, name, take) : [];
    if (coded?.title === name) coded.choose();
    else moveTo(await findRunway(name, ownRunways.file));
  }

  const titleOf = ({ end }: ListedRunway): string =>
    `${end.designator}${'refusal' in end ? ' (unusable)' : ''}`;

  /** A runway typed in full, or those of an airport that may be known only to the user's file. */
  async function typedRunways(text: string): Promise<Option[]> {
    const options = await runwayOptions(text, (runway) =>
      'procedure' in runway ? take(runway as PublishedApproach) : moveTo(runway),
    );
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
<ApproachSelect code={airport} name={input.threshold.name ?? ''} {take} />
<div class="pair unwrapped">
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
  <RunwayFile onchange={() => airport && ownRunways.file && choose(input.threshold.name!)} />
</div>

<style>
  .fixes {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr)) 30px;
    align-items: start;
    gap: 4px;
  }
</style>
