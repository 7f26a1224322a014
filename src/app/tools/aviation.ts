import CircleDot from '@lucide/svelte/icons/circle-dot';
import PlaneLanding from '@lucide/svelte/icons/plane-landing';
import Radar from '@lucide/svelte/icons/radar';
import Route from '@lucide/svelte/icons/route';
import type { Input } from '../../analyses/registry.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { nameOf } from '../../places/place.ts';
import { counted } from '../../text/display.ts';
import { describePlaces, handlesOf, placedAt, type Target, type Tool } from './tool.ts';

const { ft, nm } = METRES_PER;
const RADAR_ALTITUDES_M = [3000 * ft, 10_000 * ft, 25_000 * ft];
const RADAR_MAST_M = 30;

export const route: Tool<'route'> = {
  title: 'Route',
  purpose: 'Distances and azimuths between airports or any points',
  icon: Route,
  hints: {
    start: 'Click the first waypoint, or search for a route such as BOS-NRT.',
    next: 'Click the map to add a waypoint. Drag one to move it.',
  },
  panel: () => import('../panels/route/Panel.svelte'),
  describe: ({ paths }) =>
    paths.length > 2
      ? counted(paths.length, 'path')
      : paths
          .map((path) => (path.length > 5 ? counted(path.length, 'waypoint') : path.map(nameOf).join('–')))
          .join(', '),
  create: ({ place }) => ({ paths: [[place]] }),
  click: ({ paths }, { place }) => ({ paths: paths.with(-1, [...paths.at(-1)!, place]) }),
  handles: ({ paths }) =>
    paths.length > 50
      ? []
      : paths.flatMap((path, index) =>
          handlesOf<'route'>(path, (moved) => ({ paths: paths.with(index, moved) })),
        ),
};

export const ring: Tool<'ring'> = {
  title: 'Ring',
  purpose: 'Range rings, by distance or by flying time',
  icon: CircleDot,
  hints: {
    start: 'Click the map, or search, to place the centre.',
    next: 'Drag a centre to move it. Add places to see their union.',
  },
  panel: () => import('../panels/ring/Panel.svelte'),
  describe: ({ places }) => describePlaces(places),
  create: ({ place }) => ({ places: [place], rangesM: [500_000, 1_000_000, 2_000_000] }),
  createAll: (places) => ({ places, rangesM: [200_000] }),
  click: ({ places }, { place }) => ({ places: placedAt(places, place) }),
  handles: ({ places }) => handlesOf<'ring'>(places, (moved) => ({ places: moved })),
};

export const radar: Tool<'radar'> = {
  title: 'Radar',
  purpose: 'Coverage by altitude, with or without terrain',
  icon: Radar,
  hints: {
    start: 'Click the map, or search, to place a radar.',
    next: 'Click or search for a place to find the lowest visible altitude there. Drag the radar to move it.',
  },
  prefers: 'city',
  panel: () => import('../panels/radar/Panel.svelte'),
  describe: ({ places }) => describePlaces(places),
  create: ({ place }) => ({
    places: [place],
    altitudesM: RADAR_ALTITUDES_M,
    ...(place.heightM === undefined && { antennaM: RADAR_MAST_M, antennaAbove: 'ground' }),
  }),
  createAll: (places) => ({
    places,
    altitudesM: [10_000 * ft],
    ...(places.some(({ heightM }) => heightM === undefined) && {
      antennaM: RADAR_MAST_M,
      antennaAbove: 'ground',
    }),
  }),
  click: (_, { place }) => ({ targets: [place] }),
  handles: ({ places, targets }) => [
    ...handlesOf<'radar'>(places, (moved) => ({ places: moved })),
    ...handlesOf<'radar'>(targets, (moved) => ({ targets: moved })),
  ],
};

/** A runway that was clicked, or the first of an airport. Any other place is a threshold to fill in by hand. */
export async function runwayAt({ place, runway }: Target): Promise<Input<'approach'>> {
  const { findRunway, runwaysAt } = await import('../../places/runways.ts');
  if (runway) return findRunway(runway);
  const [first] =
    place.name && /^[A-Z0-9-]{3,8}$/.test(place.name) ? await runwaysAt(place.name).catch(() => []) : [];
  return first ?? { threshold: place, thresholdM: undefined, farEnd: undefined, courseDeg: undefined };
}

export const approach: Tool<'approach'> = {
  title: 'Approach',
  purpose: 'A glide path and its fixes',
  icon: PlaneLanding,
  hints: {
    start: 'Search for an airport, or click one or its runway on the map.',
    next: 'Choose the runway in the panel, or click another on the map.',
  },
  panel: () => import('../panels/approach/Panel.svelte'),
  describe: ({ threshold }) => nameOf(threshold),
  create: async (target) => ({
    ...(await runwayAt(target)),
    fixes: [
      { name: 'FAF', distanceM: 5 * nm },
      { name: 'IF', distanceM: 10 * nm },
    ],
  }),
  click: (_, target) => (target.runway || target.place.name ? runwayAt(target) : {}),
  handles: ({ threshold, farEnd }) =>
    farEnd ? [] : [{ label: 'Threshold', at: threshold, move: (to) => ({ threshold: to }) }],
};
