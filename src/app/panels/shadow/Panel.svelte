<script lang="ts">
  import { wrap180 } from '../../../geodesy/angles.ts';
  import { getEarth } from '../../../geodesy/earth-models.ts';
  import { visibleArc } from '../../../orbit/gso.ts';
  import { formatLength, trimmed } from '../../../text/display.ts';
  import { anySet } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import MountFields from '../../fields/MountFields.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PatternFields from '../../fields/PatternFields.svelte';
  import PlaceField from '../../fields/PlaceField.svelte';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';

  let { id, input, fields, set }: PanelProps<'shadow'> = $props();

  const reachDeg = $derived(
    Math.floor(
      visibleArc(getEarth(workspace.work.earth), { ...input.place, heightM: input.heightM }, input.horizonDeg)
        ?.halfWidthDeg ?? 0,
    ),
  );
  const slide = (offsetDeg: number): void =>
    set({ satelliteLon: Number(trimmed(wrap180(input.place.lon + offsetDeg), 1)) }, 'slide');
</script>

<div class="pair">
  <PlaceField label="Station" place={input.place} onchange={(place) => set({ place })} />
  <Field of={fields.satelliteLon} />
</div>
<input
  type="range"
  aria-label="Satellite along the arc"
  min={-reachDeg}
  max={reachDeg}
  step="0.5"
  value={wrap180(input.satelliteLon - input.place.lon)}
  oninput={(event) => slide(event.currentTarget.valueAsNumber)}
/>
<MountFields {input} {fields}><PatternFields {id} {input} {fields} {set} /></MountFields>
<Fold title="Height and horizon" isInUse={anySet(fields.heightM, fields.horizonDeg)}>
  <div class="pair">
    <Field of={fields.heightM} placeholder={formatLength(input.place.heightM ?? 0, workspace.work.units)} />
    <Field of={fields.horizonDeg} />
  </div>
</Fold>
