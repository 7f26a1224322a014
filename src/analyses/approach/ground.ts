// The terrain straight under the path. It says nothing of obstacles, or of the ground to either side.
import { least, leastBy } from '../../base/lists.ts';
import { asMargin, withExplanation, figure, quantity, type Figure, type Part } from '../../engine/result.ts';
import { clamp } from '../../geodesy/angles.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { minimise, spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { LOWEST_LAND_M } from '../../terrain/below-sea.ts';
import { METRES_PER_DEGREE, surfaceOf, VOID_M, type ElevationGrid } from '../../terrain/grid.ts';
import { formatMargin, POSITION_COLUMNS } from './fixes.ts';
import { formatMiles } from './glide-path.ts';

const MIN_STEPS = 60;
const MAX_STEPS = 1000;
const MAX_SEARCH_STEPS = 4000;
const SAME_POINT_M = 1e-3;

/** Nearer than this the path is close to the ground by design, which would hide a ridge farther out. */
const NEAR_RUNWAY_M = METRES_PER.nm;

const DISCLAIMER =
  'The clearance is of the terrain straight under the path. This is not an obstacle assessment: it knows nothing of masts, buildings or trees, or of the ground to either side.';

export interface GroundPoint extends LatLon {
  readonly distanceM: number;
  /** Null where the terrain has no height. */
  readonly groundM: number | null;
  /** Of the straight path. Null if the approach has none. */
  readonly altitudeM: number | null;
}

type Cleared = GroundPoint & { readonly groundM: number; readonly altitudeM: number };

/** A glide path, or only a track over the ground. */
interface Way {
  readonly thresholdM?: number;
  at(distanceM: number): LatLon & { readonly altitudeM?: number };
}

export function clearanceM({ groundM, altitudeM }: GroundPoint): number | null {
  return groundM === null || altitudeM === null ? null : altitudeM - groundM;
}

export function tightestOf(points: readonly GroundPoint[]): Cleared | undefined {
  const known = points.filter((point): point is Cleared => clearanceM(point) !== null);
  return leastBy(known, (point) => clearanceM(point)!);
}

/** The least clearance in a range. A summit can lie between samples, so the tightest sample is refined by a search. */
function tightestBetween(
  pointAt: (distanceM: number) => GroundPoint,
  fromM: number,
  toM: number,
  steps: number,
): Cleared | undefined {
  const rough = tightestOf(spread(fromM, toM, steps).map(pointAt));
  if (!rough) return undefined;
  const [nearM, farM] = [-1, 1].map((side) =>
    clamp(rough.distanceM + (side * (toM - fromM)) / steps, fromM, toM),
  );
  return tightestOf([
    rough,
    pointAt(minimise((distanceM) => clearanceM(pointAt(distanceM)) ?? Infinity, nearM!, farM!)),
  ]);
}

/** Evenly spaced, with the points of least clearance among them. */
export function groundUnder(way: Way, lengthM: number, grids: readonly ElevationGrid[]): GroundPoint[] {
  if (grids.length === 0) return [];
  // Beside a runway that is below sea level, negative heights are dry land. Elsewhere they are sea floor.
  const surface = surfaceOf(grids, (way.thresholdM ?? 0) < 0 ? LOWEST_LAND_M : 0);
  const cellM = METRES_PER_DEGREE * least(grids.map((grid) => grid.latStepDeg));
  const steps = clamp(Math.ceil((2 * lengthM) / cellM), MIN_STEPS, MAX_STEPS);
  function pointAt(distanceM: number): GroundPoint {
    const { lat, lon, altitudeM = null } = way.at(distanceM);
    const heightM = surface.at(lat, lon);
    return { distanceM, groundM: heightM === VOID_M ? null : heightM, altitudeM, lat, lon };
  }
  const points = spread(0, lengthM, steps).map(pointAt);
  const searchSteps = Math.min(MAX_SEARCH_STEPS, Math.ceil((4 * lengthM) / cellM));
  const tightest = [0, NEAR_RUNWAY_M].flatMap(
    (fromM) => (fromM < lengthM && tightestBetween(pointAt, fromM, lengthM, searchSteps)) || [],
  );
  const added = tightest.filter(
    (point, index) =>
      ![...points, ...tightest.slice(0, index)].some(
        ({ distanceM }) => Math.abs(distanceM - point.distanceM) < SAME_POINT_M,
      ),
  );
  return [...points, ...added].sort((a, b) => a.distanceM - b.distanceM);
}

function clearanceFigures(points: readonly GroundPoint[]): Figure[] {
  const figuresAt = (point: Cleared | undefined, key: string, label: string): Figure[] =>
    point
      ? [
          withExplanation(
            { ...asMargin(figure(`${key}M`, label, 'altitude', clearanceM(point))), symbol: 'ft' },
            DISCLAIMER,
          ),
          figure(`${key}DistanceM`, `${label} is at`, 'distance', point.distanceM, 2),
        ]
      : [];
  const outer = points.filter(({ distanceM }) => distanceM >= NEAR_RUNWAY_M);
  return [
    ...figuresAt(tightestOf(points), 'leastClearance', 'Least clearance'),
    ...figuresAt(tightestOf(outer), 'outerClearance', 'Least beyond 1 NM'),
  ].map((each) => ({ ...each, isAdded: true }));
}

function gapWarnings(points: readonly GroundPoint[]): string[] {
  const unknown = points.filter(({ groundM }) => groundM === null);
  if (unknown.length === 0) return [];
  const where =
    unknown.length === points.length
      ? 'anywhere under the path'
      : `for some of the path, first at ${formatMiles(unknown[0]!.distanceM)} out`;
  return [`The terrain has no heights ${where}. Load terrain that covers it.`];
}

function terrainConflictWarnings(points: readonly GroundPoint[]): string[] {
  const buried = points.filter((point) => (clearanceM(point) ?? 0) < 0);
  if (buried.length === 0) return [];
  const worst = tightestOf(buried)!;
  return [
    `The straight path goes into the terrain at ${formatMiles(buried[0]!.distanceM)} out, and is ${formatMargin(clearanceM(worst)!)} under it at ${formatMiles(worst.distanceM)}.`,
  ];
}

export function groundFindings(points: readonly GroundPoint[]): Part {
  const columns = [
    quantity('distanceM', 'Distance', 'distance', 2),
    quantity('groundM', 'Ground', 'altitude'),
    quantity('altitudeM', 'Straight path', 'altitude'),
    ...POSITION_COLUMNS,
    { ...asMargin(quantity('clearanceM', 'Clearance', 'altitude')), symbol: 'ft', isAdded: true },
  ];
  const rows = points.map((point) => ({ ...point, clearanceM: clearanceM(point) }));
  return {
    figures: clearanceFigures(points),
    notes: points.length > 0 ? [{ text: DISCLAIMER, level: 'fact' }] : [],
    tables: [
      {
        id: 'ground',
        title: 'Ground under the path',
        columns,
        rows,
        keyedBy: 'distanceM',
        bulky: true,
        isAdded: true,
      },
    ],
    warnings: [...terrainConflictWarnings(points), ...gapWarnings(points)],
  };
}
