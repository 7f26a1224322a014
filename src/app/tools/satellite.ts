import Orbit from '@lucide/svelte/icons/orbit';
import Satellite from '@lucide/svelte/icons/satellite';
import SatelliteDish from '@lucide/svelte/icons/satellite-dish';
import type { CheckedInput } from '../../analyses/registry.ts';
import type { FeatureProperties } from '../../engine/result.ts';
import type { GsoSatellite } from '../../orbit/gso.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { describePlaces, handlesOf, placedAt, roundedLon, type Patch, type Tool } from './tool.ts';

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** The last satellite is the one whose angles are shown large. */
export function pointAt({ satellites }: CheckedInput<'station'>, satellite: GsoSatellite): Patch<'station'> {
  return { satellites: [...satellites.filter(({ lon }) => lon !== satellite.lon), satellite] };
}

export const station: Tool<'station'> = {
  title: 'Station',
  purpose: 'The visible GSO arc, and how to point a dish',
  icon: SatelliteDish,
  hints: {
    start: 'Click the map, or search, to place a station.',
    next: 'Click the map to move the station, or the arc to point at a satellite.',
  },
  prefers: 'city',
  panel: () => import('../panels/station/Panel.svelte'),
  describe: ({ places }) => describePlaces(places),
  create: ({ place }) => ({ places: [place], time: today() }),
  createAll: (places) => ({ places, time: today() }),
  click(input, { place, feature }) {
    const { role, name, satLon }: Partial<FeatureProperties> = feature?.properties ?? {};
    if (role === 'satellite' && typeof satLon === 'number') return pointAt(input, { name, lon: satLon });
    return role === 'gso-arc' || role === 'blocked-arc'
      ? pointAt(input, { lon: roundedLon(place) })
      : { places: placedAt(input.places, place) };
  },
  handles: ({ places, satellites }) => [
    ...handlesOf<'station'>(places, (moved) => ({ places: moved })),
    ...satellites.map(({ name, lon }, index) => ({
      label: name ?? `Satellite at ${formatAngle(lon, 'lon')}`,
      at: { lat: 0, lon },
      move: (to: Place) => ({ satellites: satellites.with(index, { lon: roundedLon(to) }) }),
    })),
  ],
};

/** A geostationary satellite stays over the equator, wherever the click or the drag goes. */
export function beneath(place: Place, heightM: number | undefined): Place {
  return heightM === undefined
    ? { lat: 0, lon: roundedLon(place), name: place.lat === 0 ? place.name : undefined }
    : { name: place.name, lat: place.lat, lon: place.lon };
}

export const footprint: Tool<'footprint'> = {
  title: 'Footprint',
  purpose: 'Who sees a satellite, and where several overlap',
  icon: Satellite,
  hints: {
    start: 'Click the map to put a geostationary satellite at that longitude.',
    next: 'Drag a satellite to move it. Point at the map to read the look angles.',
  },
  prefers: 'city',
  panel: () => import('../panels/footprint/Panel.svelte'),
  describe: ({ satellites }) =>
    describePlaces(
      satellites.map((each) => ({
        ...each,
        name: each.name ?? (each.lat === 0 ? formatAngle(each.lon, 'lon') : undefined),
      })),
    ),
  create: ({ place }) => ({ satellites: [beneath(place, undefined)], elevationsDeg: [5, 20, 40] }),
  click: ({ satellites, heightM }, { place }) => ({
    satellites: placedAt(satellites, beneath(place, heightM)),
  }),
  handles: ({ satellites, heightM }) =>
    satellites.map((satellite, index) => ({
      label: nameOf(satellite),
      at: satellite,
      move: (to) => ({ satellites: satellites.with(index, satellite.lat === 0 ? beneath(to, heightM) : to) }),
    })),
};

export const alpha: Tool<'alpha'> = {
  title: 'Alpha',
  purpose: 'Satellites too close to the GSO arc, and how often',
  icon: Orbit,
  hints: {
    start: 'Click the map, or search, to place the station.',
    next: 'Click the map to move the station. Play the time to watch the satellites.',
  },
  prefers: 'city',
  panel: () => import('../panels/alpha/Panel.svelte'),
  describe: ({ place }) => nameOf(place),
  create: ({ place }) => ({ place, walker: 'starlink', maskDeg: 25, exclusionDeg: 10 }),
  click: (_, { place }) => ({ place }),
  handles: ({ place, satellite }) => [
    { label: nameOf(place), at: place, move: (to) => ({ place: to }) },
    ...(satellite
      ? [{ label: 'Satellite', at: satellite, move: (to: Place) => ({ satellite: { ...satellite, ...to } }) }]
      : []),
  ],
};
