// A run as pieces for the pool. The pieces do not depend on the number of threads, and so neither does the result.
import type { Job } from '../../engine/pool.ts';
import { Simulation, type Run, type Tally } from '../../radio/simulation.ts';
import type { Site } from '../../radio/victim.ts';

export interface Setup {
  readonly run: Run;
  readonly sites: readonly Site[];
}

/** Some steps at one site. */
export interface Piece {
  readonly site: number;
  readonly from: number;
  readonly to: number;
}

export const job: Job<Setup, Piece, Piece & { readonly tally: Tally }> = {
  name: 'epfd',
  start({ run, sites }) {
    // A simulation is costly to set up, so it is kept for the site's next piece.
    let latest: { site: number; simulation: Simulation } | undefined;
    return (piece) => {
      const { site, from, to } = piece;
      if (latest?.site !== site) latest = { site, simulation: new Simulation(run, sites[site]!) };
      return { ...piece, tally: latest.simulation.tally(from, to) };
    };
  },
};
