import {
  acosDeg,
  atan2Deg,
  cosDeg,
  DEGREES_PER_RADIAN,
  RADIANS_PER_DEGREE,
  sinCosDeg,
} from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import { eccentricitySquared, type Ellipsoid } from '../geodesy/earth.ts';
import { directionVector, localFrame } from '../geodesy/frames.ts';
import type { LatLon, Location } from '../geodesy/position.ts';
import { outlinedDisc, type Disc } from '../shapes/disc.ts';
import type { Drawing } from '../shapes/geometry.ts';

/** On a sphere, the angle at the centre between a satellite and those who see it at an elevation (Volpe Eq. 25). */
export function footprintAngleDeg(radiusM: number, heightM: number, elevationDeg: number): number {
  return acosDeg((radiusM * cosDeg(elevationDeg)) / (radiusM + heightM)) - elevationDeg;
}

const MAX_PASSES = 12;
/** Under a millimetre on the ground. */
const CONVERGED_RAD = 1e-10;

/**
 * The ground point, on each azimuth from the sub-satellite point, that sees the satellite at an
 * elevation. It tilts the local vertical away from the satellite's until the elevation is right.
 */
export function footprintEdge(
  earth: Ellipsoid,
  satellite: Location,
  elevationDeg: number,
): (azimuthDeg: number) => LatLon {
  const frame = localFrame(earth, satellite);
  const { origin, up } = frame;
  const e2 = eccentricitySquared(earth);
  const radiusM = radiiOfCurvature(earth, satellite.lat).gaussianM;
  const firstTilt = footprintAngleDeg(radiusM, satellite.heightM ?? 0, elevationDeg) * RADIANS_PER_DEGREE;
  const sinElevation = Math.sin(elevationDeg * RADIANS_PER_DEGREE);
  const cosElevation = Math.cos(elevationDeg * RADIANS_PER_DEGREE);

  // No vector objects here: dragging a marker runs this some ten thousand times a frame.
  return (azimuthDeg) => {
    const level = directionVector(frame, { azimuthDeg, elevationDeg: 0 });
    let tilt = firstTilt;
    for (let pass = 0; ; pass++) {
      const { sin: sinTilt, cos: cosTilt } = sinCosDeg(tilt * DEGREES_PER_RADIAN);
      const x = up.x * cosTilt + level.x * sinTilt;
      const y = up.y * cosTilt + level.y * sinTilt;
      const z = up.z * cosTilt + level.z * sinTilt;
      const primeVerticalM = earth.equatorialRadiusM / Math.sqrt(1 - e2 * z * z);
      const sightX = origin.x - primeVerticalM * x;
      const sightY = origin.y - primeVerticalM * y;
      const sightZ = origin.z - primeVerticalM * (1 - e2) * z;
      const riseM = sightX * x + sightY * y + sightZ * z;
      const acrossM = Math.sqrt(
        (sightX - riseM * x) ** 2 + (sightY - riseM * y) ** 2 + (sightZ - riseM * z) ** 2,
      );
      // Newton's step, with the slope that a sphere would have.
      const step =
        (riseM * cosElevation - acrossM * sinElevation) /
        (acrossM * cosElevation + (riseM + radiusM) * sinElevation);
      if (Math.abs(step) < CONVERGED_RAD || pass === MAX_PASSES) {
        return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: atan2Deg(y, x) };
      }
      tilt += step;
    }
  };
}

/** The ground from which a satellite is at least `elevationDeg` above the horizontal. */
export function drawFootprint(
  drawing: Drawing,
  satellite: Location & { heightM: number },
  elevationDeg: number,
): Disc {
  const { earth } = drawing;
  const angleDeg = footprintAngleDeg(earth.equatorialRadiusM, satellite.heightM, elevationDeg);
  return outlinedDisc(
    drawing,
    angleDeg * RADIANS_PER_DEGREE * earth.equatorialRadiusM,
    footprintEdge(earth, satellite, elevationDeg),
  );
}
