<script lang="ts">
  import { wrap180 } from '../../../geodesy/angles.ts';
  import { getEarth } from '../../../geodesy/earth-models.ts';
  import { visibleArc } from '../../../orbit/gso.ts';
  import { trimmed } from '../../../text/display.ts';
  import { degrees, length, longitude } from '../../fields/codecs.ts';
  import MountFields from '../../fields/MountFields.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import TextField from '../../fields/TextField.svelte';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';

  let { input, set }: PanelProps<'shadow'> = $props();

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
  <TextField
    label="Satellite"
    codec={longitude}
    value={input.satelliteLon}
    onchange={(satelliteLon, key) => set({ satelliteLon }, key)}
  />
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
<MountFields {input} {set} />
<Fold title="Height and horizon" isInUse={input.horizonDeg !== 0}>
  <div class="pair">
    <TextField
      label="Height"
      placeholder={length.format(input.place.heightM ?? 0)}
      codec={length}
      value={input.heightM}
      onchange={(heightM, key) => set({ heightM }, key)}
    />
    <TextField
      label="Horizon"
      term="horizon"
      codec={degrees}
      value={input.horizonDeg}
      onchange={(horizonDeg, key) => set({ horizonDeg }, key)}
    />
  </div>
</Fold>
