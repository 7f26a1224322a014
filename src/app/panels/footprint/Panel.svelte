<script lang="ts">
  import { subSatellitePoint } from '../../../analyses/footprint/editing.ts';
  import { satelliteName } from '../../../analyses/shared/sky.ts';
  import { findSatellitePlace, splitSatellites } from '../../../places/find.ts';
  import type { Place } from '../../../places/place.ts';
  import FieldRow from '../../fields/FieldRow.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import type { Option } from '../../fields/suggestions.ts';

  let { input, fields, set }: PanelProps<'footprint'> = $props();

  async function onTheArc(text: string, take: (...places: Place[]) => void): Promise<Option[]> {
    const places = await Promise.all(splitSatellites(text).map(findSatellitePlace)).catch(() => []);
    return places.length > 0 && places.every(({ lat }) => lat === 0)
      ? [
          {
            title: places.map(satelliteName).join(', '),
            detail: 'Over the equator',
            choose: () => take(...places),
          },
        ]
      : [];
  }
</script>

<PlaceList
  noun="satellite"
  key="satellites"
  placeholder="Add a satellite: 98W, or the place below it"
  isGrowing
  places={input.satellites}
  special={onTheArc}
  snap={(place) => subSatellitePoint(place, input.heightM)}
  onchange={(satellites) => set({ satellites })}
/>
<FieldRow
  of={[fields.heightM, fields.elevationsDeg, input.satellites.length > 1 && fields.overlapElevationDeg]}
/>
<PlaceList
  noun="place"
  key="targets"
  least={0}
  isGrowing
  placeholder="Look angles from…"
  places={input.targets ?? []}
  onchange={(targets) => set({ targets })}
/>
