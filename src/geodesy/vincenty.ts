// Equation numbers are those of Vincenty, Survey Review 23 (176), 1975.
import {
  atan2Deg,
  cosDeg,
  DEGREES_PER_RADIAN,
  RADIANS_PER_DEGREE,
  sinCosDeg,
  wrap180,
  wrap360,
} from './angles.ts';
import { polarRadiusM, TINY, type Ellipsoid, type Solver } from './earth.ts';
import type { Vector } from './vector.ts';

const MAX_ITERATIONS = 50;
const CONVERGED_RAD = 2e-11;
/** Within 2° of the antipode the iteration can settle on a geodesic that is not the shortest. */
const TRUSTED_COS_ARC = /* @__PURE__ */ cosDeg(178);

// No pass turns an angle by more than 0.016 rad. For so little, these are exact and far quicker than the functions.
function smallSine(rad: number): number {
  return rad * (1 - rad * rad * (1 / 6 - rad * rad * (1 / 120)));
}

function smallArcsine(sine: number): number {
  const square = sine * sine;
  return sine * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336))));
}

/** Eq. 3. */
function seriesA(uSquared: number): number {
  return 1 + (uSquared / 16384) * (4096 + uSquared * (-768 + uSquared * (320 - 175 * uSquared)));
}

/** Eq. 4 and 6. `cosMid` is the cosine of twice the arc from the equator to the line's midpoint. */
function arcCorrection(uSquared: number, sinArc: number, cosArc: number, cosMid: number): number {
  const b = (uSquared / 1024) * (256 + uSquared * (-128 + uSquared * (74 - 47 * uSquared)));
  const third = (b / 6) * cosMid * (4 * sinArc * sinArc - 3) * (4 * cosMid * cosMid - 3);
  return b * sinArc * (cosMid + (b / 4) * (cosArc * (2 * cosMid * cosMid - 1) - third));
}

function reducedLatitude(flattening: number, lat: number): { sin: number; cos: number } {
  const { sin, cos } = sinCosDeg(lat);
  const shrink = 1 / Math.sqrt(((1 - flattening) * sin) ** 2 + cos * cos);
  return { sin: (1 - flattening) * sin * shrink, cos: cos * shrink };
}

/** Eq. 10 and 11: the longitude on the auxiliary sphere, less that on the ellipsoid. */
function longitudeExcess(
  flattening: number,
  sinNode: number,
  arc: number,
  sinArc: number,
  cosArc: number,
  cosMid: number,
): number {
  const cosSquaredNode = 1 - sinNode * sinNode;
  const c = (flattening / 16) * cosSquaredNode * (4 + flattening * (4 - 3 * cosSquaredNode));
  const series = arc + c * sinArc * (cosMid + c * cosArc * (2 * cosMid * cosMid - 1));
  return (1 - c) * flattening * sinNode * series;
}

export function vincentySolver(ellipsoid: Ellipsoid, fallback: Solver): Solver {
  const line = directSolver(ellipsoid);
  return { inverse: inverseSolver(ellipsoid, fallback), line, track: line };
}

/** Eq. 13 to 21. */
function inverseSolver(ellipsoid: Ellipsoid, fallback: Solver): Solver['inverse'] {
  const { flattening } = ellipsoid;
  const minorM = polarRadiusM(ellipsoid);
  const secondEccentricitySquared = 1 / (1 - flattening) ** 2 - 1;

  return (from, to) => {
    const start = reducedLatitude(flattening, from.lat);
    const end = reducedLatitude(flattening, to.lat);
    let { sin: sinSpan, cos: cosSpan } = sinCosDeg(to.lon - from.lon);
    let excess = 0;
    let arc = 0;
    let lastSinArc = 0;
    let lastCosArc = 1;

    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const east = end.cos * sinSpan;
      const north = start.cos * end.sin - start.sin * end.cos * cosSpan;
      const sinArc = Math.sqrt(east * east + north * north);
      const cosArc = start.sin * end.sin + start.cos * end.cos * cosSpan;
      if (cosArc < TRUSTED_COS_ARC) break;
      if (sinArc === 0) return { distanceM: 0, azimuth1Deg: 0, azimuth2Deg: 0 };
      arc =
        iteration === 0
          ? Math.atan2(sinArc, cosArc)
          : arc + smallArcsine(sinArc * lastCosArc - cosArc * lastSinArc);
      const sinNode = (start.cos * east) / sinArc;
      const cosSquaredNode = 1 - sinNode * sinNode;
      // Along the equator Eq. 18 is 0/0, and every term that uses it vanishes.
      const cosMid = cosSquaredNode < 1e-15 ? 0 : cosArc - (2 * start.sin * end.sin) / cosSquaredNode;
      const miss = longitudeExcess(flattening, sinNode, arc, sinArc, cosArc, cosMid) - excess;
      if (Math.abs(miss) > Math.min(CONVERGED_RAD, 1e-9 * sinArc + 1e-17)) {
        // Vincenty uses fixed-point iteration. Newton's method, on the leading term of Eq. 11, needs half the passes.
        const nodeSlope = (start.cos * end.cos * cosSpan - sinNode * sinNode * cosArc) / sinArc;
        const step = miss / (1 - flattening * (sinNode * sinNode + arc * nodeSlope));
        const sinStep = smallSine(step);
        const cosStep = Math.sqrt(1 - sinStep * sinStep);
        const turnedSin = sinSpan * cosStep + cosSpan * sinStep;
        cosSpan = cosSpan * cosStep - sinSpan * sinStep;
        sinSpan = turnedSin;
        excess += step;
        lastSinArc = sinArc;
        lastCosArc = cosArc;
        continue;
      }
      const uSquared = cosSquaredNode * secondEccentricitySquared;
      const endNorth = start.cos * end.sin * cosSpan - start.sin * end.cos;
      // By Clairaut's relation, this is the length that the remaining miss in longitude is worth.
      const remainderM = ellipsoid.equatorialRadiusM * sinNode * miss;
      return {
        distanceM:
          minorM * seriesA(uSquared) * (arc - arcCorrection(uSquared, sinArc, cosArc, cosMid)) + remainderM,
        azimuth1Deg: wrap360(atan2Deg(east, north)),
        azimuth2Deg: wrap360(atan2Deg(start.cos * sinSpan, endNorth)),
      };
    }
    return { ...fallback.inverse(from, to), fallback: 'karney' };
  };
}

