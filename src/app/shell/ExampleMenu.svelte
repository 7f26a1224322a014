<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { notices } from '../state/notices.svelte.ts';
  import Menu, { type MenuItem } from '../widgets/Menu.svelte';
  import type { Example } from './examples.ts';

  let groups = $state.raw<Record<string, MenuItem[]>>();
  let asked = $state.raw<Example>();

  /** The examples are no part of the first load. They come when the menu is approached. */
  function load(): void {
    if (groups) return;
    void notices.attempt(async () => {
      const { exampleMenu } = await import('./open-example.ts');
      groups ??= exampleMenu((example) => (asked = example));
    });
  }
</script>

<div role="presentation" onpointerenter={load} onfocusin={load} onclick={load}>
  <Menu label="Examples" icon={BookOpen} groups={groups ?? {}} />
</div>
{#if asked}
  {#await import('./EarthQuestion.svelte') then { default: EarthQuestion }}
    <EarthQuestion example={asked} onclose={() => (asked = undefined)} />
  {/await}
{/if}

<style>
  div {
    display: flex;
  }
</style>
