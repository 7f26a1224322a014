// Checks a runway's coordinates against its number, length and airport. Used for both the built-in data and a user's
// file.
import { wrap180, wrap360 } from '../geodesy/angles.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { formatNumber } from '../text/display.ts';
import { epochDeclinationDeg } from './magnetic.ts';
import type { CheckedEnd, PublishedEnd, PublishedRunway, RefusedEnd, UsableEnd } from './runway-end.ts';
import { numberedDeg, oppositeDesignator } from './runway-number.ts';

/**
 * Generous, since runway numbers are rounded to 10°, shifted to tell parallels apart, and kept as the declination
 * drifts.
 */
const MAX_OFF_NUMBER_DEG = 30;
/** A tighter limit, for a course with less evidence: a repaired one, or a heading with no far end to confirm it. */
const CLOSE_TO_NUMBER_DEG = 20;
const MAX_OFF_HEADING_DEG = 5;
/** Many positions are rounded to 0.001°, which can put the two ends this much too near or too far. */
const LENGTH_SLACK_M = 120;
const MAX_LENGTH_ERROR = 0.25;
const MAX_OFF_ELEVATION_FT = 300;
/** Nearer a pole than this, runways may be numbered from true north or from grid north. */
const POLAR_LAT = 60;

export interface Aerodrome extends LatLon {
  readonly elevationFt?: number | undefined;
}

type Placed = PublishedEnd & { readonly at: LatLon };
type Pair = readonly [Placed, Placed];

const earth = getEarth();
const feet = (lengthM: number): string => `${formatNumber(lengthM / METRES_PER.ft)} ft`;
const bearing = (courseDeg: number): string => `${Math.round(wrap360(courseDeg))}°`;
const displacedM = ({ displacedFt = 0 }: PublishedEnd): number => displacedFt * METRES_PER.ft;

function inconsistent({ designator }: PublishedEnd, reason: string): RefusedEnd {
  return { designator, refusal: `its data is inconsistent, since ${reason}` };
}

/** Schiphol's 18R, at 7 km, is as far from its airport as any real runway. */
function farthestFromAirportM(lengthM: number | undefined): number {
  return Math.min(10_000, 3000 + 1.5 * (lengthM ?? Infinity));
}

/**
 * An end far from its airport is repaired if changing the sign of a coordinate brings it near, and otherwise refused.
 */
function located(end: PublishedEnd, airport: Aerodrome | undefined, lengthM?: number): Placed | RefusedEnd {
  const { at, designator } = end;
  if (!at) return { designator, refusal: 'it exists, but its position is not in the data', isAbsent: true };
  if (!airport) return { ...end, at };
  const isNear = (point: LatLon): boolean =>
    earth.inverse(airport, point).distanceM <= farthestFromAirportM(lengthM);
  if (isNear(at)) return { ...end, at };
  const { lat, lon } = at;
  const mirrored = [
    { lat, lon: -lon },
    { lat: -lat, lon },
    { lat: -lat, lon: -lon },
  ].find(isNear);
  if (mirrored) return { ...end, at: mirrored, repairs: ['a wrong sign in its position was corrected'] };
  const distanceKm = formatNumber(earth.inverse(airport, at).distanceM / 1000);
  return inconsistent(end, `it lies ${distanceKm} km from its airport`);
}

/** How far a true course is from what the designator says, by the nearest north that is in use there. */
function offNumberDeg(designator: string, courseDeg: number, at: LatLon): number {
  const numberDeg = numberedDeg(designator);
  if (numberDeg === undefined) return 0;
  const isPolar = Math.abs(at.lat) >= POLAR_LAT;
  const northsDeg = [
    epochDeclinationDeg(at),
    ...(isPolar || /\dT$/.test(designator) ? [0] : []),
    ...(isPolar && (at.lat < 0 || at.lat > 75) ? [Math.sign(at.lat) * at.lon] : []),
  ];
  return Math.min(...northsDeg.map((northDeg) => Math.abs(wrap180(courseDeg - northDeg - numberDeg))));
}

function checkAlone(end: Placed): CheckedEnd {
  const { designator, headingDeg, at } = end;
  if (headingDeg === undefined)
    return { designator, refusal: 'neither its heading nor its far end is in the data', isAbsent: true };
  if (offNumberDeg(designator, headingDeg, at) > CLOSE_TO_NUMBER_DEG)
    return inconsistent(end, `its heading of ${bearing(headingDeg)} does not fit its number`);
  return { ...end, doubts: ['its course is the published heading, with no far end to confirm it'] };
}

function courseOf([near, far]: Pair): number {
  return earth.inverse(near.at, far.at).azimuth1Deg;
}

function offNumbersDeg([near, far]: Pair): number {
  return Math.max(
    offNumberDeg(near.designator, courseOf([near, far]), near.at),
    offNumberDeg(far.designator, courseOf([far, near]), far.at),
  );
}

