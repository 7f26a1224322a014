<script lang="ts">
  import { isFlown } from '../../../places/flown.ts';
  import type { Place } from '../../../places/place.ts';
  import { counted, formatNumber } from '../../../text/display.ts';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import PlaceList from '../../fields/PlaceList.svelte';
  import Sources from '../../fields/Sources.svelte';
  import { routeOptions } from '../../fields/suggestions.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';
  import Coverage from './Coverage.svelte';
  import Diversion from './Diversion.svelte';

  const MAX_LISTED = 6;

  let { id, input, fields, set }: PanelProps<'route'> = $props();

  function setPaths(paths: Place[][]): void {
    set({ paths: paths.filter((path) => path.length > 0) });
    ui.move = { type: 'entry', id };
  }
</script>

{#if input.paths.length > MAX_LISTED || workspace.selected?.uses?.paths}
  <p>{counted(input.paths.length, 'path')}</p>
{:else}
  {#each input.paths as path, index (index)}
    {#if isFlown(path)}
      <p>
        A track of {formatNumber(path.length)} fixes
        {#if path[0]!.source}<span class="soft">from {path[0]!.source}</span>{/if}
      </p>
    {:else}
      <PlaceList
        noun="waypoint"
        places={path}
        least={input.paths.length > 1 ? 0 : 1}
        isGrowing
        onchange={(places) => setPaths(input.paths.with(index, places))}
        special={(text) =>
          routeOptions(text, ([first = [], ...others]) =>
            setPaths(input.paths.toSpliced(index, 1, ...(path.length > 1 ? [path] : []), first, ...others)),
          )}
      />
    {/if}
  {/each}
{/if}
<Sources key="paths" />
<div class="pair">
  <Field of={fields.speedMps} />
  <div class="switch"><Field of={fields.rhumb} /></div>
</div>
<Fold title="Diversions" isInUse={Boolean(input.alternates?.length)}>
  <Diversion {input} {fields} {set} />
</Fold>
<Fold title="Satellites and radars" isInUse={Boolean(input.satellites?.length || input.radars?.length)}>
  <Coverage {input} {fields} {set} />
</Fold>
<Fold
  title="Crossings, and more paths"
  isInUse={input.crossingLat !== undefined || input.crossingLon !== undefined}
>
  <FieldRow of={[fields.crossingLat, fields.crossingLon]} />
  <PlaceField
    label="Another path"
    placeholder="Its first waypoint, or LHR-JNB"
    onchange={(place) => setPaths([...input.paths, [place]])}
    special={(text) => routeOptions(text, (paths) => setPaths([...input.paths, ...paths]))}
  />
</Fold>

<style>
  .switch {
    align-self: end;
    padding-bottom: 4px;
  }
</style>
