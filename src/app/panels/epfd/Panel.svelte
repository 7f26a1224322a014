<script lang="ts">
  import { QUICK_RUN_S, USUAL_DISH, withOperating } from '../../../analyses/epfd/editing.ts';
  import { NO_SOURCE, type Sources } from '../../../analyses/shared/constellation-fields.ts';
  import { anySet } from '../../fields/bound.ts';
  import CelestrakButtons from '../../fields/CelestrakButtons.svelte';
  import ConstellationField from '../../fields/ConstellationField.svelte';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import FileField from '../../fields/FileField.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import { outcomes } from '../../state/results.svelte.ts';
  import Check from '../../widgets/Check.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { id, input, fields, set }: PanelProps<'epfd'> = $props();

  const asFiled = $derived(input.operating && 'as filed');

  let typed: object | undefined;

  /** Going back to one curve gives the dish that was typed, or after a reload the worst. */
  function setAllLimits(allLimits: boolean | undefined): void {
    const { dishM, frequencyHz, map } = input;
    const figures = outcomes.get(id)?.result?.figures ?? [];
    const worst = Object.fromEntries(
      figures.filter(({ key }) => key in USUAL_DISH).map(({ key, value }) => [key, value]),
    );
    if (allLimits) typed = { dishM, frequencyHz, map };
    set(
      allLimits
        ? { allLimits, dishM: undefined, frequencyHz: undefined, map: false }
        : { allLimits: undefined, ...USUAL_DISH, ...(typed ?? worst) },
    );
  }

  function setSources(sources: Sources): void {
    set({ ...NO_SOURCE, ...sources, time: undefined });
  }
</script>

<PlaceField label="Station" place={input.place} onchange={(place) => set({ place })} />
<FieldRow of={[fields.satelliteLon, ...(input.allLimits ? [] : [fields.dishM, fields.frequencyHz])]} />
<Field of={fields.allLimits} onchange={setAllLimits} />
<ConstellationField sources={input} walker={fields.walker} onchange={setSources} />
<FileField
  of={fields.pfdMask}
  whenAbsent="Made up. Open a filed one…"
  onchange={(pfdMask) => set({ pfdMask, madeUpMask: !pfdMask, maskId: undefined })}
/>
<div class="pair">
  <Field of={fields.exclusionDeg} placeholder={asFiled} />
  <Field of={fields.maskDeg} placeholder={asFiled} />
</div>
<div class="pair">
  <Field of={fields.coFrequency} placeholder={asFiled} />
  <FileField of={fields.operating} onchange={(operating) => set(withOperating(input, operating))} />
</div>
<Check
  label="Run for the Recommendation’s full length"
  explanation="Often tens of millions of steps, which take a few minutes. You can cancel at any time."
  checked={input.durationS === undefined}
  onchange={(isOn) => set({ durationS: isOn ? undefined : QUICK_RUN_S })}
/>
<FieldRow of={[fields.durationS, fields.stepS]} />
{#if !input.allLimits}<Field of={fields.map} />{/if}
{#if input.map}
  <FieldRow of={[fields.mapSpacingDeg, fields.mapDurationS]} />
{/if}
<Fold
  title="Real satellites and tables of orbits"
  isInUse={anySet(
    fields.orbits,
    fields.elements,
    fields.repeatS,
    fields.stationKeepingDeg,
    fields.operatingHeightM,
  )}
>
  <CelestrakButtons groups={['starlink', 'oneweb']} onload={(elements) => setSources({ elements })} />
  <FileField of={fields.orbits} isRequired onchange={(orbits) => setSources({ orbits })} />
  {#if input.elements}<Field of={fields.time} />{/if}
  <FieldRow of={[fields.repeatS, fields.stationKeepingDeg]} />
  <Field of={fields.operatingHeightM} />
</Fold>
<Fold
  title="Service, mask and plan"
  isInUse={anySet(fields.service, fields.heightM, fields.maskId, fields.plan, fields.reducesTracks)}
>
  <Field of={fields.service} none={input.allLimits ? 'Both' : 'The one with a limit'} />
  <FieldRow of={[fields.heightM, input.pfdMask !== undefined && fields.maskId]} />
  <Field of={fields.plan} />
  <Field of={fields.reducesTracks} />
</Fold>
