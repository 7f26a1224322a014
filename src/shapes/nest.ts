import { ringContains, signedArea, type Point } from './planar.ts';

interface Shell {
  readonly rings: Point[][];
  readonly area: number;
  readonly bounds: readonly [left: number, bottom: number, right: number, top: number];
}

function shellOf(ring: Point[], area: number): Shell {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of ring) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { rings: [ring], area, bounds: [left, bottom, right, top] };
}

function holds({ rings, bounds: [left, bottom, right, top] }: Shell, point: Point): boolean {
  const [x, y] = point;
  return x >= left && x <= right && y >= bottom && y <= top && ringContains(rings[0]!, point);
}

/**
 * Gives each clockwise ring to the smallest counter-clockwise ring round it. Holes that no ring
 * holds become holes of `surround`.
 */
export function nestRings(rings: readonly Point[][], surround?: Point[]): Point[][][] {
  const measured = rings.filter((ring) => ring.length > 3).map((ring) => ({ ring, area: signedArea(ring) }));
  const shells = measured.filter(({ area }) => area > 0).map(({ ring, area }) => shellOf(ring, area));
  shells.sort((a, b) => a.area - b.area);
  const loose: Point[][] = [];
  for (const { ring, area } of measured.filter(({ area }) => area < 0)) {
    // A hole's vertex may touch its shell; the middle of its edge cannot.
    const probe: Point = [(ring[0]![0] + ring[1]![0]) / 2, (ring[0]![1] + ring[1]![1]) / 2];
    (shells.find((shell) => shell.area > -area && holds(shell, probe))?.rings ?? loose).push(ring);
  }
  const polygons = shells.reverse().map((shell) => shell.rings);
  return surround && loose.length > 0 ? [[surround, ...loose], ...polygons] : polygons;
}
