<script lang="ts" module>
  export interface MenuItem {
    readonly label: string;
    run(): unknown;
  }
</script>

<script lang="ts">
  import type { Component } from 'svelte';
  import { notices } from '../state/notices.svelte.ts';

  interface Props {
    label: string;
    icon: Component<{ size?: number }>;
    /** By heading. An empty heading is left out. */
    groups: Record<string, readonly MenuItem[]>;
    isLabelHidden?: boolean;
  }
  let { label, icon: Icon, groups, isLabelHidden = false }: Props = $props();

  const id = $props.id();
  let button: HTMLButtonElement;
  let menu: HTMLDivElement;
  let anchor = $state.raw<DOMRect>();

  function run(item: MenuItem): void {
    menu.hidePopover();
    void notices.attempt(item.run);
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
  <Icon size={16} />{#if !isLabelHidden}<span>{label}</span>{/if}
</button>
<div
  bind:this={menu}
  {id}
  popover
  class="card"
  style:top="{(anchor?.bottom ?? 0) + 4}px"
  style:right="{Math.max(8, innerWidth - (anchor?.right ?? 0))}px"
  style:max-height="{innerHeight - (anchor?.bottom ?? 0) - 16}px"
  onbeforetoggle={({ newState }) =>
    (anchor = newState === 'open' ? button.getBoundingClientRect() : undefined)}
>
  {#each Object.entries(anchor ? groups : {}) as [heading, items] (heading)}
    {#if heading}<p class="soft">{heading}</p>{/if}
    {#each items as item (item.label)}<button class="quiet" onclick={() => run(item)} {onkeydown}>
        {item.label}
      </button>{/each}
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
  p {
    padding: 8px 11px 2px;
    font-weight: 600;
  }
  @media (max-width: 1000px) {
    span {
      display: none;
    }
  }
</style>
