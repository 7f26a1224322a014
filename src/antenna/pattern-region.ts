import { cosDeg, sinDeg, wrap360 } from '../geodesy/angles.ts';
import { simplified } from '../shapes/overlay.ts';
import { polygonsOf, type Point } from '../shapes/planar.ts';
import { outlinesOfRays } from '../shapes/rays.ts';
import type { PatternDirection } from './coordinates.ts';
import { CIRCLE_REACH_DEG, CIRCLE_STEP_DEG, type Coverage } from './coverage.ts';
import { deviationDeg, type Pose } from './pose.ts';

const CIRCLES = 180 / CIRCLE_STEP_DEG + 1;

const SIMPLIFY_DEG = 0.09;
const SWEEP_TOLERANCE_DEG = 0.16;
const WIDEST_TURN_DEG = 12;
const MAX_HALVINGS = 16;

/**
 * The least and greatest α that one quarter of the band has reached on each circle, since it last entered that
 * circle.
 */
class PlaneExtremes {
  private readonly least = new Float64Array(CIRCLES).fill(Infinity);
  private readonly most = new Float64Array(CIRCLES).fill(-Infinity);
  private outermost = -1;

  edge(
    from: PatternDirection,
    fromTurnDeg: number,
    to: PatternDirection,
    toTurnDeg: number,
    errorDeg: number,
  ): void {
    const first = Math.ceil(Math.min(from.offAxisDeg, to.offAxisDeg) / CIRCLE_STEP_DEG);
    const last = Math.floor(Math.max(from.offAxisDeg, to.offAxisDeg) / CIRCLE_STEP_DEG);
    const startDeg = from.planeDeg + fromTurnDeg;
    const slope = (to.planeDeg + toTurnDeg - startDeg) / (to.offAxisDeg - from.offAxisDeg || Infinity);
    const { least, most } = this;
    for (let circle = first; circle <= last; circle++) {
      const planeDeg = startDeg + slope * (circle * CIRCLE_STEP_DEG - from.offAxisDeg);
      if (planeDeg - errorDeg < least[circle]!) least[circle] = planeDeg - errorDeg;
      if (planeDeg + errorDeg > most[circle]!) most[circle] = planeDeg + errorDeg;
    }
    this.outermost = Math.max(this.outermost, last);
  }

  /** A corner between two circles counts on the nearer, since its edges may run a long way round before they meet one. */
  corner({ offAxisDeg, planeDeg }: PatternDirection, turnDeg: number, errorDeg: number): void {
    const circle = Math.round(offAxisDeg / CIRCLE_STEP_DEG);
    this.least[circle] = Math.min(this.least[circle]!, planeDeg + turnDeg - errorDeg);
    this.most[circle] = Math.max(this.most[circle]!, planeDeg + turnDeg + errorDeg);
    this.outermost = Math.max(this.outermost, circle);
  }

  /** Passes to `cover`, and then resets, the ranges of the circles that the quarter no longer reaches. */
  closeBeyond(offAxisDeg: number, cover: (circle: number, leastDeg: number, mostDeg: number) => void): void {
    for (; this.outermost >= 0 && this.outermost * CIRCLE_STEP_DEG > offAxisDeg; this.outermost--) {
      const circle = this.outermost;
      if (this.least[circle]! <= this.most[circle]!) cover(circle, this.least[circle]!, this.most[circle]!);
      this.least[circle] = Infinity;
      this.most[circle] = -Infinity;
    }
  }
}

/** Adds a range, merging it into the first one that it overlaps so that the list stays short. */
function include(bounds: number[], leastDeg: number, mostDeg: number): void {
  for (let index = 0; index < bounds.length; index += 2) {
    if (leastDeg > bounds[index + 1]! || mostDeg < bounds[index]!) continue;
    bounds[index] = Math.min(bounds[index]!, leastDeg);
    bounds[index + 1] = Math.max(bounds[index + 1]!, mostDeg);
    return;
  }
  bounds.push(leastDeg, mostDeg);
}

