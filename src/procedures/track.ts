// A path over the ground, made of geodesics and arcs.
import { sum } from '../base/lists.ts';
import { clamp, wrap360 } from '../geodesy/angles.ts';
import { arcLength, sweepDeg, type TurnDirection } from '../geodesy/circles.ts';
import type { Earth, Waypoint } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';

export interface Track {
  readonly lengthM: number;
  /** The number of equal parts into which to divide it before sampling, so that no bend is missed. */
  readonly stretches: number;
  /** The position at a distance along it, with the true course there. */
  at(distanceM: number): Waypoint;
}

export const TURN_SIGNS: Readonly<Record<TurnDirection, number>> = { right: 1, left: -1 };

export function endOf(track: Track): Waypoint {
  return track.at(track.lengthM);
}

export function onCourse(earth: Earth, from: LatLon, courseDeg: number, lengthM: number): Track {
  return { lengthM, stretches: 1, at: earth.line(from, courseDeg) };
}

export function straightTrack(earth: Earth, from: LatLon, to: LatLon): Track {
  const { distanceM, azimuth1Deg } = earth.inverse(from, to);
  return onCourse(earth, from, azimuth1Deg, distanceM);
}

/**
 * Published ends lie a few metres off the published radius, so the radius changes linearly from one end's to the
 * other's.
 */
export function arc(earth: Earth, centre: LatLon, from: LatLon, to: LatLon, turn: TurnDirection): Track {
  const [first, last] = [earth.inverse(centre, from), earth.inverse(centre, to)];
  const [sign, sizeDeg] = [TURN_SIGNS[turn], sweepDeg(first.azimuth1Deg, last.azimuth1Deg, turn)];
  const meanM = (first.distanceM + last.distanceM) / 2;
  const lengthM =
    sizeDeg > 0 && meanM > 0 ? arcLength(earth, centre, meanM, first.azimuth1Deg, last.azimuth1Deg, turn) : 0;
  return {
    lengthM,
    stretches: Math.max(1, Math.ceil(sizeDeg / 90)),
    at(distanceM) {
      const share = distanceM / lengthM || 0;
      const radiusM = first.distanceM + share * (last.distanceM - first.distanceM);
      const point = earth.direct(centre, first.azimuth1Deg + sign * share * sizeDeg, radiusM);
      return { ...point, azimuthDeg: wrap360(point.azimuthDeg + sign * 90) };
    },
  };
}

/** The tracks, flown one after another. */
export function joinTracks(tracks: readonly Track[]): Track {
  if (tracks.length === 1) return tracks[0]!;
  return {
    lengthM: sum(tracks.map(({ lengthM }) => lengthM)),
    stretches: 4 * tracks.length,
    at(distanceM) {
      let [index, leftM] = [0, distanceM];
      for (; index < tracks.length - 1 && leftM > tracks[index]!.lengthM; index++)
        leftM -= tracks[index]!.lengthM;
      return tracks[index]!.at(clamp(leftM, 0, tracks[index]!.lengthM));
    },
  };
}
