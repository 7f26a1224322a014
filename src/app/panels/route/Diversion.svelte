<script lang="ts">
  import { USUAL_DIVERSION, withAlternates } from '../../../analyses/route/editing.ts';
  import { parseLimit, type Limit } from '../../../analyses/route/flags.ts';
  import { reachOfM } from '../../../analyses/route/input.ts';
  import type { Suggestion } from '../../../analyses/route/suggest.ts';
  import { getEarth } from '../../../geodesy/earth-models.ts';
  import { airportTitle } from '../../../places/airports.ts';
  import type { Place } from '../../../places/place.ts';
  import { formatLength, trimmed } from '../../../text/display.ts';
  import type { Notation } from '../../../text/notations.ts';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import PlaceList from '../../fields/PlaceList.svelte';
  import { codeListOptions } from '../../fields/suggestions.ts';
  import TextField from '../../fields/TextField.svelte';
  import { ui } from '../../state/ui.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import FileButton from './FileButton.svelte';

  const MAX_SUGGESTED_PATHS = 6;
  const LIMIT: Notation<Limit> = {
    hint: 'length|time',
    parse: (text) => parseLimit(text, true),
    format: ({ diversionM = 0, diversionS }, units) =>
      diversionS === undefined ? formatLength(diversionM, units) : `${trimmed(diversionS / 60, 3)} min`,
  };

  let { input, fields, set }: Omit<PanelProps<'route'>, 'id'> = $props();

  const alternates = $derived(input.alternates ?? []);
  const paths = $derived((workspace.member?.input as typeof input | undefined)?.paths ?? input.paths);
  let suggestions = $state.raw<Suggestion[]>([]);

  const setAlternates = (places: Place[]): void => set(withAlternates(input, places));
  const add = (places: readonly Place[]): void => setAlternates([...alternates, ...places]);

  function setLimit({ diversionM, diversionS }: Limit = {}, key?: string): void {
    const { diversionSpeedMps = diversionS && USUAL_DIVERSION.diversionSpeedMps } = input;
    set({ diversionM, diversionS, diversionSpeedMps }, key);
  }

  $effect(() => {
    // Finding suggestions is too slow to repeat at each step of a drag.
    if (ui.dragToleranceM !== undefined) return;
    const [some, chosen] = [paths.length > MAX_SUGGESTED_PATHS ? [] : paths, alternates];
    const [earth, reachM] = [getEarth(workspace.work.earth), reachOfM(input) ?? reachOfM(USUAL_DIVERSION)!];
    let isCurrent = true;
    void import('../../../analyses/route/suggest.ts')
      .then(({ suggestAlternates }) => suggestAlternates(earth, some, chosen, reachM))
      // Suggestions are optional, so a failure to load the airports is not reported.
      .catch(() => [])
      .then((found) => isCurrent && (suggestions = found));
    return () => (isCurrent = false);
  });
</script>

<div class="pair">
  <TextField
    label="Diversion limit"
    path={input.diversionS === undefined ? 'diversionM' : 'diversionS'}
    explanation="How far the nearest alternate may be: a time such as 120 min, or a distance such as 800 nm."
    placeholder="120 min or 800 nm"
    notation={LIMIT}
    value={reachOfM(input) === undefined ? undefined : input}
    onchange={setLimit}
  />
  <Field of={fields.diversionSpeedMps} />
</div>
<PlaceList
  noun="alternate"
  key="alternates"
  least={0}
  isGrowing
  places={alternates}
  onchange={setAlternates}
  special={codeListOptions}
/>
{#if suggestions.length > 0}
  <p class="soft">Large airports along the route:</p>
  <div class="row" role="group" aria-label="Suggested alternates">
    {#each suggestions as { airport, place } (airport.icao)}
      <button title={airportTitle(airport)} aria-label="Add {place.name}" onclick={() => add([place])}>
        + {place.name}
      </button>
    {/each}
    {#if suggestions.length > 1}
      <button onclick={() => add(suggestions.map(({ place }) => place))}>Add all</button>
    {/if}
  </div>
{/if}
<div class="row">
  <FileButton noun="alternates" onload={add} />
  {#if alternates.length > 1}<button onclick={() => setAlternates([])}>Clear alternates</button>{/if}
</div>
