// The triangle of the Earth's centre, an observer and a target (Volpe chapter 3). Each formula is
// arranged so that it never subtracts two lengths of the Earth's size.
import { atan2Deg, cosDeg, DEGREES_PER_RADIAN, sinDeg } from './angles.ts';

export interface VerticalPlane {
  /** The Earth's radius of curvature times the refraction factor k. */
  readonly radiusM: number;
  readonly observerM: number;
}

export interface Triangle {
  readonly altitudeM: number;
  readonly elevationDeg: number;
  readonly slantRangeM: number;
  readonly groundRangeM: number;
}

/** The elevation of the sea horizon: 0° or less (Volpe Eq. 23). */
export function horizonElevationDeg({ radiusM, observerM }: VerticalPlane): number {
  const heightM = Math.max(0, observerM);
  return 0 - atan2Deg(Math.sqrt(heightM * (2 * radiusM + heightM)), radiusM);
}

export function fromElevationAndSlant(
  plane: VerticalPlane,
  elevationDeg: number,
  slantRangeM: number,
): Triangle {
  const observerRadiusM = plane.radiusM + plane.observerM;
  const riseM = slantRangeM * sinDeg(elevationDeg);
  const acrossM = slantRangeM * cosDeg(elevationDeg);
  const targetRadiusM = Math.hypot(acrossM, observerRadiusM + riseM);
  const climbM = (slantRangeM ** 2 + 2 * observerRadiusM * riseM) / (targetRadiusM + observerRadiusM);
  const groundRangeM = plane.radiusM * Math.atan2(acrossM, observerRadiusM + riseM);
  return { altitudeM: plane.observerM + climbM, elevationDeg, slantRangeM, groundRangeM };
}

export function fromAltitudeAndGround(
  plane: VerticalPlane,
  altitudeM: number,
  groundRangeM: number,
): Triangle {
  const arc = groundRangeM / plane.radiusM;
  const targetRadiusM = plane.radiusM + altitudeM;
  const acrossM = targetRadiusM * Math.sin(arc);
  const riseM = altitudeM - plane.observerM - 2 * targetRadiusM * Math.sin(arc / 2) ** 2;
  return {
    altitudeM,
    elevationDeg: atan2Deg(riseM, acrossM),
    slantRangeM: Math.hypot(acrossM, riseM),
    groundRangeM,
  };
}

/** Volpe Eq. 96. */
export function fromAltitudeAndSlant(
  plane: VerticalPlane,
  altitudeM: number,
  slantRangeM: number,
): Triangle[] {
  const { radiusM, observerM } = plane;
  const climbM = altitudeM - observerM;
  const haversine =
    ((slantRangeM - climbM) * (slantRangeM + climbM)) / (4 * (radiusM + observerM) * (radiusM + altitudeM));
  // A target straight overhead can miss by a rounding error.
  if (haversine < -1e-20 || haversine > 1) return [];
  const groundRangeM = 2 * radiusM * Math.asin(Math.sqrt(Math.max(0, haversine)));
  return [{ ...fromAltitudeAndGround(plane, altitudeM, groundRangeM), slantRangeM }];
}

/** Nearer first. A ray aimed downwards meets a lower altitude twice, or never. */
export function fromAltitudeAndElevation(
  plane: VerticalPlane,
  altitudeM: number,
  elevationDeg: number,
): Triangle[] {
  const { radiusM, observerM } = plane;
  const halfLinearM = (radiusM + observerM) * sinDeg(elevationDeg);
  const constantM2 = (altitudeM - observerM) * (2 * radiusM + altitudeM + observerM);
  const discriminantM2 = halfLinearM ** 2 + constantM2;
  const grazes = Math.abs(discriminantM2) <= 1e-14 * halfLinearM ** 2;
  if (discriminantM2 < 0 && !grazes) return [];
  const largerM = -(halfLinearM + (halfLinearM < 0 ? -1 : 1) * Math.sqrt(Math.max(0, discriminantM2)));
  return (grazes ? [-halfLinearM] : [-constantM2 / largerM, largerM])
    .filter((slantRangeM) => slantRangeM > 0)
    .map((slantRangeM) => ({ ...fromElevationAndSlant(plane, elevationDeg, slantRangeM), altitudeM }));
}

/** Volpe Eq. 48 and 52. */
export function fromElevationAndGround(
  plane: VerticalPlane,
  elevationDeg: number,
  groundRangeM: number,
): Triangle[] {
  const arcDeg = (groundRangeM / plane.radiusM) * DEGREES_PER_RADIAN;
  if (elevationDeg + arcDeg >= 90 || elevationDeg <= -90) return [];
  const slantRangeM = ((plane.radiusM + plane.observerM) * sinDeg(arcDeg)) / cosDeg(elevationDeg + arcDeg);
  return [{ ...fromElevationAndSlant(plane, elevationDeg, slantRangeM), groundRangeM }];
}

/** Higher first. The slant range can reach the target's vertical at two heights. */
export function fromSlantAndGround(
  plane: VerticalPlane,
  slantRangeM: number,
  groundRangeM: number,
): Triangle[] {
  const arcDeg = (groundRangeM / plane.radiusM) * DEGREES_PER_RADIAN;
  const nearestM = (plane.radiusM + plane.observerM) * sinDeg(arcDeg);
  if (slantRangeM < nearestM) return [];
  const tiltDeg = atan2Deg(Math.sqrt((slantRangeM - nearestM) * (slantRangeM + nearestM)), nearestM);
  return [...new Set([tiltDeg - arcDeg, -tiltDeg - arcDeg])]
    .filter((elevationDeg) => elevationDeg >= -90)
    .map((elevationDeg) => fromElevationAndSlant(plane, elevationDeg, slantRangeM))
    .filter((triangle) => Math.abs(triangle.groundRangeM - groundRangeM) < 1e-3)
    .map((triangle) => ({ ...triangle, groundRangeM }));
}
