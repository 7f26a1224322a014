import { memoisedWeakly } from '../base/memoised.ts';
import type { SpaceLine } from '../engine/result.ts';
import { cutAtMapEdge } from '../shapes/cut.ts';
import type { Point } from '../shapes/planar.ts';

/** The ground below each line of sight, for a map that has no heights. */
export const sightTracks = memoisedWeakly((spaceLines: readonly SpaceLine[]): Point[][] =>
  spaceLines
    .filter(({ role }) => role === 'sight')
    .map(({ positions }) => positions.map(([lon, lat]): Point => [lon, lat]))
    .flatMap((track) => cutAtMapEdge(track, 'line')),
);
