// Tallies a whole constellation in pieces, on the pool if it is large.
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { outputsOf } from '../../engine/pool.ts';
import type { LoadedConstellation } from '../shared/constellation.ts';
import { addTo, emptyTally, tallier, type Setup, type Tally } from './tally.ts';

const MAX_PIECES = 50;
/** In steps times satellites. A smaller study is finished before a thread could start. */
const MIN_SHARED_SIZE = 3e7;

const tallyCache = contentCache<Tally>(2);

async function* partsOf(
  setup: Setup,
  { orbiters }: LoadedConstellation,
  size: number,
  { threads }: Context,
): AsyncGenerator<Tally> {
  const starts = Array.from({ length: Math.ceil(orbiters.length / size) }, (_, index) => index * size);
  const isLarge = orbiters.length * setup.timeline.steps >= MIN_SHARED_SIZE;
  if (isLarge && threads && threads.count > 1 && orbiters[0]!.history) {
    const pieces = starts.map((firstIndex) => ({
      firstIndex,
      histories: orbiters.slice(firstIndex, firstIndex + size).map((each) => each.history!()),
    }));
    return yield* outputsOf((await import('./job.ts')).job, setup, pieces, threads);
  }
  const tally = tallier(setup);
  for (const start of starts) yield tally(orbiters.slice(start, start + size), start);
}

export async function wholeTally(
  setup: Setup,
  constellation: LoadedConstellation,
  context: Context,
): Promise<Tally> {
  return tallyCache([constellation.key, setup], async () => {
    const { length } = constellation.orbiters;
    const size = Math.ceil(length / MAX_PIECES);
    const whole = emptyTally(setup.timeline);
    let done = 0;
    for await (const part of partsOf(setup, constellation, size, context)) {
      addTo(whole, part);
      done += size;
      if (done < length) context.onProgress?.(done / length);
    }
    return whole;
  });
}
