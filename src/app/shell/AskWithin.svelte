<script lang="ts">
  import { readNumbers } from '../../cartography/scales.ts';
  import type { Offer } from '../../engine/analysis.ts';
  import { formatFilter } from '../../engine/filter/grammar.ts';
  import type { Feature } from '../../engine/result.ts';
  import { BUILT_IN_TITLES, type BuiltInId } from '../../places/built-in.ts';
  import { suits } from '../../scenario/feature-records.ts';
  import type { Reference } from '../../scenario/references.ts';
  import { counted } from '../../text/display.ts';
  import { regionOptions } from '../fields/built-in-options.ts';
  import Combobox from '../fields/Combobox.svelte';
  import Select from '../fields/Select.svelte';
  import { filterOffered } from '../state/actions.ts';
  import { titleOf, type Entry } from '../state/entry.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  /** Starts a `within` at one press, with this layer on one side and the chosen one on the other. */
  let { entry }: { entry: Entry } = $props();

  const MAX_CONTOURS = 30;

  const findOffer = ({ analysis, input }: Entry): Offer | undefined => analysis.offers?.(input);

  function listOffered(layer: Entry): Feature[] {
    const { role, as } = findOffer(layer) ?? {};
    return (outcomes.get(layer.id)?.result?.features ?? []).filter(
      (each) => each.properties.role === role && suits(each, as === 'areas' ? 'regions' : 'lines'),
    );
  }

  const offer = $derived(findOffer(entry)!);
  const isAreas = $derived(offer.as === 'areas');
  const offered = $derived(listOffered(entry));
  /** A file's contours are ranked by the numbers that colour them. */
  const highest = $derived(
    offer.highest ??
      [entry.style?.colourBy].find(
        (key) => key && readNumbers(offered.map(({ properties }) => properties[key])),
      ),
  );
  const column = $derived(entry.analysis.editing.listPlaces ? highest : 'label');
  const contours = $derived(
    column && isAreas
      ? [...new Set(offered.map(({ properties }) => String(properties[column] ?? '')))].filter(Boolean)
      : [],
  );
  /** Counts of cover at two altitudes do not go together, so one must be chosen. */
  const choices = $derived(contours.length < 2 ? [] : offer.counted ? contours : ['', ...contours]);
  let chosenContour = $state('');
  let leastCount = $state('1');
  const contour = $derived(choices.includes(chosenContour) ? chosenContour : (choices[0] ?? ''));

  const others = $derived(
    workspace.entries.filter(
      (other) =>
        other.id !== entry.id &&
        (isAreas
          ? other.analysis.editing.listPlaces || findOffer(other)?.as === 'members'
          : findOffer(other)?.as === 'areas' && listOffered(other).length > 0),
    ),
  );
  const builtIns = $derived<BuiltInId[]>(isAreas ? ['airports', 'countries'] : ['countries', 'us-states']);

  async function ask(other: Reference): Promise<void> {
    const conditions = [
      filterOffered(entry),
      contour && formatFilter([{ column: column!, operator: '=', values: [contour] }]),
      offer.counted && leastCount !== '1' && `${highest} >= ${leastCount}`,
    ];
    const own = [{ layer: entry.id, where: conditions.filter(Boolean).join(', ') || undefined }];
    const uses = isAreas ? { members: [other], areas: own } : { members: own, areas: [other] };
    const isRanked = offer.counted !== undefined || (contours.length > 1 && !contour);
    const isOneRegion = isAreas && other.where !== undefined;
    const { id } = await workspace.add('within', isRanked ? { highest } : {}, { uses });
    if (isOneRegion) ui.move = { type: 'entry', id };
  }
</script>

{#if offered.length > 0}
  {@const question = isAreas ? 'What is inside?' : 'Which areas does it cross?'}
  <div class="stack tight" role="group" aria-label={question}>
    <p class="soft">{question}</p>
    {#if choices.length > 0 && choices.length <= MAX_CONTOURS}
      <Select
        label="Contour to ask about"
        isLabelHidden
        value={contour}
        options={choices.map(
          (each) => [each, each ? (column === 'label' ? each : `${column} ${each}`) : 'Any contour'] as const,
        )}
        onchange={(each) => (chosenContour = each)}
      />
    {/if}
    {#if offer.counted}
      <Select
        label="Cover to ask about"
        isLabelHidden
        bind:value={leastCount}
        options={[1, 2, 3].map(
          (count) => [String(count), `Seen by ${counted(count, offer.counted!)} or more`] as const,
        )}
      />
    {/if}
    <div class="row">
      {#each others as other (other.id)}
        <button onclick={() => notices.attempt(() => ask({ layer: other.id, where: filterOffered(other) }))}>
          <span class="clipped">{titleOf(other)}</span>
        </button>
      {/each}
      {#each builtIns as layer (layer)}
        <button onclick={() => notices.attempt(() => ask({ layer }))}>{BUILT_IN_TITLES[layer]}</button>
      {/each}
    </div>
    {#if isAreas}
      <Combobox
        label="Ask about one country or state"
        isLabelHidden
        isFinder
        placeholder="Or one country or US state"
        suggest={(text) => regionOptions(text, ask)}
      />
    {/if}
  </div>
{/if}

<style>
  .stack {
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
  p {
    font-size: 0.9rem;
  }
  button {
    max-width: 100%;
  }
</style>
