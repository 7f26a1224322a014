// A run's EPFD, counted in bins of 0.1 dB as ITU-R S.1503-4, D1.4 asks.

/** The reference bandwidth of the timeline, and the default for a mask. */
export const USUAL_BANDWIDTH_KHZ = 40;

/** The histogram's range in tenths of a dB, wide enough for any valid mask. */
const [MIN_TENTHS, MAX_TENTHS] = [-5000, 1500];

/** The steps in each bin. A step at which no satellite counts is in none. */
export type Histogram = Float64Array;

export function emptyHistogram(): Histogram {
  return new Float64Array(MAX_TENTHS - MIN_TENTHS);
}

/** From one reference bandwidth to another, for a flat spectrum. */
export function bandwidthGainDb(toKhz: number, fromKhz = USUAL_BANDWIDTH_KHZ): number {
  return 10 * Math.log10(toKhz / fromKhz);
}

/** Rounded down. The nudge keeps a level such as -175.4, which binary cannot hold, in its own bin. */
export function binOf(levelDb: number): number {
  return Math.floor(10 * levelDb + 1e-9) - MIN_TENTHS;
}

export function levelOfDb(bin: number): number {
  return (bin + MIN_TENTHS) / 10;
}

export interface Bin {
  readonly bin: number;
  readonly steps: number;
  /** The total of the steps in all higher bins. */
  readonly stepsAbove: number;
}

/** From the lowest bin that holds a step to the highest. */
export function binsOf(histogram: Histogram): Bin[] {
  const bins: Bin[] = [];
  const lowest = Math.max(0, histogram.findIndex(Boolean));
  for (let bin = histogram.findLastIndex(Boolean), stepsAbove = 0; bin >= lowest; bin--) {
    bins.push({ bin, steps: histogram[bin]!, stepsAbove });
    stepsAbove += histogram[bin]!;
  }
  return bins.reverse();
}
