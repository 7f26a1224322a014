<!-- Keeps the map's relief in step with the terrain that is loaded. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ElevationGrid } from '../../terrain/grid.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { openRelief } from './relief.ts';
  import type { StylePart } from './style.ts';

  interface Props {
    grids: readonly ElevationGrid[];
    isTinted: boolean;
    onchange: (relief: StylePart | undefined) => void;
  }
  let { grids, isTinted, onchange }: Props = $props();

  // Every edit makes a new list of grids, but only other heights are worth shading again.
  let known: readonly ElevationGrid[] = [];
  const shaded = $derived.by(() => {
    const isSame =
      grids.length === known.length &&
      grids.every(({ heightsM }) => known.some((old) => old.heightsM === heightsM));
    return isSame ? known : (known = grids);
  });

  $effect(() => {
    const relief = openRelief(shaded, { isDark: ui.isDark, isTinted });
    untrack(() => onchange(relief));
    return () => {
      onchange(undefined);
      relief.close();
    };
  });
</script>
