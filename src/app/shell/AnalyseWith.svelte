<script lang="ts">
  import { KINDS, loadAnalysis, REGISTRY, type Kind } from '../../analyses/registry.ts';
  import type { Editing } from '../../engine/editing.ts';
  import { nameOf, type Place } from '../../places/place.ts';
  import { counted } from '../../text/display.ts';
  import { iconOf } from '../panels/panels.ts';
  import { addAndShow } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';

  /** Offers the tools that can start from one loaded place, or from all of them. */
  let { places, picked }: { places: Place[]; picked: Place | undefined } = $props();

  const tools = Promise.all(
    KINDS.map(async (kind) => ({ kind, editing: (await loadAnalysis(kind)).editing })),
  );

  async function start(kind: Kind, { create, createAll }: Editing): Promise<void> {
    await addAndShow(kind, picked ? await create!({ place: picked }) : createAll!(places));
  }
</script>

<p>{picked ? `Analyse ${nameOf(picked)} alone:` : `Analyse all ${counted(places.length, 'place')}:`}</p>
<div class="row" role="group" aria-label="Analyse">
  {#await tools then loaded}
    {#each loaded.filter( ({ editing }) => (picked ? editing.create : editing.createAll) ) as { kind, editing } (kind)}
      {@const Icon = iconOf(kind)}
      <button title={REGISTRY[kind].purpose} onclick={() => notices.attempt(() => start(kind, editing))}>
        <Icon size={15} />{REGISTRY[kind].title}
      </button>
    {/each}
  {:catch}
    <p class="error">The tools could not be loaded. Reload the page.</p>
  {/await}
</div>
