<script lang="ts">
  import { duration, length, listOf, speed } from '../../fields/codecs.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Fold from '../../widgets/Fold.svelte';

  let { input, set }: PanelProps<'ring'> = $props();
</script>

<PlaceList noun="centre" isGrowing places={input.places} onchange={(places) => set({ places })} />
<TextField
  label="Ranges"
  placeholder="100nm, 200nm"
  codec={listOf(length, 'quantities')}
  value={input.rangesM}
  onchange={(rangesM, key) => set({ rangesM }, key)}
/>
<Fold title="Speed and time" isInUse={input.speedMps !== undefined}>
  <div class="pair">
    <TextField
      label="Speed"
      placeholder="420kt"
      codec={speed}
      value={input.speedMps}
      onchange={(speedMps, key) => set({ speedMps }, key)}
    />
    <TextField
      label="Times"
      placeholder="60min, 120min"
      codec={listOf(duration, 'quantities')}
      value={input.durationsS}
      onchange={(durationsS, key) => set({ durationsS }, key)}
    />
  </div>
</Fold>
