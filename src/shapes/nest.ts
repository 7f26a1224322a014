import { greatest } from '../base/lists.ts';
import { chainTree, visitWestOf } from './chains.ts';
import { signedArea, type Point } from './planar.ts';

/**
 * Gives each clockwise ring to the smallest counter-clockwise ring round it. Holes that no ring
 * holds become holes of `surround`.
 */
export function nestRings(rings: readonly Point[][], surround?: Point[]): Point[][][] {
  const measured = rings.filter((ring) => ring.length > 3).map((ring) => ({ ring, area: signedArea(ring) }));
  const shells = measured.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const holes = measured.filter(({ area }) => area < 0);
  const polygons = shells.map(({ ring }) => [ring]);
  if (holes.length === 0) return polygons;

  const tree = chainTree(shells.map(({ ring }) => ring));
  const ranks = new Map<readonly Point[], number>(shells.map(({ ring }, rank) => [ring, rank]));
  const loose: Point[][] = [];
  for (const { ring, area } of holes) {
    // A hole's vertex may touch its shell; the middle of its edge cannot.
    const probe: Point = [(ring[0]![0] + ring[1]![0]) / 2, (ring[0]![1] + ring[1]![1]) / 2];
    const around = new Set<readonly Point[]>();
    visitWestOf(tree, probe, (shell) => around.delete(shell) || around.add(shell));
    const smallest = greatest(
      [...around].map((shell) => ranks.get(shell)!).filter((rank) => shells[rank]!.area > -area),
    );
    (polygons[smallest] ?? loose).push(ring);
  }
  return surround && loose.length > 0 ? [[surround, ...loose], ...polygons] : polygons;
}
