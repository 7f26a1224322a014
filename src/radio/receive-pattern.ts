// The reference patterns of a receiving GSO earth station. φ is the angle off the axis, and r is D/λ.
import { asinDeg, sinDeg, wrap180, wrap360 } from '../geodesy/angles.ts';

export type PatternName = 'S.1428' | 'BO.1443' | '22.5C.12';

/** The least r for which each is defined. The Radio Regulations give none for theirs, so it has BO.1443's. */
export const MIN_WAVELENGTHS: Record<PatternName, number> = { 'S.1428': 20, 'BO.1443': 11, '22.5C.12': 11 };

/** `planeDeg` turns about the axis: 0° is to the right, and 90° is up. */
type Gain = (offAxisDeg: number, planeDeg: number) => number;

/** One piece of a pattern, from the end of the previous piece to its own. Its gain is monotonic in φ. */
type Lobe = readonly [endDeg: number, gain: Gain];

export interface ReceivePattern {
  readonly peakDbi: number;
  /** Beyond this φ the gain depends on the plane too. */
  readonly symmetricToDeg: number;
  gainDbi(offAxisDeg: number, planeDeg: number): number;
  /** The greatest gain within `withinDeg` of a direction. */
  greatestGainDbi(offAxisDeg: number, planeDeg: number, withinDeg: number): number;
}

const flat =
  (gainDbi: number): Gain =>
  () =>
    gainDbi;
const falling =
  (atOneDegDbi: number, perDecadeDb = 25): Gain =>
  (offAxisDeg) =>
    atOneDegDbi - perDecadeDb * Math.log10(offAxisDeg);

/** Beyond this φ, the gain of a small BO.1443 dish depends on the plane too. */
const SPILLOVER_FROM_DEG = 50;
/** The planes in which that gain jumps or peaks. */
const SPILLOVER_PLANES_DEG = [56.25, 90, 123.75];

/** Linear in log φ, up to a peak at 90° or 120° and down again. */
function spilloverDbi(offAxisDeg: number, planeDeg: number): number {
  const turnDeg = wrap360(planeDeg);
  const peakDeg = turnDeg >= 56.25 && turnDeg < 123.75 ? 90 : 120;
  const peakDbi = -8 + 8 * Math.max(0, sinDeg(turnDeg));
  const [endDeg, endDbi] = offAxisDeg < peakDeg ? [SPILLOVER_FROM_DEG, -10] : [180, -17];
  return endDbi + ((peakDbi - endDbi) * Math.log10(offAxisDeg / endDeg)) / Math.log10(peakDeg / endDeg);
}

// prettier-ignore
function sideLobes(name: PatternName, r: number): Lobe[] {
  if (name === '22.5C.12') {
    const near: Lobe[] = r >= 42 ? [[20, falling(29)], [26.3, flat(-3.5)]] : [];
    return [...near, [48, falling(32)], [Infinity, flat(-10)]];
  }
  if (r > 100)
    return [[10, falling(29)], [34.1, falling(34, 30)], [80, flat(-12)], [120, flat(-7)], [Infinity, flat(-12)]];
  if (name === 'BO.1443' && r <= 25.5)
    return [[36.3, falling(29)], [SPILLOVER_FROM_DEG, flat(-10)], [90, spilloverDbi], [120, spilloverDbi], [Infinity, spilloverDbi]];
  const far: Lobe[] = r <= 25 ? [[Infinity, flat(-5)]] : [[120, flat(-4)], [Infinity, flat(-9)]];
  return [[33.1, falling(29)], [80, flat(-9)], ...far];
}

/** G1, and the φ at which it ends. */
function firstSideLobe(name: PatternName, r: number): [gainDbi: number, endDeg: number] {
  const largeEndDeg = 15.85 * r ** -0.6;
  if (name === '22.5C.12') return [2 + 15 * Math.log10(r), r < 100 ? 100 / r : largeEndDeg];
  return r <= 100 ? [29 - 25 * Math.log10(95 / r), 95 / r] : [-1 + 15 * Math.log10(r), largeEndDeg];
}

/** The planes in which the greatest gain within `withinDeg` of a direction can lie. */
function extremePlanesDeg(offAxisDeg: number, planeDeg: number, withinDeg: number): number[] {
  const sine = sinDeg(withinDeg) / sinDeg(offAxisDeg);
  const spanDeg = withinDeg < 90 && Math.abs(sine) < 1 ? asinDeg(sine) : 180;
  const inner = SPILLOVER_PLANES_DEG.filter((each) => Math.abs(wrap180(each - planeDeg)) <= spanDeg);
  return [planeDeg - spanDeg, planeDeg + spanDeg, ...inner.flatMap((each) => [each - 1e-9, each])];
}

/** ITU-R S.1428-1, ITU-R BO.1443-3, or No. 22.5C.12 of the Radio Regulations. */
export function receivePattern(name: PatternName, r: number): ReceivePattern {
  const peakDbi = 20 * Math.log10(r) + (name === 'BO.1443' ? 8.1 : name === 'S.1428' && r > 100 ? 8.4 : 7.7);
  const [firstDbi, firstEndDeg] = firstSideLobe(name, r);
  const lobes: Lobe[] = [
    [(20 / r) * Math.sqrt(peakDbi - firstDbi), (offAxisDeg) => peakDbi - 0.0025 * (r * offAxisDeg) ** 2],
    [firstEndDeg, flat(firstDbi)],
    ...sideLobes(name, r),
  ];
  const symmetricToDeg = lobes.at(-1)![1] === spilloverDbi ? SPILLOVER_FROM_DEG : 180;
  return {
    peakDbi,
    symmetricToDeg,
    gainDbi(offAxisDeg, planeDeg) {
      let index = 0;
      while (offAxisDeg >= lobes[index]![0]) index++;
      return lobes[index]![1](offAxisDeg, planeDeg);
    },
    greatestGainDbi(offAxisDeg, planeDeg, withinDeg) {
      const toDeg = Math.min(180, offAxisDeg + withinDeg);
      const planesDeg = toDeg > symmetricToDeg ? extremePlanesDeg(offAxisDeg, planeDeg, withinDeg) : [0];
      let [fromDeg, greatestDbi] = [Math.max(0, offAxisDeg - withinDeg), -Infinity];
      for (const [endDeg, gain] of lobes) {
        if (fromDeg >= endDeg || fromDeg > toDeg) continue;
        for (const plane of planesDeg)
          greatestDbi = Math.max(greatestDbi, gain(fromDeg, plane), gain(Math.min(endDeg, toDeg), plane));
        fromDeg = endDeg;
      }
      return greatestDbi;
    },
  };
}
