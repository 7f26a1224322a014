<script lang="ts">
  import { legendOf } from '../../cartography/legend.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { shownColour } from '../state/theme.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  const entry = $derived(workspace.answering);
  const result = $derived(entry && !entry.hidden ? outcomes.get(entry.id)?.result : undefined);
  const items = $derived(entry && result ? legendOf(result, shownColour(entry.colour)) : []);
</script>

{#if items.length > 0}
  <details class="card" open={innerWidth > 760}>
    <summary>Legend</summary>
    <ul>
      {#each items as item (item.label)}
        <li class={item.shape === 'ramp' ? 'bar' : 'swatch'}>
          {#if item.shape === 'ramp'}
            {item.label}
            <div class="steps" style:opacity={item.opacity}>
              {#each item.colours as colour, index (index)}<span style:background={colour}></span>{/each}
            </div>
            <div class="ticks soft">
              {#each item.ticks as { at, text } (at)}<span style:left="{100 * at}%">{text}</span>{/each}
            </div>
          {:else}
            <span
              class={item.shape}
              style:--colour={item.colour ?? 'var(--ink)'}
              style:--share="{100 * (item.opacity ?? 1)}%"
            ></span>{item.label}
          {/if}
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  details {
    position: absolute;
    bottom: 24px;
    left: 10px;
    padding: 4px 10px;
    font-size: 0.9rem;
  }
  summary {
    color: var(--soft);
    cursor: pointer;
  }
  .steps,
  .ticks {
    position: relative;
    display: flex;
    width: 200px;
    height: 10px;
    margin: 2px 14px 0;
  }
  .steps span {
    flex: 1;
  }
  .ticks {
    height: 15px;
    font-size: 0.8rem;
  }
  .ticks span {
    position: absolute;
    translate: -50%;
    white-space: nowrap;
  }
  .swatch {
    display: grid;
    grid-template-columns: 20px auto;
    align-items: center;
    gap: 8px;
    margin: 2px 0;
  }
  .area {
    height: 11px;
    border: 1px solid var(--colour);
    background: color-mix(in srgb, var(--colour) var(--share), transparent);
  }
  .line {
    border-top: 3px solid var(--colour);
  }
  .dashes {
    border-top: 2px dashed var(--colour);
  }
  .dot {
    justify-self: center;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--colour);
  }
</style>
