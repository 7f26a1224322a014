import { InputError, requireFinite } from '../../base/input-error.ts';
import { cosDeg, sinDeg } from '../../geodesy/angles.ts';
import { formatLength } from '../../text/display.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { directionVector, fromEcef, localFrame } from '../../geodesy/frames.ts';
import type { LatLon, Location } from '../../geodesy/position.ts';
import { combine } from '../../geodesy/vector.ts';
import { fromAltitudeAndSlant } from '../../geodesy/vertical-plane.ts';

export interface RadarReturn {
  readonly azimuthDeg: number;
  readonly slantRangeM: number;
  readonly altitudeM: number;
}

export interface RadarPlot extends LatLon {
  readonly groundRangeM: number;
  /** On the plane tangent to the Earth at the radar. */
  readonly eastM: number;
  readonly northM: number;
}

/** Where a radar's return lies, with no refraction (Volpe 4.7.5). The radar's `heightM` is its antenna's. */
export function radarPlot(
  earth: Earth,
  radar: Location,
  { azimuthDeg, slantRangeM, altitudeM }: RadarReturn,
): RadarPlot {
  requireFinite(slantRangeM + altitudeM, 'slant range or altitude');
  const frame = localFrame(earth, radar);
  const plane = {
    radiusM: radiiOfCurvature(earth, radar.lat, azimuthDeg).alongAzimuthM,
    observerM: radar.heightM ?? 0,
  };
  // The osculating sphere gives the elevation; its small miss in altitude on an ellipsoid is then fed back.
  for (let pass = 0, aimM = altitudeM; ; pass++) {
    const [triangle] = slantRangeM < 0 ? [] : fromAltitudeAndSlant(plane, aimM, slantRangeM);
    if (!triangle) {
      throw new InputError(
        `A slant range of ${formatLength(slantRangeM)} cannot join an antenna at ${formatLength(plane.observerM)} to an altitude of ${formatLength(altitudeM)}. It must be at least their difference.`,
      );
    }
    const { elevationDeg } = triangle;
    const { lat, lon, heightM } = fromEcef(
      earth,
      combine(frame.origin, 1, directionVector(frame, { azimuthDeg, elevationDeg }), slantRangeM),
    );
    if (Math.abs(heightM - altitudeM) < 1e-6 || pass === 4) {
      const levelM = slantRangeM * cosDeg(elevationDeg);
      return {
        lat,
        lon,
        groundRangeM: earth.inverse(radar, { lat, lon }).distanceM,
        eastM: levelM * sinDeg(azimuthDeg),
        northM: levelM * cosDeg(azimuthDeg),
      };
    }
    aimM += altitudeM - heightM;
  }
}
