// A grid of ceilings (see ceiling.ts) over the visible part of a shell of circular orbits, filled in on demand.
import { greatest, least } from '../base/lists.ts';
import type { LocalFrame } from '../geodesy/frames.ts';
import { clamp, sinDeg } from '../geodesy/angles.ts';
import { combine, dot, norm, type Vector } from '../geodesy/vector.ts';
import type { Motion } from '../orbit/kepler.ts';
import { ceilingsFor, leastElevationDeg } from './ceiling.ts';
import type { Victim } from './victim.ts';

/** Orbits whose radii are within this share of each other have one grid. */
const SHELL_DEPTH = 0.001;
/**
 * Sets the grid's size. Filling a cell costs about ten exact evaluations, so it must be used far more often than
 * that.
 */
const VISITS_PER_CELL = 150;
const [MIN_ACROSS, MAX_ACROSS] = [8, 256];
const MAX_CELLS_IN_ALL = 2_000_000;
/** Covers the rounding in a position that is carried from step to step. */
const SLACK_M = 10;

/** Its cells are squares in the station's horizontal plane, measured from the Earth's centre. */
export class CeilingGrid {
  private readonly ceilings: Float64Array;
  private readonly cellsPerM: number;
  private readonly halfWidthM: number;

  constructor(
    private readonly frame: LocalFrame,
    private readonly ceilingOf: (centre: Vector, radiusM: number) => number,
    private readonly radiiM: readonly [least: number, most: number],
    readonly floorM: number,
    private readonly across: number,
  ) {
    this.halfWidthM = Math.sqrt(radiiM[1] ** 2 - floorM ** 2) + SLACK_M;
    this.ceilings = new Float64Array(across * across).fill(NaN);
    this.cellsPerM = across / (2 * this.halfWidthM);
  }

  /** The satellite must be at least `floorM` from the Earth's centre, measured along the station's vertical. */
  at(eastM: number, northM: number): number {
    const column = ((eastM + this.halfWidthM) * this.cellsPerM) | 0;
    const row = ((northM + this.halfWidthM) * this.cellsPerM) | 0;
    const ceiling = this.ceilings[row * this.across + column]!;
    return Number.isNaN(ceiling) ? this.fill(column, row) : ceiling;
  }

  private fill(column: number, row: number): number {
    const { east, north, up } = this.frame;
    const halfM = 0.5 / this.cellsPerM;
    const [eastM, northM] = [column, row].map((index) => (2 * index + 1) * halfM - this.halfWidthM) as [
      number,
      number,
    ];
    const upAt = (radiusM: number, outM: number): number => {
      const [x, y] = [Math.max(0, Math.abs(eastM) + outM), Math.max(0, Math.abs(northM) + outM)];
      return Math.max(this.floorM, Math.sqrt(Math.max(0, radiusM ** 2 - x * x - y * y)));
    };
    const [lowM, highM] = [upAt(this.radiiM[0], halfM), upAt(this.radiiM[1], -halfM)];
    const centre = combine(combine(east, eastM, north, northM), 1, up, (lowM + highM) / 2);
    const radiusM = Math.hypot(halfM, halfM, (highM - lowM) / 2) + SLACK_M;
    return (this.ceilings[row * this.across + column] = this.ceilingOf(centre, radiusM));
  }
}

/**
 * How far along the station's vertical, from the Earth's centre, a satellite at this radius or more must be to
 * reach an elevation.
 */
function floorOfM({ origin, up }: LocalFrame, radiusM: number, elevationDeg: number): number {
  const horizonM = dot(origin, up);
  const sine = sinDeg(elevationDeg);
  // On an ellipsoid the vertical misses the centre, which can shorten the range.
  const outwardsM = horizonM * sine + norm(combine(origin, 1, up, -horizonM));
  const rangeM = Math.sqrt(outwardsM ** 2 + radiusM ** 2 - dot(origin, origin)) - outwardsM;
  return horizonM + rangeM * sine - SLACK_M;
}

/** The grid of each satellite, finer for a longer run. An elliptical orbit has none. */
export function ceilingGrids(
  victim: Victim,
  motions: readonly Motion[],
  steps: number,
): (CeilingGrid | undefined)[] {
  const { frame } = victim;
  const shellOf = ({ semiMajorM }: Motion): number => Math.round(Math.log(semiMajorM) / SHELL_DEPTH);
  const shells = new Map<number, number[]>();
  for (const motion of motions.filter(({ eccentricity }) => eccentricity === 0)) {
    if (!shells.has(shellOf(motion))) shells.set(shellOf(motion), []);
    shells.get(shellOf(motion))!.push(motion.semiMajorM);
  }
  const ceilingOf = ceilingsFor(victim);
  const elevationDeg = leastElevationDeg(victim);
  const mostAcross = Math.min(MAX_ACROSS, Math.sqrt(MAX_CELLS_IN_ALL / shells.size));
  const gridOf = (radiiM: readonly number[]): CeilingGrid => {
    const [leastM, mostM] = [least(radiiM), greatest(radiiM)];
    const floorM = floorOfM(frame, leastM, elevationDeg);
    const visits = (radiiM.length * steps * (1 - floorM / mostM)) / 2;
    const across = Math.ceil(clamp(Math.sqrt(visits / VISITS_PER_CELL), MIN_ACROSS, mostAcross));
    return new CeilingGrid(frame, ceilingOf, [leastM, mostM], floorM, across);
  };
  const grids = new Map([...shells].map(([shell, radiiM]) => [shell, gridOf(radiiM)]));
  return motions.map((motion) => (motion.eccentricity === 0 ? grids.get(shellOf(motion)) : undefined));
}
