// Marching squares along the outlines alone, so that the work grows with their length and not with the area.
import type { Point } from './planar.ts';

/** Two neighbouring lattice points, with the outline between them. */
export interface Straddle {
  readonly inside: Point;
  readonly outside: Point;
}

type Holds = (point: Point) => boolean;

/** The next straddle of an outline that has the inside on its left. */
function after({ inside, outside }: Straddle, holds: Holds): Straddle {
  const [aheadX, aheadY] = [inside[1] - outside[1], outside[0] - inside[0]];
  const left: Point = [inside[0] + aheadX, inside[1] + aheadY];
  const right: Point = [outside[0] + aheadX, outside[1] + aheadY];
  if (!holds(left)) return { inside, outside: left };
  return holds(right) ? { inside: right, outside } : { inside: left, outside: right };
}

/** The straddles that lie along a row of the coarse grid, between any two of its points that differ. */
function straddlesOfRow(holds: Holds, y: number, cells: number, stepsPerCell: number): Straddle[] {
  const coarse = Array.from({ length: cells + 1 }, (_, column) => holds([column * stepsPerCell, y]));
  const straddles: Straddle[] = [];
  for (let column = 0; column < cells; column++) {
    if (coarse[column] === coarse[column + 1]) continue;
    let isInside = coarse[column]!;
    for (let x = column * stepsPerCell; x < (column + 1) * stepsPerCell; x++) {
      const [west, east]: [Point, Point] = [
        [x, y],
        [x + 1, y],
      ];
      if (holds(east) === isInside) continue;
      straddles.push(isInside ? { inside: west, outside: east } : { inside: east, outside: west });
      isInside = !isInside;
    }
  }
  return straddles;
}

/**
 * The outlines of where `holds` is true, on a square lattice of whole numbers from 0 to `cells × stepsPerCell`.
 * It must be false on the lattice's border. An outline that parts no two points of the coarse grid may be missed.
 */
export function outlinesOnLattice(holds: Holds, cells: number, stepsPerCell: number): Straddle[][] {
  const side = cells * stepsPerCell;
  // The sum of the two points is twice their midpoint, which no other straddle shares.
  const keyOf = ({ inside, outside }: Straddle): number =>
    (inside[1] + outside[1]) * 2 * side + inside[0] + outside[0];
  const passed = new Set<number>();
  const outlines: Straddle[][] = [];
  for (let y = stepsPerCell; y < side; y += stepsPerCell) {
    for (const start of straddlesOfRow(holds, y, cells, stepsPerCell)) {
      const outline: Straddle[] = [];
      for (let at = start; !passed.has(keyOf(at)); at = after(at, holds)) {
        passed.add(keyOf(at));
        outline.push(at);
      }
      if (outline.length > 0) outlines.push(outline);
    }
  }
  return outlines;
}
