import { describePlaces, handlesOf, movedTo, roundedLon, type Editing } from '../../engine/editing.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { GsoSatellite } from '../../orbit/gso.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { footprintSchema } from './input.ts';

export function satelliteNameOf(satellite: Place): string {
  return satellite.name ?? (satellite.lat === 0 ? formatAngle(satellite.lon, 'lon') : nameOf(satellite));
}

/** A geostationary satellite stays over the equator, wherever the click or the drag goes. */
export function subSatellitePoint(place: Place, heightM: number | undefined): Place {
  return heightM === undefined
    ? { lat: 0, lon: roundedLon(place), name: place.lat === 0 ? place.name : undefined }
    : { name: place.name, lat: place.lat, lon: place.lon };
}

function placeUnder({ name, lon }: GsoSatellite): Place {
  return { name, lat: 0, lon };
}

const USUAL_ELEVATIONS_DEG = [5, 20, 40];

export const editing: Editing<typeof footprintSchema> = {
  describe: ({ satellites }) =>
    describePlaces(satellites.map((each) => ({ ...each, name: satelliteNameOf(each) }))),
  hints: {
    start: 'Click the map to put a geostationary satellite at that longitude.',
    next: 'Drag a satellite to move it. Point at the map, or search for a place, to read the look angles.',
  },
  prefers: 'city',
  create: ({ place }) => ({
    satellites: [subSatellitePoint(place, undefined)],
    elevationsDeg: USUAL_ELEVATIONS_DEG,
  }),
  startFrom: (loaded) =>
    loaded.type === 'satellites'
      ? { satellites: loaded.satellites.map(placeUnder), elevationsDeg: USUAL_ELEVATIONS_DEG }
      : undefined,
  take: ({ satellites, heightM }, loaded) =>
    loaded.type === 'satellites' && heightM === undefined
      ? { satellites: [...satellites, ...loaded.satellites.map(placeUnder)] }
      : undefined,
  click({ satellites, heightM, targets = [] }, { place, isSearched }) {
    if (!isSearched)
      return satellites.length > 1 ? undefined : { satellites: [subSatellitePoint(place, heightM)] };
    // The last place has the headline, so one that is searched for again moves to the end.
    const same = targets.find(({ lat, lon }) => lat === place.lat && lon === place.lon);
    return { targets: [...targets.filter((target) => target !== same), same ?? place] };
  },
  handles: ({ satellites, heightM, targets = [] }) => [
    ...satellites.map((satellite, index) => ({
      label: nameOf(satellite),
      at: satellite,
      move: (to: LatLon) => ({
        satellites: satellites.with(
          index,
          movedTo(satellite, satellite.lat === 0 ? subSatellitePoint(to, heightM) : to),
        ),
      }),
    })),
    ...handlesOf(targets, (moved) => ({ targets: moved })),
  ],
};
