import { cosDeg, sinDeg } from './angles.ts';
import { arcLength, sweepDeg, type TurnDirection } from './circles.ts';
import { crossingAt, type Crossing } from './crossings.ts';
import { azimuthAtDeg, distinct, requireRadius, ROUNDING_M } from './curves.ts';
import { circuitM, type Earth } from './earth.ts';
import { intersectGeodesics, type Intersection } from './intersections.ts';
import { rootBetween, zerosBetween } from './numeric.ts';
import { parallelOffset } from './offset.ts';
import { footNear, MAX_ACROSS_CIRCUITS, type Foot } from './perpendicular.ts';
import type { LatLon } from './position.ts';

/** An arc that leaves one course and joins another, in the direction of each. */
export interface Turn {
  readonly turn: TurnDirection;
  readonly centre: LatLon;
  /** On the first course, with the distance from its given point. Negative is behind. */
  readonly start: Crossing;
  /** The same on the second. */
  readonly end: Crossing;
  /** The angle at the centre. */
  readonly sweepDeg: number;
  readonly lengthM: number;
}

interface Course {
  readonly from: LatLon;
  readonly azimuthDeg: number;
}

/** Keeps a turn of exactly 180° from counting as a loop when it rounds up. */
const MIN_LOOP_DEG = 180.000001;
/** A turn that only just fits is found from both crossings. Two that fit with room to spare are farther apart. */
const SAME_CENTRE_M = 1;

/**
 * The centre slides beside the first course, away from the corner, until it is as far from the second. The courses
 * part for a quarter of a circuit, and if the turn does not fit by then it fits nowhere.
 */
function turnAt(
  earth: Earth,
  [first, second]: readonly [Course, Course],
  corner: Intersection,
  radiusM: number,
  turn: TurnDirection,
): Turn | undefined {
  const side = turn === 'right' ? 1 : -1;
  const centres = parallelOffset(earth, first.from, first.azimuthDeg, side * radiusM);
  const line2 = earth.line(second.from, second.azimuthDeg);
  const bendDeg = corner.azimuth2Deg - corner.azimuth1Deg;
  const footOf = (alongM: number): Foot =>
    footNear(
      earth,
      line2,
      centres(alongM),
      corner.distance2M + (alongM - corner.distance1M) * cosDeg(bendDeg),
    );
  const spareM = (alongM: number): number => side * footOf(alongM).acrossM - radiusM;
  const parting = (alongM: number): number => {
    const [centre, foot] = [centres(alongM), footOf(alongM)];
    const across = earth.direct(foot, foot.azimuthDeg + 90, foot.acrossM);
    return cosDeg(centre.azimuthDeg - azimuthAtDeg(across, centre));
  };

  const quarterM = ((side * sinDeg(bendDeg) > 0 ? -1 : 1) * circuitM(earth)) / 4;
  const away = (quarters: number): number => corner.distance1M + quarters * quarterM;
  const widestM = spareM(away(1)) > radiusM ? away(1) : rootBetween(parting, away(0.5), away(1.5), 1e-15);
  const [alongM] = zerosBetween(spareM, [corner.distance1M, widestM], ROUNDING_M);
  if (alongM === undefined) return undefined;

  const { lat, lon } = centres(alongM);
  const centre = { lat, lon };
  const start = crossingAt(earth.line(first.from, first.azimuthDeg), alongM);
  const end = crossingAt(line2, footOf(alongM).alongM);
  const [fromDeg, toDeg] = [earth.inverse(centre, start).azimuth1Deg, earth.inverse(centre, end).azimuth1Deg];
  const lengthM = arcLength(earth, centre, radiusM, fromDeg, toDeg, turn);
  return { turn, centre, start, end, sweepDeg: sweepDeg(fromDeg, toDeg, turn), lengthM };
}

/**
 * The turns of a radius from one course onto another. At each crossing of the courses, one cuts the corner and one
 * passes it and loops the other way. Those of up to 180° come first, and of those the nearest.
 */
export function tangentTurns(
  earth: Earth,
  from1: LatLon,
  azimuth1Deg: number,
  from2: LatLon,
  azimuth2Deg: number,
  radiusM: number,
): Turn[] {
  requireRadius(earth, radiusM, MAX_ACROSS_CIRCUITS);
  const courses = [
    { from: from1, azimuthDeg: azimuth1Deg },
    { from: from2, azimuthDeg: azimuth2Deg },
  ] as const;
  const corners = intersectGeodesics(earth, from1, azimuth1Deg, from2, azimuth2Deg);
  const found = corners.flatMap((corner) =>
    (['left', 'right'] as const).flatMap((turn) => turnAt(earth, courses, corner, radiusM, turn) ?? []),
  );
  const turns = distinct(
    found,
    (a, b) => a.turn === b.turn && earth.inverse(a.centre, b.centre).distanceM < SAME_CENTRE_M,
  );
  const isLoop = (turn: Turn): number => Number(turn.sweepDeg > MIN_LOOP_DEG);
  const remotenessM = ({ start, end }: Turn): number => Math.abs(start.distanceM) + Math.abs(end.distanceM);
  return turns.sort((a, b) => isLoop(a) - isLoop(b) || remotenessM(a) - remotenessM(b));
}
