<script lang="ts">
  import Combobox from '../fields/Combobox.svelte';
  import { memberOptions } from '../fields/member-options.ts';
  import {
    placeOptions,
    routeOptions,
    runwayOptions,
    satelliteOptions,
    type Option,
  } from '../fields/suggestions.ts';
  import { activeTool, useLoaded, useTarget } from '../state/actions.ts';
  import { ui } from '../state/ui.svelte.ts';

  async function suggest(text: string): Promise<Option[]> {
    const rings = text.includes('@')
      ? await (await import('../fields/range-options.ts')).rangeOptions(text)
      : [];
    if (rings.length > 0) return rings;
    const runways = await runwayOptions(text, (runway) => useLoaded({ type: 'runway', runway }));
    if (runways.length > 0) return runways;
    const routes = await routeOptions(text, (paths) => useLoaded({ type: 'routes', paths }));
    if (routes.length > 0) return routes;
    const listed = (ui.armed || ui.picker || text.trim().length < 3 ? [] : memberOptions(text, 3)).map(
      (option) => ({
        ...option,
        detail: [option.detail, 'in this list'].filter(Boolean).join(', '),
      }),
    );
    const [{ withLayerOptions }, tool] = await Promise.all([
      import('../fields/built-in-options.ts'),
      activeTool(),
    ]);
    const places = placeOptions(text, tool.analysis.editing.prefers, (place) =>
      useTarget({ place }, 'search'),
    );
    places.catch(() => undefined);
    const satellites = ui.picker
      ? []
      : satelliteOptions(text, (each) => useLoaded({ type: 'satellites', satellites: [each] }));
    const found = ui.armed || ui.picker ? places : withLayerOptions(text, places);
    const first = [...listed, ...satellites];
    return [...first, ...(await (first.length > 0 ? found.catch(() => []) : found))];
  }
</script>

<search>
  <Combobox
    label="Search"
    isLabelHidden
    isFinder
    placeholder="Search a place, or a route: BOS-NRT"
    {suggest}
  />
</search>

<style>
  search {
    position: relative;
    display: flex;
    flex: 0 1 440px;
    min-width: 0;
    margin-right: auto;
  }
  search :global(input) {
    background: var(--wash);
  }
  search :global(.error) {
    position: absolute;
    z-index: 10;
    top: calc(var(--field-height) + 4px);
    min-width: min(300px, 85vw);
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--alert-wash);
    box-shadow: var(--shadow);
  }
</style>
