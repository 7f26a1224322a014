<script lang="ts">
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import { codeListOptions } from '../../fields/suggestions.ts';
  import Fold from '../../widgets/Fold.svelte';

  let { input, fields, set }: PanelProps<'ring'> = $props();
</script>

<PlaceList
  noun="centre"
  key="places"
  isGrowing
  special={codeListOptions}
  places={input.places}
  onchange={(places) => set({ places })}
/>
<Field of={fields.rangesM} />
<Fold title="Speed and time" isInUse={input.speedMps !== undefined}>
  <FieldRow of={[fields.speedMps, fields.durationsS]} />
</Fold>
