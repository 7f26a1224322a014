<script lang="ts">
  import { ALTITUDES } from '../../../analyses/radar/altitudes.ts';
  import { anySet } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import GroundField from '../../fields/GroundField.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Fold from '../../widgets/Fold.svelte';
  import ColumnFields from './ColumnFields.svelte';

  let { input, fields, set }: PanelProps<'radar'> = $props();
</script>

<PlaceList noun="radar" key="places" places={input.places} onchange={(places) => set({ places })} />
<FieldRow of={[fields.antennaM, fields.antennaAbove]} />
<TextField
  label="Altitudes above sea level, or AGL"
  explanation="An altitude with AGL after it, such as 3000ft AGL, follows the ground. Any other is above sea level."
  placeholder="3000ft AGL, FL100"
  path={fields.altitudesM.path}
  value={{ altitudesM: input.altitudesM, altitudesAglM: input.altitudesAglM }}
  notation={ALTITUDES}
  onchange={(typed, key) =>
    set({ altitudesM: typed?.altitudesM ?? [], altitudesAglM: typed?.altitudesAglM }, key)}
/>
<GroundField of={fields.ground} />
<PlaceList
  noun="place to check"
  key="targets"
  least={0}
  isGrowing
  placeholder="Lowest visible altitude over…"
  places={input.targets}
  onchange={(targets) => set({ targets })}
/>
<Fold
  title="Limits and refraction"
  isInUse={anySet(fields.k, fields.minElevationDeg, fields.maxRangeM, fields.coneDeg, fields.coverRangeM)}
>
  <FieldRow of={[fields.k, fields.minElevationDeg, fields.maxRangeM]} />
  <FieldRow of={[fields.coneDeg, fields.coverRangeM]} />
</Fold>
<ColumnFields {input} {fields} />
<Fold title="Terrain" isInUse={input.terrain.length > 0}>
  <TerrainFields of={fields.terrain} {input} />
  {#if input.terrain.length > 0}<Field of={fields.belowSea} />{/if}
</Fold>
