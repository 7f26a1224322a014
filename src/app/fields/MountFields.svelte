<script lang="ts">
  import type { CheckedInput } from '../../analyses/registry.ts';
  import { MOUNT_TITLES, MOUNTS } from '../../antenna/mount.ts';
  import type { Installation } from '../../engine/parts/installation.ts';
  import Check from '../widgets/Check.svelte';
  import Fold from '../widgets/Fold.svelte';
  import { coordinates, degrees } from './codecs.ts';
  import Select from './Select.svelte';
  import TextField from './TextField.svelte';

  let {
    input,
    set,
  }: {
    input: CheckedInput<'shadow' | 'envelope'>;
    set: (patch: Partial<Installation>, key?: string) => void;
  } = $props();

  const shown = $derived([input.mount, ...input.overlays]);
  const { marker } = $derived(input);
  const hasErrors = $derived(
    Boolean(
      input.offsetDeg ||
      input.upsideDown ||
      input.verticalErrorDeg ||
      input.poleAzimuthErrorDeg ||
      input.poleElevationErrorDeg ||
      input.fieldErrorDeg,
    ),
  );
</script>

<Select
  label="Mount"
  term="mount"
  value={input.mount}
  options={MOUNTS.map((mount) => [mount, MOUNT_TITLES[mount]] as const)}
  onchange={(mount) => set({ mount })}
/>
{#if shown.includes('polarizer')}
  <div class="pair">
    <Select
      label="Follows"
      value={input.field}
      options={[
        ['H', 'H field'],
        ['E', 'E field'],
      ]}
      onchange={(field) => set({ field })}
    />
    <TextField
      label="Tilt angle"
      codec={degrees}
      value={input.tiltDeg}
      onchange={(tiltDeg, key) => set({ tiltDeg }, key)}
    />
    <TextField
      label="Beam centre"
      placeholder="lat, lon"
      codec={coordinates}
      value={input.beamCentre}
      onchange={(beamCentre, key) => set({ beamCentre }, key)}
    />
  </div>
{/if}
<div class="pair">
  <TextField
    label="Marker φ"
    term="marker"
    placeholder="or click the plot"
    codec={degrees}
    value={marker?.offAxisDeg}
    onchange={(offAxisDeg, key) =>
      set(
        { marker: offAxisDeg === undefined ? undefined : { offAxisDeg, planeDeg: marker?.planeDeg ?? 0 } },
        key,
      )}
  />
  <TextField
    label="Marker α"
    codec={degrees}
    value={marker?.planeDeg}
    onchange={(planeDeg = 0, key) => set({ marker: { offAxisDeg: marker?.offAxisDeg ?? 10, planeDeg } }, key)}
  />
  <TextField
    label="Cuts every"
    codec={degrees}
    value={input.cutStepDeg}
    onchange={(cutStepDeg, key) => set({ cutStepDeg }, key)}
  />
</div>
<Fold title="Offset and errors" isInUse={hasErrors}>
  <div class="pair">
    <TextField
      label="Permanent offset"
      codec={degrees}
      value={input.offsetDeg}
      onchange={(offsetDeg, key) => set({ offsetDeg }, key)}
    />
    {#if shown.includes('az-el')}
      <TextField
        label="Vertical error ±"
        codec={degrees}
        value={input.verticalErrorDeg}
        onchange={(verticalErrorDeg, key) => set({ verticalErrorDeg }, key)}
      />
    {/if}
    {#if shown.includes('polarizer')}
      <TextField
        label="Field error ±"
        codec={degrees}
        value={input.fieldErrorDeg}
        onchange={(fieldErrorDeg, key) => set({ fieldErrorDeg }, key)}
      />
    {/if}
    {#if shown.includes('equatorial')}
      <TextField
        label="Pole azimuth ±"
        codec={degrees}
        value={input.poleAzimuthErrorDeg}
        onchange={(poleAzimuthErrorDeg, key) => set({ poleAzimuthErrorDeg }, key)}
      />
      <TextField
        label="Pole elevation ±"
        codec={degrees}
        value={input.poleElevationErrorDeg}
        onchange={(poleElevationErrorDeg, key) => set({ poleElevationErrorDeg }, key)}
      />
    {/if}
  </div>
  <Check
    label="May also be used upside down"
    checked={input.upsideDown}
    onchange={(upsideDown) => set({ upsideDown })}
  />
</Fold>
<Fold title="Overlay other mounts" isInUse={input.overlays.length > 0}>
  <div>
    {#each MOUNTS.filter((mount) => mount !== input.mount) as mount (mount)}
      <Check
        label={MOUNT_TITLES[mount]}
        checked={input.overlays.includes(mount)}
        onchange={(isOn) =>
          set({
            overlays: isOn ? [...input.overlays, mount] : input.overlays.filter((other) => other !== mount),
          })}
      />
    {/each}
  </div>
</Fold>
