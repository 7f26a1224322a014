<script lang="ts">
  import type { LegendItem } from '../../cartography/legend-item.ts';

  let { items }: { items: readonly LegendItem[] } = $props();
</script>

<ul>
  {#each items as item, index (index)}
    <li class={item.shape === 'ramp' ? 'bar' : item.shape === 'heading' ? 'heading' : 'swatch'}>
      {#if item.shape === 'ramp'}
        {item.label}
        <div class="steps" style:opacity={item.opacity}>
          {#each item.colours as colour, index (index)}<span style:background={colour}></span>{/each}
        </div>
        <div class="ticks soft">
          {#each item.ticks as { at, text } (at)}<span style:left="{100 * at}%">{text}</span>{/each}
        </div>
      {:else if item.shape === 'heading'}
        {item.label}
      {:else}
        <span
          class={item.shape}
          style:--colour={item.colour ?? 'var(--ink)'}
          style:--size={item.sizePx && `${item.sizePx}px`}
          style:--share="{100 * (item.opacity ?? 1)}%"
        ></span>{item.label}
      {/if}
    </li>
  {/each}
</ul>

<style>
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
    overflow-wrap: anywhere;
  }
  .heading {
    margin-top: 4px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .area {
    height: 11px;
    border: 1px solid var(--colour);
    background: color-mix(in srgb, var(--colour) var(--share), transparent);
  }
  .line {
    border-top: var(--size, 3px) solid var(--colour);
  }
  .hairline {
    border-top: 1px solid var(--colour);
  }
  .dashes {
    border-top: 2px dashed var(--colour);
  }
  .dot {
    justify-self: center;
    width: calc(2 * var(--size, 4px));
    height: calc(2 * var(--size, 4px));
    border-radius: 50%;
    background: var(--colour);
  }
</style>
