<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface MenuItem {
    readonly label: string;
    /** A line under the label. */
    readonly detail?: string | undefined;
    /** A few words at the end of its line. */
    readonly aside?: string | undefined;
    readonly icon?: Component<{ size?: number }>;
    run(): unknown;
  }
</script>

<script lang="ts">
  import { notices } from '../state/notices.svelte.ts';

  interface Props {
    label: string;
    icon: Component<{ size?: number }>;
    /** By heading. An empty heading is left out. */
    groups: Record<string, readonly MenuItem[]>;
    isLabelHidden?: boolean;
    /** Its label shows on a narrow screen too. */
    isWide?: boolean;
  }
  let { label, icon: Icon, groups, isLabelHidden = false, isWide = false }: Props = $props();

  /** On a screen narrower than this, a menu needs the whole width. */
  const NARROW_PX = 500;

  const id = $props.id();
  let button: HTMLButtonElement;
  let menu: HTMLDivElement;
  let anchor = $state.raw<DOMRect>();

  function run(item: MenuItem): void {
    menu.hidePopover();
    void notices.attempt(item.run);
  }

  /** On the side of its button that has the more room. */
  function placeBy({ top, bottom, left, right }: DOMRect): string {
    const isBelow = innerHeight - bottom > Math.min(top, 340);
    const isLeft = left < innerWidth / 4;
    const rightPx = innerWidth < NARROW_PX ? 8 : Math.max(8, innerWidth - right);
    return [
      isBelow ? `top: ${bottom + 4}px` : `bottom: ${innerHeight - top + 4}px`,
      isLeft ? `left: ${Math.max(8, left)}px` : `right: ${rightPx}px`,
      `max-height: ${(isBelow ? innerHeight - bottom : top) - 16}px`,
      `max-width: ${innerWidth - (isLeft ? left : rightPx) - 12}px`,
    ].join('; ');
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !anchor) return;
    event.preventDefault();
    const items = [...menu.querySelectorAll('button')];
    items.at((items.indexOf(document.activeElement as HTMLButtonElement) + step) % items.length)?.focus();
  }
</script>

<button
  bind:this={button}
  class="quiet opener"
  popovertarget={id}
  aria-label={label}
  title={label}
  {onkeydown}
>
  <Icon size={16} />{#if !isLabelHidden}<span class:optional={!isWide}>{label}</span>{/if}
</button>
<div
  bind:this={menu}
  {id}
  popover
  class="card"
  style={anchor && placeBy(anchor)}
  onbeforetoggle={({ newState }) =>
    (anchor = newState === 'open' ? button.getBoundingClientRect() : undefined)}
>
  {#each Object.entries(anchor ? groups : {}) as [heading, items] (heading)}
    {#if heading}<p class="soft">{heading}</p>{/if}
    {#each items as item, index (index)}
      <button
        class="quiet"
        aria-label={item.label}
        aria-describedby={item.detail && `${id}-${index}`}
        onclick={() => run(item)}
        {onkeydown}
      >
        {#if item.icon}<item.icon size={19} />{/if}
        {#if item.detail}
          <span class="detailed">
            <b>{item.label}</b><span class="soft" id="{id}-{index}">{item.detail}</span>
          </span>
        {:else}{item.label}{/if}
        {#if item.aside}<small class="soft optional">{item.aside}</small>{/if}
      </button>
    {/each}
  {/each}
</div>

<style>
  .opener {
    padding: 0 7px;
  }
  div {
    inset: auto;
    min-width: 180px;
    margin: 0;
    padding: 4px;
    border: 0;
    color: inherit;
  }
  div button {
    display: flex;
    justify-content: start;
    width: 100%;
    white-space: nowrap;
  }
  small {
    margin-left: auto;
    padding-left: 16px;
  }
  .detailed {
    display: grid;
    padding: 5px 0 5px 4px;
    text-align: left;
    white-space: normal;
  }
  p {
    padding: 8px 11px 2px;
    font-weight: 600;
  }
  @media (max-width: 1000px) {
    .optional {
      display: none;
    }
  }
</style>
