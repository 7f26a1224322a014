import geographiclib from 'geographiclib-geodesic';
import { wrap360 } from './angles.ts';
import type { Ellipsoid, Geodesic, GeodesicLine, Solver } from './earth.ts';
import type { LatLon } from './position.ts';

const { Geodesic: Karney, GeodesicLine: KarneyLine } = geographiclib;

export function karneySolver({ equatorialRadiusM, flattening }: Ellipsoid): Solver {
  const solver = new Karney.Geodesic(equatorialRadiusM, flattening);
  const position = Karney.LATITUDE | Karney.LONGITUDE | Karney.AZIMUTH;

  function inverse(from: LatLon, to: LatLon): Geodesic {
    const path = solver.Inverse(from.lat, from.lon, to.lat, to.lon, Karney.DISTANCE | Karney.AZIMUTH);
    return { distanceM: path.s12!, azimuth1Deg: wrap360(path.azi1!), azimuth2Deg: wrap360(path.azi2!) };
  }

  function line(from: LatLon, azimuthDeg: number): GeodesicLine {
    const geodesic = new KarneyLine.GeodesicLine(
      solver,
      from.lat,
      from.lon,
      azimuthDeg,
      position | Karney.DISTANCE_IN,
    );
    return (distanceM) => {
      const point = geodesic.Position(distanceM, position);
      return { lat: point.lat2!, lon: point.lon2!, azimuthDeg: wrap360(point.azi2!) };
    };
  }

  return { inverse, line, track: line };
}

/** How far the end of a geodesic moves sideways for each radian that its first azimuth turns. */
export function reducedLengthM(
  earth: Ellipsoid,
  from: LatLon,
  distanceM: number,
): (azimuthDeg: number) => number {
  const solver = new Karney.Geodesic(earth.equatorialRadiusM, earth.flattening);
  return (azimuthDeg) => solver.Direct(from.lat, from.lon, azimuthDeg, distanceM, Karney.REDUCEDLENGTH).m12!;
}
