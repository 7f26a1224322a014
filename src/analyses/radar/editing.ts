import type * as z from 'zod';
import { describePlaces, handlesOf, isFromFile, type Editing } from '../../engine/editing.ts';
import { centreOfTerrain, withTerrain } from '../../engine/loaded.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { Place } from '../../places/place.ts';
import { loadHighGroundTest } from '../../terrain/high-ground.ts';
import { antennasFor } from '../shared/radar/radar-fields.ts';
import { radarSchema } from './input.ts';

const USUAL_ALTITUDES_FT = [3000, 10_000, 25_000];

function radarsAt(places: Place[], altitudesFt: readonly number[]): z.input<typeof radarSchema> {
  return {
    places,
    altitudesM: altitudesFt.map((altitudeFt) => altitudeFt * METRES_PER.ft),
    ...antennasFor(places),
    ground: 'world',
  };
}

export const editing: Editing<typeof radarSchema> = {
  describe: ({ places }) => describePlaces(places),
  hints: {
    start: 'Click the map, or search, to place a radar.',
    next: 'Click or search for a place to find the lowest visible altitude there. Drag the radar to move it.',
  },
  prefers: 'city',
  isLocal: true,
  // On high ground the lowest of the usual altitudes would be underground, so there it follows the ground.
  async create({ place }) {
    const isHigh = (await loadHighGroundTest())(place);
    const aboveSeaFt = USUAL_ALTITUDES_FT.slice(isHigh ? 1 : 0).filter(
      (altitudeFt) => altitudeFt * METRES_PER.ft > (place.groundM ?? 0),
    );
    return {
      ...radarsAt([place], aboveSeaFt),
      ...(isHigh && { altitudesAglM: [USUAL_ALTITUDES_FT[0]! * METRES_PER.ft] }),
    };
  },
  createAll: (places) => radarsAt(places, [10_000]),
  startFrom: (loaded) =>
    loaded.type === 'terrain'
      ? { ...radarsAt([centreOfTerrain(loaded.grids)], USUAL_ALTITUDES_FT), terrain: loaded.grids }
      : undefined,
  take: withTerrain,
  // A click replaces a lone target. It adds to several, or to one from a file, since those are the user's list.
  click({ targets }, { place, feature }) {
    const isListed = targets.some(({ lat, lon }) => lat === place.lat && lon === place.lon);
    if (isListed || feature?.geometry.type === 'Point') return undefined;
    return { targets: targets.length > 1 || targets.some(isFromFile) ? [...targets, place] : [place] };
  },
  handles: ({ places, targets }) => [
    ...handlesOf(places, (moved) => ({ places: moved })),
    ...handlesOf(targets, (moved) => ({ targets: moved })),
  ],
};
