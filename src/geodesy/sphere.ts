import { atan2Deg, sinCosDeg, wrap180, wrap360 } from './angles.ts';
import { TINY, type Geodesic, type GeodesicLine, type Solver } from './earth.ts';
import type { LatLon } from './position.ts';

type SinCos = ReturnType<typeof sinCosDeg>;

function reach(fromLon: number, fromLat: SinCos, azimuth: SinCos, arc: SinCos): LatLon {
  const cosLat = fromLat.cos || TINY;
  const x = cosLat * arc.cos - fromLat.sin * arc.sin * azimuth.cos;
  const y = arc.sin * azimuth.sin;
  const z = fromLat.sin * arc.cos + cosLat * arc.sin * azimuth.cos;
  return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: wrap180(fromLon + atan2Deg(y, x)) };
}

/** The points at one distance from a centre. It spares each azimuth the work that they all share. */
export function smallCircle(
  radiusM: number,
  centre: LatLon,
  distanceM: number,
): (azimuthDeg: number) => LatLon {
  const lat = sinCosDeg(centre.lat);
  const arc = sinCosDeg(distanceM * (180 / (Math.PI * radiusM)));
  return (azimuthDeg) => reach(centre.lon, lat, sinCosDeg(azimuthDeg), arc);
}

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
    const lat = sinCosDeg(from.lat);
    const azimuth = sinCosDeg(azimuthDeg);
    return (distanceM) => reach(from.lon, lat, azimuth, sinCosDeg(distanceM * degreesPerMetre));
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
