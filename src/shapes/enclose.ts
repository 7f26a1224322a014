// A ring divides the globe in two. This decides which part someone else's ring means.
import { sum } from '../base/lists.ts';
import { sinDeg } from '../geodesy/angles.ts';
import { boxOf } from './boxes.ts';
import { wholeWorld } from './close.ts';
import { cutAtMapEdge, onPole } from './cut.ts';
import { difference, fillRing } from './overlay.ts';
import { regionOf, samePoint, signedArea, type Point, type Region } from './planar.ts';
import { jumps, likelySteps, pathOf, stepsAsWritten, type Step, type Warn } from './steps.ts';

/** A ring wholly beyond this latitude is taken to surround the pole, however few its points. */
const POLAR_LAT = 60;
/** Up to this width, a shape that ends on 180° more likely has the wrong sign there than spans the map. */
const WIDEST_TILE_DEG = 30;
/** Two sides whose shares of the Earth differ by less than this are equal. */
const EVEN_SHARE = 1e-6;

/** How many times a ring goes eastwards round the Earth. */
export function turnsOf(steps: readonly Step[]): number {
  return Math.round(sum(steps.map(({ eastDeg }) => eastDeg)) / 360);
}

/** The share of a sphere between a ring and the equator: positive where it runs east in the north. */
function shareFromEquator(steps: readonly Step[]): number {
  const meanSine = (fromLat: number, toLat: number): number =>
    (sinDeg(fromLat) + 4 * sinDeg((fromLat + toLat) / 2) + sinDeg(toLat)) / 6;
  return sum(steps.map(({ from, to, eastDeg }) => eastDeg * meanSine(from[1], to[1]))) / 720;
}

/** Whether a ring's long steps were more likely drawn across a flat map than across 180°. */
function looksFlat(ring: readonly Point[], steps: readonly Step[]): boolean {
  const { bottom, top } = boxOf(ring);
  if (bottom > POLAR_LAT || top < -POLAR_LAT) return false;
  const leaps = steps.filter(jumps);
  const firstDeg = Math.abs(leaps[0]!.eastDeg);
  const nearlyFillsMap = top - bottom > 90 && ring.every(([lon]) => Math.abs(Math.abs(lon) - 180) < 1);
  // Taking this one side the short way round would turn an ordinary shape into a polar cap.
  const hasOneLongSide =
    leaps.length === 1 &&
    (firstDeg === 0 || steps.every((step) => jumps(step) || Math.max(90, Math.abs(step.eastDeg)) < firstDeg));
  const isCutAndWound =
    signedArea(ring) > 0 &&
    leaps.every(
      ({ from, to, eastDeg }) =>
        (Math.abs(from[0]) === 180 || Math.abs(to[0]) === 180) && Math.abs(eastDeg) > WIDEST_TILE_DEG,
    );
  if (!nearlyFillsMap && !hasOneLongSide && !isCutAndWound) return false;
  const { region, isTangled } = fillRing(ring);
  return region !== undefined && !isTangled;
}

/** A lone point on a pole has no longitude of its own, so the ring reaches it and leaves it along meridians. */
function withMeridiansToPoles(ring: readonly Point[]): Point[] {
  const open = ring.slice(1);
  const points = open.flatMap((point, index): Point[] => {
    const beside = [open.at(index - 1)!, open[(index + 1) % open.length]!];
    return onPole(point) && !beside.some(onPole) ? beside.map(([lon]) => [lon, point[1]]) : [point];
  });
  return [...points, points[0]!];
}

export function stepsOfRing(points: readonly Point[], warn: Warn): Step[] {
  const ring = points[0] && !samePoint(points[0], points.at(-1)!) ? [...points, points[0]] : points;
  const steps = likelySteps(ring, 'ring');
  if (!steps.some(jumps)) return steps;
  if (looksFlat(ring, steps)) {
    warn('It is over 180° wide, and is taken as it lies on a flat map, not across 180° or round a pole.');
    return stepsAsWritten(ring);
  }
  return likelySteps(withMeridiansToPoles(ring), 'ring');
}

/** The mean sine of the latitude of a ring that goes round the Earth. */
function northing(steps: readonly Step[]): number {
  return (2 * shareFromEquator(steps)) / turnsOf(steps);
}

/** A shell and a hole that both go round the Earth bound a band, so both hold the pole beyond the hole. */
export function poleBeyondHole(shell: readonly Step[], holes: readonly Step[][]): number | undefined {
  const hole = turnsOf(shell) === 0 ? undefined : holes.find((steps) => turnsOf(steps) !== 0);
  return hole && (northing(hole) > northing(shell) ? 90 : -90);
}

/** The pole that the ring reaches, else that of its smaller side, else that on its left. */
function likelyPoleLat(steps: readonly Step[]): number {
  const polar = steps.filter(({ from }) => onPole(from));
  const reached = polar.find((step) => jumps(step) && onPole(step.to)) ?? polar[0];
  if (reached) return reached.from[1];
  return 90 * Math.sign(Math.abs(northing(steps)) > EVEN_SHARE ? northing(steps) : turnsOf(steps));
}

/** One ring on the map: wherever the path leaves by one side, it comes round to the other along a pole. */
function joinedAlongPole(path: readonly Point[], poleLat: number): Point[] {
  return cutAtMapEdge(path, 'flat ring').flatMap((piece, index, pieces) => {
    const [endLon, nextLon] = [piece.at(-1)![0], pieces[(index + 1) % pieces.length]![0]![0]];
    const lons = endLon === nextLon ? [] : [endLon, endLon / 2, 0, nextLon / 2, nextLon];
    return [...piece, ...lons.map((lon): Point => [lon, poleLat])];
  });
}

/** What one ring encloses. `heldLat` is the pole that it holds, if the rest of its polygon settles that. */
export function enclosed(steps: readonly Step[], warn: Warn, heldLat?: number): Region | undefined {
  const goesRound = turnsOf(steps) !== 0;
  const poleLat = goesRound ? (heldLat ?? likelyPoleLat(steps)) : -90;
  const leavesMap = steps.some((step) => jumps(step) || Math.abs(step.to[0]) > 180);
  const { region, isTangled } = fillRing(leavesMap ? joinedAlongPole(pathOf(steps), poleLat) : pathOf(steps));
  if (isTangled) warn('Its outline crosses itself. All that it goes round is kept.');
  if (goesRound) {
    warn(
      heldLat === undefined
        ? `It crosses 180° and goes round the Earth, so it is taken to hold the ${poleLat > 0 ? 'North' : 'South'} Pole. If the other is meant, draw it along 180° to that pole.`
        : 'It crosses 180° and goes round the Earth, so it is taken as the band between its two rings.',
    );
  }
  // Clockwise round most of the Earth: the rest is both the smaller side and the side on its left.
  if (goesRound || !steps.some(jumps) || shareFromEquator(steps) <= 0.5 || steps.some(({ to }) => onPole(to)))
    return region;
  warn('It runs clockwise round most of the Earth, so it is taken to hold the rest, with both poles.');
  return difference(regionOf([[wholeWorld()]]), region);
}
