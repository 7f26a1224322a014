<script lang="ts">
  import { completeFilter } from '../../engine/filter/complete.ts';
  import { findRecordColumns } from '../../engine/filter/records.ts';
  import { quantity, type Quantity } from '../../engine/result.ts';
  import { textNotation } from '../../text/notations.ts';
  import { inputsToRun, type Entry } from '../state/entry.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import TextField from './TextField.svelte';

  /** A layer's filter. What passes is what the map, the tables and every export hold. */
  let {
    entry,
    label,
    isLabelHidden = false,
  }: { entry: Entry; label: string; isLabelHidden?: boolean } = $props();

  function listColumns(): Quantity[] {
    const tables = outcomes.get(entry.id)?.result?.tables ?? [];
    return [
      ...findRecordColumns(entry.analysis, inputsToRun(entry)[0]!),
      ...tables.flatMap(({ columns }) => columns),
      quantity('role', 'role', 'text'),
    ];
  }

  const notation = textNotation('filter', (text) =>
    completeFilter(text, listColumns(), workspace.work.units),
  );
  const isQuick = $derived(
    entry.analysis.takeSubset !== undefined || !entry.analysis.isSlow?.(inputsToRun(entry)[0]!),
  );
</script>

<div role="presentation" onkeydown={({ key }) => key === 'Escape' && workspace.setFilter(entry.id, '')}>
  <TextField
    {label}
    {isLabelHidden}
    {notation}
    pauseMs={isQuick ? 0 : undefined}
    placeholder="Words, or column > 10"
    explanation={isLabelHidden
      ? undefined
      : 'Words and conditions, parted by commas: band = Ku|Ka, name contains teleport, distance > 5000 km. The map, the tables and every export hold what passes.'}
    value={entry.where}
    onchange={(where) => workspace.setFilter(entry.id, where ?? '')}
  />
</div>
