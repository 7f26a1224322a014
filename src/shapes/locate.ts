// Which side of a region's edge a point is on. Edges are straight in longitude and latitude, and count as inside.
import { clamp, cosDeg } from '../geodesy/angles.ts';
import { EdgeBands } from './bands.ts';
import { boxOf, type Box } from './boxes.ts';
import { isAlongMapEdge } from './outline.ts';
import { polygonsOf, STEPS_PER_DEGREE, type Point, type Region } from './planar.ts';

/** Rounding a region to seven decimals moves its edge by less than this. */
export const ON_EDGE_DEG = 1 / STEPS_PER_DEGREE;

/** A valid region that is already cut, with its box. Its edges are indexed when they are first needed. */
export class IndexedRegion {
  readonly box: Box;
  private bands: EdgeBands | undefined;

  constructor(readonly region: Region) {
    this.box = boxOf(polygonsOf(region).flatMap(([shell]) => shell!));
  }

  get edges(): EdgeBands {
    return (this.bands ??= new EdgeBands(polygonsOf(this.region).flat(), this.box));
  }

  covers(point: Point): boolean {
    const lat = point[1];
    if (Math.abs(lat) === 90) return lat === this.box.top || lat === this.box.bottom;
    return this.edges.encloses(point[0], lat) || this.hasEdgeNear(point, ON_EDGE_DEG, 1, true);
  }

  /** Whether its true outline, without the cuts, comes within `reachDeg` of arc. */
  hasOutlineNear(point: Point, reachDeg: number): boolean {
    return this.hasEdgeNear(point, reachDeg, cosDeg(point[1]), false);
  }

  /** `shrink` is the length of a degree of longitude, in degrees of latitude. */
  private hasEdgeNear(point: Point, reachDeg: number, shrink: number, countsCuts: boolean): boolean {
    let isNear = false;
    for (const box of boxesAround(point, reachDeg, shrink)) {
      const centreLon = (box.left + box.right) / 2;
      this.edges.visit(box, (from, to) => {
        if (isNear || (!countsCuts && isAlongMapEdge(from, to))) return;
        const [x, y] = [(from[0] - centreLon) * shrink, from[1] - point[1]];
        const [stepX, stepY] = [(to[0] - from[0]) * shrink, to[1] - from[1]];
        const share = clamp(-(x * stepX + y * stepY) / (stepX * stepX + stepY * stepY) || 0, 0, 1);
        isNear = (x + share * stepX) ** 2 + (y + share * stepY) ** 2 <= reachDeg * reachDeg;
      });
    }
    return isNear;
  }
}

/** The box, and its copy at the other side of the map if it reaches 180°. */
export function wrapBox(box: Box): Box[] {
  const shiftDeg = box.right >= 180 ? -360 : box.left <= -180 ? 360 : 0;
  return shiftDeg ? [box, { ...box, left: box.left + shiftDeg, right: box.right + shiftDeg }] : [box];
}

/** They hold all that is within `reachDeg` of arc of the point. */
export function boxesAround(point: Point, reachDeg: number, shrink = cosDeg(point[1])): Box[] {
  // A pole has every longitude.
  const widthDeg = Math.abs(point[1]) === 90 ? 360 : Math.min(360, reachDeg / shrink);
  return wrapBox({
    left: point[0] - widthDeg,
    bottom: point[1] - reachDeg,
    right: point[0] + widthDeg,
    top: point[1] + reachDeg,
  });
}

export function padBox({ left, bottom, right, top }: Box, marginDeg: number): Box {
  return {
    left: left - marginDeg,
    bottom: bottom - marginDeg,
    right: right + marginDeg,
    top: top + marginDeg,
  };
}
