<script lang="ts">
  import Combobox from '../fields/Combobox.svelte';
  import { placeOptions, routeOptions, type Option } from '../fields/suggestions.ts';
  import { activeKind, addAndShow, useTarget } from '../state/actions.ts';
  import { toolFor } from '../tools/index.ts';

  async function suggest(text: string): Promise<Option[]> {
    if (
      /^\s*[a-z0-9]{3,4}\s*\/\s*(rwy?)?\d+[a-z]?\s*$/i.test(text) &&
      /^\s*\d*[a-z]/i.test(text) &&
      !/^\s*\d+[ns]\s*\//i.test(text)
    ) {
      const { threshold } = await (await import('../../places/runways.ts')).findRunway(text);
      const choose = async (): Promise<void> =>
        addAndShow(
          'approach',
          (await toolFor('approach').create!({ place: threshold, runway: threshold.name })) as never,
        );
      return [{ title: threshold.name, detail: 'Approach to this runway', choose }];
    }
    const routes = await routeOptions(text, (paths) => addAndShow('route', { paths }));
    return routes.length > 0
      ? routes
      : placeOptions(text, toolFor(activeKind()).prefers, (place) => useTarget({ place }, 'search'));
  }
</script>

<search>
  <Combobox label="Search" isLabelHidden placeholder="Search a place, or a route: BOS-NRT" {suggest} />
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
    top: 36px;
    min-width: min(300px, 85vw);
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--alert-wash);
    box-shadow: var(--shadow);
  }
</style>
