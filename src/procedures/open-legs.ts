// Legs with no fixed end: a course or heading flown to an altitude, an intercept, a DME range, a radial or a manual
// termination.
import { least } from '../base/lists.ts';
import { clamp } from '../geodesy/angles.ts';
import { intersectGeodesicCircle } from '../geodesy/circles.ts';
import type { Waypoint } from '../geodesy/earth.ts';
import { nearestIntersection } from '../geodesy/intersections.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { codedCourseDeg, requireField, startOf, type Drawn, type Flight } from './flight.ts';
import { startsAtFix, trueCourseDeg } from './leg.ts';
import { CLIMB_GRADIENT, turnOnto } from './nominal.ts';
import { endOf, joinTracks, onCourse } from './track.ts';

const SHORTEST_M = 0.5 * METRES_PER.nm;
const LONGEST_CLIMB_M = 20 * METRES_PER.nm;
/** The length drawn for a leg whose end cannot be worked out. */
const STUB_M = 3 * METRES_PER.nm;
/** A crossing farther than this is not the one that was meant. */
const FARTHEST_M = 60 * METRES_PER.nm;

/**
 * How far `from`'s course runs to cross another line, if it does. `accepts` tests the crossing's distance along that
 * line.
 */
function distancesToLineM(
  { earth }: Flight,
  from: Waypoint,
  through: LatLon,
  courseDeg: number,
  accepts: (alongM: number) => boolean,
): number[] {
  const crossing = nearestIntersection(earth, from, from.azimuthDeg, through, courseDeg);
  return crossing && accepts(crossing.distance2M) ? [crossing.distance1M] : [];
}

function distancesToCircleM({ earth }: Flight, from: Waypoint, centre: LatLon, radiusM: number): number[] {
  return intersectGeodesicCircle(earth, from, from.azimuthDeg, centre, radiusM).map(
    ({ distanceM }) => distanceM,
  );
}

function distancesToNextLegM(flight: Flight, from: Waypoint): number[] {
  const { coding, fix, navaid, variationDeg } = flight.next ?? {};
  if (coding?.type === 'AF')
    return navaid && coding.rangeM
      ? distancesToCircleM(flight, from, navaid.dme ?? navaid, coding.rangeM)
      : [];
  const courseDeg = trueCourseDeg(coding?.course, variationDeg);
  if (!coding || !fix || courseDeg === undefined) return [];
  return distancesToLineM(flight, from, fix, courseDeg, (alongM) => alongM > 0 === startsAtFix(coding.type));
}

/**
 * The lengths at which the leg could end. Its type's second letter is the terminator: Altitude, Intercept, DME range
 * or Radial.
 */
function candidateLengthsM(flight: Flight, from: Waypoint, turnM: number): number[] {
  const { coding, leg, altitudeM } = flight;
  switch (coding.type[1]) {
    case 'A': {
      const climbM = Math.abs((coding.altitudeM ?? NaN) - (altitudeM ?? NaN)) / CLIMB_GRADIENT;
      return [Number.isNaN(climbM) ? STUB_M : clamp(climbM - turnM, SHORTEST_M, LONGEST_CLIMB_M)];
    }
    case 'I':
      return distancesToNextLegM(flight, from);
    case 'D': {
      const navaid = requireField(leg.navaid, 'navaid');
      return distancesToCircleM(
        flight,
        from,
        navaid.dme ?? navaid,
        requireField(coding.distanceM || undefined, 'range'),
      );
    }
    case 'R': {
      const radialDeg = requireField(trueCourseDeg(coding.radial, leg.variationDeg), 'radial');
      return distancesToLineM(
        flight,
        from,
        requireField(leg.navaid, 'navaid'),
        radialDeg,
        (alongM) => alongM > 0,
      );
    }
    default:
      return [STUB_M];
  }
}

export function openLeg(flight: Flight): Drawn {
  const { earth, coding, leg } = flight;
  const courseDeg = codedCourseDeg(flight);
  const start = startsAtFix(coding.type)
    ? { ...requireField(leg.fix, 'fix'), azimuthDeg: courseDeg }
    : startOf(flight);
  const [turn] = turnOnto(
    earth,
    { ...start, azimuthDeg: start.azimuthDeg ?? courseDeg },
    courseDeg,
    coding.turn,
  );
  const from = { ...(turn ? endOf(turn) : start), azimuthDeg: courseDeg };
  const lengthM = least(
    candidateLengthsM(flight, from, turn?.lengthM ?? 0).filter((endM) => endM > 0 && endM < FARTHEST_M),
  );
  const isMet = Number.isFinite(lengthM);
  const line = onCourse(earth, from, courseDeg, isMet ? lengthM : SHORTEST_M);
  return {
    track: joinTracks(turn ? [turn, line] : [line]),
    isNominal: true,
    // A missed intercept is no fault, since the next leg turns to join its own course.
    fault:
      isMet || coding.type[1] === 'I'
        ? undefined
        : 'its nominal course never reaches its end, so only its start is drawn',
  };
}
