<script lang="ts">
  import { KINDS, loadAnalysis, REGISTRY, type Kind } from '../../analyses/registry.ts';
  import type { Analysis } from '../../engine/analysis.ts';
  import { nameOf, type Place } from '../../places/place.ts';
  import { counted } from '../../text/display.ts';
  import { iconOf } from '../panels/panels.ts';
  import { addAndShow } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';

  /** Offers the tools that can start from one loaded place, or from all of them. */
  let { layer, places, picked }: { layer: string; places: Place[]; picked: Place | undefined } = $props();

  const tools = Promise.all(KINDS.map(async (kind) => ({ kind, analysis: await loadAnalysis(kind) })));

  async function start(kind: Kind, { editing, members }: Analysis): Promise<void> {
    if (picked) return addAndShow(kind, await editing.create!({ place: picked }));
    const { field } = members!;
    await addAndShow(
      kind,
      { ...editing.createAll!(places), [field]: [] },
      { uses: { [field]: [{ layer }] } },
    );
  }
</script>

<p>{picked ? `Analyse ${nameOf(picked)} alone:` : `Analyse all ${counted(places.length, 'place')}:`}</p>
<div class="row" role="group" aria-label="Analyse">
  {#await tools then loaded}
    {#each loaded.filter( ({ analysis: { editing } }) => (picked ? editing.create : editing.createAll) ) as { kind, analysis } (kind)}
      {@const Icon = iconOf(kind)}
      <button title={REGISTRY[kind].purpose} onclick={() => notices.attempt(() => start(kind, analysis))}>
        <Icon size={15} />{REGISTRY[kind].title}
      </button>
    {/each}
  {:catch}
    <p class="error">The tools could not be loaded. Reload the page.</p>
  {/await}
</div>
