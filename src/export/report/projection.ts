// The report's two projections, from the unit sphere to a plane with y upwards. Features are already cut at 180° and
// closed along the poles, so they are clipped as plane figures in longitude and latitude, before they are projected.
import {
  asinDeg,
  atan2Deg,
  cosDeg,
  RADIANS_PER_DEGREE,
  sinCosDeg,
  sinDeg,
  wrap180,
} from '../../geodesy/angles.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Point } from '../../shapes/planar.ts';
import { formatAngle, formatPosition } from '../../text/display.ts';

/** Its longitudes may pass 180°. */
export type Box = [west: number, south: number, east: number, north: number];

export interface Projection {
  readonly title: string;
  /** Where its scale is `scale`, and the latitude there. */
  readonly trueAt: { readonly phrase: string; readonly lat: number; readonly scale: number };
  /** The edge of all that it shows. */
  readonly outline: readonly Point[];
  /** The longitude is within 180° of the centre's. */
  project(point: Point): Point;
  /** Absent for a map of the world, which is too small to show terrain. */
  invert?(point: Point): LatLon;
  /**
   * Boxes of longitude and latitude that cover everything within `reach` of the plane's origin. They avoid the
   * projection's discontinuities.
   */
  boxesWithin(reach: number): Box[];
}

/** A hemisphere, in Lambert's azimuthal equal-area projection. */
export function azimuthal(centre: LatLon): Projection {
  const origin = sinCosDeg(centre.lat);
  return {
    title: `Lambert azimuthal equal-area projection, centred on ${formatPosition(centre)}`,
    trueAt: { phrase: 'at the centre', lat: centre.lat, scale: 1 },
    outline: spread(0, 360, 180).map((angle) => [Math.SQRT2 * cosDeg(angle), Math.SQRT2 * sinDeg(angle)]),
    project([lonDeg, latDeg]) {
      const [lat, lon] = [sinCosDeg(latDeg), sinCosDeg(lonDeg - centre.lon)];
      const k = Math.sqrt(2 / (1 + origin.sin * lat.sin + origin.cos * lat.cos * lon.cos));
      return [k * lat.cos * lon.sin, k * (origin.cos * lat.sin - origin.sin * lat.cos * lon.cos)];
    },
    invert([x, y]) {
      const squared = x * x + y * y;
      const [cos, sinPerRadius] = [1 - squared / 2, Math.sqrt(Math.max(0, 1 - squared / 4))];
      const [east, north] = [x * sinPerRadius, y * sinPerRadius];
      return {
        lat: asinDeg(cos * origin.sin + north * origin.cos),
        lon: wrap180(centre.lon + atan2Deg(east, cos * origin.cos - north * origin.sin)),
      };
    },
    boxesWithin(reach) {
      const { lat, lon } = centre;
      const radiusDeg = Math.min(90, 2 * asinDeg(reach / 2));
      if (Math.abs(lat) + radiusDeg < 90) {
        const halfDeg = asinDeg(sinDeg(radiusDeg) / origin.cos);
        return [[lon - halfDeg, lat - radiusDeg, lon + halfDeg, lat + radiusDeg]];
      }
      const nearLat = Math.abs(lat) - radiusDeg;
      // Beyond the pole the hemisphere ends at a higher latitude than this, and the antipode lies below it.
      const farLat = Math.max(nearLat, (90 - Math.abs(lat)) / 2);
      const toPole = (west: number, east: number, fromLat: number): Box =>
        lat < 0 ? [lon + west, -90, lon + east, -fromLat] : [lon + west, fromLat, lon + east, 90];
      return [toPole(-180, -135, farLat), toPole(-135, 135, nearLat), toPole(135, 180, farLat)];
    },
  };
}

const [A1, A2, A3, A4] = [1.340264, -0.081106, 0.000893, 0.003796];
const SIN_60 = Math.sqrt(3) / 2;

/** The whole Earth, in the Equal Earth projection of Šavrič, Patterson and Jenny. */
export function equalEarth(centreLon: number): Projection {
  function project([lon, lat]: Point): Point {
    const theta = Math.asin(SIN_60 * sinDeg(lat));
    const [second, sixth] = [theta ** 2, theta ** 6];
    const slope = A1 + 3 * A2 * second + sixth * (7 * A3 + 9 * A4 * second);
    return [
      ((lon - centreLon) * RADIANS_PER_DEGREE * Math.cos(theta)) / (SIN_60 * slope),
      theta * (A1 + A2 * second + sixth * (A3 + A4 * second)),
    ];
  }
  return {
    title: `Equal Earth projection, centred on ${formatAngle(centreLon, 'lon')}`,
    trueAt: { phrase: 'along the equator', lat: 0, scale: 1 / (SIN_60 * A1) },
    outline: [-1, 1].flatMap((side) =>
      spread(-90, 90, 90).map((lat) => project([centreLon + 180 * side, lat * side])),
    ),
    project,
    boxesWithin: () => [[centreLon - 180, -90, centreLon + 180, 90]],
  };
}
