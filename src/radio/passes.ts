// For each step of a block, the satellites that may count, each with its ceiling.
import { sinCosDeg } from '../geodesy/angles.ts';
import type { LocalFrame } from '../geodesy/frames.ts';
import { dot } from '../geodesy/vector.ts';
import { greatestSpeedMps, positionAt, type Motion } from '../orbit/kepler.ts';
import { NEVER_COUNTS, UNBOUNDED } from './ceiling.ts';
import { type CeilingGrid } from './ceiling-grid.ts';

/** The longest block, and the most candidates that one can have. */
const [MAX_STEPS, MAX_CANDIDATES] = [1024, 2 ** 21];

export const NO_MORE = -1;

export class Passes {
  readonly blockSteps: number;
  /** Each step has a linked list of candidates: this is its first, and `next` leads to the others. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly satellites: Int32Array;
  readonly ceilings: Float64Array;
  private count = 0;
  /** How far the horizontal plane is from the Earth's centre. */
  private readonly horizonM: number;

  constructor(
    private readonly frame: LocalFrame,
    private readonly motions: readonly Motion[],
    private readonly grids: readonly (CeilingGrid | undefined)[],
    private readonly stepS: number,
  ) {
    this.blockSteps = Math.min(MAX_STEPS, Math.ceil(MAX_CANDIDATES / motions.length));
    const capacity = this.blockSteps * motions.length;
    this.first = new Int32Array(this.blockSteps);
    this.next = new Int32Array(capacity);
    this.satellites = new Int32Array(capacity);
    this.ceilings = new Float64Array(capacity);
    this.horizonM = dot(frame.origin, frame.up);
  }

  /** Lists the candidates for `steps` steps from `start`, replacing those of the last block. */
  find(start: number, steps: number): void {
    this.first.fill(NO_MORE);
    this.count = 0;
    for (let satellite = 0; satellite < this.motions.length; satellite++) {
      const motion = this.motions[satellite]!;
      const grid = this.grids[satellite];
      const floorM = grid?.floorM ?? this.horizonM;
      const strideM = greatestSpeedMps(motion) * this.stepS;
      for (let step = 0; step < steps;) {
        const depthM = floorM - dot(positionAt(motion, (start + step) * this.stepS), this.frame.up);
        // Skips the steps that it needs, at its greatest speed, to rise to the floor.
        if (depthM > 0) step += 1 + Math.floor(depthM / strideM);
        else if (grid) step = this.follow(satellite, start, step, steps);
        else this.add(step++, satellite, UNBOUNDED);
      }
    }
  }

  private add(step: number, satellite: number, ceiling: number): void {
    const index = this.count++;
    this.satellites[index] = satellite;
    this.ceilings[index] = ceiling;
    this.next[index] = this.first[step]!;
    this.first[step] = index;
  }

  /**
   * Follows a circular orbit until it is too low to count, and returns the step after that. Both of its angles grow
   * by a constant at each step, so their sines and cosines are advanced by the angle-sum formulas.
   */
  private follow(satellite: number, start: number, fromStep: number, steps: number): number {
    const motion = this.motions[satellite]!;
    const grid = this.grids[satellite]!;
    const { semiMajorM, cosInclination, sinInclination } = motion;
    const { stepS } = this;
    const { floorM } = grid;
    const { east, north, up } = this.frame;
    const timeS = (start + fromStep) * stepS;
    const alongDegS = motion.meanAnomalyDegS + motion.perigeeDegS;
    const alongTurn = sinCosDeg(alongDegS * stepS);
    const nodeTurn = sinCosDeg(motion.nodeLonDegS * stepS);
    let { sin, cos } = sinCosDeg(motion.meanAnomalyDeg + motion.perigeeDeg + alongDegS * timeS);
    let { sin: sinNode, cos: cosNode } = sinCosDeg(motion.nodeLonDeg + motion.nodeLonDegS * timeS);
    for (let step = fromStep; step < steps; step++) {
      const x = semiMajorM * (cos * cosNode - sin * cosInclination * sinNode);
      const y = semiMajorM * (cos * sinNode + sin * cosInclination * cosNode);
      const z = semiMajorM * sin * sinInclination;
      if (x * up.x + y * up.y + z * up.z < floorM) return step + 1;
      const ceiling = grid.at(x * east.x + y * east.y, x * north.x + y * north.y + z * north.z);
      if (ceiling !== NEVER_COUNTS) this.add(step, satellite, ceiling);
      const nextSin = sin * alongTurn.cos + cos * alongTurn.sin;
      cos = cos * alongTurn.cos - sin * alongTurn.sin;
      sin = nextSin;
      const nextSinNode = sinNode * nodeTurn.cos + cosNode * nodeTurn.sin;
      cosNode = cosNode * nodeTurn.cos - sinNode * nodeTurn.sin;
      sinNode = nextSinNode;
    }
    return steps;
  }
}
