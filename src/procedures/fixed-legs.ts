// Legs that end at a fix, or at a set distance from one.
import { RADIANS_PER_DEGREE, wrap180 } from '../geodesy/angles.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { formatLength } from '../text/display.ts';
import { codedCourseDeg, requireField, startOf, type Drawn, type Flight } from './flight.ts';
import { trueCourseDeg } from './leg.ts';
import { directTo, joinCourse } from './nominal.ts';
import { arc, endOf, onCourse, straightTrack } from './track.ts';

/**
 * A leg that starts within either limit of its coded course is taken to be on it. Courses are often coded in whole
 * degrees.
 */
const ON_COURSE = { offDeg: 3, offM: 0.3 * METRES_PER.nm };
/** The length assumed for a CF leg that has no coded distance. */
const USUAL_LENGTH_M = 3 * METRES_PER.nm;
/** A DME's range is coded to 0.1 NM. */
const ON_ARC_M = 0.15 * METRES_PER.nm;

/** A TF leg: the geodesic from the last fix. */
export function trackToFix(flight: Flight): Drawn {
  const [fix, start] = [requireField(flight.leg.fix, 'fix'), startOf(flight)];
  const track = straightTrack(flight.earth, start, fix);
  const { isNominal } = start;
  return {
    track,
    isNominal,
    courseDeg: isNominal || track.lengthM === 0 ? undefined : track.at(0).azimuthDeg,
  };
}

/** A DF leg. After a nominal leg, it starts with a turn towards its fix. */
export function directToFix(flight: Flight): Drawn {
  const [fix, start] = [requireField(flight.leg.fix, 'fix'), startOf(flight)];
  const { azimuthDeg, isNominal } = start;
  if (!isNominal || azimuthDeg === undefined) return trackToFix(flight);
  return { track: directTo(flight.earth, { ...start, azimuthDeg }, fix, flight.coding.turn), isNominal };
}

/**
 * A CF leg, whose coded course applies at its fix. Outside the final segment it may start off that course, and then
 * turns to join it.
 */
export function courseToFix(flight: Flight): Drawn {
  const { earth, leg, coding, start } = flight;
  const fix = requireField(leg.fix, 'fix');
  if (!start) {
    const from = earth.direct(fix, codedCourseDeg(flight), -(coding.distanceM || USUAL_LENGTH_M));
    return { track: straightTrack(earth, from, fix), isNominal: true };
  }
  const track = straightTrack(earth, start, fix);
  const courseDeg = endOf(track).azimuthDeg;
  const codedDeg = trueCourseDeg(coding.course, leg.variationDeg) ?? courseDeg;
  const offDeg = Math.abs(wrap180(courseDeg - codedDeg));
  const isNear = offDeg < ON_COURSE.offDeg || track.lengthM * offDeg * RADIANS_PER_DEGREE < ON_COURSE.offM;
  if (!start.isNominal && (isNear || leg.segment === 'final'))
    return { track, isNominal: false, courseDeg: track.lengthM > 0 ? courseDeg : undefined };
  if (offDeg < 0.1) return { track, isNominal: true };
  const from = { ...start, azimuthDeg: start.azimuthDeg ?? track.at(0).azimuthDeg };
  const mostM = coding.distanceM || USUAL_LENGTH_M;
  return {
    track: joinCourse(earth, from, { ...fix, azimuthDeg: codedDeg }, mostM, coding.turn),
    isNominal: true,
  };
}

/** An FC leg: from its fix, for the coded course and distance. */
export function fixToDistance(flight: Flight): Drawn {
  const { earth, leg, coding } = flight;
  const track = onCourse(
    earth,
    requireField(leg.fix, 'fix'),
    codedCourseDeg(flight),
    requireField(coding.distanceM, 'distance'),
  );
  return { track, isNominal: false };
}

function radiusFault(
  { earth }: Flight,
  centre: LatLon,
  radiusM: number | undefined,
  ends: readonly LatLon[],
): string | undefined {
  const radiiM = ends.map((end) => earth.inverse(centre, end).distanceM);
  const offM = Math.max(...radiiM.map((eachM) => Math.abs(eachM - (radiusM ?? radiiM[0]!))));
  return offM > ON_ARC_M
    ? `an end is ${formatLength(Math.round(offM), 'nm')} off its radius, so it is no true arc`
    : undefined;
}

/** An RF leg: an arc about a centre fix. Its coded course applies at its end. */
export function radiusToFix(flight: Flight): Drawn {
  const { earth, leg, coding } = flight;
  const [fix, centre, start] = [
    requireField(leg.fix, 'fix'),
    requireField(leg.centre, 'centre'),
    startOf(flight),
  ];
  const track = arc(earth, centre, start, fix, requireField(coding.turn, 'direction of turn'));
  const fault = radiusFault(flight, centre, coding.radiusM, [start, fix]);
  return { track, isNominal: start.isNominal, courseDeg: endOf(track).azimuthDeg, fault };
}

/**
 * An AF leg: a DME arc. It starts at the last fix if that is on the arc, or else on the radial that is coded as its
 * course.
 */
export function arcToFix(flight: Flight): Drawn {
  const { earth, leg, coding, start } = flight;
  const [fix, navaid, rangeM] = [
    requireField(leg.fix, 'fix'),
    requireField(leg.navaid, 'navaid'),
    requireField(coding.rangeM, 'range'),
  ];
  const centre = navaid.dme ?? navaid;
  const isOnArc = start !== undefined && !radiusFault(flight, centre, rangeM, [start]);
  const from = isOnArc ? start : earth.direct(centre, codedCourseDeg(flight), rangeM);
  const isNominal = isOnArc && start.isNominal;
  return {
    track: arc(earth, centre, from, fix, requireField(coding.turn, 'direction of turn')),
    isNominal,
    courseDeg: isOnArc && !isNominal ? earth.inverse(navaid, from).azimuth1Deg : undefined,
    fault: radiusFault(flight, centre, rangeM, [fix]),
  };
}
