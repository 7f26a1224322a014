// What tells a flown track from a planned route.
import type { PathPlace } from './place.ts';

/** A track of more fixes than this is one line, with no waypoints but its ends. */
const MAX_WAYPOINT_FIXES = 8;

export function isFlown(path: readonly PathPlace[]): boolean {
  return path.length > 1 && (path[0]!.isFlown ?? path[0]!.timeMs !== undefined);
}

export function isOneLine(path: readonly PathPlace[]): boolean {
  return path.length > MAX_WAYPOINT_FIXES && isFlown(path);
}

/** It takes two altitudes at least. Programs that record none write 0 throughout. */
export function hasAltitudes(path: readonly PathPlace[]): boolean {
  const isKnown = ({ heightM }: PathPlace): boolean => heightM !== undefined;
  return path.some(({ heightM }) => heightM) && path.findIndex(isKnown) < path.findLastIndex(isKnown);
}
