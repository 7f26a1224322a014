import type { Plot } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Ray } from '../../terrain/horizon.ts';

const PROFILE_POINTS = 300;

/** The ground from a radar to a target, under the altitude of the lowest line of sight at each range. */
export function profilePlot(
  name: string,
  { distancesM, groundM, track }: Ray,
  sightM: (rangeM: number) => number | undefined,
): Plot {
  // Each point of the profile keeps the highest ground of its stretch, so that no ridge is lost.
  const stride = Math.ceil(distancesM.length / PROFILE_POINTS);
  const ground = Array.from({ length: Math.ceil(distancesM.length / stride) }, (_, index) => {
    const x = distancesM[Math.min(distancesM.length, (index + 1) * stride) - 1]!;
    return { x, y: Math.max(...groundM.subarray(index * stride, (index + 1) * stride)), at: track(x) };
  });
  const sight = spread(0, distancesM.at(-1)!, 40).flatMap((x) => {
    const y = sightM(x);
    return y === undefined ? [] : [{ x, y }];
  });
  return {
    id: 'profile',
    title: `Terrain profile from ${name}`,
    view: 'xy',
    x: { label: 'Ground range', measure: 'distance' },
    y: { label: 'Altitude', measure: 'altitude' },
    series: [
      { name: 'Terrain', mark: 'area', tone: 'ground', parts: [ground] },
      { name: 'Lowest line of sight', mark: 'line', tone: 'main', parts: [sight] },
    ],
  };
}
