import type { Item, Plot, PlotPoint, Series } from '../../engine/result.ts';
import type { Fix } from './fixes.ts';
import { formatFeet, type PathPoint } from './glide-path.ts';
import { tightestOf, type GroundPoint } from './ground.ts';
import type { Mark } from './marks.ts';

export interface Profile {
  readonly thresholdM: number;
  readonly samples: readonly PathPoint[];
  readonly fixes: readonly Item<Fix>[];
  readonly marks: readonly Item<Mark>[];
  readonly ground: readonly GroundPoint[];
}

export const PROFILE_STEPS = 60;

export const PROFILE = {
  id: 'profile',
  title: 'Profile',
  view: 'xy',
  x: { label: 'From the threshold', measure: 'distance' },
  y: { label: 'Altitude', measure: 'altitude' },
} as const;

/** The terrain, with a gap wherever it has no height. Without any, the level of the threshold. */
export function groundSeries(
  ground: readonly GroundPoint[],
  lengthM: number,
  thresholdM: number | undefined,
): Series[] {
  const runs: PlotPoint[][] = [[]];
  for (const point of ground) {
    if (point.groundM === null) runs.push([]);
    else runs.at(-1)!.push({ x: point.distanceM, y: point.groundM });
  }
  const parts = runs.filter((run) => run.length > 0);
  if (parts.length === 0) {
    if (thresholdM === undefined) return [];
    const level = [0, lengthM].map((x) => ({ x, y: thresholdM }));
    return [{ name: 'Threshold', mark: 'area', tone: 'ground', parts: [level] }];
  }
  const floorM = parts.flat().reduce((lowestM, { y }) => Math.min(lowestM, y), 0);
  const rings = parts.map((run) => [
    ...run,
    { x: run.at(-1)!.x, y: floorM },
    { x: run[0]!.x, y: floorM },
    run[0]!,
  ]);
  const tightest = tightestOf(ground);
  const gap = tightest && [tightest.groundM, tightest.altitudeM].map((y) => ({ x: tightest.distanceM, y }));
  return [
    { name: 'Terrain', mark: 'region', tone: 'ground', parts: rings },
    ...(gap ? [{ name: 'Least clearance', mark: 'dashes', tone: 'alert', parts: [gap] } as const] : []),
  ];
}

export function pathSeries(samples: readonly PathPoint[]): Series[] {
  return [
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
  ];
}

function pointOf({ identity: { key }, row }: Item<PathPoint>, name: string): PlotPoint {
  return { x: row.distanceM, y: row.altitudeM, key, name, at: row };
}

export function profilePlot(profile: Profile): Plot {
  const { thresholdM, samples, fixes, marks, ground } = profile;
  const minima = fixes.flatMap(({ row: { distanceM, minimumM } }) =>
    minimumM === null ? [] : [{ x: distanceM, y: minimumM }],
  );
  // Every other mark is named, so that the names fit a narrow plot.
  const markPoints = marks.map((mark, index) =>
    pointOf(mark, index % 2 ? formatFeet(mark.row.altitudeM) : ''),
  );
  return {
    ...PROFILE,
    series: [
      ...groundSeries(ground, samples.at(-1)!.distanceM, thresholdM),
      ...pathSeries(samples),
      { name: 'Minimum', mark: 'dots', tone: 'alert', parts: [minima] },
      { name: 'Fixes', mark: 'labels', tone: 'ink', parts: [fixes.map((fix) => pointOf(fix, fix.row.name))] },
      { name: 'Marks', mark: 'labels', tone: 'ink', parts: [markPoints] },
    ],
  };
}
