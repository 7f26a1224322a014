<script lang="ts">
  import { WALKER_PRESETS } from '../../../orbit/walker.ts';
  import CelestrakButtons from '../../fields/CelestrakButtons.svelte';
  import { coordinates, degrees, duration, length, text, time } from '../../fields/codecs.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceField from '../../fields/PlaceField.svelte';
  import Select from '../../fields/Select.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Check from '../../widgets/Check.svelte';
  import Fold from '../../widgets/Fold.svelte';
  import TimeSlider from './TimeSlider.svelte';

  const DAY_S = 86_400;

  let { id, input, set }: PanelProps<'alpha'> = $props();

  const preset = $derived(Object.entries(WALKER_PRESETS).find(([key]) => key === input.walker));
  const source = $derived(input.elements ? 'file' : (preset?.[0] ?? (input.walker ? 'custom' : 'none')));
  const sources = $derived([
    ...(input.elements ? [['file', input.elements.name] as const] : []),
    ...Object.entries(WALKER_PRESETS).map(([key, { title }]) => [key, title] as const),
    ['custom', 'Walker, by its parameters'] as const,
    ['none', 'None: one satellite, placed by hand'] as const,
  ]);
  const besideStation = $derived({ lat: input.place.lat * 0.92, lon: input.place.lon + 3, heightM: 550_000 });

  function chooseSource(choice: string): void {
    if (choice === 'none')
      set({
        elements: undefined,
        walker: undefined,
        durationS: undefined,
        satellite: input.satellite ?? besideStation,
      });
    else if (choice !== 'file')
      set({
        elements: undefined,
        walker: choice === 'custom' ? (preset?.[1] ?? WALKER_PRESETS.starlink).spec : choice,
      });
  }
</script>

<PlaceField label="Station" place={input.place} onchange={(place) => set({ place })} />
<div class="pair">
  <TextField
    label="Elevation mask"
    term="mask"
    codec={degrees}
    value={input.maskDeg}
    onchange={(maskDeg, key) => set({ maskDeg }, key)}
  />
  <TextField
    label="Exclusion angle"
    term="exclusion"
    codec={degrees}
    value={input.exclusionDeg}
    onchange={(exclusionDeg, key) => set({ exclusionDeg }, key)}
  />
</div>
<Select label="Constellation" value={source} options={sources} onchange={chooseSource} />
{#if source === 'custom'}
  <TextField
    label="Walker parameters"
    term="walker"
    codec={text}
    value={input.walker}
    onchange={(walker, key) => set({ walker }, key)}
  />
{/if}
{#if source !== 'none'}
  <TimeSlider
    {id}
    elapsedS={input.elapsedS}
    spanS={input.durationS ?? DAY_S / 4}
    onchange={(elapsedS, key) => set({ elapsedS }, key)}
  />
  <Check
    label="How often is none usable? Study a span of time"
    checked={input.durationS !== undefined}
    onchange={(isOn) => set({ durationS: isOn ? DAY_S : undefined })}
  />
  {#if input.durationS !== undefined}
    <div class="pair">
      <TextField
        label="Duration"
        codec={duration}
        value={input.durationS}
        onchange={(durationS = DAY_S, key) => set({ durationS }, key)}
      />
      <TextField
        label="Step"
        codec={duration}
        value={input.stepS}
        onchange={(stepS, key) => set({ stepS }, key)}
      />
    </div>
  {/if}
{/if}
{#if input.satellite}
  {@const { satellite } = input}
  <div class="pair">
    <TextField
      label="Satellite over"
      codec={coordinates}
      value={satellite}
      onchange={(below, key) => set({ satellite: below && { ...satellite, ...below } }, key)}
    />
    <TextField
      label="Satellite’s height"
      codec={length}
      value={satellite.heightM}
      onchange={(heightM = satellite.heightM, key) => set({ satellite: { ...satellite, heightM } }, key)}
    />
  </div>
{/if}
<Fold title="Real satellites, start time and heights">
  <CelestrakButtons
    groups={['starlink', 'oneweb', 'geo']}
    onload={(elements) => set({ elements, walker: undefined, time: undefined, elapsedS: 0 })}
  />
  <TextField
    label="Start time (UTC)"
    placeholder="to suit the elements"
    codec={time}
    value={input.time}
    onchange={(value, key) => set({ time: value, elapsedS: 0 }, key)}
  />
  <div class="pair">
    <TextField
      label="Station’s height"
      placeholder={length.format(input.place.heightM ?? 0)}
      codec={length}
      value={input.heightM}
      onchange={(heightM, key) => set({ heightM }, key)}
    />
    <TextField
      label="Zone’s orbit height"
      placeholder="the satellites’"
      codec={length}
      value={input.orbitHeightM}
      onchange={(orbitHeightM, key) => set({ orbitHeightM }, key)}
    />
  </div>
  {#if source !== 'none'}
    <Check
      label="Add one satellite to drag"
      checked={input.satellite !== undefined}
      onchange={(isOn) => set({ satellite: isOn ? besideStation : undefined })}
    />
  {/if}
</Fold>
