// A circle is the points at one geodesic distance from its centre.
import { InputError, quoted, requireFinite } from '../base/input-error.ts';
import { sum } from '../base/lists.ts';
import { RADIANS_PER_DEGREE, wrap360 } from './angles.ts';
import { crossingAt, type Crossing } from './crossings.ts';
import {
  abeamOf,
  distinct,
  isSamePoint,
  requireRadius,
  ROUNDING_M,
  SAME_POINT_M,
  sight,
  type Curve,
  type Sighting,
} from './curves.ts';
import { circuitM, type Earth, type Waypoint } from './earth.ts';
import { reducedLengthM } from './karney.ts';
import { spread, zerosBetween } from './numeric.ts';
import { requireLatLon, type LatLon } from './position.ts';

/** A right turn is clockwise, seen from above. */
export type TurnDirection = 'left' | 'right';

/** Nearer the antipode, the radii of a circle on the ellipsoid cross each other. */
const MAX_RADIUS_CIRCUITS = 0.495;

function requireCircle(earth: Earth, centre: LatLon, radiusM: number): void {
  requireLatLon(centre);
  requireRadius(earth, radiusM, MAX_RADIUS_CIRCUITS);
}

/** The zeros round a circle of a function of how a point is seen from there, clockwise from the nearest. */
function zerosRound(
  earth: Earth,
  centre: LatLon,
  radiusM: number,
  point: LatLon,
  missM: (sighting: Sighting) => number,
): Waypoint[] {
  const circle: Curve = (azimuthDeg) => {
    const end = earth.direct(centre, azimuthDeg, radiusM);
    return { ...end, azimuthDeg: end.azimuthDeg + 90 };
  };
  const nearestDeg = earth.inverse(centre, point).azimuth1Deg;
  const breaksDeg = [
    nearestDeg,
    ...abeamOf(earth, circle, point, nearestDeg + 1, nearestDeg + 359),
    nearestDeg + 360,
  ];
  const missAtM = (azimuthDeg: number): number => missM(sight(earth, circle(azimuthDeg), point));
  // At the point's antipode the azimuth to it jumps. A change of sign there is not a zero.
  const zerosDeg = zerosBetween(missAtM, breaksDeg, ROUNDING_M).filter(
    (atDeg) => Math.abs(missAtM(atDeg)) < SAME_POINT_M,
  );
  return distinct(zerosDeg.map(circle), (a, b) => isSamePoint(earth, a, b));
}

/** Of two crossings, the first is to the right of the line from centre 1 to centre 2. Concentric circles have none. */
export function intersectCircles(
  earth: Earth,
  centre1: LatLon,
  radius1M: number,
  centre2: LatLon,
  radius2M: number,
): LatLon[] {
  requireCircle(earth, centre1, radius1M);
  requireCircle(earth, centre2, radius2M);
  if (earth.inverse(centre1, centre2).distanceM < ROUNDING_M) return [];
  const crossings = zerosRound(earth, centre1, radius1M, centre2, ({ distanceM }) => distanceM - radius2M);
  return crossings.map(({ lat, lon }) => ({ lat, lon }));
}

/** The crossings within half a circuit of the start, in order along the geodesic. Negative distances are behind. */
export function intersectGeodesicCircle(
  earth: Earth,
  from: LatLon,
  azimuthDeg: number,
  centre: LatLon,
  radiusM: number,
): Crossing[] {
  requireCircle(earth, centre, radiusM);
  const line = earth.line(from, azimuthDeg);
  const halfM = circuitM(earth) / 2;
  const breaksM = [-halfM, ...abeamOf(earth, line, centre, -halfM, halfM), halfM];
  const outsideM = (alongM: number): number => earth.inverse(line(alongM), centre).distanceM - radiusM;
  const crossings = zerosBetween(outsideM, breaksM, ROUNDING_M).map((alongM) => crossingAt(line, alongM));
  return distinct(crossings, (a, b) => isSamePoint(earth, a, b));
}

/** Where a path from a point touches a circle, with its length and its azimuth there. */
export interface Tangent extends Crossing {
  /** The way to turn there to follow the circle. */
  readonly turn: TurnDirection;
}

/** Two tangents from outside the circle, and none from inside. From the circle itself, the clockwise one. */
export function tangentsToCircle(earth: Earth, from: LatLon, centre: LatLon, radiusM: number): Tangent[] {
  requireCircle(earth, centre, radiusM);
  return zerosRound(earth, centre, radiusM, from, ({ rightM }) => rightM).map((touch) => {
    const { distanceM, aheadM } = sight(earth, touch, from);
    const isClockwise = aheadM < ROUNDING_M;
    const azimuthDeg = wrap360(touch.azimuthDeg + (isClockwise ? 0 : 180));
    return { ...touch, azimuthDeg, distanceM, turn: isClockwise ? 'right' : 'left' };
  });
}

/** The angle at the centre, from 0° to under 360°, between two azimuths from it. */
export function sweepDeg(fromAzimuthDeg: number, toAzimuthDeg: number, turn: TurnDirection): number {
  return wrap360(turn === 'right' ? toAzimuthDeg - fromAzimuthDeg : fromAzimuthDeg - toAzimuthDeg);
}

/** In metres, between two azimuths from the centre. Equal azimuths mean the whole circle. */
export function arcLength(
  earth: Earth,
  centre: LatLon,
  radiusM: number,
  fromAzimuthDeg: number,
  toAzimuthDeg: number,
  turn: TurnDirection,
): number {
  requireCircle(earth, centre, radiusM);
  requireFinite(fromAzimuthDeg, 'first azimuth');
  requireFinite(toAzimuthDeg, 'second azimuth');
  if (!['left', 'right'].includes(turn))
    throw new InputError(`The turn is ${quoted(turn)}. Give left or right.`);
  const spanDeg = sweepDeg(fromAzimuthDeg, toAzimuthDeg, turn) || 360;
  const firstDeg = turn === 'right' ? fromAzimuthDeg : toAzimuthDeg;
  // The reduced length, integrated over the azimuth by Simpson's rule in steps of at most 1°.
  const steps = 2 * Math.ceil(spanDeg / 2);
  const weighted = spread(firstDeg, firstDeg + spanDeg, steps)
    .map(reducedLengthM(earth, centre, radiusM))
    .map((lengthM, index) => lengthM * (index % steps === 0 ? 1 : index % 2 === 1 ? 4 : 2));
  return (sum(weighted) * spanDeg * RADIANS_PER_DEGREE) / (3 * steps);
}
