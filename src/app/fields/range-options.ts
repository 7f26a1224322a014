import { nameOf } from '../../places/place.ts';
import { findRanges, groupRanges, looksLikeRange } from '../../places/typed-ranges.ts';
import { formatLength } from '../../text/display.ts';
import { addAndShow } from '../state/actions.ts';
import type { Option } from './suggestions.ts';

/** Rings, if the text reads as `1380nm@SNN`. */
export async function rangeOptions(text: string): Promise<Option[]> {
  if (!looksLikeRange(text)) return [];
  const ranges = await findRanges(text);
  const title = ranges
    .map(({ rangeM, places }) => `${formatLength(rangeM)} round ${places.map(nameOf).join(', ')}`)
    .join('; ');
  async function choose(): Promise<void> {
    for (const input of groupRanges(ranges)) await addAndShow('ring', input);
  }
  return [{ title, detail: 'Range ring', choose }];
}
