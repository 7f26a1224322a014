<script lang="ts">
  import { degrees, latitude, length, ratio } from '../../fields/codecs.ts';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import TextField from '../../fields/TextField.svelte';
  import { outcomes } from '../../state/results.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';

  const SIDES = [
    ['altitudeM', 'Altitude', length],
    ['elevationDeg', 'Elevation', degrees],
    ['slantRangeM', 'Slant range', length],
    ['groundRangeM', 'Ground range', length],
  ] as const;
  type Side = (typeof SIDES)[number][0];

  let { id, input, set }: PanelProps<'triangle'> = $props();

  let lastTyped: Side | undefined;
  const solved = (side: Side): number | undefined =>
    outcomes.get(id)?.result?.figures.find(({ key }) => key === side)?.value as number | undefined;

  /** A third value takes the place of the one typed longest ago. */
  function give(side: Side, value: number | undefined, key: string): void {
    const others = SIDES.map(([other]) => other).filter(
      (other) => other !== side && input[other] !== undefined,
    );
    const dropped = others.length > 1 ? others.findLast((other) => other !== lastTyped) : undefined;
    set({ [side]: value, ...(dropped && { [dropped]: undefined }) }, key);
    lastTyped = side;
  }
</script>

<p class="soft">Type any two. The other two follow.</p>
<div class="pair two">
  {#each SIDES as [side, label, codec] (side)}
    {@const answer = solved(side)}
    <TextField
      {label}
      {codec}
      value={input[side]}
      placeholder={answer === undefined ? '' : codec.format(answer)}
      onchange={(value, key) => give(side, value, key)}
    />
  {/each}
  <TextField
    label="Observer’s height"
    codec={length}
    value={input.observerM}
    onchange={(observerM, key) => set({ observerM }, key)}
  />
  <TextField
    label="Refraction k"
    term="k"
    codec={ratio}
    value={input.k}
    onchange={(k, key) => set({ k }, key)}
  />
</div>
<Fold title="Curvature of the ellipsoid" isInUse={input.lat !== undefined}>
  <div class="pair">
    <TextField
      label="At latitude"
      placeholder="mean radius"
      codec={latitude}
      value={input.lat}
      onchange={(lat, key) => set({ lat }, key)}
    />
    {#if input.lat !== undefined}
      <TextField
        label="Along azimuth"
        placeholder="mean of all"
        codec={degrees}
        value={input.azimuthDeg}
        onchange={(azimuthDeg, key) => set({ azimuthDeg }, key)}
      />
    {/if}
  </div>
</Fold>

<style>
  .two {
    grid-template-columns: 1fr 1fr;
  }
</style>
