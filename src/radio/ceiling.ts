// A ceiling is an upper bound on one satellite's EPFD from anywhere in a small ball of space. A satellite whose
// ceiling is below the EPFD of those already chosen need not be evaluated.
import { least } from '../base/lists.ts';
import { asinDeg, atan2Deg, clamp, cosDeg, sinDeg, wrap180 } from '../geodesy/angles.ts';
import { bisect } from '../geodesy/numeric.ts';
import { dot, norm, subtract, type Vector } from '../geodesy/vector.ts';
import { nearestLonsFrom } from './arc-points.ts';
import { greatestPfdDbwM2, SILENT_DBW_M2, type Range } from './pfd-mask.ts';
import { anglesAtSatelliteDeg, MAIN_BEAM_DB, type Victim } from './victim.ts';

/** The ceiling where a satellite may be in the main beam, and so must always be evaluated. */
export const UNBOUNDED = Infinity;
/** The ceiling where no satellite can count. */
export const NEVER_COUNTS = -Infinity;

const WHOLE_TURN: Range = [-180, 180];
/** A ball that looks larger than this gives no useful bound. */
const WIDEST_DEG = 30;

function subtendedDeg(radiusM: number, distanceM: number): number {
  return radiusM < distanceM ? asinDeg(radiusM / distanceM) : 180;
}

function angles(leastDeg: number, mostDeg: number): Range {
  const turnsDeg = wrap180(leastDeg) - leastDeg;
  return mostDeg + turnsDeg < 180 ? [leastDeg + turnsDeg, mostDeg + turnsDeg] : WHOLE_TURN;
}

/**
 * Bounds the b and c of an `azimuth_elevation` mask. `withinDeg` must cover both the change in the line of sight
 * and the turn of the satellite's axes with its latitude and longitude.
 */
function rangesAtSatellite(centre: Vector, sight: Vector, withinDeg: number): [Range, Range] {
  const { b, c } = anglesAtSatelliteDeg(centre, sight);
  if (Math.abs(c) + withinDeg >= 90) return [WHOLE_TURN, WHOLE_TURN];
  const acrossDeg = asinDeg(sinDeg(withinDeg) / cosDeg(c));
  return [angles(b - acrossDeg, b + acrossDeg), [c - withinDeg, c + withinDeg]];
}

function exclusionsOfDeg({ rules }: Victim): number[] {
  return [...new Set([rules.exclusionDeg, ...rules.planeExclusionsDeg.values()])];
}

function leastMaskOfDeg({ rules }: Victim): number {
  return least(Array.from(rules.maskDeg.values));
}

/** No satellite with a gain up to this is in the main beam. A gain that depends on the plane is least below the axis. */
function leastBeamDbi(victim: Victim): number {
  const { pattern } = victim;
  const atExclusionsDbi = exclusionsOfDeg(victim).map((each) => pattern.gainDbi(each, 270));
  return least([pattern.peakDbi - MAIN_BEAM_DB, ...atExclusionsDbi]);
}

/** Below this no satellite counts, since it neither operates nor is in the main beam. */
export function leastElevationDeg(victim: Victim): number {
  const beamDbi = leastBeamDbi(victim);
  const reachesBeyond = (offAxisDeg: number): boolean =>
    victim.pattern.greatestGainDbi(180, 0, 180 - offAxisDeg) > beamDbi;
  const beamEdgeDeg = bisect(reachesBeyond, 0, 180) + 0.001;
  return clamp(victim.aim.elevationDeg - beamEdgeDeg, 0, leastMaskOfDeg(victim));
}

export function ceilingsFor(victim: Victim): (centre: Vector, radiusM: number) => number {
  const { frame, pattern, mask } = victim;
  const leastExclusionDeg = least(exclusionsOfDeg(victim));
  const leastMaskDeg = leastMaskOfDeg(victim);
  const beamDbi = leastBeamDbi(victim);
  const nearestLons = nearestLonsFrom(victim.earth, victim.site.station);

  return (centre, radiusM) => {
    const withinDeg = subtendedDeg(radiusM, norm(subtract(centre, frame.origin)));
    if (withinDeg > WIDEST_DEG) return UNBOUNDED;
    const sight = victim.sightTo(centre);
    const elevationDeg = asinDeg(dot(sight, frame.up));
    if (elevationDeg + withinDeg < 0) return NEVER_COUNTS;
    const gainDbi = pattern.greatestGainDbi(victim.offAxisDeg(sight), victim.planeDeg(sight), withinDeg);
    if (gainDbi > beamDbi) return UNBOUNDED;
    if (elevationDeg + withinDeg < leastMaskDeg) return NEVER_COUNTS;
    const { alphaDeg } = victim.alphaOf(centre);
    const mostAlphaDeg = Math.abs(alphaDeg) + withinDeg;
    if (mostAlphaDeg < leastExclusionDeg) return NEVER_COUNTS;

    const lat = asinDeg(centre.z / norm(centre));
    const lon = atan2Deg(centre.y, centre.x);
    const latDeg = subtendedDeg(radiusM, norm(centre));
    const lonDeg = subtendedDeg(radiusM, Math.hypot(centre.x, centre.y));
    const rangesOfAlpha = (): [Range, Range] => {
      const [westLon, eastLon] = nearestLons(sight, alphaDeg, withinDeg);
      // Below the horizon the sign of alpha can change away from the arc.
      const bs: Range =
        elevationDeg < 0 ? [-mostAlphaDeg, mostAlphaDeg] : [alphaDeg - withinDeg, alphaDeg + withinDeg];
      return [bs, angles(westLon - lon - lonDeg, eastLon - lon + lonDeg)];
    };
    const [bs, cs] =
      mask.type === 'azimuth_elevation'
        ? rangesAtSatellite(centre, sight, withinDeg + latDeg + lonDeg)
        : rangesOfAlpha();
    const pfdDbwM2 = greatestPfdDbwM2(mask, [lat - latDeg, lat + latDeg], bs, cs);
    return pfdDbwM2 <= SILENT_DBW_M2
      ? NEVER_COUNTS
      : pfdDbwM2 + victim.bandwidthDb + gainDbi - pattern.peakDbi;
  };
}
