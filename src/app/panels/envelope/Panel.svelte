<script lang="ts">
  import { degrees, latitude, length, listOf, longitude } from '../../fields/codecs.ts';
  import MountFields from '../../fields/MountFields.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import TextField from '../../fields/TextField.svelte';
  import Check from '../../widgets/Check.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { input, set }: PanelProps<'envelope'> = $props();
</script>

<div class="pair">
  <TextField
    label="From latitude"
    codec={latitude}
    value={input.southLat}
    onchange={(southLat, key) => set({ southLat }, key)}
  />
  <TextField
    label="To latitude"
    codec={latitude}
    value={input.northLat}
    onchange={(northLat, key) => set({ northLat }, key)}
  />
  <TextField
    label="Points above"
    term="elevationDeg"
    codec={degrees}
    value={input.minElevationDeg}
    onchange={(minElevationDeg, key) => set({ minElevationDeg }, key)}
  />
</div>
<MountFields {input} {set} />
<Fold
  title="Horizon and satellites"
  isInUse={input.horizonDeg !== 0 ||
    input.useDip ||
    input.satelliteLons.length > 0 ||
    input.leastDistanceM > 0}
>
  <div class="pair">
    <TextField
      label="Horizon"
      term="horizon"
      placeholder="the dip"
      codec={degrees}
      value={input.useDip ? undefined : input.horizonDeg}
      onchange={(horizonDeg, key) => set({ horizonDeg, useDip: false }, key)}
    />
    <TextField
      label="Station’s height"
      codec={length}
      value={input.heightM}
      onchange={(heightM, key) => set({ heightM }, key)}
    />
    <TextField
      label="Least offset"
      term="leastOffAxisDeg"
      codec={degrees}
      value={input.leastOffsetDeg}
      onchange={(leastOffsetDeg, key) => set({ leastOffsetDeg }, key)}
    />
  </div>
  <Check
    label="Take the horizon as the dip for that height"
    checked={input.useDip}
    onchange={(useDip) => set({ useDip })}
  />
  <div class="pair">
    <TextField
      label="Only these satellites"
      placeholder="any"
      codec={listOf(longitude, 'numbers')}
      value={input.satelliteLons}
      onchange={(satelliteLons, key) => set({ satelliteLons }, key)}
    />
    <TextField
      label="From sub-satellite point"
      codec={length}
      value={input.leastDistanceM}
      onchange={(leastDistanceM, key) => set({ leastDistanceM }, key)}
    />
  </div>
  {#if input.beamCentre && input.satelliteLons.length === 0}
    <TextField
      label="Stations’ longitude"
      codec={longitude}
      value={input.stationLon}
      onchange={(stationLon, key) => set({ stationLon }, key)}
    />
  {/if}
</Fold>
