// The horizon of a geostationary satellite on WGS-84. Longitudes here are from the satellite's, so nothing crosses 180°.
import { atan2Deg, cosDeg, sinDeg, wrap360 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { fromEcef, toEcef } from '../../geodesy/frames.ts';
import { spread } from '../../geodesy/numeric.ts';
import { lookAtGso } from '../../orbit/gso.ts';
import { samplingFor } from '../../shapes/geometry.ts';
import type { Point, Region } from '../../shapes/planar.ts';
import { sampleCurve } from '../../shapes/sample.ts';

const EARTH = getEarth('wgs84');
/** The cosine of the angle at the Earth's centre, from the satellite to its horizon. */
const HORIZON_COS = EARTH.equatorialRadiusM / EARTH.gsoRadiusM;
/** A circle that is beyond every point of a contour, and short of the poles. */
const BEYOND_COS = cosDeg(88);

export function elevationAtDeg([lon, lat]: Point): number {
  return lookAtGso(EARTH, { lat, lon }, 0).elevationDeg;
}

/** Anticlockwise from the east, round the point below the satellite. */
function clockAngleDeg([lon, lat]: Point): number {
  const { y, z } = toEcef(EARTH, { lat, lon });
  return wrap360(atan2Deg(z / (1 - EARTH.flattening), y));
}

/** Stretching the ellipsoid to a sphere keeps its tangents, and makes the horizon a circle. */
function pointOnCircle(centralCos: number, angleDeg: number): Point {
  const radiusM = EARTH.equatorialRadiusM * Math.sqrt(1 - centralCos ** 2);
  const { lat, lon } = fromEcef(EARTH, {
    x: EARTH.equatorialRadiusM * centralCos,
    y: radiusM * cosDeg(angleDeg),
    z: radiusM * sinDeg(angleDeg) * (1 - EARTH.flattening),
  });
  return [lon, lat];
}

function drawVisibleEarth(): Region {
  const ring = sampleCurve(
    (fraction) => {
      const [lon, lat] = pointOnCircle(HORIZON_COS, 360 * fraction);
      return { lat, lon };
    },
    samplingFor({ earth: EARTH }, EARTH.equatorialRadiusM, 8),
  );
  return { type: 'Polygon', coordinates: [ring] };
}

export const VISIBLE_EARTH = drawVisibleEarth();

/** From a line's end straight out, over the horizon. */
function leadOut(end: Point): Point[] {
  const circles = elevationAtDeg(end) > 0 ? [HORIZON_COS, BEYOND_COS] : [BEYOND_COS];
  return circles.map((centralCos) => pointOnCircle(centralCos, clockAngleDeg(end)));
}

/**
 * Lines from horizon to horizon part the visible Earth into two sides, which take turns along the horizon.
 * Gives the rings of each side. They close beyond the horizon, and are for cutting to `VISIBLE_EARTH`.
 */
export function findSides(lines: readonly Point[][]): Point[][][] {
  const ends = lines
    .flatMap((line, index) => {
      const path = [...leadOut(line[0]!).reverse(), ...line, ...leadOut(line.at(-1)!)];
      return [
        { index, path, angleDeg: clockAngleDeg(line[0]!) },
        { index, path: path.toReversed(), angleDeg: clockAngleDeg(line.at(-1)!) },
      ];
    })
    .sort((a, b) => a.angleDeg - b.angleDeg);
  return [0, 1].map((side) => {
    const [rings, followed]: [Point[][], Set<number>] = [[], new Set()];
    for (let first = side; first < ends.length; first += 2) {
      const parts: Point[][] = [];
      for (let at = first; !followed.has(ends[at]!.index);) {
        const { index, path } = ends[at]!;
        followed.add(index);
        const exit = ends.findIndex((end, other) => end.index === index && other !== at);
        const step = exit % 2 === side ? -1 : 1;
        at = (exit + step + ends.length) % ends.length;
        const fromDeg = ends[exit]!.angleDeg;
        const sweepDeg = step * wrap360(step * (ends[at]!.angleDeg - fromDeg));
        const anglesDeg = spread(fromDeg, fromDeg + sweepDeg, Math.ceil(Math.abs(sweepDeg)) + 1);
        parts.push(
          path,
          anglesDeg.map((angleDeg) => pointOnCircle(BEYOND_COS, angleDeg)),
        );
      }
      if (parts.length > 0) rings.push([...parts.flat(), parts[0]![0]!]);
    }
    return rings;
  });
}
