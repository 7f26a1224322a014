<!-- The columns of the radars' file that give each its own mast, range and lowest elevation. -->
<script lang="ts">
  import { headingsIn } from '../../../engine/file-columns.ts';
  import { anySet } from '../../fields/bound.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import Fold from '../../widgets/Fold.svelte';

  let { input, fields }: Pick<PanelProps<'radar'>, 'input' | 'fields'> = $props();

  const columns = $derived([fields.mastColumn, fields.rangeColumn, fields.minElevationColumn]);
  const headings = $derived([...headingsIn(input.places.map(({ properties }) => properties))]);
  const isInUse = $derived(anySet(...columns));

  /** A chosen column is listed even if no radar has it any more, so that the list shows what was computed. */
  const listOptions = (chosen = ''): string[] => [...new Set([...headings, chosen])].filter(Boolean);
</script>

{#if headings.length > 0 || isInUse}
  <Fold title="Each radar’s own, from columns" {isInUse}>
    {#each columns as column (column.path)}
      <Field of={column} none="None" options={listOptions(column.value)} />
    {/each}
  </Fold>
{/if}
