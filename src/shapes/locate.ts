// Which side of a region's edge a point is on. Edges are straight in longitude and latitude, and count as inside.
import { clamp, cosDeg } from '../geodesy/angles.ts';
import { boxOf, visitMeeting, type Box } from './boxes.ts';
import { chainTree, visitWestOf, type ChainTree } from './chains.ts';
import { isAlongMapEdge } from './outline.ts';
import { polygonsOf, STEPS_PER_DEGREE, type Point, type Region } from './planar.ts';

/** Rounding a region to seven decimals moves its edge by less than this. */
export const ON_EDGE_DEG = 1 / STEPS_PER_DEGREE;

/** A valid region that is already cut, with its box. Its edges are indexed when they are first needed. */
export class IndexedRegion {
  readonly box: Box;
  private tree: ChainTree;

  constructor(readonly region: Region) {
    this.box = boxOf(polygonsOf(region).flatMap(([shell]) => shell!));
  }

  private get chains(): ChainTree {
    return (this.tree ??= chainTree(polygonsOf(this.region).flat()));
  }

  /** Visits the edges that pass through the box, and a few beside them. */
  visitEdges(box: Box, visit: (from: Point, to: Point) => void): void {
    visitMeeting(this.chains, box, ({ ring, start, end }) => {
      for (let index = start; index < end; index++) visit(ring[index]!, ring[index + 1]!);
    });
  }

  covers(point: Point): boolean {
    const [lon, lat] = point;
    if (Math.abs(lat) === 90) return lat === this.box.top || lat === this.box.bottom;
    let winding = 0;
    visitWestOf(this.chains, point, (_, step) => (winding += step));
    return winding !== 0 || this.hasEdgeNear(lon, lat, ON_EDGE_DEG, 1, true);
  }

  /** Whether its true outline, without the cuts, comes within `reachDeg` of arc. */
  hasOutlineNear([lon, lat]: Point, reachDeg: number): boolean {
    return this.hasEdgeNear(lon, lat, reachDeg, cosDeg(lat), false);
  }

  /** `shrink` is the length of a degree of longitude, in degrees of latitude. */
  private hasEdgeNear(
    lon: number,
    lat: number,
    reachDeg: number,
    shrink: number,
    countsCuts: boolean,
  ): boolean {
    let isNear = false;
    for (const box of boxesAround([lon, lat], reachDeg, shrink)) {
      const centreLon = (box.left + box.right) / 2;
      this.visitEdges(box, (from, to) => {
        if (isNear || (!countsCuts && isAlongMapEdge(from, to))) return;
        const [x, y] = [(from[0] - centreLon) * shrink, from[1] - lat];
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
export function boxesAround([lon, lat]: Point, reachDeg: number, shrink = cosDeg(lat)): Box[] {
  const widthDeg = Math.min(360, reachDeg / shrink);
  return wrapBox({
    left: lon - widthDeg,
    bottom: lat - reachDeg,
    right: lon + widthDeg,
    top: lat + reachDeg,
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
