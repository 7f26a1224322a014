<script lang="ts">
  import { satelliteName } from '../../../analyses/shared/sky.ts';
  import { addSatellites, pointAt } from '../../../analyses/station/editing.ts';
  import { asksForSun } from '../../../analyses/station/sun-input.ts';
  import type { SourceFile } from '../../../files/source-file.ts';
  import { getEarth } from '../../../geodesy/earth-models.ts';
  import { lookAtGso, type GsoSatellite } from '../../../orbit/gso.ts';
  import {
    isLandmark,
    parseGsoSatellites,
    wellKnownMatching,
    wellKnownNear,
    wellKnownSatellites,
  } from '../../../orbit/well-known.ts';
  import { counted, formatAngle, formatLength } from '../../../text/display.ts';
  import CelestrakButtons from '../../fields/CelestrakButtons.svelte';
  import Combobox from '../../fields/Combobox.svelte';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import type { Option } from '../../fields/suggestions.ts';
  import TerrainFields from '../../fields/TerrainFields.svelte';
  import { chooseFiles, chooseSource } from '../../files/open.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Chip from '../../widgets/Chip.svelte';
  import Fold from '../../widgets/Fold.svelte';

  const MAX_CHIPS = 12;

  let { input, fields, set }: PanelProps<'station'> = $props();

  const first = $derived(input.places[Math.max(0, workspace.memberIndex)]!);
  const hasTerrain = $derived(input.terrain.length > 0);

  const elevationOf = ({ lon }: GsoSatellite): number =>
    lookAtGso(getEarth(workspace.work.earth), first, lon).elevationDeg;

  /** The highest landmark, if the dish points at something that a lone station cannot see. */
  const substitute = $derived.by(() => {
    const aimedAt = input.satellites.at(-1);
    if (!aimedAt || input.places.length > 1 || elevationOf(aimedAt) >= input.maskDeg) return undefined;
    return wellKnownSatellites()
      .filter((satellite) => isLandmark(satellite.name) && elevationOf(satellite) >= input.maskDeg)
      .sort((a, b) => elevationOf(b) - elevationOf(a))[0];
  });

  /** With nothing typed: the well-known satellites in view, highest first. A longitude brings those near it. */
  function satelliteOptions(text: string): Option[] {
    const wanted = text.trim();
    const known = (/^[-+−\d]|^[EW]\s*\d/i.test(wanted) ? [] : wellKnownMatching(wanted))
      .filter((satellite) => wanted || elevationOf(satellite) >= input.maskDeg)
      .sort((a, b) => elevationOf(b) - elevationOf(a));
    const all = known.length > 0 || !wanted ? [] : parseGsoSatellites(text);
    if (all.length > 1) {
      const [title, detail] = [counted(all.length, 'satellite'), all.map(satelliteName).join(', ')];
      return [{ title, detail, choose: () => set(addSatellites(input, all)) }];
    }
    const [typed] = all;
    return (typed ? [typed, ...wellKnownNear(typed.lon)] : known).map((satellite: GsoSatellite) => ({
      title: satelliteName(satellite),
      detail: `${satellite.name ? `${formatAngle(satellite.lon, 'lon')}, ` : ''}${elevationOf(satellite) < 0 ? 'below the horizon' : `${elevationOf(satellite).toFixed(0)}° up`}`,
      choose: () => set(pointAt(input, satellite)),
    }));
  }

  async function openList(file: SourceFile): Promise<void> {
    const { readSatellites } = await import('../../../orbit/satellite-list.ts');
    const { satellites, warnings } = await readSatellites(file);
    set(addSatellites(input, satellites));
    for (const text of warnings) notices.show({ text, stays: true });
  }
</script>

<PlaceList noun="station" key="places" places={input.places} onchange={(places) => set({ places })} />
<div class="pair">
  <Field
    of={fields.heightM}
    placeholder={hasTerrain
      ? 'on the terrain'
      : input.places.length > 1 && first.heightM !== undefined
        ? 'each its own'
        : formatLength(first.heightM ?? 0, workspace.work.units)}
  />
  <Field of={fields.maskDeg} />
</div>
<Combobox
  label="Point at a satellite"
  placeholder={input.places.length > 1
    ? 'One or several, such as 125W, 101W, 87W'
    : 'Choose one, or type a longitude such as 19.2E'}
  suggest={satelliteOptions}
  isEager
/>
{#if input.satellites.length > 0}
  <div class="row">
    {#if input.satellites.length > MAX_CHIPS}
      <Chip text={counted(input.satellites.length, 'satellite')} onremove={() => set({ satellites: [] })} />
    {:else}
      {#each input.satellites as satellite, index (index)}
        <Chip
          text={satelliteName(satellite)}
          onremove={() => set({ satellites: input.satellites.toSpliced(index, 1) })}
        />
      {/each}
    {/if}
    {#if substitute}
      <button onclick={() => set(pointAt({ satellites: input.satellites.slice(0, -1) }, substitute))}>
        Point at {substitute.name} instead
      </button>
    {/if}
  </div>
{/if}
<div>
  <button onclick={() => chooseSource(openList)}> Open a list of satellites… </button>
</div>
<Field of={fields.wellKnown} />
<Fold title="The Sun" isInUse={asksForSun(input)}>
  {#await import('./SunFields.svelte') then { default: SunFields }}
    <SunFields {input} {fields} {set} />
  {:catch}
    <p class="error">This could not be loaded. Reload the page.</p>
  {/await}
</Fold>
<Fold title="Real satellites" isInUse={input.elements !== undefined}>
  {#if input.elements}
    <div><Chip text={input.elements.name} onremove={() => set({ elements: undefined })} /></div>
  {:else}
    <CelestrakButtons groups={['geo']} onload={(elements) => set({ elements, time: undefined })} />
  {/if}
  <Field of={fields.time} placeholder={input.elements ? 'to suit the elements' : 'today'} />
</Fold>
<Fold title="Terrain and skyline" isInUse={hasTerrain || input.horizon.length > 0}>
  <TerrainFields of={fields.terrain} {input} />
  {#if hasTerrain}
    <div class="pair">
      <Field of={fields.aboveGroundM} placeholder={input.heightM === undefined ? '2 m' : ''} />
      <Field of={fields.k} />
    </div>
    <Field of={fields.belowSea} />
  {/if}
  <div>
    {#if input.horizon.length > 0}
      <Chip
        text="Surveyed horizon, {counted(input.horizon.length, 'point')}"
        onremove={() => set({ horizon: [] })}
      />
    {:else}
      <button onclick={chooseFiles}>Open a surveyed horizon…</button>
    {/if}
  </div>
</Fold>