/** Eq. 1 to 12. */
function directSolver(ellipsoid: Ellipsoid): Solver['line'] {
  const { flattening } = ellipsoid;
  const minorM = polarRadiusM(ellipsoid);
  const secondEccentricitySquared = 1 / (1 - flattening) ** 2 - 1;

  return (from, azimuthDeg) => {
    const start = reducedLatitude(flattening, from.lat);
    start.cos ||= TINY;
    const { sin: sinAzimuth, cos: cosAzimuth } = sinCosDeg(azimuthDeg);
    const arcFromEquator = atan2Deg(start.sin, start.cos * cosAzimuth) * RADIANS_PER_DEGREE;
    const sinNode = start.cos * sinAzimuth;
    const uSquared = (1 - sinNode * sinNode) * secondEccentricitySquared;
    return (distanceM) => {
      const firstGuess = distanceM / (minorM * seriesA(uSquared));
      let arc = firstGuess;
      // Eq. 5 to 7. Each pass gains nearly three digits.
      for (let pass = 0; pass < 5; pass++) {
        const cosMid = Math.cos(2 * arcFromEquator + arc);
        arc = firstGuess + arcCorrection(uSquared, Math.sin(arc), Math.cos(arc), cosMid);
      }
      const sinArc = Math.sin(arc);
      const cosArc = Math.cos(arc);
      const north = start.cos * cosArc * cosAzimuth - start.sin * sinArc || TINY * cosAzimuth;
      const sinReduced = start.sin * cosArc + start.cos * sinArc * cosAzimuth;
      const span = Math.atan2(sinArc * sinAzimuth, start.cos * cosArc - start.sin * sinArc * cosAzimuth);
      const excess = longitudeExcess(
        flattening,
        sinNode,
        arc,
        sinArc,
        cosArc,
        Math.cos(2 * arcFromEquator + arc),
      );
      return {
        lat: atan2Deg(sinReduced, (1 - flattening) * Math.hypot(sinNode, north)),
        lon: wrap180(from.lon + (span - excess) * DEGREES_PER_RADIAN),
        azimuthDeg: wrap360(atan2Deg(sinNode, north)),
      };
    };
  };
}

/** The end of a geodesic from the prime meridian. x, y and z point up there, and are not of unit length. */
export interface FanPoint extends Vector {
  readonly distanceM: number;
}

/**
 * The geodesics that leave a latitude eastwards, by their arc on the auxiliary sphere and the cosine of their
 * azimuth. In those terms nothing has to be iterated, and each is a shortest path up to an arc of exactly π.
 */
export function geodesicFan(
  ellipsoid: Ellipsoid,
  lat: number,
): (arcRad: number) => (cosAzimuth: number) => FanPoint {
  const { flattening } = ellipsoid;
  const minorM = polarRadiusM(ellipsoid);
  const secondEccentricitySquared = 1 / (1 - flattening) ** 2 - 1;
  const start = reducedLatitude(flattening, lat);
  return (arc) => {
    const sinArc = Math.sin(arc);
    const cosArc = Math.cos(arc);
    return (cosAzimuth) => {
      const sinAzimuth = Math.sqrt(1 - cosAzimuth * cosAzimuth);
      const sinNode = start.cos * sinAzimuth;
      const cosSquaredNode = 1 - sinNode * sinNode;
      const sinReduced = start.sin * cosArc + start.cos * sinArc * cosAzimuth;
      const cosMid = cosSquaredNode < 1e-15 ? 0 : cosArc - (2 * start.sin * sinReduced) / cosSquaredNode;
      const uSquared = cosSquaredNode * secondEccentricitySquared;
      const sinExcess = smallSine(longitudeExcess(flattening, sinNode, arc, sinArc, cosArc, cosMid));
      const cosExcess = Math.sqrt(1 - sinExcess * sinExcess);
      const x = start.cos * cosArc - start.sin * sinArc * cosAzimuth;
      const y = sinArc * sinAzimuth;
      return {
        x: x * cosExcess + y * sinExcess,
        y: y * cosExcess - x * sinExcess,
        z: sinReduced / (1 - flattening),
        distanceM: minorM * seriesA(uSquared) * (arc - arcCorrection(uSquared, sinArc, cosArc, cosMid)),
      };
    };
  };
}
