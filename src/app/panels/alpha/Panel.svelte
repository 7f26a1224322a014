<script lang="ts">
  import { withSources } from '../../../analyses/alpha/editing.ts';
  import { satelliteSchema } from '../../../analyses/alpha/input.ts';
  import { sourceCount, type Sources } from '../../../analyses/shared/constellation-fields.ts';
  import { formatLength } from '../../../text/display.ts';
  import { anySet, bind } from '../../fields/bound.ts';
  import CelestrakButtons from '../../fields/CelestrakButtons.svelte';
  import ConstellationField from '../../fields/ConstellationField.svelte';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import FileField from '../../fields/FileField.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Check from '../../widgets/Check.svelte';
  import Fold from '../../widgets/Fold.svelte';
  import TimeSlider from './TimeSlider.svelte';

  const DAY_S = 86_400;

  let { id, input, fields, set }: PanelProps<'alpha'> = $props();

  const hasConstellation = $derived(sourceCount(input) > 0);
  const besideStation = $derived({ lat: input.place.lat * 0.92, lon: input.place.lon + 3, heightM: 550_000 });

  function chooseSources(sources: Sources): void {
    const alone = { durationS: undefined, satellite: input.satellite ?? besideStation };
    set(sourceCount(sources) > 0 ? sources : { ...sources, ...alone });
  }
</script>

<PlaceField label="Station" place={input.place} onchange={(place) => set({ place })} />
<FieldRow of={[fields.maskDeg, fields.exclusionDeg]} />
<ConstellationField
  sources={input}
  walker={fields.walker}
  none="None: one satellite, placed by hand"
  onchange={chooseSources}
/>
{#if hasConstellation}
  <TimeSlider
    {id}
    elapsedS={input.elapsedS}
    spanS={input.durationS ?? DAY_S / 4}
    onchange={(elapsedS, key) => set({ elapsedS }, key)}
  />
  <Check
    label="How often is none usable? Study a span of time"
    checked={input.durationS !== undefined}
    onchange={(isOn) => set({ durationS: isOn ? DAY_S : undefined })}
  />
  {#if input.durationS !== undefined}
    <div class="pair">
      <Field of={fields.durationS} onchange={(durationS = DAY_S, key) => set({ durationS }, key)} />
      <Field of={fields.stepS} />
    </div>
  {/if}
{/if}
{#if input.satellite}
  {@const { satellite } = input}
  <div class="pair">
    <Field
      of={fields.satellite}
      onchange={(below, key) => set({ satellite: below && { ...satellite, ...below } }, key)}
    />
    <Field
      of={bind(satelliteSchema, satellite, ({ heightM = satellite.heightM }, key) =>
        set({ satellite: { ...satellite, heightM } }, key),
      ).heightM}
    />
  </div>
{/if}
<Fold
  title="Real satellites, start time and heights"
  isInUse={anySet(
    fields.orbits,
    fields.elements,
    fields.time,
    fields.heightM,
    fields.orbitHeightM,
    fields.satellite,
  )}
>
  <CelestrakButtons
    groups={['starlink', 'oneweb', 'geo']}
    onload={(elements) => set(withSources({ elements }))}
  />
  <FileField of={fields.orbits} isRequired onchange={(orbits) => set(withSources({ orbits }))} />
  <Field of={fields.time} onchange={(time, key) => set({ time, elapsedS: 0 }, key)} />
  <div class="pair">
    <Field of={fields.heightM} placeholder={formatLength(input.place.heightM ?? 0, workspace.work.units)} />
    <Field of={fields.orbitHeightM} />
  </div>
  {#if hasConstellation}
    <Check
      label="Add one satellite to drag"
      checked={input.satellite !== undefined}
      onchange={(isOn) => set({ satellite: isOn ? besideStation : undefined })}
    />
  {/if}
</Fold>
