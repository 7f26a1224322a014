// A file as the paths of a route, for the command, the app and the library alike.
import type { PathPlace } from '../place.ts';
import type { Imported, ImportedPlaces } from './imported.ts';
import { keyOf, linesOf, pathsOfLines } from './line-paths.ts';
import { hasTimesOfDay } from './track-times.ts';
import { pathsOfPlaces } from './tracks.ts';

/** FlightRadar24's KML holds a flight twice: as timed points, and as a line from each to the next. */
export function isTrailOfPoints({ places, shapes }: ImportedPlaces): boolean {
  if (shapes.length < 2 || places.length < 2) return false;
  const steps = shapes.map(({ geometry, vertices }) => (vertices ?? linesOf(geometry)).flat());
  if (steps.some((step) => step.length !== 2)) return false;
  const orders = new Map(places.map((place, index) => [keyOf(place), index]));
  const ends = steps.map((step) => step.map(([lon, lat]) => orders.get(keyOf({ lat: lat!, lon: lon! }))));
  const isChain = ends.every(
    ([from, to], index) => from !== undefined && to !== undefined && from === (ends[index - 1]?.[1] ?? from),
  );
  return isChain && hasTimesOfDay(places);
}

/** A file's routes or lines, or if it has none, the paths through its places. Areas give none. */
export function tracePaths(file: Imported): PathPlace[][] {
  if (file.type === 'routes') return file.paths;
  const paths = isTrailOfPoints(file) ? [] : pathsOfLines(file);
  return paths.length > 0 || file.places.length === 0 ? paths : pathsOfPlaces(file.places);
}
