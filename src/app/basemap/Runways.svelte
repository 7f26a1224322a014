<!-- Keeps the runways round the view, and those that results use, ready for the map. -->
<script lang="ts">
  import type { Result } from '../../scenario/analyse.ts';
  import { strokesOf } from '../../shapes/outline.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ownRunways } from '../state/runway-file.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import type { UsedRunway } from './runway-ends.ts';
  import { areaAround, runwaysIn, type RunwayArea } from './runways.ts';
  import type { StylePart } from './style.ts';

  /** A result with more features than this is a list of places or routes, and is not searched for a runway. */
  const MAX_FEATURES = 5000;

  let { results, onchange }: { results: readonly Result[]; onchange: (runways: StylePart) => void } =
    $props();

  function usedIn({ features }: Result): UsedRunway[] {
    const runways =
      features.length > MAX_FEATURES ? [] : features.filter(({ properties }) => properties.role === 'runway');
    return runways.map(({ properties: { name }, geometry }) => {
      const points = strokesOf(geometry)
        .flat()
        .map(([lon, lat]) => ({ lat, lon }));
      return { name, threshold: points[0]!, farEnd: points.at(-1)! };
    });
  }

  // As text, so that the map is restyled only when something differs, and not at each step of a drag.
  const wanted = $derived(JSON.stringify([areaAround(ui.view!), results.flatMap(usedIn)]));

  $effect(() => {
    const [area, used] = JSON.parse(wanted) as [RunwayArea, UsedRunway[]];
    const loading = runwaysIn(area, used, ownRunways.file, ui.isDark);
    let isWanted = true;
    void notices.attempt(async () => {
      const runways = await loading;
      if (isWanted) onchange(runways);
    });
    return () => (isWanted = false);
  });
</script>
