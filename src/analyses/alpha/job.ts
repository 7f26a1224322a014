// A study of element sets as a job for the thread pool. Each piece is some of the satellites.
import type { Job } from '../../engine/pool.ts';
import type { ElementSet } from '../../orbit/elements/element-set.ts';
import { orbiterOfHistory } from '../../orbit/sgp4.ts';
import { tallier, type Setup, type Tally } from './tally.ts';

interface Piece {
  readonly firstIndex: number;
  readonly histories: readonly (readonly ElementSet[])[];
}

export const job: Job<Setup, Piece, Tally> = {
  name: 'alpha',
  start(setup) {
    const tally = tallier(setup);
    return ({ firstIndex, histories }) => tally(histories.map(orbiterOfHistory), firstIndex);
  },
};
