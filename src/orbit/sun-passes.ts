// When the Sun passes a direction that is fixed at a station: a dish's beam, or an azimuth.
import { pairs } from '../base/lists.ts';
import { atan2Deg, wrap180 } from '../geodesy/angles.ts';
import { directionVector, type LocalFrame } from '../geodesy/frames.ts';
import { minimise, rootBetween } from '../geodesy/numeric.ts';
import { angleBetweenDeg, dot, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { DAY_MS } from '../text/times.ts';
import type { Sun } from './sun.ts';

export const SUN_RADIUS_DEG = 0.267;
/** The most that the Sun's declination changes in a day, which is at an equinox. */
export const MAX_DAILY_DEG = 0.4;

/** More than the Sun's declination changes between its mean and its true transit, with its parallax. */
const SLACK_DEG = 0.02;
/** The Sun's drift in declination moves the least separation under a minute from the transit. */
const PEAK_REACH_MS = 120_000;
/** Golden-section steps, enough to find that minimum to a few milliseconds. */
const PEAK_STEPS = 22;

export interface Outage {
  /** The day of the Sun's pass, counted from 1970. Nearby directions share it, so outages can be paired by it. */
  readonly pass: number;
  readonly startMs: number;
  readonly peakMs: number;
  readonly endMs: number;
  readonly separationDeg: number;
}

const longitudeOf = ({ x, y }: Vector): number => atan2Deg(y, x);
const declinationOf = ({ x, y, z }: Vector): number => atan2Deg(z, Math.sqrt(x * x + y * y));

/** Noon by mean solar time at a longitude, on the day that starts at `dayMs` in Greenwich. */
export function meanNoonMs(dayMs: number, lon: number): number {
  return dayMs + DAY_MS * (0.5 - lon / 360);
}

/** The time nearest to `nearMs` at which the Sun is over a longitude, to a few seconds. */
function transitMs(sun: Sun, lon: number, nearMs: number): number {
  return nearMs + (DAY_MS * wrap180(longitudeOf(sun(nearMs)) - lon)) / 360;
}

/** Each time that the Sun's centre comes within `reachDeg` of a satellite, with its peak in the period. */
export function outagesOf(
  sun: Sun,
  station: Vector,
  satellite: Vector,
  reachDeg: number,
  [fromMs, toMs]: readonly [number, number],
): Outage[] {
  const sight = subtract(satellite, station);
  const declinationDeg = declinationOf(sight);
  // Not wrapped, so that passes are counted alike on either side of 180°.
  const lon = longitudeOf(satellite) + wrap180(longitudeOf(sight) - longitudeOf(satellite));
  const separationAt = (timeMs: number): number => angleBetweenDeg(subtract(sun(timeMs), station), sight);
  const outages: Outage[] = [];
  for (let pass = Math.floor(fromMs / DAY_MS) - 1; pass <= toMs / DAY_MS; pass++) {
    const noonMs = meanNoonMs(pass * DAY_MS, lon);
    const shortDeg = Math.abs(declinationOf(sun(noonMs)) - declinationDeg) - reachDeg - SLACK_DEG;
    if (shortDeg > 0) {
      pass += Math.floor(shortDeg / MAX_DAILY_DEG);
      continue;
    }
    const nearMs = transitMs(sun, lon, noonMs);
    const peakMs = minimise(separationAt, nearMs - PEAK_REACH_MS, nearMs + PEAK_REACH_MS, PEAK_STEPS);
    const separationDeg = separationAt(peakMs);
    if (separationDeg >= reachDeg || peakMs < fromMs || peakMs >= toMs) continue;
    // The Sun moves at least 330° a day across the sky, so this long before or after the peak it is beyond
    // `reachDeg`.
    const outsideMs = (DAY_MS * reachDeg) / 180;
    // Squared, the separation is nearly a parabola, even where the Sun only grazes the beam.
    const excess = (timeMs: number): number => separationAt(timeMs) ** 2 / reachDeg ** 2 - 1;
    const [startMs, endMs] = [-1, 1].map((side) =>
      rootBetween(excess, peakMs, peakMs + side * outsideMs, 1e-7),
    );
    outages.push({ pass, startMs: startMs!, peakMs, endMs: endMs!, separationDeg });
  }
  return outages;
}

/** The times at which the Sun has an azimuth in the day round `noonMs`, above the horizon or not. In the tropics there can be two. */
export function timesAtAzimuthMs(sun: Sun, frame: LocalFrame, azimuthDeg: number, noonMs: number): number[] {
  const [ahead, right] = [0, 90].map((turnDeg) =>
    directionVector(frame, { azimuthDeg: azimuthDeg + turnDeg, elevationDeg: 0 }),
  );
  const towardsSun = (timeMs: number): Vector => unit(subtract(sun(timeMs), frame.origin));
  const offPlane = (timeMs: number): number => dot(towardsSun(timeMs), right!);
  // The Sun is farthest from the azimuth's vertical plane twice a day, and crosses it at most once in between.
  const turnsMs = [0, 180].map((turnDeg) => transitMs(sun, longitudeOf(right!) + turnDeg, noonMs));
  return pairs([noonMs - DAY_MS / 2, ...turnsMs, noonMs + DAY_MS / 2].sort((a, b) => a - b))
    .filter(([fromMs, toMs]) => offPlane(fromMs) > 0 !== offPlane(toMs) > 0)
    .map(([fromMs, toMs]) => rootBetween(offPlane, fromMs, toMs, 1e-10))
    .filter((timeMs) => dot(towardsSun(timeMs), ahead!) > 0);
}
