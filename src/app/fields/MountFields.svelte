<script lang="ts">
  import type { Snippet } from 'svelte';
  import { markerSchema, type Installation } from '../../analyses/shared/pattern/installation.ts';
  import { MOUNT_TITLES, MOUNTS } from '../../antenna/mount.ts';
  import type { Declaration } from '../../engine/input/field.ts';
  import Check from '../widgets/Check.svelte';
  import Fold from '../widgets/Fold.svelte';
  import { bind, type BoundFields } from './bound.ts';
  import Field from './Field.svelte';
  import FieldRow from './FieldRow.svelte';

  /** A marker whose cut is typed first starts this far from the beam. */
  const FIRST_OFF_AXIS_DEG = 10;
  const ERROR_KEYS = [
    'verticalErrorDeg',
    'fieldErrorDeg',
    'poleAzimuthErrorDeg',
    'poleElevationErrorDeg',
  ] as const;

  /** `children` stand between the mount and the rarer fields. */
  let {
    input,
    fields,
    children,
  }: { input: Installation; fields: BoundFields<Installation>; children: Snippet } = $props();

  const shown = $derived<string[]>([input.mount, ...input.overlays]);
  const matters = ({ field }: { field: Declaration }): boolean => shown.includes(field.onlyWith![1]);
  const hasErrors = $derived(
    Boolean(input.offsetDeg || input.upsideDown || ERROR_KEYS.some((key) => input[key])),
  );
  const marker = $derived(
    bind(markerSchema, input.marker, (patch, key) => {
      const { offAxisDeg, planeDeg = 0 } = { offAxisDeg: FIRST_OFF_AXIS_DEG, ...input.marker, ...patch };
      fields.marker.set(offAxisDeg === undefined ? undefined : { offAxisDeg, planeDeg }, key);
    }),
  );
</script>

<Field of={fields.mount} />
{#if matters(fields.field)}
  <FieldRow of={[fields.field, fields.tiltDeg, fields.beamCentre]} />
{/if}
{@render children()}
<div class="pair">
  <Field of={marker.offAxisDeg} placeholder="or click the plot" />
  <Field of={marker.planeDeg} />
  <Field of={fields.cutStepDeg} />
</div>
<Fold title="Offset and errors" isInUse={hasErrors}>
  <FieldRow of={[fields.offsetDeg, ...ERROR_KEYS.map((key) => fields[key]).filter(matters)]} />
  <Field of={fields.upsideDown} />
</Fold>
<Fold title="Overlay other mounts" isInUse={input.overlays.length > 0}>
  <div>
    {#each MOUNTS.filter((mount) => mount !== input.mount) as mount (mount)}
      <Check
        label={MOUNT_TITLES[mount]}
        checked={input.overlays.includes(mount)}
        onchange={(isOn) =>
          fields.overlays.set(
            isOn ? [...input.overlays, mount] : input.overlays.filter((other) => other !== mount),
          )}
      />
    {/each}
  </div>
</Fold>
