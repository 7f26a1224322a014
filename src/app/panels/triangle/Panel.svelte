<script lang="ts">
  import { SIDE_KEYS } from '../../../analyses/triangle/input.ts';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import { outcomes } from '../../state/results.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import Fold from '../../widgets/Fold.svelte';

  type Side = (typeof SIDE_KEYS)[number];

  let { id, input, fields, set }: PanelProps<'triangle'> = $props();

  let lastTyped: Side | undefined;
  const solved = (side: Side): number | undefined =>
    outcomes.get(id)?.result?.figures.find(({ key }) => key === side)?.value as number | undefined;

  /** A third value takes the place of the one typed longest ago. */
  function give(side: Side, value: number | undefined, key?: string): void {
    const others = SIDE_KEYS.filter((other) => other !== side && input[other] !== undefined);
    const dropped = others.length > 1 ? others.findLast((other) => other !== lastTyped) : undefined;
    set({ [side]: value, ...(dropped && { [dropped]: undefined }) }, key);
    lastTyped = side;
  }
</script>

<p class="soft">Type any two. The other two follow.</p>
<div class="pair two">
  {#each SIDE_KEYS as side (side)}
    {@const answer = solved(side)}
    <Field
      of={fields[side]}
      placeholder={answer === undefined
        ? ''
        : fields[side].field.notation!.format(answer, workspace.work.units)}
      onchange={(value, key) => give(side, value, key)}
    />
  {/each}
  <Field of={fields.observerM} />
  <Field of={fields.k} />
</div>
<Fold title="Curvature of the ellipsoid" isInUse={input.lat !== undefined}>
  <FieldRow of={[fields.lat, input.lat !== undefined && fields.azimuthDeg]} />
</Fold>

<style>
  .two {
    grid-template-columns: 1fr 1fr;
  }
</style>
