import type { Item, Plot } from '../../engine/result.ts';
import type { PathPoint } from './glide-path.ts';

export function profilePlot(
  samples: readonly PathPoint[],
  fixes: readonly Item<PathPoint & { name: string; minimumM: number | null }>[],
  thresholdM: number,
): Plot {
  const minima = fixes.flatMap(({ row: { distanceM, minimumM } }) =>
    minimumM === null ? [] : [{ x: distanceM, y: minimumM }],
  );
  return {
    id: 'profile',
    title: 'Profile',
    view: 'xy',
    x: { label: 'From the threshold', measure: 'distance' },
    y: { label: 'Altitude', measure: 'altitude' },
    series: [
      {
        name: 'Threshold',
        mark: 'area',
        tone: 'ground',
        parts: [[0, samples.at(-1)!.distanceM].map((x) => ({ x, y: thresholdM }))],
      },
      {
        name: 'Straight path',
        mark: 'line',
        tone: 'main',
        parts: [samples.map((point) => ({ x: point.distanceM, y: point.altitudeM, at: point }))],
      },
      {
        name: 'Barometric path',
        mark: 'dashes',
        tone: 'muted',
        parts: [samples.map((point) => ({ x: point.distanceM, y: point.baroAltitudeM }))],
      },
      { name: 'Minimum', mark: 'dots', tone: 'alert', parts: [minima] },
      {
        name: 'Fixes',
        mark: 'labels',
        tone: 'ink',
        parts: [
          fixes.map(({ identity: { key }, row }) => ({
            x: row.distanceM,
            y: row.altitudeM,
            key,
            name: row.name,
            at: row,
          })),
        ],
      },
    ],
  };
}
