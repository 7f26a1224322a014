// How far each fix of a published approach is from the threshold, along the legs that are flown.
import { cosDeg } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { FlownLeg } from '../../procedures/fly.ts';
import { isReversal, startsAtFix } from '../../procedures/leg.ts';
import type { Leg } from '../../procedures/procedure.ts';
import { joinTracks, straightTrack, type Track } from '../../procedures/track.ts';
import { LONGEST_PATH_M } from './input.ts';

/** One route to the threshold, traced back for as long as its legs have a fixed and unbroken track. */
export interface Inbound {
  readonly lengthM: number;
  /** The inbound true course at its end. */
  readonly courseDeg: number;
  /** Negative for a fix past the threshold. */
  readonly distancesM: ReadonlyMap<Leg, number>;
  at(distanceM: number): LatLon;
}

/** From a missed approach point that is short of the threshold, straight to it. One that is past it gives a negative length. */
function lastStretch(
  earth: Earth,
  last: Track,
  threshold: LatLon | undefined,
): { tracks: Track[]; lengthM: number } {
  const end = last.at(last.lengthM);
  const { distanceM, azimuth1Deg } = earth.inverse(end, threshold ?? end);
  const aheadM = distanceM * cosDeg(azimuth1Deg - end.azimuthDeg);
  return aheadM > 0
    ? { tracks: [straightTrack(earth, end, threshold!)], lengthM: distanceM }
    : { tracks: [], lengthM: aheadM };
}

/** Without a threshold, distances are from the missed approach point. Undefined if the last leg is not drawn. */
export function inboundAlong(
  earth: Earth,
  legs: readonly FlownLeg[],
  threshold: LatLon | undefined,
): Inbound | undefined {
  const last = legs.at(-1)?.track;
  if (!last) return undefined;
  let { tracks, lengthM } = lastStretch(earth, last, threshold);
  const distancesM = new Map<Leg, number>();
  for (const { leg, track, isNominal } of legs.toReversed()) {
    const type = leg.coding?.type;
    if (type && isReversal(type)) break;
    if (leg.fix && !(type && startsAtFix(type))) distancesM.set(leg, lengthM);
    if (type === 'IF' && leg.fix) continue;
    if (!track || lengthM + track.lengthM > LONGEST_PATH_M) break;
    tracks = [track, ...tracks];
    lengthM += track.lengthM;
    if (isNominal) break;
  }
  if (lengthM <= 0 || lengthM > LONGEST_PATH_M || tracks.length === 0) return undefined;
  const whole = joinTracks(tracks);
  return {
    lengthM,
    courseDeg: last.at(last.lengthM).azimuthDeg,
    distancesM,
    at: (distanceM) => whole.at(lengthM - distanceM),
  };
}

/** A transition, and then the final from the fix at which it joins. Only the final, if it joins nowhere. */
export function throughTransition(transition: readonly FlownLeg[], final: readonly FlownLeg[]): FlownLeg[] {
  const end = transition.at(-1)?.leg.fix;
  const join = final.findIndex(({ leg: { fix } }) => end && fix?.lat === end.lat && fix.lon === end.lon);
  return join < 0 ? [...final] : [...transition, ...final.slice(join + 1)];
}
