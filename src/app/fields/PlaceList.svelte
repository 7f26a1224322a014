<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Values } from '../../engine/input/field.ts';
  import type { Place } from '../../places/place.ts';
  import { capitalised, formatNumber } from '../../text/display.ts';
  import { asStored } from '../state/entry.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import PlaceField from './PlaceField.svelte';
  import Sources from './Sources.svelte';
  import type { Option } from './suggestions.ts';

  const MAX_LISTED = 8;

  interface Props {
    /** In lower case and singular. */
    noun: string;
    places: readonly Place[];
    onchange: (places: Place[]) => void;
    /** The key of the selected analysis's field, if other layers can fill it. */
    key?: string;
    least?: number;
    /** Keeps the field for another place open. */
    isGrowing?: boolean;
    special?: (text: string, take: (...places: Place[]) => void) => Promise<Option[]> | Option[];
    /** Adjusts a place picked on the map. */
    snap?: (place: Place) => Place;
    placeholder?: string;
  }
  let {
    noun,
    places: all,
    onchange: setAll,
    key,
    least: leastInAll = 1,
    isGrowing = false,
    special,
    snap = (place) => place,
    placeholder,
  }: Props = $props();

  const id = $props.id();
  const hasSources = $derived(key !== undefined && Boolean(workspace.selected?.uses?.[key]?.length));
  /** Its own places are edited here, and the others in their layers. */
  const own = $derived(
    hasSources ? new Set((asStored(workspace.selected!).input as Values)[key!] as Place[]) : undefined,
  );
  const places = $derived(own ? all.filter((place) => own.has(place)) : all);
  const least = $derived(hasSources ? 0 : leastInAll);
  const onchange = (changed: Place[]): void =>
    setAll(own ? [...changed, ...all.filter((place) => !own.has(place))] : changed);
  const title = $derived(capitalised(noun));
  const several = $derived(noun.replace(/(?= to )|$/, 's'));
  const one = $derived(`${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`);
  const isPicking = $derived(ui.picker?.owner === id);
  const sources = $derived([...new Set(places.map(({ source }) => source))].filter(Boolean));
  let isAdding = $state(false);

  const add = (...added: Place[]): void => onchange([...places, ...added]);
  const togglePicking = (): void =>
    void (ui.picker = isPicking ? undefined : { owner: id, take: (place) => add(snap(place)) });
</script>

<div class="stack tight">
  {#if places.length > MAX_LISTED}
    <p>
      {formatNumber(places.length)}
      {several}
      {#if sources.length > 0}<span class="soft">from {sources.join(', ')}</span>{/if}
    </p>
  {:else}
    {#each places as place, index (index)}
      {@const replace = (...others: Place[]): void => onchange(places.toSpliced(index, 1, ...others))}
      <div class="line">
        <PlaceField
          label={index === 0 ? capitalised(places.length > 1 ? several : noun) : `${title} ${index + 1}`}
          isLabelHidden={index > 0}
          {place}
          onchange={replace}
          special={special && ((text) => special(text, replace))}
        />
        {#if places.length > least}
          <IconButton
            label="Remove {noun} {index + 1}"
            icon={X}
            onclick={() => onchange(places.toSpliced(index, 1))}
          />
        {:else if !isGrowing && index === 0}
          <IconButton
            label="Add another {noun}"
            icon={Plus}
            aria-expanded={isAdding}
            onclick={() => (isAdding = !isAdding)}
          />
        {/if}
      </div>
    {/each}
  {/if}
  {#if isGrowing || isAdding || places.length !== 1 || hasSources}
    <div class="line">
      <PlaceField
        label={all.length > 0 ? `Add ${one}` : title}
        isLabelHidden={all.length > 0}
        placeholder={placeholder ?? `Add ${one}: name, code or coordinates`}
        onchange={add}
        special={special && ((text) => special(text, add))}
      />
      <IconButton
        label="Pick {one} on the map"
        icon={Crosshair}
        aria-pressed={isPicking}
        onclick={togglePicking}
      />
    </div>
  {/if}
  {#if key}<Sources {key} onuse={() => setAll([...all])} />{/if}
</div>

<style>
  .line {
    display: flex;
    align-items: end;
    gap: 4px;
  }
</style>
