// The angle between a line of sight and the visible GSO arc: ITU-R S.1503-4, D6.4.4.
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
import { InputError } from '../geodesy/input-error.ts';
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

/** Candidates whose angles differ by less than this, in radians, are equally near. */
const TIE = 1e-13;

function preferred(deltaLonDeg: number, overDeg: number): boolean {
  const nearerByDeg = Math.abs(overDeg) - Math.abs(deltaLonDeg);
  return Math.abs(nearerByDeg) < 1e-9 ? deltaLonDeg > overDeg : nearerByDeg > 0;
}

/** Alpha from one station, for any Earth-centred satellite position. */
export function alphaFrom(earth: Earth, station: Location): (satellite: Vector) => Alpha {
  const arc = visibleArc(earth, station);
  if (!arc) return () => ({ alphaDeg: 180 });
  // Lengths are in GSO radii, in a frame turned so that the station lies in the x-z plane.
  const perMetre = 1 / earth.gsoRadiusM;
  const origin = toEcef(earth, station);
  const [cosLon, sinLon] = [cosDeg(station.lon), sinDeg(station.lon)];
  const stationX = (origin.x * cosLon + origin.y * sinLon) * perMetre;
  const stationZ = origin.z * perMetre;
  const meanSquare = 1 + stationX ** 2 + stationZ ** 2;
  // An arc point is named by t, the tangent of half its longitude offset.
  const endT = Math.tan((arc.halfWidthDeg * RADIANS_PER_DEGREE) / 2);

  /** The distance between the unit vectors along the sight and towards an arc point. */
  function chordTo(t: number, x: number, y: number, z: number): number {
    const spread = 1 + t * t;
    const toX = 1 - t * t - stationX * spread;
    const toZ = -stationZ * spread;
    const shrink = 1 / Math.sqrt(toX * toX + 4 * t * t + toZ * toZ);
    return Math.sqrt((x - toX * shrink) ** 2 + (y - 2 * t * shrink) ** 2 + (z - toZ * shrink) ** 2);
  }

  function passesSouth(x: number, y: number, z: number): boolean {
    if (stationZ === 0) return z < 0;
    const reach = -stationZ / z;
    const insideRing = z * stationZ < 0 && (stationX + reach * x) ** 2 + (reach * y) ** 2 < 1;
    return insideRing === stationZ > 0;
  }

  return (satellite) => {
    const [dx, dy, dz] = [satellite.x - origin.x, satellite.y - origin.y, satellite.z - origin.z];
    const rangeM = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (rangeM < 1e-6)
      throw new InputError('The satellite is at the station itself. Give it another position or height.');
    const x = (dx * cosLon + dy * sinLon) / rangeM;
    const y = (dy * cosLon - dx * sinLon) / rangeM;
    const z = dz / rangeM;

    // The cosine of the angle to an arc point is stationary at this quartic's roots.
    const odd = 2 * (stationX * (x * stationX + z * stationZ) - x * meanSquare);
    const swing = 2 * stationX;
    const candidates = quarticRoots(
      -y * (meanSquare + swing),
      odd - swing * x,
      odd + swing * x,
      y * (meanSquare - swing),
      endT,
    );
    candidates.push(0, -endT, endT);

    const satelliteLonDeg = atan2Deg(satellite.y, satellite.x);
    const lonOf = (t: number): number => wrap180(station.lon + 2 * Math.atan(t) * DEGREES_PER_RADIAN);
    let nearestT = 0;
    let nearest = Infinity;
    for (const t of candidates) {
      const chord = chordTo(t, x, y, z);
      if (chord > nearest + TIE) continue;
      if (
        chord < nearest - TIE ||
        preferred(wrap180(lonOf(t) - satelliteLonDeg), wrap180(lonOf(nearestT) - satelliteLonDeg))
      ) {
        nearestT = t;
        nearest = chord;
      }
    }
    const sizeDeg = 2 * Math.asin(Math.min(1, nearest / 2)) * DEGREES_PER_RADIAN;
    const lonAlphaDeg = lonOf(nearestT);
    return {
      alphaDeg: passesSouth(x, y, z) ? sizeDeg : 0 - sizeDeg,
      lonAlphaDeg,
      deltaLonDeg: wrap180(lonAlphaDeg - satelliteLonDeg),
    };
  };
}

/** The signed angle, at a station, between a satellite and the nearest point of the visible GSO arc. */
export function alphaAngle(earth: Earth, station: Location, satellite: Location): Alpha {
  return alphaFrom(earth, station)(toEcef(earth, satellite));
}
