// The angle between a line of sight and the visible GSO arc: ITU-R S.1503-4, D6.4.4.
// The method follows Hygson A. P. da Rocha, "Nota 001 — Cálculo do ângulo α ao arco GSO visível", 6 February 2026.
// That note numbers no equations, so its sections are cited by their headings.
import { InputError } from '../base/input-error.ts';
import {
  atan2Deg,
  cosDeg,
  DEGREES_PER_RADIAN,
  RADIANS_PER_DEGREE,
  sinDeg,
  wrap180,
} from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { toEcef } from '../geodesy/frames.ts';
import type { Location } from '../geodesy/position.ts';
import type { Vector } from '../geodesy/vector.ts';
import { visibleArc } from './gso.ts';
import { quarticRoots } from './quartic.ts';

export interface Alpha {
  /** Positive when the line of sight passes south of the arc. 180° when no arc is visible. */
  readonly alphaDeg: number;
  /** The longitude of the nearest point of the arc. Absent when no arc is visible. */
  readonly lonAlphaDeg?: number;
  /** That longitude less the satellite's. */
  readonly deltaLonDeg?: number;
}

/** Candidates whose angles differ by less than this are equally near. */
const TIE_RAD = 1e-13;

/**
 * A station and its visible arc, in GSO radii, in a frame turned so that the station lies in the x-z plane.
 * A point of the arc is given by t, the tangent of half its longitude from the station's.
 */
interface ArcGeometry {
  readonly stationX: number;
  readonly stationZ: number;
  /** The visible arc runs from -endT to endT. */
  readonly endT: number;
}

// Below, x, y and z are the unit vector along the line of sight in that frame. They are passed singly for speed.

/**
 * Where the angle to the arc can be least: its stationary points, the arc's centre and its ends
 * (Rocha, "Minimização de α(λ) como maximização", the equation for f(λ)).
 */
function candidatePoints(
  { stationX, stationZ, endT }: ArcGeometry,
  x: number,
  y: number,
  z: number,
): number[] {
  // The squared range to the arc point at a longitude offset λ is meanSquare - amplitude cos λ.
  const meanSquare = 1 + stationX ** 2 + stationZ ** 2;
  const amplitude = 2 * stationX;
  const oddTerm = 2 * (stationX * (x * stationX + z * stationZ) - x * meanSquare);
  // df/dλ = 0 as a quartic in t. The note does not give its coefficients.
  const candidates = quarticRoots(
    -y * (meanSquare + amplitude),
    oddTerm - amplitude * x,
    oddTerm + amplitude * x,
    y * (meanSquare - amplitude),
    endT,
  );
  candidates.push(0, -endT, endT);
  return candidates;
}

/** The distance between the unit vectors along the line of sight and towards an arc point: 2 sin(angle / 2). */
function chordTo({ stationX, stationZ }: ArcGeometry, t: number, x: number, y: number, z: number): number {
  // The vector to the arc point is multiplied by 1 + t², which saves dividing by it.
  const scale = 1 + t * t;
  const toX = 1 - t * t - stationX * scale;
  const toZ = -stationZ * scale;
  const perLength = 1 / Math.sqrt(toX * toX + 4 * t * t + toZ * toZ);
  return Math.sqrt((x - toX * perLength) ** 2 + (y - 2 * t * perLength) ** 2 + (z - toZ * perLength) ** 2);
}

/**
 * Of two arc points that are equally near, the one with the smaller |ΔLong| wins, and then the positive one
 * (Rocha, "Regra de desempate por ΔLong").
 */
function winsTie(deltaLonDeg: number, otherDeg: number): boolean {
  const nearerByDeg = Math.abs(otherDeg) - Math.abs(deltaLonDeg);
  return Math.abs(nearerByDeg) < 1e-9 ? deltaLonDeg > otherDeg : nearerByDeg > 0;
}

/**
 * The sign of alpha, by whether the line of sight meets the equatorial plane inside the GSO ring
 * (Rocha, "Critério de sinal de α"). The note gives no rule for a station on the equator.
 */
function passesSouth({ stationX, stationZ }: ArcGeometry, x: number, y: number, z: number): boolean {
  if (stationZ === 0) return z < 0;
  const toPlane = -stationZ / z;
  const insideRing = z * stationZ < 0 && (stationX + toPlane * x) ** 2 + (toPlane * y) ** 2 < 1;
  return insideRing === stationZ > 0;
}

/**
 * Alpha from one station, for any Earth-centred satellite position: |α| = min arccos(u_N · u_G(λ)) over the visible
 * arc (Rocha, "Definição de α e notação"), and 180° if there is none ("Caso sem arco visível").
 */
export function alphaFrom(earth: Earth, station: Location): (satellite: Vector) => Alpha {
  const arc = visibleArc(earth, station);
  if (!arc) return () => ({ alphaDeg: 180 });
  const perMetre = 1 / earth.gsoRadiusM;
  const origin = toEcef(earth, station);
  const [cosLon, sinLon] = [cosDeg(station.lon), sinDeg(station.lon)];
  const geometry: ArcGeometry = {
    stationX: (origin.x * cosLon + origin.y * sinLon) * perMetre,
    stationZ: origin.z * perMetre,
    endT: Math.tan((arc.halfWidthDeg * RADIANS_PER_DEGREE) / 2),
  };
  const lonOf = (t: number): number => wrap180(station.lon + 2 * Math.atan(t) * DEGREES_PER_RADIAN);

  return (satellite) => {
    const [dx, dy, dz] = [satellite.x - origin.x, satellite.y - origin.y, satellite.z - origin.z];
    const rangeM = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (rangeM < 1e-6)
      throw new InputError('The satellite is at the station itself. Give it another position or height.');
    const x = (dx * cosLon + dy * sinLon) / rangeM;
    const y = (dy * cosLon - dx * sinLon) / rangeM;
    const z = dz / rangeM;

    const satelliteLonDeg = atan2Deg(satellite.y, satellite.x);
    let nearestT = 0;
    let leastChord = Infinity;
    for (const t of candidatePoints(geometry, x, y, z)) {
      const chord = chordTo(geometry, t, x, y, z);
      if (chord > leastChord + TIE_RAD) continue;
      if (
        chord < leastChord - TIE_RAD ||
        winsTie(wrap180(lonOf(t) - satelliteLonDeg), wrap180(lonOf(nearestT) - satelliteLonDeg))
      ) {
        nearestT = t;
        leastChord = chord;
      }
    }
    const sizeDeg = 2 * Math.asin(Math.min(1, leastChord / 2)) * DEGREES_PER_RADIAN;
    const lonAlphaDeg = lonOf(nearestT);
    return {
      // Subtracting from 0 avoids -0.
      alphaDeg: passesSouth(geometry, x, y, z) ? sizeDeg : 0 - sizeDeg,
      lonAlphaDeg,
      deltaLonDeg: wrap180(lonAlphaDeg - satelliteLonDeg),
    };
  };
}

/** The signed angle, at a station, between a satellite and the nearest point of the visible GSO arc. */
export function alphaAngle(earth: Earth, station: Location, satellite: Location): Alpha {
  return alphaFrom(earth, station)(toEcef(earth, satellite));
}
