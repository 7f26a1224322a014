// The shapes that a procedure leaves to the aircraft: turns, holds and procedure turns, flown in still air.
import { clamp, wrap180 } from '../geodesy/angles.ts';
import { sweepDeg, tangentsToCircle, type TurnDirection } from '../geodesy/circles.ts';
import type { Earth, Waypoint } from '../geodesy/earth.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import { perpendicularFoot } from '../geodesy/perpendicular.ts';
import type { LatLon } from '../geodesy/position.ts';
import { arc, endOf, joinTracks, onCourse, TURN_SIGNS, straightTrack, type Track } from './track.ts';

export const SPEED_MPS = (180 * METRES_PER.nm) / 3600;
/** A standard-rate turn takes two minutes. */
const TURN_RADIUS_M = (120 * SPEED_MPS) / (2 * Math.PI);
/** The least gradient of a missed approach, in TERPS. */
export const CLIMB_GRADIENT = (200 * METRES_PER.ft) / METRES_PER.nm;

export const NOMINAL_SENTENCE =
  'Nominal legs have no fixed shape. They are drawn for 180 kt in still air, standard-rate turns and a climb of 200 ft/NM.';

/** A smaller change of course is drawn with no turn, whichever way is coded. */
const MIN_TURN_DEG = 5;
/** A procedure turn at full size needs this much room. */
const PROCEDURE_TURN_ROOM_M = 8 * METRES_PER.nm;

function shorterTurn({ azimuthDeg }: Waypoint, courseDeg: number): TurnDirection {
  return wrap180(courseDeg - azimuthDeg) < 0 ? 'left' : 'right';
}

function centreOf(earth: Earth, from: Waypoint, turn: TurnDirection, radiusM = TURN_RADIUS_M): Waypoint {
  return earth.direct(from, from.azimuthDeg + 90 * TURN_SIGNS[turn], radiusM);
}

function turnThrough(
  earth: Earth,
  from: Waypoint,
  sizeDeg: number,
  turn: TurnDirection,
  radiusM = TURN_RADIUS_M,
): Track {
  const centre = centreOf(earth, from, turn, radiusM);
  return arc(
    earth,
    centre,
    from,
    earth.direct(centre, centre.azimuthDeg + 180 + TURN_SIGNS[turn] * sizeDeg, radiusM),
    turn,
  );
}

function needsTurn(from: Waypoint, courseDeg: number): boolean {
  return Math.abs(wrap180(courseDeg - from.azimuthDeg)) >= MIN_TURN_DEG;
}

/** The turn onto a course, or an empty list if no turn is needed. */
export function turnOnto(
  earth: Earth,
  from: Waypoint,
  courseDeg: number,
  turn = shorterTurn(from, courseDeg),
): Track[] {
  return needsTurn(from, courseDeg)
    ? [turnThrough(earth, from, sweepDeg(from.azimuthDeg, courseDeg, turn), turn)]
    : [];
}

/**
 * Turns until `to` is straight ahead, and then flies to it. If `to` is inside the turn's circle, it flies straight on
 * first.
 */
export function directTo(earth: Earth, from: Waypoint, to: LatLon, coded: TurnDirection | undefined): Track {
  const { azimuth1Deg } = earth.inverse(from, to);
  if (!needsTurn(from, azimuth1Deg)) return straightTrack(earth, from, to);
  const turn = coded ?? shorterTurn(from, azimuth1Deg);
  const centre = centreOf(earth, from, turn);
  // Flown backwards from `to`, the turn goes the other way.
  const exit = tangentsToCircle(earth, to, centre, TURN_RADIUS_M).find((tangent) => tangent.turn !== turn);
  if (exit) return joinTracks([arc(earth, centre, from, exit, turn), straightTrack(earth, exit, to)]);
  const ahead = onCourse(earth, from, from.azimuthDeg, TURN_RADIUS_M);
  return joinTracks([ahead, directTo(earth, endOf(ahead), to, turn)]);
}

/** Intercepts the course that leads to `fix`, at 45° or less, and follows it for no more than `mostM`. */
export function joinCourse(
  earth: Earth,
  from: Waypoint,
  fix: Waypoint,
  mostM: number,
  turn: TurnDirection | undefined,
): Track {
  const { alongM, acrossM } = perpendicularFoot(earth, fix, fix.azimuthDeg, from);
  const lengthM = clamp(
    -alongM - Math.abs(acrossM) - 2 * TURN_RADIUS_M,
    Math.min(mostM, TURN_RADIUS_M),
    mostM,
  );
  const join = earth.direct(fix, fix.azimuthDeg, -lengthM);
  return joinTracks([directTo(earth, from, join, turn), straightTrack(earth, join, fix)]);
}

/** One circuit of a hold. `fix` has the inbound course, and `sideM` is the length of each straight side. */
export function racetrack(earth: Earth, fix: Waypoint, sideM: number, turn: TurnDirection): Track {
  const inbound = earth.direct(fix, fix.azimuthDeg, -sideM);
  const away = turnThrough(earth, fix, 180, turn);
  const abeam = centreOf(earth, inbound, turn, 2 * TURN_RADIUS_M);
  return joinTracks([
    away,
    straightTrack(earth, endOf(away), abeam),
    arc(earth, centreOf(earth, inbound, turn), abeam, inbound, turn),
    straightTrack(earth, inbound, fix),
  ]);
}

/**
 * A 45°/180° procedure turn: a minute outbound, a minute on the 45° leg, a reversal by `turn`, and back to the
 * outbound line. `fix` has the 45° leg's course. The whole is scaled down to stay within `limitM` of the fix.
 */
export function procedureTurn(earth: Earth, fix: Waypoint, turn: TurnDirection, limitM: number): Track {
  const scale = Math.min(1, limitM / PROCEDURE_TURN_ROOM_M);
  const [sideM, radiusM] = [scale * 60 * SPEED_MPS, scale * TURN_RADIUS_M];
  const outbound = onCourse(earth, fix, fix.azimuthDeg + 45 * TURN_SIGNS[turn], sideM);
  const aside = onCourse(earth, endOf(outbound), endOf(outbound).azimuthDeg - 45 * TURN_SIGNS[turn], sideM);
  const reversal = turnThrough(earth, endOf(aside), 180, turn, radiusM);
  const back = outbound.at(sideM + 2 * Math.SQRT2 * radiusM);
  return joinTracks([outbound, aside, reversal, straightTrack(earth, endOf(reversal), back)]);
}
