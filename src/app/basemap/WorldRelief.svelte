<!-- The world's ground as light and shade on the map. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ElevationGrid } from '../../terrain/grid.ts';
  import { loadWorld } from '../../terrain/world.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { openWorldRelief } from './relief.ts';
  import type { StylePart } from './style.ts';

  let { onchange }: { onchange: (relief: StylePart | undefined) => void } = $props();

  let grid = $state.raw<ElevationGrid>();
  void notices.attempt(async () => (grid = (await loadWorld()).grid), 'relief');

  $effect(() => {
    if (!grid) return;
    const relief = openWorldRelief(grid, ui.isDark);
    untrack(() => onchange(relief));
    return () => {
      onchange(undefined);
      relief.close();
    };
  });
</script>
