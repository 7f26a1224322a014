import {
  describePlaces,
  handlesOf,
  moveIfAlone,
  roundedLon,
  type Editing,
  type Patch,
} from '../../engine/editing.ts';
import { withTerrain, type Loaded } from '../../engine/loaded.ts';
import type { FeatureProperties } from '../../engine/result.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { GsoSatellite } from '../../orbit/gso.ts';
import { wellKnownNear } from '../../orbit/well-known.ts';
import type { Place } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { formatIsoDate } from '../../text/times.ts';
import { stationSchema, type StationInput } from './input.ts';

function today(): string {
  return formatIsoDate(Date.now());
}

/** Puts a satellite last in the list, since the last is the one that the dish points at. */
export function pointAt(
  { satellites }: Pick<StationInput, 'satellites'>,
  satellite: GsoSatellite,
): Patch<typeof stationSchema> {
  return { satellites: [...satellites.filter(({ lon }) => lon !== satellite.lon), satellite] };
}

/** Adds those that the list does not have yet. */
export function addSatellites(
  { satellites }: Pick<StationInput, 'satellites'>,
  added: readonly GsoSatellite[],
): Patch<typeof stationSchema> {
  const keyOf = ({ name = '', lon }: GsoSatellite): string => `${lon} ${name}`;
  // A bare longitude gives way to a satellite that is there.
  const keys = new Set(added.flatMap((satellite) => [keyOf(satellite), keyOf({ lon: satellite.lon })]));
  return { satellites: [...satellites.filter((satellite) => !keys.has(keyOf(satellite))), ...added] };
}

/** What a spot on the arc means: a well-known satellite if one is very near, or else its longitude. */
export function slotAt(spot: LatLon): GsoSatellite {
  return wellKnownNear(spot.lon)[0] ?? { lon: roundedLon(spot) };
}

function skyFrom(loaded: Loaded): Omit<Patch<typeof stationSchema>, 'places'> | undefined {
  if (loaded.type === 'satellites') return { satellites: loaded.satellites };
  if (loaded.type === 'horizon') return { horizon: loaded.horizon };
  return loaded.type === 'elements' && loaded.isGeostationary
    ? { elements: loaded.file, time: undefined }
    : undefined;
}

export const editing: Editing<typeof stationSchema> = {
  describe: ({ places }) => describePlaces(places),
  hints: {
    start: 'Click the map, or search, to place a station.',
    next: 'Click the arc to point the dish there, or elsewhere to move the station.',
  },
  prefers: 'city',
  create: ({ place }) => ({ places: [place], time: today() }),
  createAll: (places) => ({ places, time: today() }),
  startFrom(loaded, here) {
    const sky = skyFrom(loaded);
    return sky && { places: [here], ...sky };
  },
  take: (input, loaded) =>
    loaded.type === 'satellites'
      ? addSatellites(input, loaded.satellites)
      : (skyFrom(loaded) ?? withTerrain(input, loaded)),
  click(input, { place, feature }) {
    const { role, name, satLon }: Partial<FeatureProperties> = feature?.properties ?? {};
    if (role === 'satellite' && typeof satLon === 'number') return pointAt(input, { name, lon: satLon });
    return role === 'gso-arc' || role === 'blocked-arc'
      ? pointAt(input, slotAt(place))
      : moveIfAlone(input.places, place);
  },
  handles: ({ places, satellites }) => [
    ...handlesOf(places, (moved) => ({ places: moved })),
    // Only the last satellite drags. Handles on the others would block the click that points the dish at one.
    ...satellites.slice(-1).map(({ name, lon }) => ({
      label: name ?? `Satellite at ${formatAngle(lon, 'lon')}`,
      at: { lat: 0, lon },
      move: (to: Place) => ({ satellites: satellites.with(-1, { lon: roundedLon(to) }) }),
    })),
  ],
};
