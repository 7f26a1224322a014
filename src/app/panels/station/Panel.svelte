<script lang="ts">
  import { pointAt } from '../../../analyses/station/editing.ts';
  import { satelliteName } from '../../../engine/parts/sky.ts';
  import { getEarth } from '../../../geodesy/earth-models.ts';
  import { lookAtGso, type GsoSatellite } from '../../../orbit/gso.ts';
  import { parseGsoSatellite, WELL_KNOWN_DATE, wellKnownSatellites } from '../../../orbit/well-known.ts';
  import { TERRAIN_RANGE_M } from '../../../terrain/grid.ts';
  import { counted, formatAngle } from '../../../text/display.ts';
  import CelestrakButtons from '../../fields/CelestrakButtons.svelte';
  import { degrees, length, ratio, time } from '../../fields/codecs.ts';
  import Combobox from '../../fields/Combobox.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import type { Option } from '../../fields/suggestions.ts';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import TextField from '../../fields/TextField.svelte';
  import { chooseFiles } from '../../files/open.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Check from '../../widgets/Check.svelte';
  import Chip from '../../widgets/Chip.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { input, set }: PanelProps<'station'> = $props();

  const first = $derived(input.places[0]!);
  const hasTerrain = $derived(input.terrain.length > 0);

  /** With nothing typed: the well-known satellites in view, highest first. */
  function satelliteOptions(text: string): Option[] {
    const elevationOf = ({ lon }: GsoSatellite): number =>
      lookAtGso(getEarth(workspace.work.earth), first, lon).elevationDeg;
    const wanted = text.trim().toLowerCase();
    const known = wellKnownSatellites()
      .filter((satellite) =>
        wanted
          ? !/^[-+\d]/.test(wanted) && satellite.name.toLowerCase().includes(wanted)
          : elevationOf(satellite) >= input.maskDeg,
      )
      .sort((a, b) => elevationOf(b) - elevationOf(a));
    return (known.length > 0 || !wanted ? known : [parseGsoSatellite(text)]).map(
      (satellite: GsoSatellite) => ({
        title: satelliteName(satellite),
        detail: `${satellite.name ? `${formatAngle(satellite.lon, 'lon')}, ` : ''}${elevationOf(satellite) < 0 ? 'below the horizon' : `${elevationOf(satellite).toFixed(0)}° up`}`,
        choose: () => set(pointAt(input, satellite)),
      }),
    );
  }
</script>

<PlaceList noun="station" places={input.places} onchange={(places) => set({ places })} />
<div class="pair">
  <TextField
    label="Height above sea"
    placeholder={hasTerrain
      ? 'on the terrain'
      : input.places.length > 1 && first.heightM !== undefined
        ? 'each its own'
        : length.format(first.heightM ?? 0)}
    codec={length}
    value={input.heightM}
    onchange={(heightM, key) => set({ heightM, aboveGroundM: undefined }, key)}
  />
  <TextField
    label="Elevation mask"
    term="mask"
    codec={degrees}
    value={input.maskDeg}
    onchange={(maskDeg, key) => set({ maskDeg }, key)}
  />
</div>
<Combobox
  label="Point at a satellite"
  placeholder="Choose one, or type a longitude such as 19.2E"
  suggest={satelliteOptions}
  isEager
/>
{#if input.satellites.length > 0}
  <div class="row">
    {#each input.satellites as satellite, index (index)}
      <Chip
        text={satelliteName(satellite)}
        onremove={() => set({ satellites: input.satellites.toSpliced(index, 1) })}
      />
    {/each}
  </div>
{/if}
<Fold title="Real satellites" isInUse={input.wellKnown || input.elements !== undefined}>
  <Check
    label="Well-known satellites, as of {WELL_KNOWN_DATE}"
    checked={input.wellKnown}
    onchange={(wellKnown) => set({ wellKnown })}
  />
  {#if input.elements}
    <div><Chip text={input.elements.name} onremove={() => set({ elements: undefined })} /></div>
  {:else}
    <CelestrakButtons groups={['geo']} onload={(elements) => set({ elements, time: undefined })} />
  {/if}
  <TextField
    label="Time (UTC)"
    placeholder={input.elements ? 'to suit the elements' : 'today'}
    codec={time}
    value={input.time}
    onchange={(value, key) => set({ time: value }, key)}
  />
</Fold>
<Fold title="Terrain and skyline" isInUse={hasTerrain || input.horizon.length > 0}>
  <TerrainFields
    terrain={input.terrain}
    centre={first}
    rangeM={TERRAIN_RANGE_M.skyline}
    onchange={(terrain) => set({ terrain })}
  />
  {#if hasTerrain}
    <div class="pair">
      <TextField
        label="Above the ground"
        placeholder={input.heightM === undefined ? '2 m' : ''}
        codec={length}
        value={input.aboveGroundM}
        onchange={(aboveGroundM, key) => set({ aboveGroundM, heightM: undefined }, key)}
      />
      <TextField
        label="Refraction k"
        term="k"
        codec={ratio}
        value={input.k}
        onchange={(k, key) => set({ k }, key)}
      />
    </div>
  {/if}
  <div>
    {#if input.horizon.length > 0}
      <Chip
        text="Surveyed horizon, {counted(input.horizon.length, 'point')}"
        onremove={() => set({ horizon: [] })}
      />
    {:else}
      <button onclick={chooseFiles}>Open a surveyed horizon (CSV)…</button>
    {/if}
  </div>
</Fold>
