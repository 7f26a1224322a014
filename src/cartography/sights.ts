import type { Findings } from '../engine/result.ts';
import { cutAtMapEdge } from '../shapes/cut.ts';
import type { Point } from '../shapes/planar.ts';

const tracks = new WeakMap<Findings['spaceLines'], Point[][]>();

/** The ground below each line of sight, for a map that has no heights. */
export function sightTracks({ spaceLines }: Pick<Findings, 'spaceLines'>): Point[][] {
  const known =
    tracks.get(spaceLines) ??
    spaceLines
      .filter(({ role }) => role === 'sight')
      .flatMap(({ positions }) =>
        cutAtMapEdge(
          positions.map(([lon, lat]) => [lon, lat]),
          'line',
        ),
      );
  tracks.set(spaceLines, known);
  return known;
}
