<script lang="ts">
  import { REGISTRY } from '../../analyses/registry.ts';
  import { memberFields } from '../../engine/members.ts';
  import Answer from '../answer/Answer.svelte';
  import Exports from '../answer/Exports.svelte';
  import { bind } from '../fields/bound.ts';
  import PlaceField from '../fields/PlaceField.svelte';
  import GapControls from '../map/GapControls.svelte';
  import { loadPanel } from '../panels/panels.ts';
  import { useTarget } from '../state/actions.ts';
  import { isPhone } from '../state/dock.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Fold from '../widgets/Fold.svelte';
  import AnalyseWith from './AnalyseWith.svelte';
  import AnalysisList from './AnalysisList.svelte';
  import Settings from './Settings.svelte';

  const entry = $derived(workspace.selected);
  const id = $derived(entry?.id);
  const kind = $derived(entry?.kind);
  const panel = $derived(kind && loadPanel(kind));
  const gap = $derived(ui.hasMap && outcomes.get(workspace.answering?.id ?? '')?.result?.comparison?.gap);
  /** Its sources or its filter leave it no members. Only a panel that links layers can be shown without any. */
  const isEmptied = $derived(
    entry?.derivation !== undefined &&
      !entry.analysis.editing.link &&
      workspace.listLength === 0 &&
      (entry.derivation.isEmpty || entry.input !== entry.derivation.inputs[0]),
  );
  const places = $derived(entry?.analysis.editing.listPlaces?.(entry.input) ?? []);
</script>

<aside aria-label="Analyses and answers">
  <AnalysisList />
  {#key ui.armed ?? id}
    <div class="scroll">
      {#if ui.armed}
        {@const tool = REGISTRY[ui.armed.kind]}
        <section class="stack">
          <h2>New {tool.title.toLowerCase()}</h2>
          <p>{tool.purpose}. {ui.armed.analysis.editing.hints?.start}</p>
          <PlaceField label="Or type the place" onchange={(place) => useTarget({ place }, 'search')} />
          <div><button onclick={() => (ui.armed = undefined)}>Cancel</button></div>
        </section>
      {:else if entry}
        {@const ownId = entry.id}
        {@const set = (patch: object, key?: string): void => workspace.edit(ownId, patch, key)}
        {@const { members } = entry.analysis}
        <Answer whole={entry} />
        {#if gap && isPhone.current}<GapControls {gap} />{/if}
        <section class="stack" aria-label="Inputs">
          {#await panel then Panel}
            {#if members && isEmptied}
              {#await import('../fields/Sources.svelte') then { default: Sources }}
                {#each memberFields(members).filter((key) => entry.uses?.[key]) as key (key)}<Sources
                    {key}
                  />{/each}
              {/await}
            {:else if Panel}<Panel
                id={ownId}
                input={entry.input}
                fields={bind(entry.analysis.schema, entry.input, set) as never}
                {set}
              />{/if}
          {:catch}
            <p class="error">This panel could not be loaded. Reload the page.</p>
          {/await}
          {#if places.length > 0 && workspace.memberIndex < places.length}<AnalyseWith
              layer={ownId}
              {places}
              picked={places[workspace.memberIndex]}
            />{/if}
          {#if entry.analysis.offers}
            {#await import('./AskWithin.svelte') then { default: AskWithin }}<AskWithin {entry} />{:catch}
              <p class="error">This could not be loaded. Reload the page.</p>
            {/await}
          {/if}
          {#if entry.analysis.stage !== 'replaces-map'}
            <Fold
              title="Filter and style"
              isInUse={Boolean(entry.where ?? entry.style ?? entry.analysis.editing.listPlaces)}
            >
              {#await import('./LayerFields.svelte') then { default: LayerFields }}
                <LayerFields {entry} />
              {:catch}
                <p class="error">This could not be loaded. Reload the page.</p>
              {/await}
            </Fold>
          {/if}
        </section>
        <Exports whole={entry} />
      {:else}
        <section>
          <p class="soft">Choose a tool and click the map, open an example, or drop a file here.</p>
        </section>
      {/if}
    </div>
  {/key}
  <Settings />
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    grid-area: side;
    min-width: 0;
    min-height: 0;
    border-left: 1px solid var(--line);
  }
  .scroll {
    position: relative;
    flex: 1;
    overflow: hidden auto;
    scrollbar-width: thin;
    scroll-padding-bottom: 56px;
  }
  section {
    gap: 7px;
    padding: 10px 14px 12px;
  }
  @media (max-width: 760px) {
    aside {
      position: relative;
      overflow-y: auto;
      border-left: 0;
      scroll-padding-bottom: 60px;
    }
    .scroll {
      flex: 1 0 auto;
      overflow: visible;
    }
  }
</style>
