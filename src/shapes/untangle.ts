import type { Path64, Point64 } from 'clipper2-ts';

interface Edge {
  readonly from: Point64;
  readonly to: Point64;
  used?: boolean;
}

/** A value for each position. Keyed by x, then y: the two do not fit one number. */
class VertexTable<Value> {
  private readonly columns = new Map<number, Map<number, Value>>();

  get({ x, y }: Point64): Value | undefined {
    return this.columns.get(x)?.get(y);
  }

  set({ x, y }: Point64, value: Value): void {
    this.columns.set(x, (this.columns.get(x) ?? new Map<number, Value>()).set(y, value));
  }
}

/** In (-π, π]; turning straight back counts as the sharpest turn to the left. */
function leftTurn(arriving: Edge, leaving: Edge): number {
  const [ax, ay] = [arriving.to.x - arriving.from.x, arriving.to.y - arriving.from.y];
  const [bx, by] = [leaving.to.x - leaving.from.x, leaving.to.y - leaving.from.y];
  return Math.atan2(ax * by - ay * bx + 0, ax * bx + ay * by);
}

/**
 * Rebuilds rings that touch themselves or each other, as simple-feature validity wants them: parts
 * that meet only at points become separate rings, and so does a hole that touches its shell.
 */
export function untangle(paths: readonly Path64[]): Path64[] {
  const leaving = new VertexTable<Edge[]>();
  const edges = paths.flatMap((path) =>
    path.map((from, index): Edge => ({ from, to: path[(index + 1) % path.length]! })),
  );
  for (const edge of edges) {
    const others = leaving.get(edge.from);
    if (others) others.push(edge);
    else leaving.set(edge.from, [edge]);
  }

  const rings: Path64[] = [];
  for (const first of edges) {
    const trail: Point64[] = [];
    const junctions = new Map<Edge[], number>();
    for (let edge: Edge = first; !edge.used;) {
      edge.used = true;
      const siblings = leaving.get(edge.from)!;
      const earlier = siblings.length > 1 ? junctions.get(siblings) : undefined;
      if (earlier !== undefined) {
        rings.push(trail.splice(earlier));
        for (const [junction, index] of junctions) if (index > earlier) junctions.delete(junction);
      } else if (siblings.length > 1) {
        junctions.set(siblings, trail.length);
      }
      trail.push(edge.from);
      const arriving = edge;
      edge = leaving
        .get(edge.to)!
        .reduce((best, other) => (leftTurn(arriving, other) > leftTurn(arriving, best) ? other : best));
    }
    rings.push(trail);
  }
  return rings.filter((ring) => ring.length > 2);
}
