<script lang="ts">
  import { sum } from '../../base/lists.ts';
  import type { Figure } from '../../engine/result.ts';
  import { formatChange } from '../../export/differences.ts';
  import { formatCell } from '../../text/display.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Help from '../widgets/Help.svelte';

  const LARGE = 3;
  /** What the narrowest panel holds on one line. A difference under each figure needs more room. */
  const MAX_EMS = { alone: 18, compared: 14 };

  let { figures, compared = [] }: { figures: readonly Figure[]; compared?: readonly Figure[] | undefined } =
    $props();

  const { units } = $derived(workspace.work);

  const large = $derived(
    figures.slice(0, LARGE).map((figure) => {
      const [digits = '', ...words] = formatCell(figure.value, figure, units).split(' ');
      return { figure, digits, unit: words.join(' ') };
    }),
  );
  /** About how wide they are, so that their type can be as large as fits them on one line. */
  const widthEm = $derived(sum(large.map(({ digits, unit }) => 0.68 * digits.length + 0.5 * unit.length)));

  const isOneLine = $derived(
    widthEm <= (compared.length > 0 && innerWidth > 760 ? MAX_EMS.compared : MAX_EMS.alone),
  );
</script>

<dl
  class="large"
  style:--ems={isOneLine ? widthEm : 0.85 * widthEm}
  style:--columns={isOneLine ? large.length || 1 : 2}
>
  {#each large as { figure, digits, unit } (figure.key)}
    {@const difference = formatChange(figure, compared, units)}
    <div>
      <dt class="soft">{figure.label}<Help explanation={figure.explanation} about={figure.label} /></dt>
      <dd>{digits} <small>{unit}</small></dd>
      {#if difference}<dd class="soft change">
          {difference} on {workspace.work.compare}
        </dd>{/if}
    </div>
  {/each}
</dl>
{#if figures.length > LARGE}
  <dl class="small">
    {#each figures.slice(LARGE) as figure (figure.key)}
      <div>
        <dt class="soft">{figure.label}<Help explanation={figure.explanation} about={figure.label} /></dt>
        <dd>{formatCell(figure.value, figure, units)}</dd>
      </div>
    {/each}
  </dl>
{/if}

<style>
  dt {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 18px;
  }
  .large {
    display: grid;
    grid-template-columns: repeat(var(--columns), auto);
    column-gap: 12px;
    container-type: inline-size;
  }
  .large div {
    display: grid;
    grid-row: span 3;
    grid-template-rows: subgrid;
  }
  .large dt {
    align-self: end;
    line-height: 1.2;
  }
  .change {
    margin-bottom: 5px;
    font-size: 0.85rem;
    line-height: 1.2;
  }
  .large dd:not(.change) {
    font-size: clamp(1.2rem, (100cqw - 36px) / var(--ems), 1.9rem);
    font-weight: 600;
    line-height: 1.2;
    letter-spacing: -0.015em;
    white-space: nowrap;
  }
  small {
    font-size: 0.95rem;
    font-weight: 400;
    letter-spacing: 0;
  }
  .small {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
  }
  .small div {
    display: flex;
    flex: 1 1 calc(50% - 8px);
    justify-content: space-between;
    gap: 6px;
    padding: 2px 0;
    border-top: 1px solid var(--line);
    white-space: nowrap;
  }
</style>
