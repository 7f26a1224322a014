<script lang="ts">
  import { sampled } from '../../../base/lists.ts';
  import { readNumbers } from '../../../cartography/scales.ts';
  import { headingsIn } from '../../../engine/file-columns.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import Select from '../../fields/Select.svelte';
  import Side from './Side.svelte';

  const MAX_SAMPLED = 500;

  let { id, input, fields }: PanelProps<'within'> = $props();

  const rows = $derived(sampled(input.areas, MAX_SAMPLED).map(({ properties }) => properties));
  const numeric = $derived([...headingsIn(rows)].filter((key) => readNumbers(rows.map((row) => row?.[key]))));
  const columns = $derived([...new Set([...numeric, ...(input.highest ? [input.highest] : [])])]);
</script>

<Side {id} key="members" heading="Which sites, routes or regions?" />
<Side {id} key="areas" heading="Inside which areas?" />
{#if input.areasWhere !== undefined}<Field of={fields.areasWhere} />{/if}
{#if columns.length > 0}
  <Select
    label="Give each member the highest"
    path="highest"
    explanation={fields.highest.field.explanation}
    value={input.highest ?? ''}
    options={[['', 'Nothing'], ...columns]}
    onchange={(key) => fields.highest.set(key || undefined)}
  />
{/if}
