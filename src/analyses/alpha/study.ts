import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { stretchOf } from '../../engine/identity.ts';
import type { LoadedConstellation } from '../../engine/parts/constellation.ts';
import { bars } from '../../engine/parts/histogram.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  explained,
  figure,
  named,
  quantity,
  rowsOf,
  type Part,
  type Plot,
  type PlotPoint,
} from '../../engine/result.ts';
import { localFrame, lookAt } from '../../geodesy/frames.ts';
import { sum } from '../../geodesy/numeric.ts';
import type { Location } from '../../geodesy/position.ts';
import type { Vector } from '../../geodesy/vector.ts';
import { alphaFrom } from '../../orbit/alpha.ts';
import type { SkyLimits } from '../../orbit/exclusion.ts';
import { failureOf, type Constellation, type Skipped } from '../../orbit/orbiter.ts';
import { sweepFrom, type Timeline } from '../../orbit/sweep.ts';
import { formatDuration } from '../../text/display.ts';
import { formatTime } from '../../text/times.ts';

const BIN_DEG = 2;
const BINS = 360 / BIN_DEG;
const CLOSEST_KEPT = 20;
const MOST_PLOTTED = 600;

export const ALPHA = explained(
  quantity('alphaDeg', 'Alpha', 'angle'),
  'The angle, seen from the station, between a satellite and the nearest point of the visible GSO arc. Positive is south of the arc.',
);

/** The moment of one pass at which a satellite is nearest the arc. */
interface Approach {
  readonly orbiterIndex: number;
  /** The first and the last step of its pass. */
  readonly pass: [from: number, to: number];
  readonly step: number;
  readonly alphaDeg: number;
  readonly position: Vector;
}

interface Tally {
  readonly visible: Uint32Array;
  readonly usable: Uint32Array;
  readonly bins: number[];
  readonly closest: Approach[];
  readonly failed: Skipped[];
}

const rememberedTally = contentCache<Tally>(2);

/** Keeps counts, not samples, so that memory grows only with the number of steps. */
function tally(
  { earth, onProgress }: Context,
  station: Location,
  { orbiters }: Constellation,
  limits: SkyLimits,
  timeline: Timeline,
): Tally {
  const sweep = sweepFrom(localFrame(earth, station), limits.maskDeg, timeline);
  const alphaOf = alphaFrom(earth, station);
  const counts: Tally = {
    visible: new Uint32Array(timeline.steps),
    usable: new Uint32Array(timeline.steps),
    bins: new Array<number>(BINS).fill(0),
    closest: [],
    failed: [],
  };
  const { visible, usable, bins, closest } = counts;

  function keep(approach: Approach | undefined): void {
    if (
      !approach ||
      (closest.length === CLOSEST_KEPT && Math.abs(approach.alphaDeg) >= Math.abs(closest.at(-1)!.alphaDeg))
    )
      return;
    closest.push(approach);
    closest.sort((a, b) => Math.abs(a.alphaDeg) - Math.abs(b.alphaDeg)).splice(CLOSEST_KEPT);
  }

  orbiters.forEach((orbiter, index) => {
    if (index % Math.ceil(orbiters.length / 100) === 0) onProgress?.(index / orbiters.length);
    let nearest: Approach | undefined;
    let lastStep = -2;
    const cause = sweep(orbiter, (step, position) => {
      const { alphaDeg } = alphaOf(position);
      visible[step]!++;
      if (Math.abs(alphaDeg) >= limits.exclusionDeg) usable[step]!++;
      bins[Math.min(BINS - 1, Math.floor((alphaDeg + 180) / BIN_DEG))]!++;
      const isNewPass = step > lastStep + 1;
      if (isNewPass) keep(nearest);
      const pass: Approach['pass'] = isNewPass ? [step, step] : nearest!.pass;
      if (isNewPass || Math.abs(alphaDeg) < Math.abs(nearest!.alphaDeg))
        nearest = { orbiterIndex: index, pass, step, alphaDeg, position };
      lastStep = pass[1] = step;
    });
    keep(nearest);
    if (cause) counts.failed.push(failureOf(orbiter, cause));
  });
  return counts;
}

/** Each plotted point keeps the least count of its stretch, so that no outage is hidden. */
function thinned(counts: Uint32Array, stepS: number): PlotPoint[] {
  const stride = Math.ceil(counts.length / MOST_PLOTTED);
  return Array.from({ length: Math.ceil(counts.length / stride) }, (_, index) => ({
    x: index * stride * stepS,
    y: counts.subarray(index * stride, (index + 1) * stride).reduce((a, b) => Math.min(a, b)),
  }));
}

