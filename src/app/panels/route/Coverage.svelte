<script lang="ts">
  import { USUAL_ALTITUDE_M } from '../../../analyses/route/editing.ts';
  import { antennasFor } from '../../../analyses/shared/radar/radar-fields.ts';
  import { satelliteName } from '../../../analyses/shared/sky.ts';
  import type { GsoSatellite } from '../../../orbit/gso.ts';
  import { parseGsoSatellite, wellKnownMatching, wellKnownNear } from '../../../orbit/well-known.ts';
  import { hasAltitudes, isFlown } from '../../../places/flown.ts';
  import type { Place } from '../../../places/place.ts';
  import { formatAngle } from '../../../text/display.ts';
  import Combobox from '../../fields/Combobox.svelte';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import GroundField from '../../fields/GroundField.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import type { Option } from '../../fields/suggestions.ts';
  import Chip from '../../widgets/Chip.svelte';
  import Fold from '../../widgets/Fold.svelte';
  import FileButton from './FileButton.svelte';

  let { input, fields, set }: Omit<PanelProps<'route'>, 'id'> = $props();

  const hasOwn = $derived(input.paths.every((path) => isFlown(path) && hasAltitudes(path)));
  const altitudeM = $derived(input.altitudeM ?? (hasOwn ? undefined : USUAL_ALTITUDE_M));
  const { satellites = [], radars = [] } = $derived(input);

  function setRadars(places: Place[]): void {
    const antennas =
      places.length === 0
        ? { antennaM: undefined, antennaAbove: undefined, ground: undefined }
        : input.antennaM === undefined && antennasFor(places);
    const isFirst = radars.length === 0 && input.ground === undefined;
    set({ radars: places, altitudeM, ...(isFirst && { ground: 'world' as const }), ...antennas });
  }

  function satelliteOptions(text: string): Option[] {
    const known = /^\s*(?:[-+−\d]|[EW]\s*\d)/i.test(text) ? [] : wellKnownMatching(text.trim());
    const typed = known.length > 0 ? undefined : parseGsoSatellite(text);
    return (typed ? [typed, ...wellKnownNear(typed.lon)] : known).map((satellite: GsoSatellite) => ({
      title: satelliteName(satellite),
      detail: satellite.name ? formatAngle(satellite.lon, 'lon') : 'Geostationary',
      choose: () => set({ satellites: [...satellites, satellite], altitudeM }),
    }));
  }
</script>

<div class="pair">
  <Field of={fields.altitudeM} placeholder={hasOwn ? 'The track’s own' : undefined} />
  <Field of={fields.maskDeg} />
</div>
<Combobox
  label="Add a satellite"
  placeholder="A name, or a longitude such as 98W"
  suggest={satelliteOptions}
/>
{#if satellites.length > 0}
  <div class="row">
    {#each satellites as satellite, index (index)}
      <Chip
        text={satelliteName(satellite)}
        onremove={() => set({ satellites: satellites.toSpliced(index, 1) })}
      />
    {/each}
  </div>
{/if}
<PlaceList noun="radar" key="radars" least={0} isGrowing places={radars} onchange={setRadars} />
<div class="row">
  <FileButton noun="radars" onload={(places) => setRadars([...radars, ...places])} />
  {#if radars.length > 1}<button onclick={() => setRadars([])}>Clear radars</button>{/if}
</div>
{#if radars.length > 0}
  <div class="pair">
    <Field of={fields.antennaM} />
    <Field of={{ ...fields.antennaAbove, value: input.antennaAbove ?? 'sea' }} />
  </div>
  <GroundField of={fields.ground} />
  <Fold
    title="Radar limits and refraction"
    isInUse={(input.k ?? input.maxRangeM ?? input.minElevationDeg ?? input.coneDeg) !== undefined}
  >
    <FieldRow of={[fields.k, fields.maxRangeM]} />
    <FieldRow of={[fields.minElevationDeg, fields.coneDeg]} />
  </Fold>
{/if}
