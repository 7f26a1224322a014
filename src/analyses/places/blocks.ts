import type { Blocks } from '../../engine/command-line.ts';
import { place } from '../../engine/input/common.ts';
import type { Values } from '../../engine/input/field.ts';
import { vouchFor } from '../../engine/input/recheck.ts';
import type { Place } from '../../places/place.ts';

const BLOCK_PLACES = 2000;

/** The first place to have each column, each type of cell in it, and a height. */
function samplesOf(places: readonly Place[]): Place[] {
  const seen = new Map<string | undefined, Set<string>>();
  function isNew(heading: string | undefined, cell: unknown): boolean {
    const types = seen.get(heading) ?? seen.set(heading, new Set()).get(heading)!;
    return types.size < types.add(cell === null ? 'null' : typeof cell).size;
  }
  return places.filter(({ heightM, properties }) => {
    let isSample = isNew(undefined, heightM);
    for (const heading in properties) isSample = isNew(heading, properties[heading]) || isSample;
    return isSample;
  });
}

/** Skips the schema's check if the heights are in range, since a reader has checked all else. */
function vouchIfSound(places: Place[]): Place[] {
  const isSound = ({ heightM }: Place): boolean =>
    heightM === undefined || place.shape.heightM.safeParse(heightM).success;
  return places.every(isSound) ? vouchFor(places) : places;
}

export function blocksOf(input: Values): Blocks | undefined {
  const { places, shapes } = input as { places: Place[]; shapes: unknown[] };
  const samples = places.length > BLOCK_PLACES && shapes.length === 0 ? samplesOf(places) : [];
  if (samples.length === 0 || samples.length > BLOCK_PLACES) return undefined;
  return {
    samples: { places: samples },
    *inputs() {
      for (let start = 0; start < places.length; start += BLOCK_PLACES)
        yield { places: vouchIfSound([...samples, ...places.slice(start, start + BLOCK_PLACES)]) };
    },
  };
}
