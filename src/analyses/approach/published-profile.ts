// The published limits against both vertical paths.
import type { Item, Plot, PlotPoint, Series } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { GlidePath } from './glide-path.ts';
import type { GroundPoint } from './ground.ts';
import { groundSeries, pathSeries, PROFILE, PROFILE_STEPS } from './profile.ts';
import type { PublishedFix } from './published-fixes.ts';

export interface PublishedProfile {
  readonly lengthM: number;
  /** Absent for an approach that circles to land. */
  readonly path: GlidePath | undefined;
  readonly fixes: readonly Item<PublishedFix>[];
  readonly ground: readonly GroundPoint[];
}

/** A bar this share of the plot's width stands for a limit, as the line under or over an altitude does on a chart. */
const BAR_SHARE = 0.03;

function bars(
  { fixes, lengthM }: PublishedProfile,
  key: 'minimumM' | 'maximumM' | 'glideSlopeM',
): PlotPoint[][] {
  const halfM = (BAR_SHARE * lengthM) / 2;
  return fixes.flatMap(({ row: { distanceM, [key]: y } }) =>
    y === null ? [] : [[-halfM, halfM].map((offsetM) => ({ x: distanceM! + offsetM, y }))],
  );
}

function fixPoints(fixes: readonly Item<PublishedFix>[]): PlotPoint[] {
  const named = new Set<string>();
  return fixes.flatMap(({ identity: { key }, row }) => {
    const y = row.minimumM ?? row.maximumM ?? row.pathAltitudeM ?? row.altitudeM;
    const name = [row.name, row.limit].filter(Boolean).join(' ');
    if (y === null || named.has(name)) return [];
    named.add(name);
    return { x: row.distanceM!, y, key, name, at: { lat: row.lat, lon: row.lon } };
  });
}

export function publishedProfile(profile: PublishedProfile): Plot {
  const { lengthM, path, fixes, ground } = profile;
  const samples = path ? spread(0, lengthM, PROFILE_STEPS).map(path.at) : [];
  const slopeBars = bars(profile, 'glideSlopeM');
  const dots = (name: string, tone: Series['tone'], isBelow: boolean): Series => ({
    name,
    mark: 'labels',
    tone,
    parts: [fixPoints(fixes.filter(({ row }) => row.belowMinimum === isBelow).toReversed())],
  });
  return {
    ...PROFILE,
    x: { ...PROFILE.x, label: path ? PROFILE.x.label : 'From the missed approach point' },
    series: [
      ...groundSeries(ground, lengthM, path?.thresholdM),
      ...pathSeries(samples),
      { name: 'Minimum', mark: 'line', tone: 'ink', parts: bars(profile, 'minimumM') },
      { name: 'Maximum', mark: 'dashes', tone: 'ink', parts: bars(profile, 'maximumM') },
      ...(slopeBars.length > 0
        ? [{ name: 'Glide slope', mark: 'line', tone: 'muted', parts: slopeBars } as const]
        : []),
      dots('Fixes', 'ink', false),
      dots('Fixes below their minima', 'alert', true),
    ],
  };
}