/** Exchanges the two ends' positions. Undefined unless the courses and published headings then fit the numbers. */
function unswapped([first, second]: Pair): Pair | undefined {
  const moved = (end: Placed, { at }: Placed): Placed => ({
    ...end,
    at,
    repairs: [...(end.repairs ?? []), 'the positions of its two ends were swapped, and have been put back'],
  });
  const pair = [moved(first, second), moved(second, first)] as const;
  const fitHeadings = pair.every(
    ({ designator, headingDeg, at }) =>
      headingDeg === undefined || offNumberDeg(designator, headingDeg, at) <= MAX_OFF_NUMBER_DEG,
  );
  return fitHeadings && offNumbersDeg(pair) <= CLOSE_TO_NUMBER_DEG ? pair : undefined;
}

/**
 * The ends whose published position is already the displaced threshold. They are those whose displacements add up to
 * `shortfallM`, by which the ends are closer together than the runway's length.
 */
function alreadyDisplaced(pair: Pair, shortfallM: number): readonly Placed[] {
  const displaced = pair.filter((end) => displacedM(end) >= 30);
  const choices = displaced.length === 2 ? [displaced, ...displaced.map((end) => [end])] : [displaced];
  const sumM = (ends: readonly Placed[]): number => ends.reduce((sum, end) => sum + displacedM(end), 0);
  const missM = (ends: readonly Placed[]): number => Math.abs(sumM(ends) - shortfallM);
  const [best, next] = choices
    .filter((ends) => missM(ends) <= Math.max(10, 0.15 * sumM(ends)))
    .sort((a, b) => missM(a) - missM(b));
  // If either end's displacement would explain it, neither is chosen.
  const isTied = best?.length === 1 && next?.length === 1 && missM(next) - missM(best) < 10;
  return isTied ? [] : (best ?? []);
}

/** Published headings are often magnetic, though they should be true. */
function fitsHeading(pair: Pair): boolean {
  const [{ headingDeg, at }] = pair;
  const offDeg = (northDeg: number): number => Math.abs(wrap180(courseOf(pair) - northDeg - headingDeg!));
  return (
    headingDeg === undefined || Math.min(offDeg(0), offDeg(epochDeclinationDeg(at))) <= MAX_OFF_HEADING_DEG
  );
}

function checkPair(given: Pair, lengthM: number | undefined): CheckedEnd[] {
  const spanM = earth.inverse(given[0].at, given[1].at).distanceM;
  if (spanM < 1) return given.map((end) => inconsistent(end, 'both of its ends are at one point'));
  const pair = offNumbersDeg(given) <= MAX_OFF_NUMBER_DEG ? given : unswapped(given);
  if (!pair) {
    const line = `${given[0].designator} to ${given[1].designator} runs at ${bearing(courseOf(given))} true`;
    return given.map((end) => inconsistent(end, `the line from ${line}, which does not fit those numbers`));
  }
  const shortfallM = (lengthM ?? spanM) - spanM;
  const settled = alreadyDisplaced(pair, shortfallM);
  const errorM = settled.length > 0 ? 0 : Math.abs(shortfallM);
  const misfit = `its ends are ${feet(spanM)} apart and its length is ${feet(lengthM ?? spanM)}`;
  if (errorM > LENGTH_SLACK_M && (errorM > MAX_LENGTH_ERROR * lengthM! || !fitsHeading(pair)))
    return pair.map((end) => inconsistent(end, misfit));
  return pair.map((end, index): UsableEnd => ({
    ...end,
    farEnd: pair[1 - index]!.at,
    doubts: errorM > LENGTH_SLACK_M ? [`${misfit}, so its threshold may be ${feet(errorM)} out`] : [],
    ...(settled.includes(end) && {
      displacedFt: 0,
      repairs: [...(end.repairs ?? []), 'its position is the displaced threshold already, and was not moved'],
    }),
  }));
}

function checkThreshold(end: CheckedEnd, airport: Aerodrome | undefined, lengthM = Infinity): CheckedEnd {
  if ('refusal' in end) return end;
  if (displacedM(end) >= lengthM)
    return inconsistent(end, `its threshold is displaced by ${feet(displacedM(end))}, beyond its far end`);
  const [ownFt, airportFt] = [end.elevationFt, airport?.elevationFt];
  if (ownFt === undefined || airportFt === undefined || Math.abs(ownFt - airportFt) <= MAX_OFF_ELEVATION_FT)
    return end;
  const doubt = `its elevation is ${formatNumber(ownFt)} ft and its airport's is ${formatNumber(airportFt)} ft`;
  return { ...end, doubts: [...(end.doubts ?? []), doubt] };
}

/**
 * Checks each end. If only one is listed, the opposite end is added as absent. `airport` is undefined if it is not
 * known.
 */
export function checkRunway({ ends, lengthFt }: PublishedRunway, airport?: Aerodrome): CheckedEnd[] {
  const lengthM = lengthFt ? lengthFt * METRES_PER.ft : undefined;
  const unlisted = ends.length === 1 ? oppositeDesignator(ends[0]!.designator) : undefined;
  const all = [...ends, ...(unlisted ? [{ designator: unlisted }] : [])].map((end) =>
    located(end, airport, lengthM),
  );
  const placed = all.filter((end): end is Placed => !('refusal' in end));
  const checked =
    placed.length === 2
      ? checkPair([placed[0]!, placed[1]!], lengthM)
      : all.map((end) => ('refusal' in end ? end : checkAlone(end)));
  return checked.map((end) => checkThreshold(end, airport, lengthM));
}