function nearestTurnDeg(pose: Pose, toDeg: number): number {
  return pose.turnDeg + 360 * Math.round((toDeg - pose.turnDeg) / 360);
}

function isSmooth(from: Pose, middle: Pose, to: Pose): boolean {
  const turns = [from, middle, to].map((pose) => nearestTurnDeg(pose, from.turnDeg));
  if (Math.abs(turns[2]! - turns[0]!) + Math.abs(to.errorDeg - from.errorDeg) > WIDEST_TURN_DEG) return false;
  return (middle.errorDeg > 0 ? [-1, 1] : [0]).every((errorSign) =>
    from.quarters.every((_, quarter) =>
      [0, 1].every((tip) => {
        const [a, b, c] = [from, middle, to].map((pose, index): PatternDirection => {
          const { offAxisDeg, planeDeg } = pose.quarters[quarter]!.tips[tip]!;
          return { offAxisDeg, planeDeg: planeDeg + turns[index]! + errorSign * pose.errorDeg };
        });
        return deviationDeg(a!, b!, c!) < SWEEP_TOLERANCE_DEG;
      }),
    ),
  );
}

/**
 * The directions of a pattern that the GSO band covers. While an antenna moves without a jump, the
 * band passes through every α between its extremes on a circle, so only those need to be kept.
 */
export class PatternRegion {
  private readonly ranges: number[][] = Array.from({ length: CIRCLES }, () => []);
  private readonly tangents: number[] = [];
  private readonly extremes = [
    new PlaneExtremes(),
    new PlaneExtremes(),
    new PlaneExtremes(),
    new PlaneExtremes(),
  ];
  private previous: { pose: Pose; turnDeg: number } | undefined;

  constructor(private readonly onPose?: (pose: Pose) => void) {}

  private readonly cover = (circle: number, leastDeg: number, mostDeg: number): void => {
    include(this.ranges[circle]!, leastDeg, mostDeg);
  };

  private endPath(): void {
    for (const extremes of this.extremes) extremes.closeBeyond(-1, this.cover);
    this.previous = undefined;
  }

  private moveTo(pose: Pose | undefined): void {
    if (!pose) return this.endPath();
    this.onPose?.(pose);
    const { previous } = this;
    const turnDeg = nearestTurnDeg(pose, previous?.turnDeg ?? 0);
    const [fromDeg, fromErrorDeg] = [previous?.turnDeg ?? turnDeg, (previous?.pose ?? pose).errorDeg];
    include(
      this.tangents,
      Math.min(fromDeg - fromErrorDeg, turnDeg - pose.errorDeg),
      Math.max(fromDeg + fromErrorDeg, turnDeg + pose.errorDeg),
    );
    let farthestDeg = 0;
    pose.quarters.forEach((quarter, index) => {
      const extremes = this.extremes[index]!;
      const outline = quarter.outline();
      let reachDeg = 0;
      for (let vertex = 1; vertex < outline.length; vertex++) {
        extremes.edge(outline[vertex - 1]!, turnDeg, outline[vertex]!, turnDeg, pose.errorDeg);
        reachDeg = Math.max(reachDeg, outline[vertex]!.offAxisDeg);
      }
      previous?.pose.quarters[index]!.tips.forEach((tip, which) => {
        for (const sign of pose.errorDeg > 0 ? [-1, 1] : [0]) {
          extremes.edge(
            tip,
            previous.turnDeg + sign * previous.pose.errorDeg,
            quarter.tips[which]!,
            turnDeg + sign * pose.errorDeg,
            0,
          );
        }
      });
      for (const tip of quarter.tips) extremes.corner(tip, turnDeg, pose.errorDeg);
      extremes.closeBeyond(reachDeg + CIRCLE_STEP_DEG / 2, this.cover);
      farthestDeg = Math.max(farthestDeg, reachDeg);
    });
    for (
      let circle = CIRCLES - 1;
      pose.coversBack && (circle + 1) * CIRCLE_STEP_DEG > farthestDeg;
      circle--
    ) {
      this.cover(circle, 0, 360);
    }
    this.previous = { pose, turnDeg };
  }

