<script lang="ts">
  import { anySet } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { input, fields, set }: PanelProps<'radar'> = $props();
</script>

<PlaceList noun="radar" key="places" places={input.places} onchange={(places) => set({ places })} />
<div class="pair">
  <Field of={fields.antennaM} />
  <Field of={fields.antennaAbove} />
</div>
<Field of={fields.altitudesM} />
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
  <div class="pair">
    <Field of={fields.k} />
    <Field of={fields.minElevationDeg} />
    <Field of={fields.maxRangeM} />
  </div>
  <div class="pair">
    <Field of={fields.coneDeg} />
    <Field of={fields.coverRangeM} />
  </div>
</Fold>
<Fold title="Terrain" isInUse={input.terrain.length > 0}>
  <TerrainFields of={fields.terrain} {input} />
  {#if input.terrain.length > 0}<Field of={fields.belowSea} />{/if}
</Fold>
