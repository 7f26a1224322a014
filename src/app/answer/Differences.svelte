<script lang="ts">
  import { differenceLines, summarySentence } from '../../export/differences.ts';
  import type { Comparison, Result } from '../../scenario/analyse.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Grid from './Grid.svelte';
  import RowName from './RowName.svelte';

  interface Props {
    result: Result;
    comparison: Comparison;
    entryId: string;
    onsave: () => void;
  }
  let { result, comparison, entryId, onsave }: Props = $props();

  const FIRST_ROWS = 4;

  const { units } = $derived(workspace.work);
  const { leading, others } = $derived(differenceLines(comparison));
  const lines = $derived([...leading, ...others]);
</script>

{#snippet rows(count: number)}
  <thead>
    <tr>
      <th scope="col">Greatest first</th><th scope="col">Difference</th><th scope="col">{result.earth}</th><th
        scope="col"
      >
        {comparison.earth}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each lines.slice(0, count) as { subject, cells }, index (index)}
      {@const [label, first, second, difference] = cells(units)}
      <tr
        onmouseenter={() => (ui.highlight = { entryId, key: subject.rowKey ?? undefined })}
        onmouseleave={() => (ui.highlight = undefined)}
      >
        <th scope="row">
          <RowName text={subject.item} member={subject.member} />
          <div class="soft">{label}</div>
        </th>
        <td><strong>{difference}</strong></td>
        <td>{first}</td>
        <td>{second}</td>
      </tr>
    {/each}
  </tbody>
{/snippet}

<Grid
  title="Compared with {comparison.earth}"
  summary={summarySentence(comparison, units)}
  rowCount={lines.length}
  firstCount={FIRST_ROWS}
  {onsave}
  rows={lines.length > 0 ? rows : undefined}
/>

<style>
  div {
    white-space: normal;
  }
  strong {
    font-weight: 600;
  }
</style>
