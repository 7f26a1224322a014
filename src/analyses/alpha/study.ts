// The figures, plots and tables of a study: the statistics of alpha over a span of time.
import { sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { stretchOf } from '../../engine/identity.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  asRequirement,
  withExplanation,
  figure,
  gather,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Figure,
  type PlotPoint,
} from '../../engine/result.ts';
import { localFrame, lookAt, type LocalFrame } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import type { SkyLimits } from '../../orbit/exclusion.ts';
import type { Timeline } from '../../orbit/sweep.ts';
import { formatTime } from '../../text/times.ts';
import type { LoadedConstellation } from '../shared/constellation.ts';
import { bars } from '../shared/histogram.ts';
import { samplingFindings } from './sampling.ts';
import { BIN_DEG, type Tally } from './tally.ts';
import { wholeTally } from './whole-tally.ts';

const MAX_PLOTTED = 600;

export const ALPHA = withExplanation(
  quantity('alphaDeg', 'Alpha', 'angle'),
  'The angle, seen from the station, between a satellite and the nearest point of the visible GSO arc. Positive is south of the arc.',
);

/** Each plotted point keeps the least count of its stretch, so that no outage is hidden. */
function downsampled(counts: Uint32Array, stepS: number): PlotPoint[] {
  const stride = Math.ceil(counts.length / MAX_PLOTTED);
  return Array.from({ length: Math.ceil(counts.length / stride) }, (_, index) => ({
    x: index * stride * stepS,
    y: counts.subarray(index * stride, (index + 1) * stride).reduce((a, b) => Math.min(a, b)),
  }));
}

function timeAt({ startMs, stepS }: Timeline, step: number): string {
  return formatTime(startMs + step * stepS * 1000);
}

function figuresOf({ usable, bins }: Tally, { steps, stepS }: Timeline): Figure[] {
  const samples = sum(bins);
  let [outage, longestOutage] = [0, 0];
  for (const count of usable)
    longestOutage = Math.max(longestOutage, (outage = count === 0 ? outage + 1 : 0));
  return [
    withExplanation(
      asRequirement(
        figure(
          'noneUsablePercent',
          'Time with none usable',
          'percent',
          (100 * usable.filter((count) => count === 0).length) / steps,
          2,
        ),
      ),
      'The share of the time with no satellite both above the mask and outside the exclusion angle.',
    ),
    figure('meanUsable', 'Usable on average', 'number', sum([...usable]) / steps, 1),
    figure('meanVisible', 'Visible on average', 'number', samples / steps, 1),
    asRequirement(figure('longestOutageS', 'Longest with none usable', 'duration', longestOutage * stepS, 3)),
    figure('visibleSamples', 'Visible samples', 'count', samples),
  ];
}

function timelinePart({ visible, usable }: Tally, timeline: Timeline): Part {
  const { stepS } = timeline;
  return {
    plots: [
      {
        id: 'timeline',
        title: 'Satellites against time',
        view: 'xy',
        x: { label: 'After the start', measure: 'duration', domain: [0, visible.length * stepS] },
        y: { label: 'Satellites', measure: 'count' },
        series: [
          { name: 'Visible', mark: 'area', tone: 'muted', parts: [downsampled(visible, stepS)] },
          { name: 'Usable', mark: 'line', tone: 'main', parts: [downsampled(usable, stepS)] },
        ],
      },
    ],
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
          time: timeAt(timeline, step),
          visible: count,
          usable: usable[step]!,
        })),
      },
    ],
  };
}

function distributionPart({ bins }: Tally, limits: SkyLimits): Part {
  const samples = sum(bins);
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
  return {
    plots: [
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
    ],
    tables: [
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
    ],
  };
}

function closestPart(
  { closest }: Tally,
  constellation: LoadedConstellation,
  frame: LocalFrame,
  timeline: Timeline,
): Part {
  return {
    tables: [
      {
        id: 'closest',
        title: 'Closest approaches to the arc',
        columns: [
          nameQuantity('Satellite'),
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
              time: timeAt(timeline, step),
              ...lookAt(frame, position),
            },
          })),
        ),
      },
    ],
  };
}

export async function study(
  context: Context,
  station: Location,
  constellation: LoadedConstellation,
  { maskDeg, exclusionDeg }: SkyLimits,
  timeline: Timeline,
  durationS: number,
): Promise<Part & Pick<Tally, 'failed' | 'startPositionsKm'>> {
  const { lat, lon, heightM = 0 } = station;
  const limits = { maskDeg, exclusionDeg };
  const setup = { earth: context.earth.name, station: { lat, lon, heightM }, limits, timeline };
  const tally = await wholeTally(setup, constellation, context);
  const findings = gather(
    samplingFindings(constellation.orbiters, timeline, durationS),
    { figures: figuresOf(tally, timeline) },
    timelinePart(tally, timeline),
    distributionPart(tally, limits),
    closestPart(tally, constellation, localFrame(context.earth, station), timeline),
  );
  return { ...findings, failed: tally.failed, startPositionsKm: tally.startPositionsKm };
}
