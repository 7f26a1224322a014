<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Place } from '../../places/place.ts';
  import { capitalised, formatNumber } from '../../text/display.ts';
  import { ui } from '../state/ui.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import PlaceField from './PlaceField.svelte';
  import type { Option } from './suggestions.ts';

  const MAX_LISTED = 8;

  interface Props {
    /** In lower case and singular. */
    noun: string;
    places: readonly Place[];
    onchange: (places: Place[]) => void;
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
    places,
    onchange,
    least = 1,
    isGrowing = false,
    special,
    snap = (place) => place,
    placeholder,
  }: Props = $props();

  const id = $props.id();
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

<div class="list">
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
  {#if isGrowing || isAdding || places.length !== 1}
    <div class="line">
      <PlaceField
        label={places.length > 0 ? `Add ${one}` : title}
        isLabelHidden={places.length > 0}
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
</div>

<style>
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .line {
    display: flex;
    align-items: end;
    gap: 4px;
  }
</style>
