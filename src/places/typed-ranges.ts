// Range rings as Great Circle Mapper writes them: `1380nm@SNN`, or `500nm@(SNN,KEF)` for several centres.
import { grouped } from '../base/lists.ts';
import { parseLength } from '../geodesy/lengths.ts';
import { findPlace } from './find.ts';
import type { Place } from './place.ts';
import { looksLikePosition } from './typed-position.ts';

const RANGE = String.raw`(?:\d{1,3}(?:,\d{3})+|\d{1,9})(?:\.\d+)? ?[a-z]{0,3} ?@`;
const FIRST_RANGE = new RegExp(`^${RANGE}`, 'i');
const NEXT_RANGE = new RegExp(String.raw`(?:[; ]|(?<!\b\d{1,3}),|,(?!\d{3}\D)) ?(?=${RANGE})`, 'i');

export interface TypedRange {
  readonly rangeM: number;
  readonly places: Place[];
}

export function looksLikeRange(text: string): boolean {
  // `25nm@270 from BOS` is a bearing and distance.
  return FIRST_RANGE.test(text.trim()) && !/ (of|from) |@ ?[\d.]+°?[TM]? [a-z]{3}/i.test(text);
}

/** Commas, semicolons or spaces may separate several. */
export async function findRanges(text: string): Promise<TypedRange[]> {
  const ranges: TypedRange[] = [];
  for (const each of text.trim().split(NEXT_RANGE)) {
    const at = each.indexOf('@');
    const centre = each.slice(at + 1).trim();
    const list = /^\((.*)\)$/.exec(centre)?.[1];
    const centres =
      list === undefined || looksLikePosition(list) ? [centre] : list.split(list.includes(';') ? ';' : ',');
    ranges.push({
      rangeM: parseLength(each.slice(0, at)),
      places: await Promise.all(centres.map(findPlace)),
    });
  }
  return ranges;
}

/** As few inputs of `ring` as draw just these rings: centres share one only if they have the same ranges. */
export function groupRanges(ranges: readonly TypedRange[]): { places: Place[]; rangesM: number[] }[] {
  const rings = ranges.flatMap(({ places, rangeM }) => places.map((place) => ({ place, rangeM })));
  const centres = grouped(rings, ({ place }) => [place.lat, place.lon].join()).map((own) => ({
    place: own.at(-1)!.place,
    rangesM: [...new Set(own.map(({ rangeM }) => rangeM))].sort((a, b) => a - b),
  }));
  return grouped(centres, ({ rangesM }) => rangesM.join()).map((group) => ({
    places: group.map(({ place }) => place),
    rangesM: group[0]!.rangesM,
  }));
}