export function study(
  context: Context,
  station: Location,
  constellation: LoadedConstellation,
  limits: SkyLimits,
  timeline: Timeline,
): Part & { failed: Skipped[] } {
  const { startMs, stepS, steps } = timeline;
  const { visible, usable, bins, closest, failed } = rememberedTally(
    [
      context.earth.name,
      constellation.key,
      station.lat,
      station.lon,
      station.heightM,
      limits.maskDeg,
      limits.exclusionDeg,
      timeline,
    ],
    () => tally(context, station, constellation, limits, timeline),
  );
  const frame = localFrame(context.earth, station);
  const timeAt = (step: number): string => formatTime(startMs + step * stepS * 1000);
  const samples = sum(bins);
  let [outage, longestOutage] = [0, 0];
  for (const count of usable)
    longestOutage = Math.max(longestOutage, (outage = count === 0 ? outage + 1 : 0));
  const [firstBin, lastBin] = [bins.findIndex(Boolean), bins.findLastIndex(Boolean)];
  const binRows = bins
    .map((count, index) => ({
      fromDeg: index * BIN_DEG - 180,
      toDeg: (index + 1) * BIN_DEG - 180,
      samples: count,
      sharePercent: samples > 0 ? (100 * count) / samples : 0,
    }))
    .slice(Math.max(0, firstBin), lastBin + 1);
  const binBars = bars(
    binRows.map((row) => row.sharePercent),
    firstBin * BIN_DEG - 180,
    BIN_DEG,
  );
  const isInside = ([left, right]: PlotPoint[]): boolean =>
    Math.abs(left!.x + right!.x) / 2 < limits.exclusionDeg;

  const plots: Plot[] = [
    {
      id: 'timeline',
      title: 'Satellites against time',
      view: 'xy',
      x: { label: 'After the start', measure: 'duration' },
      y: { label: 'Satellites', measure: 'count' },
      series: [
        { name: 'Visible', mark: 'area', tone: 'muted', parts: [thinned(visible, stepS)] },
        { name: 'Usable', mark: 'line', tone: 'main', parts: [thinned(usable, stepS)] },
      ],
    },
    {
      id: 'distribution',
      title: 'Distribution of alpha',
      view: 'xy',
      x: { label: 'Alpha', measure: 'angle' },
      y: { label: 'Share of samples', measure: 'percent' },
      series: [
        { name: 'Usable', mark: 'bars', tone: 'main', parts: binBars.filter((bar) => !isInside(bar)) },
        { name: 'Inside the angle', mark: 'bars', tone: 'alert', parts: binBars.filter(isInside) },
      ],
    },
  ];
  return {
    failed,
    verdict: `Over ${formatDuration(steps * stepS)}, every ${formatDuration(stepS)}`,
    figures: [
      explained(
        figure(
          'noneUsablePercent',
          'Time with none usable',
          'percent',
          (100 * usable.filter((count) => count === 0).length) / steps,
          2,
        ),
        'The share of the time with no satellite both above the mask and outside the exclusion angle.',
      ),
      figure('meanUsable', 'Usable on average', 'number', sum([...usable]) / steps, 1),
      figure('meanVisible', 'Visible on average', 'number', samples / steps, 1),
      figure('longestOutageS', 'Longest with none usable', 'duration', longestOutage * stepS, 3),
      figure('visibleSamples', 'Visible samples', 'count', samples),
    ],
    plots,
    tables: [
      {
        id: 'timeline',
        title: 'Satellites against time',
        bulky: true,
        keyedBy: 'time',
        columns: [
          quantity('time', 'Time', 'text'),
          quantity('visible', 'Visible', 'count'),
          quantity('usable', 'Usable', 'count'),
        ],
        rows: Array.from(visible, (count, step) => ({
          time: timeAt(step),
          visible: count,
          usable: usable[step]!,
        })),
      },
      {
        id: 'distribution',
        title: 'Distribution of alpha',
        bulky: true,
        keyedBy: 'fromDeg',
        columns: [
          quantity('fromDeg', 'From', 'angle', 0),
          quantity('toDeg', 'To', 'angle', 0),
          quantity('samples', 'Samples', 'count'),
          quantity('sharePercent', 'Share', 'percent', 3),
        ],
        rows: binRows,
      },
      {
        id: 'closest',
        title: 'Closest approaches to the arc',
        columns: [
          named('Satellite'),
          { ...ALPHA, decimals: 4 },
          quantity('time', 'Time', 'text'),
          AZIMUTH,
          ELEVATION,
        ],
        ...rowsOf(
          closest.map(({ orbiterIndex, pass, step, alphaDeg, position }) => ({
            identity: stretchOf(constellation.identities[orbiterIndex]!, ...pass),
            row: {
              name: constellation.orbiters[orbiterIndex]!.name,
              alphaDeg,
              time: timeAt(step),
              ...lookAt(frame, position),
            },
          })),
        ),
      },
    ],
  };
}
