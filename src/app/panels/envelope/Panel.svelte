<script lang="ts">
  import { anySet } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import MountFields from '../../fields/MountFields.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PatternFields from '../../fields/PatternFields.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { id, input, fields, set }: PanelProps<'envelope'> = $props();
</script>

<FieldRow of={[fields.southLat, fields.northLat, fields.minElevationDeg]} />
<MountFields {input} {fields}><PatternFields {id} {input} {fields} {set} /></MountFields>
<Fold
  title="Horizon and satellites"
  isInUse={anySet(
    fields.horizonDeg,
    fields.heightM,
    fields.leastOffsetDeg,
    fields.useDip,
    fields.satelliteLons,
    fields.leastDistanceM,
    fields.stationLon,
  )}
>
  <div class="pair">
    <Field
      of={input.useDip ? { ...fields.horizonDeg, value: undefined } : fields.horizonDeg}
      placeholder="the dip"
    />
    <Field of={fields.heightM} />
    <Field of={fields.leastOffsetDeg} />
  </div>
  <Field of={fields.useDip} />
  <FieldRow of={[fields.satelliteLons, fields.leastDistanceM]} />
  {#if input.beamCentre && input.satelliteLons.length === 0}
    <Field of={fields.stationLon} />
  {/if}
</Fold>
