// Which satellites count at one step: ITU-R S.1503-4, D5.1.4.1.
import { cosDeg } from '../geodesy/angles.ts';
import { dot } from '../geodesy/vector.ts';
import { positionAt, type Motion } from '../orbit/kepler.ts';
import { UNBOUNDED } from './ceiling.ts';
import { NO_MORE, type Passes } from './passes.ts';
import type { Entry, Victim } from './victim.ts';

export interface Counted {
  /** The strongest of those that may operate. */
  readonly operating: Entry[];
  /** The others that are in the main beam. */
  readonly inBeam: Entry[];
}

const NEPERS_PER_DB = Math.LN10 / 10;

export function powerOf({ epfdDbwM2 }: Entry): number {
  return Math.exp(NEPERS_PER_DB * epfdDbwM2);
}

/** Minus infinity if none counts. */
export function totalDbwM2({ operating, inBeam }: Counted): number {
  let power = 0;
  for (const entry of operating) power += powerOf(entry);
  for (const entry of inBeam) power += powerOf(entry);
  return Math.log(power) / NEPERS_PER_DB;
}

/** The Recommendation does not settle a tie, so it goes to the first in the list of orbits. */
function isStronger(entry: Entry, other: Entry): boolean {
  return entry.epfdDbwM2 === other.epfdDbwM2
    ? entry.satellite < other.satellite
    : entry.epfdDbwM2 > other.epfdDbwM2;
}

/** Evaluates satellites from the highest ceiling down, and stops when none that is left could be chosen. */
export class Selection {
  /** The candidates that have not been evaluated. */
  private readonly satellites: Int32Array;
  private readonly ceilings: Float64Array;
  private waiting = 0;
  private readonly cosSeparation: number;

  constructor(
    private readonly victim: Victim,
    private readonly motions: readonly Motion[],
  ) {
    this.satellites = new Int32Array(motions.length);
    this.ceilings = new Float64Array(motions.length);
    this.cosSeparation = victim.rules.separationDeg > 0 ? cosDeg(victim.rules.separationDeg) : Infinity;
  }

  countedAt(passes: Passes, stepInBlock: number, timeS: number): Counted {
    const operating: Entry[] = [];
    const inBeam: Entry[] = [];
    const ranked: Entry[] = [];
    this.waiting = 0;
    for (let index = passes.first[stepInBlock]!; index !== NO_MORE; index = passes.next[index]!) {
      const ceiling = passes.ceilings[index]!;
      if (ceiling === UNBOUNDED) this.evaluate(passes.satellites[index]!, timeS, ranked, inBeam);
      else {
        this.satellites[this.waiting] = passes.satellites[index]!;
        this.ceilings[this.waiting++] = ceiling;
      }
    }
    let highest = this.highestWaiting();
    while (operating.length < this.victim.rules.coFrequency && this.waiting + ranked.length > 0) {
      const strongest = ranked[ranked.length - 1];
      if (strongest && (this.waiting === 0 || this.outranks(strongest, this.ceilings[highest]!))) {
        ranked.pop();
        if (this.isApart(strongest, operating)) operating.push(strongest);
      } else {
        this.evaluate(this.take(highest), timeS, ranked, inBeam);
        highest = this.highestWaiting();
      }
    }
    return {
      operating,
      inBeam: inBeam.length > 0 ? inBeam.filter((entry) => !operating.includes(entry)) : inBeam,
    };
  }

  /** A tie with a ceiling matters only with a separation angle, where the one chosen excludes its neighbours. */
  private outranks({ epfdDbwM2 }: Entry, ceiling: number): boolean {
    return this.cosSeparation > 1 ? epfdDbwM2 >= ceiling : epfdDbwM2 > ceiling;
  }

  private isApart({ sight }: Entry, others: readonly Entry[]): boolean {
    return this.cosSeparation > 1 || others.every((other) => dot(other.sight, sight) <= this.cosSeparation);
  }

  private highestWaiting(): number {
    const { ceilings, waiting } = this;
    let highest = 0;
    let greatest = -Infinity;
    for (let index = 0; index < waiting; index++)
      if (ceilings[index]! > greatest) {
        greatest = ceilings[index]!;
        highest = index;
      }
    return highest;
  }

  private take(index: number): number {
    const satellite = this.satellites[index]!;
    this.satellites[index] = this.satellites[--this.waiting]!;
    this.ceilings[index] = this.ceilings[this.waiting]!;
    return satellite;
  }

  /** `ranked` is kept with its strongest last. */
  private evaluate(satellite: number, timeS: number, ranked: Entry[], inBeam: Entry[]): void {
    const motion = this.motions[satellite]!;
    const entry = this.victim.entryOf(satellite, motion.plane, positionAt(motion, timeS));
    if (entry?.isInBeam) inBeam.push(entry);
    if (!entry?.mayOperate) return;
    let index = ranked.length;
    for (; index > 0 && isStronger(ranked[index - 1]!, entry); index--) ranked[index] = ranked[index - 1]!;
    ranked[index] = entry;
  }
}
