import {
  asMembers,
  digestOf,
  identify,
  partOf,
  placeIdentity,
  withColumns,
  type Identified,
} from '../../engine/identity.ts';
import { pairs } from '../../geodesy/numeric.ts';
import type { Place } from '../../places/place.ts';
import type { RouteInput } from './input.ts';

type Path = RouteInput['paths'][number];

/** A path is the places that it passes, in order, and what its file says of it. */
export function pathMembers(paths: readonly Path[]): Identified<Path>[] {
  return asMembers(
    identify(paths, (path) =>
      withColumns(digestOf(path.map(({ lat, lon }) => `${lat},${lon}`).join(' ')), path[0]!.pathProperties),
    ),
  );
}

export function legsOf({ identity, value: path }: Identified<Path>): Identified<[Place, Place]>[] {
  return identify(pairs(path), ([from, to]) =>
    partOf(identity, `${from.lat},${from.lon} ${to.lat},${to.lon}`),
  );
}

/** Once each, however many paths pass through it. */
export function waypointsOf(paths: readonly Path[]): Identified<Place>[] {
  const distinct = new Map(paths.flat().map((each) => [`${each.name} ${placeIdentity(each).key}`, each]));
  return identify([...distinct.values()], placeIdentity);
}
