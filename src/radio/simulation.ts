// The EPFD at one site, step by step, in pieces that can be run in any order.
import { getEarth } from '../geodesy/earth-models.ts';
import type { Motion } from '../orbit/kepler.ts';
import { ceilingGrids } from './ceiling-grid.ts';
import { bandwidthGainDb, binOf, emptyHistogram, type Histogram } from './distribution.ts';
import { Passes } from './passes.ts';
import { Selection, totalDbwM2, type Counted } from './selection.ts';
import { Victim, type Link, type Site } from './victim.ts';

/** Plain data, so that it can be sent to a thread. */
export interface Run extends Link {
  readonly earth: string;
  readonly motions: readonly Motion[];
  readonly stepS: number;
  readonly steps: number;
  /** There is a histogram for each. */
  readonly bandwidthsKhz: readonly number[];
  /** The timeline keeps the greatest of each interval of this many steps. */
  readonly intervalSteps: number;
}

/** What a stretch of a run has found. */
export interface Tally {
  readonly steps: number;
  readonly histograms: readonly Histogram[];
  /** The index of the first of the timeline's intervals that the stretch overlaps. */
  readonly firstInterval: number;
  /** The greatest EPFD in each interval, in 40 kHz, and its step. Minus infinity where no satellite counts. */
  readonly peaksDbwM2: Float64Array;
  readonly peakSteps: Float64Array;
}

export function emptyTally({ bandwidthsKhz, intervalSteps }: Run, from: number, to: number): Tally {
  const firstInterval = Math.floor(from / intervalSteps);
  const length = Math.ceil(to / intervalSteps) - firstInterval;
  return {
    steps: 0,
    histograms: bandwidthsKhz.map(emptyHistogram),
    firstInterval,
    peaksDbwM2: new Float64Array(length).fill(-Infinity),
    peakSteps: Float64Array.from({ length }, (_, index) => (firstInterval + index) * intervalSteps),
  };
}

export function histogramIn({ bandwidthsKhz }: Run, { histograms }: Tally, bandwidthKhz: number): Histogram {
  return histograms[bandwidthsKhz.indexOf(bandwidthKhz)]!;
}

/** In 40 kHz. Minus infinity where no satellite ever counts. */
export function greatestDbwM2({ peaksDbwM2 }: Tally): number {
  return peaksDbwM2.reduce((a, b) => Math.max(a, b), -Infinity);
}

function keepIfGreater(tally: Tally, interval: number, step: number, epfdDbwM2: number): void {
  const index = interval - tally.firstInterval;
  if (epfdDbwM2 <= tally.peaksDbwM2[index]!) return;
  tally.peaksDbwM2[index] = epfdDbwM2;
  tally.peakSteps[index] = step;
}

/** Adds a later stretch to the whole, whose arrays are changed in place. */
export function withStretch(whole: Tally, stretch: Tally): Tally {
  whole.histograms.forEach((histogram, index) =>
    stretch.histograms[index]!.forEach((steps, bin) => (histogram[bin]! += steps)),
  );
  stretch.peaksDbwM2.forEach((peakDbwM2, index) =>
    keepIfGreater(whole, stretch.firstInterval + index, stretch.peakSteps[index]!, peakDbwM2),
  );
  return { ...whole, steps: whole.steps + stretch.steps };
}

export class Simulation {
  readonly victim: Victim;
  private readonly passes: Passes;
  private readonly selection: Selection;

  constructor(
    private readonly run: Run,
    site: Site,
  ) {
    const { motions, steps, stepS } = run;
    this.victim = new Victim(getEarth(run.earth), run, site);
    this.passes = new Passes(this.victim.frame, motions, ceilingGrids(this.victim, motions, steps), stepS);
    this.selection = new Selection(this.victim, motions);
  }

  countedAt(step: number): Counted {
    this.passes.find(step, 1);
    return this.selection.countedAt(this.passes, 0, step * this.run.stepS);
  }

  /** `to` is exclusive. */
  tally(from: number, to: number): Tally {
    const { passes, selection } = this;
    const { stepS, intervalSteps, bandwidthsKhz } = this.run;
    const tally = emptyTally(this.run, from, to);
    const gainsDb = bandwidthsKhz.map((bandwidthKhz) => bandwidthGainDb(bandwidthKhz));
    for (let start = from; start < to; start += passes.blockSteps) {
      const end = Math.min(to, start + passes.blockSteps);
      passes.find(start, end - start);
      for (let step = start; step < end; step++) {
        const epfdDbwM2 = totalDbwM2(selection.countedAt(passes, step - start, step * stepS));
        if (epfdDbwM2 === -Infinity) continue;
        for (let index = 0; index < gainsDb.length; index++)
          tally.histograms[index]![binOf(epfdDbwM2 + gainsDb[index]!)]!++;
        keepIfGreater(tally, Math.floor(step / intervalSteps), step, epfdDbwM2);
      }
    }
    return { ...tally, steps: to - from };
  }
}
