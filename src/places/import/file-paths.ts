// A file as the paths of a route, for the command, the app and the library alike.
import type { PathPlace } from '../place.ts';
import type { Imported } from './imported.ts';
import { pathsOfLines } from './line-paths.ts';
import { pathsOfPlaces } from './tracks.ts';

/** A file's routes or lines, or if it has none, the paths through its places. Areas give none. */
export function tracePaths(file: Imported): PathPlace[][] {
  if (file.type === 'routes') return file.paths;
  const paths = pathsOfLines(file);
  return paths.length > 0 || file.places.length === 0 ? paths : pathsOfPlaces(file.places);
}
