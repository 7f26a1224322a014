<script lang="ts">
  import { TERRAIN_RANGE_M } from '../../../terrain/grid.ts';
  import { degrees, feet, length, listOf, ratio } from '../../fields/codecs.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import Select from '../../fields/Select.svelte';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { input, set }: PanelProps<'radar'> = $props();
</script>

<PlaceList noun="radar" places={input.places} onchange={(places) => set({ places })} />
<div class="pair">
  <TextField
    label="Antenna height"
    placeholder="from the file"
    codec={length}
    value={input.antennaM}
    onchange={(antennaM, key) => set({ antennaM }, key)}
  />
  <Select
    label="Above"
    value={input.antennaAbove}
    options={[
      ['sea', 'sea level'],
      ['ground', 'the ground'],
    ]}
    onchange={(antennaAbove) => set({ antennaAbove })}
  />
</div>
<TextField
  label="Altitudes above sea level"
  codec={listOf(feet, 'quantities')}
  value={input.altitudesM}
  onchange={(altitudesM, key) => set({ altitudesM }, key)}
/>
<PlaceList
  noun="place to check"
  least={0}
  isGrowing
  placeholder="Lowest visible altitude over…"
  places={input.targets}
  onchange={(targets) => set({ targets })}
/>
<Fold
  title="Limits and refraction"
  isInUse={input.minElevationDeg !== undefined ||
    input.coneDeg !== undefined ||
    input.coverRangeM !== undefined}
>
  <div class="pair">
    <TextField
      label="Refraction k"
      term="k"
      codec={ratio}
      value={input.k}
      onchange={(k, key) => set({ k }, key)}
    />
    <TextField
      label="Least elevation"
      placeholder="the horizon"
      codec={degrees}
      value={input.minElevationDeg}
      onchange={(minElevationDeg, key) => set({ minElevationDeg }, key)}
    />
    <TextField
      label="Maximum range"
      placeholder="none"
      codec={length}
      value={input.maxRangeM}
      onchange={(maxRangeM, key) => set({ maxRangeM }, key)}
    />
  </div>
  <div class="pair">
    <TextField
      label="Cone of silence"
      term="cone"
      placeholder="none"
      codec={degrees}
      value={input.coneDeg}
      onchange={(coneDeg, key) => set({ coneDeg }, key)}
    />
    <TextField
      label="Antenna needed to reach"
      placeholder="a range"
      codec={length}
      value={input.coverRangeM}
      onchange={(coverRangeM, key) => set({ coverRangeM }, key)}
    />
  </div>
</Fold>
<Fold title="Terrain" isInUse={input.terrain.length > 0}>
  <TerrainFields
    terrain={input.terrain}
    centre={input.places[0]!}
    rangeM={input.maxRangeM ?? TERRAIN_RANGE_M.radar}
    onchange={(terrain) => set({ terrain })}
  />
</Fold>
