/** A ray's number, which may have a fraction, and a distance along it. */
export type RayPoint = [ray: number, distance: number];

/** The stretches of one ray that lie in a region: start, end, start, end, outwards. */
export type Stretches = readonly number[];

interface End {
  readonly point: RayPoint;
  readonly isFar: boolean;
  next?: End;
  /** The tip of a stretch that has no neighbour on the next ray. */
  tip?: RayPoint;
  traced?: boolean;
}

/** Just short of halfway, so that tips reaching from two rays cannot meet. */
const TIP_SHARE = 0.45;

/**
 * Joins the stretches of rays that fan out clockwise into closed outlines, with the region on
 * their left. Taken in order of distance, the ends on two neighbouring rays pair off without crossing.
 */
export function outlinesOfRays(rays: readonly Stretches[]): RayPoint[][] {
  const ends = rays.map((stretches, ray) =>
    stretches.map((distance, index): End => ({ point: [ray, distance], isFar: index % 2 === 1 })),
  );
  ends.forEach((before, ray) => {
    const after = ends[(ray + 1) % ends.length]!;
    const merged = [...before, ...after].sort((a, b) => a.point[1] - b.point[1]);
    for (let index = 0; index < merged.length; index += 2) {
      const [a, b] = [merged[index]!, merged[index + 1]!];
      // Near ends run clockwise and far ends counter-clockwise.
      const [from, to] = (a.point[0] === ray) !== a.isFar ? [a, b] : [b, a];
      from.next = to;
      if (a.point[0] === b.point[0]) {
        from.tip = [from.point[0] + (from.isFar ? -TIP_SHARE : TIP_SHARE), (a.point[1] + b.point[1]) / 2];
      }
    }
  });

  const outlines: RayPoint[][] = [];
  for (const first of ends.flat()) {
    if (first.traced) continue;
    const outline: RayPoint[] = [];
    for (let end = first; !end.traced; end = end.next!) {
      end.traced = true;
      outline.push(end.point);
      if (end.tip) outline.push(end.tip);
    }
    outlines.push([...outline, first.point]);
  }
  return outlines;
}
