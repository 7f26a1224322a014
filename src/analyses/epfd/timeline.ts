import type { Plot, PlotPoint, Series, Table } from '../../engine/result.ts';
import { bandwidthGainDb } from '../../radio/distribution.ts';
import type { Limit } from '../../radio/limit.ts';
import type { Run, Tally } from '../../radio/simulation.ts';
import { DAY_S } from '../../text/times.ts';
import { EPFD_AXIS, flux, seconds } from './quantities.ts';

/** A longer run keeps the greatest of each of `INTERVALS` intervals. */
const MAX_WHOLE_STEPS = 100_000;
const INTERVALS = 10_000;
const MAX_PLOTTED = 600;

export function intervalStepsFor(steps: number): number {
  return steps <= MAX_WHOLE_STEPS ? 1 : Math.ceil(steps / INTERVALS);
}

/** The time of a step, rounded to remove the floating-point noise of a product such as 3 × 4.256. */
export function elapsedAtS({ stepS }: Run, step: number): number {
  return Number((step * stepS).toPrecision(15));
}

/** The index of the greatest, and of equals the first. */
export function greatestIndex(values: Float64Array, from = 0, to = values.length): number {
  let greatest = from;
  for (let index = from; index < to; index++) if (values[index]! > values[greatest]!) greatest = index;
  return greatest;
}

function keyOf(run: Run, interval: number): string {
  return String(elapsedAtS(run, interval * run.intervalSteps));
}

export function timelineTable(run: Run, { peaksDbwM2, peakSteps }: Tally): Table {
  const isWhole = run.intervalSteps === 1;
  const rows = Array.from(peaksDbwM2, (peak, index) => ({
    elapsedS: elapsedAtS(run, peakSteps[index]!),
    epfdDbwM2: peak === -Infinity ? null : peak,
    ...(!isWhole && { intervalStartS: elapsedAtS(run, index * run.intervalSteps) }),
  }));
  const columns = [seconds('elapsedS', 'After the start'), flux('epfdDbwM2', 'EPFD in 40 kHz', 2)];
  return {
    id: 'timeline',
    title: isWhole ? 'Timeline' : 'Timeline: the greatest of each interval',
    bulky: true,
    keyedBy: isWhole ? 'elapsedS' : 'intervalStartS',
    columns: isWhole ? columns : [...columns, seconds('intervalStartS', 'Its interval starts')],
    rows,
  };
}

export function timelinePlot(run: Run, limit: Limit | undefined, { peaksDbwM2, peakSteps }: Tally): Plot {
  const runS = run.steps * run.stepS;
  const [unitS, x] =
    runS > 4 * DAY_S
      ? [DAY_S, { label: 'Days after the start', measure: 'number' } as const]
      : [1, { label: 'After the start', measure: runS > 7200 ? 'duration' : 'minutes' } as const];
  const pointAt = (index: number): PlotPoint => ({
    x: (peakSteps[index]! * run.stepS) / unitS,
    y: peaksDbwM2[index]!,
    key: keyOf(run, index),
  });
  const stride = Math.ceil(peaksDbwM2.length / MAX_PLOTTED);
  const parts: PlotPoint[][] = [[]];
  for (let from = 0; from < peaksDbwM2.length; from += stride) {
    const point = pointAt(greatestIndex(peaksDbwM2, from, Math.min(from + stride, peaksDbwM2.length)));
    if (point.y > -Infinity) parts.at(-1)!.push(point);
    else if (parts.at(-1)!.length > 0) parts.push([]);
  }
  const worst = { ...pointAt(greatestIndex(peaksDbwM2)), name: 'Worst' };
  const ceilings = (limit?.curves.slice(0, 1) ?? []).map(({ points, bandwidthKhz }): Series => {
    const y = points.at(-1)![0] - bandwidthGainDb(bandwidthKhz);
    return {
      name: 'Limit at 100%',
      mark: 'dashes',
      tone: 'alert',
      parts: [[0, runS / unitS].map((at) => ({ x: at, y }))],
    };
  });
  return {
    id: 'timeline',
    title: 'EPFD against time',
    view: 'xy',
    x: { ...x, domain: [0, runS / unitS] },
    y: EPFD_AXIS,
    series: [
      {
        name: stride * run.intervalSteps > 1 ? 'Greatest in each interval' : 'EPFD',
        mark: 'line',
        tone: 'main',
        parts,
      },
      ...ceilings,
      { name: 'Worst moment', mark: 'labels', tone: 'ink', parts: [worst.y > -Infinity ? [worst] : []] },
    ],
  };
}
