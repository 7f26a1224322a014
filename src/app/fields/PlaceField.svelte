<script lang="ts">
  import { nameOf, type Place } from '../../places/place.ts';
  import { formatPosition } from '../../text/display.ts';
  import { COORDINATES } from '../../text/notations.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Combobox from './Combobox.svelte';
  import { placeOptions, type Option } from './suggestions.ts';

  interface Props {
    label: string;
    place?: Place | undefined;
    onchange: (place: Place) => unknown;
    placeholder?: string;
    isLabelHidden?: boolean;
    /** Offered in place of the usual options, when it finds any. */
    special?: ((text: string) => Promise<Option[]> | Option[]) | undefined;
  }
  let {
    label,
    place,
    onchange,
    placeholder = 'Name, code or coordinates',
    isLabelHidden,
    special,
  }: Props = $props();

  async function suggest(text: string): Promise<Option[]> {
    const own = (await special?.(text)) ?? [];
    return own.length > 0 ? own : placeOptions(text, workspace.selected?.analysis.editing.prefers, onchange);
  }
</script>

<Combobox
  {label}
  {placeholder}
  {isLabelHidden}
  {suggest}
  detail={place?.name && formatPosition(place, 4)}
  value={place && (place.name ? nameOf(place) : COORDINATES.format(place, 'km'))}
/>
