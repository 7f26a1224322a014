import geographiclib from 'geographiclib-geodesic';
import { RADIANS_PER_DEGREE, sinDeg } from './angles.ts';
import { eccentricitySquared, polarRadiusM, type Ellipsoid } from './earth.ts';
import { pairs, sum } from './numeric.ts';
import type { LatLon } from './position.ts';

/** The area between the equator and a latitude, for each radian of longitude. */
function zoneAreaM2(earth: Ellipsoid, lat: number): number {
  const eccentricity = Math.sqrt(eccentricitySquared(earth));
  const sinLat = sinDeg(lat);
  const stretched = eccentricity === 0 ? sinLat : Math.atanh(eccentricity * sinLat) / eccentricity;
  return (polarRadiusM(earth) ** 2 / 2) * (sinLat / (1 - (eccentricity * sinLat) ** 2) + stretched);
}

export function surfaceAreaM2(earth: Ellipsoid): number {
  return 4 * Math.PI * zoneAreaM2(earth, 90);
}

/** Of a closed ring of [lon, lat] whose edges are straight in those coordinates. Negative if clockwise. */
export function ringAreaM2(earth: Ellipsoid, ring: readonly (readonly number[])[]): number {
  const zone = (lat: number): number => zoneAreaM2(earth, lat);
  const strips = pairs(ring).map(([[lon1 = 0, lat1 = 0], [lon2 = 0, lat2 = 0]]) => {
    const meanZoneM2 = (zone(lat1) + 4 * zone((lat1 + lat2) / 2) + zone(lat2)) / 6;
    return (lon1 - lon2) * RADIANS_PER_DEGREE * meanZoneM2;
  });
  return sum(strips);
}

/** The area to the left of a smooth closed curve, by Richardson extrapolation from two geodesic polygons. */
export function enclosedAreaM2(earth: Ellipsoid, curve: (fraction: number) => LatLon): number {
  const solver = new geographiclib.Geodesic.Geodesic(earth.equatorialRadiusM, earth.flattening);
  const [coarse, fine] = [solver.Polygon(), solver.Polygon()];
  const corners = 96;
  for (let corner = 0; corner < corners; corner++) {
    const { lat, lon } = curve(corner / corners);
    fine.AddPoint(lat, lon);
    if (corner % 2 === 0) coarse.AddPoint(lat, lon);
  }
  return (4 * fine.Compute(false, false).area! - coarse.Compute(false, false).area!) / 3;
}
