// The terrain straight under the path. It says nothing of obstacles, or of the ground to either side.
import { quantity, type Part } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import { LOWEST_LAND_M } from '../../terrain/below-sea.ts';
import { METRES_PER_DEGREE, surfaceOf, VOID_M, type ElevationGrid } from '../../terrain/grid.ts';
import { formatMargin, POSITION_COLUMNS } from './fixes.ts';
import { formatMiles, type GlidePath, type PathPoint } from './glide-path.ts';

const FEWEST_STEPS = 60;
const MOST_STEPS = 1000;

/** `groundM` is null where the terrain has no height. */
export type GroundPoint = PathPoint & { readonly groundM: number | null };

export function groundUnder(
  path: GlidePath,
  lengthM: number,
  grids: readonly ElevationGrid[],
): GroundPoint[] {
  if (grids.length === 0) return [];
  // Beside a runway that is below sea level, negative heights are dry land. Elsewhere they are sea floor.
  const surface = surfaceOf(grids, path.thresholdM < 0 ? LOWEST_LAND_M : 0);
  const cellM = METRES_PER_DEGREE * grids.reduce((finest, grid) => Math.min(finest, grid.latStepDeg), 180);
  const steps = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, Math.ceil((2 * lengthM) / cellM)));
  return spread(0, lengthM, steps).map((distanceM) => {
    const point = path.at(distanceM);
    const heightM = surface.at(point.lat, point.lon);
    return { ...point, groundM: heightM === VOID_M ? null : heightM };
  });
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

function strikeWarnings(points: readonly GroundPoint[]): string[] {
  const depthM = ({ groundM, altitudeM }: GroundPoint): number => (groundM ?? -Infinity) - altitudeM;
  const buried = points.filter((point) => depthM(point) > 0);
  if (buried.length === 0) return [];
  const worst = buried.reduce((a, b) => (depthM(b) > depthM(a) ? b : a));
  return [
    `The straight path goes into the terrain at ${formatMiles(buried[0]!.distanceM)} out, and is ${formatMargin(depthM(worst))} under it at ${formatMiles(worst.distanceM)}.`,
  ];
}

export function groundFindings(points: readonly GroundPoint[]): Part {
  const columns = [
    quantity('distanceM', 'Distance', 'distance', 2),
    quantity('groundM', 'Ground', 'altitude'),
    quantity('altitudeM', 'Straight path', 'altitude'),
    ...POSITION_COLUMNS,
  ];
  const rows = points.map(({ distanceM, groundM, altitudeM, lat, lon }) => ({
    distanceM,
    groundM,
    altitudeM,
    lat,
    lon,
  }));
  return {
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
    warnings: [...strikeWarnings(points), ...gapWarnings(points)],
  };
}
