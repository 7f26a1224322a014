// Contours of the sphere's error, found by root finding and not from a grid, and the bands between them.
import { pairs } from '../../base/lists.ts';
import { cosDeg, wrap180 } from '../../geodesy/angles.ts';
import { rootBetween } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { closeRings, findLoops, wholeWorld } from '../../shapes/close.ts';
import { MIN_TOLERANCE_M } from '../../shapes/geometry.ts';
import { coverageLevels } from '../../shapes/overlay.ts';
import { regionOf, roundDeg, type Point, type Region } from '../../shapes/planar.ts';
import { sampleCurve, type Sampling } from '../../shapes/sample.ts';
import { crossingOn, extremeOf, type ErrorField, type Profile, type Profiles } from './error-field.ts';

const BANDS_PER_PERCENT = 10;
/** A band that would hold less of the error's range than this is left out. */
const THINNEST_PERCENT = 1e-6;
/** Within 11 m of a pole the contours are taken to be parallels, since the azimuth hardly changes the error. */
const POLAR_LAT = 89.9999;
/** Contours meet at the place, so the tolerance shrinks towards it, in steps, from about 500 km. */
const NEAR_ARCS_RAD = [0.0001, 0.001, 0.01, 0.08];

/** The root finder's tolerance for each metre of drawing tolerance. It moves a contour by about 0.1 mm. */
const SLACK_PERCENT_PER_M = 1e-11;

export interface ErrorBand {
  readonly leastPercent: number;
  readonly mostPercent: number;
  readonly region: Region | undefined;
}

export interface Survey {
  readonly from: LatLon;
  readonly field: ErrorField;
  readonly profiles: Profiles;
  readonly sampling: Sampling;
  readonly isDraft?: boolean | undefined;
}

function crossingsOf({ turns, valueAt }: Profile, level: number): number[] {
  return pairs(turns)
    .filter(([a, b]) => a.value < level !== b.value < level)
    .map(([a, b]) => rootBetween((arcRad) => valueAt(arcRad) - level, a.arcRad, b.arcRad, 1e-13));
}

/** One side's contour between two arcs, outwards. Longitudes are counted from the place's. */
function branchOf({ field, sampling }: Survey, level: number, side: number, arcsRad: number[]): Point[] {
  const [start, end] = arcsRad as [number, number];
  // A step within the tolerance of the place could not be seen.
  const leastRad = Math.max(1.5 * start, sampling.toleranceM / sampling.radiusM);
  const cuts = [start, ...NEAR_ARCS_RAD.filter((each) => each > leastRad && 1.5 * each < end), end];
  const slackPercent = SLACK_PERCENT_PER_M * sampling.toleranceM;
  return pairs(cuts).flatMap(([inner, outer], index) => {
    const share = Math.min(1, outer / (4 * NEAR_ARCS_RAD.at(-1)!));
    const points = sampleCurve(
      (fraction) => {
        // Where a contour turns back, the arc hardly changes along it. Cosine spacing keeps the samples even there.
        const arcRad = inner + ((outer - inner) * (1 - cosDeg(180 * fraction))) / 2;
        return field.positionAt(arcRad, crossingOn(field.percent(arcRad), level, side, slackPercent));
      },
      {
        ...sampling,
        toleranceM: Math.max(MIN_TOLERANCE_M, share * sampling.toleranceM),
        stretches: Math.ceil(2 * (outer - inner)) + Number(outer === end),
      },
    );
    return points.slice(index === 0 ? 0 : 1);
  });
}

/** The pieces of a contour east of the place, with smaller errors on their left. */
function easternPieces(survey: Survey, level: number): Point[][] {
  const { north, south, valley } = survey.profiles;
  const turnings = crossingsOf(valley, level);
  return [north, south].flatMap((profile) => {
    const arcsRad = [0, ...turnings, ...crossingsOf(profile, level), Math.PI].sort((a, b) => a - b);
    return pairs(arcsRad)
      .filter(([start, end]) => {
        const middle = (start + end) / 2;
        return end - start > 1e-11 && valley.valueAt(middle) < level && profile.valueAt(middle) > level;
      })
      .map((ends) =>
        profile === north ? branchOf(survey, level, 1, ends).reverse() : branchOf(survey, level, -1, ends),
      );
  });
}

function parallelsOf({ from, field, profiles: { north } }: Survey, level: number): Point[][] {
  return crossingsOf(north, level).map((arcRad, index) => {
    const lat = roundDeg(field.positionAt(arcRad, 0).lat);
    // The error is least at the pole, so it rises through the first parallel and falls through the second.
    const eastwards = Math.sign(from.lat) * (-1) ** index;
    return [-180, -90, 0, 90, 180].map((lon): Point => [eastwards * lon, lat]);
  });
}

/** Joins each piece to the one that starts where it ends, which is the nearest. */
function chained(pieces: Point[][]): Point[][] {
  const gapDeg = ([lon, lat]: Point, start: Point): number =>
    Math.hypot(wrap180(start[0] - lon) * cosDeg(lat), start[1] - lat);
  return findLoops(pieces, gapDeg).map((loop) => {
    const path = loop.flatMap((piece) => piece.slice(0, -1));
    return [...path, path[0]!];
  });
}

function contourOf(survey: Survey, level: number): Point[][] {
  const { lat, lon } = survey.from;
  if (Math.abs(lat) > POLAR_LAT) return parallelsOf(survey, level);
  const placed = (piece: Point[], side: number): Point[] =>
    piece.map((point) => [roundDeg(wrap180(lon + side * point[0])), point[1]]);
  return chained(
    easternPieces(survey, level).flatMap((piece) => [placed(piece, 1), placed(piece, -1).reverse()]),
  );
}

/** The bands tile the Earth, and neighbours share their edges exactly. */
export function errorBands(survey: Survey, atNorthPolePercent: number): ErrorBand[] {
  const { profiles } = survey;
  const first = Math.floor((extremeOf(profiles, 'least').value + THINNEST_PERCENT) * BANDS_PER_PERCENT);
  const last = Math.ceil((extremeOf(profiles, 'greatest').value - THINNEST_PERCENT) * BANDS_PER_PERCENT);
  const edges = Array.from({ length: last - first + 1 }, (_, step) => (first + step) / BANDS_PER_PERCENT);
  const contours = edges.slice(1, -1).map((level) => contourOf(survey, level));
  const leftOf = (paths: Point[][], holdsPole: boolean): Region | undefined =>
    regionOf(closeRings(paths, holdsPole ? 'surround' : 'drop'));
  const poleBand = edges.slice(1, -1).filter((level) => level <= atNorthPolePercent).length;
  // Each contour's region lies inside the next, so the lowest band is the most deeply covered. The overlay also
  // separates the rings that touch at the place, which a draft can do without.
  const levels = survey.isDraft
    ? undefined
    : coverageLevels([
        ...contours.map((paths, index) => leftOf(paths, poleBand <= index)),
        regionOf([[wholeWorld()]]),
      ]);
  return pairs(edges).map(([leastPercent, mostPercent], index) => {
    const [upper = [], lower = []] = [contours[index], contours[index - 1]];
    const region = levels
      ? levels[contours.length - index]
      : leftOf([...upper, ...lower.map((path) => path.toReversed())], index === poleBand);
    return { leastPercent, mostPercent, region };
  });
}
