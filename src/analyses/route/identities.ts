import { pairs } from '../../base/lists.ts';
import {
  asMembers,
  digestOfPositions,
  identify,
  partOf,
  placeIdentity,
  withColumns,
  type Identified,
} from '../../engine/identity.ts';
import type { Place } from '../../places/place.ts';
import type { RouteInput } from './input.ts';

type Path = RouteInput['paths'][number];

/** A path is the places that it passes, in order, and what its file says of it. */
export function pathMembers(paths: readonly Path[]): Identified<Path>[] {
  return asMembers(identify(paths, (path) => withColumns(digestOfPositions(path), path[0]!.pathProperties)));
}

/** A path's key already stands for its places in order, so a leg needs only its number. */
export function legsOf({ identity, value: path }: Identified<Path>): Identified<[Place, Place]>[] {
  return pairs(path).map((value, index) => ({ identity: partOf(identity, index), value }));
}

/** Once each, however many paths pass through it. */
export function waypointsOf(paths: readonly Path[]): Identified<Place>[] {
  const distinct = new Map<string, Place>();
  // A network names each airport many times, and this spares most of them the making of a key.
  const lastAtLat = new Map<number, Place>();
  for (const place of paths.flat()) {
    const last = lastAtLat.get(place.lat);
    if (last && isSamePlace(last, place)) continue;
    lastAtLat.set(place.lat, place);
    distinct.set(`${place.name} ${placeIdentity(place).key}`, place);
  }
  return identify([...distinct.values()], placeIdentity);
}

function isSamePlace(a: Place, b: Place): boolean {
  return (
    a.lat === b.lat &&
    a.lon === b.lon &&
    a.name === b.name &&
    a.heightM === b.heightM &&
    a.properties === b.properties
  );
}