  add(pose: Pose): void {
    this.moveTo(pose);
    this.endPath();
  }

  /** Adds every pose along a path from 0 to 1. The path may have gaps, where it gives no pose. */
  sweep(path: (fraction: number) => Pose | undefined, stretches: number): void {
    const refine = (
      start: number,
      from: Pose | undefined,
      end: number,
      to: Pose | undefined,
      depth: number,
    ): void => {
      const half = (start + end) / 2;
      const middle = path(half);
      if (!from && !middle && !to) return;
      if (from && middle && to && isSmooth(from, middle, to)) {
        this.moveTo(middle);
        this.moveTo(to);
      } else if (depth < MAX_HALVINGS) {
        refine(start, from, half, middle, depth + 1);
        refine(half, middle, end, to, depth + 1);
      } else {
        // A true jump, as an azimuth-elevation mount makes under its satellite.
        this.endPath();
        this.moveTo(to);
      }
    };
    let from = path(0);
    this.moveTo(from);
    for (let stretch = 1; stretch <= stretches; stretch++) {
      const to = path(stretch / stretches);
      refine((stretch - 1) / stretches, from, stretch / stretches, to, 0);
      from = to;
    }
    this.endPath();
  }

  coverage(upsideDown: boolean): Coverage {
    return { circles: this.ranges, tangents: this.tangents, upsideDown };
  }

  /** For each of `count` cuts, clockwise from α = 0, its covered ranges of φ: start, end, start, end. */
  cuts(count: number, upsideDown: boolean): number[][] {
    const cuts = Array.from({ length: count }, (): number[] => []);
    const changes = new Int32Array(2 * count + 2);
    const isCovered = new Uint8Array(count);
    const cutsPerDeg = count / 360;
    for (let circle = 0; circle <= CIRCLES; circle++) {
      const ranges = this.ranges[circle] ?? [];
      if (ranges.length === 0 && !this.ranges[circle - 1]?.length) continue;
      changes.fill(0);
      for (let index = 0; index < ranges.length; index += 2) {
        const width = Math.min(360, ranges[index + 1]! - ranges[index]!) * cutsPerDeg;
        for (let flipDeg = 0; flipDeg <= (upsideDown ? 180 : 0); flipDeg += 180) {
          const start = wrap360(flipDeg - ranges[index + 1]!) * cutsPerDeg;
          const end = Math.round(start + width) + 1;
          changes[Math.round(start)]!++;
          changes[Math.min(end, count)]!--;
          if (end <= count) continue;
          changes[0]!++;
          changes[end - count]!--;
        }
      }
      for (let cut = 0, depth = 0; cut < count; cut++) {
        depth += changes[cut]!;
        if (depth > 0 === (isCovered[cut] === 1)) continue;
        isCovered[cut]! ^= 1;
        const boundDeg =
          depth > 0
            ? circle * CIRCLE_STEP_DEG - CIRCLE_REACH_DEG
            : (circle - 1) * CIRCLE_STEP_DEG + CIRCLE_REACH_DEG;
        // The beam itself lies in the band, on every cut.
        cuts[cut]!.push(circle <= 1 && depth > 0 ? 0 : Math.min(180, boundDeg));
      }
    }
    return cuts;
  }
}

export function plotPoint({ offAxisDeg, planeDeg }: PatternDirection): Point {
  return [offAxisDeg * cosDeg(planeDeg), offAxisDeg * sinDeg(planeDeg)];
}

/** MultiPolygon coordinates in (φ cos α, φ sin α). */
export function polygonsOfCuts(cuts: readonly number[][]): Point[][][] {
  const rings = outlinesOfRays(cuts).map((outline) =>
    outline.map(([cut, offAxisDeg]) => plotPoint({ offAxisDeg, planeDeg: (-360 * cut) / cuts.length })),
  );
  const region = simplified(rings, SIMPLIFY_DEG);
  return region ? polygonsOf(region) : [];
}
