import { atan2Deg, sinCosDeg, wrap180, wrap360 } from './angles.ts';
import { TINY, type Geodesic, type GeodesicLine, type Solver } from './earth.ts';
import type { LatLon } from './position.ts';

/** Great circles by the vector method of Volpe chapter 5, which stays accurate at every distance. */
export function sphereSolver(radiusM: number): Solver {
  function inverse(from: LatLon, to: LatLon): Geodesic {
    const { sin: sinLat1, cos: cosLat1 } = sinCosDeg(from.lat);
    const { sin: sinLat2, cos: cosLat2 } = sinCosDeg(to.lat);
    const { sin: sinSpan, cos: cosSpan } = sinCosDeg(to.lon - from.lon);
    const east = cosLat2 * sinSpan;
    const north = cosLat1 * sinLat2 - sinLat1 * cosLat2 * cosSpan;
    const up = sinLat1 * sinLat2 + cosLat1 * cosLat2 * cosSpan;
    const across = Math.sqrt(east * east + north * north);
    if (across === 0 && up < 0) return antipodal(from, to);
    return {
      distanceM: radiusM * Math.atan2(across, up),
      azimuth1Deg: wrap360(atan2Deg(east, north)),
      azimuth2Deg: wrap360(atan2Deg(cosLat1 * sinSpan, cosLat1 * sinLat2 * cosSpan - sinLat1 * cosLat2)),
    };
  }

  /** Every great circle joins antipodes. This is the meridian over the nearer pole. */
  function antipodal(from: LatLon, to: LatLon): Geodesic {
    const distanceM = radiusM * Math.PI;
    if (from.lat === 90)
      return { distanceM, azimuth1Deg: wrap360(180 + from.lon - to.lon), azimuth2Deg: 180 };
    if (from.lat === -90) return { distanceM, azimuth1Deg: wrap360(to.lon - from.lon), azimuth2Deg: 0 };
    return { distanceM, azimuth1Deg: from.lat < 0 ? 180 : 0, azimuth2Deg: from.lat < 0 ? 0 : 180 };
  }

  const degreesPerMetre = 180 / (Math.PI * radiusM);

  function track(from: LatLon, azimuthDeg: number): (distanceM: number) => LatLon {
    const { sin: sinLat, cos } = sinCosDeg(from.lat);
    const cosLat = cos || TINY;
    const { sin: sinAzimuth, cos: cosAzimuth } = sinCosDeg(azimuthDeg);
    return (distanceM) => {
      const { sin: sinArc, cos: cosArc } = sinCosDeg(distanceM * degreesPerMetre);
      const x = cosLat * cosArc - sinLat * sinArc * cosAzimuth;
      const y = sinArc * sinAzimuth;
      const z = sinLat * cosArc + cosLat * sinArc * cosAzimuth;
      return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: wrap180(from.lon + atan2Deg(y, x)) };
    };
  }

  function line(from: LatLon, azimuthDeg: number): GeodesicLine {
    const positionAt = track(from, azimuthDeg);
    const { sin: sinLat, cos } = sinCosDeg(from.lat);
    const cosLat = cos || TINY;
    const { sin: sinAzimuth, cos: cosAzimuth } = sinCosDeg(azimuthDeg);
    return (distanceM) => {
      const { lat, lon } = positionAt(distanceM);
      const { sin: sinArc, cos: cosArc } = sinCosDeg(distanceM * degreesPerMetre);
      const north = cosLat * cosArc * cosAzimuth - sinLat * sinArc || TINY * cosAzimuth;
      return { lat, lon, azimuthDeg: wrap360(atan2Deg(cosLat * sinAzimuth, north)) };
    };
  }

  return { inverse, line, track };
}
