import { MAX_THREADS_BY_DEFAULT, type Reply, type Threads } from '../../engine/pool.ts';
import { workerFailure } from './load-failure.ts';

/** Workers of the analysis's own worker, so that stopping it stops them too. */
export function browserThreads(): Threads {
  return {
    count: Math.min(navigator.hardwareConcurrency, MAX_THREADS_BY_DEFAULT),
    start(onReply, onDeath) {
      const worker = new Worker(new URL('./thread.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => onReply(data));
      worker.addEventListener('error', (event) => onDeath(workerFailure(event)));
      return { send: (request) => worker.postMessage(request), stop: () => worker.terminate() };
    },
  };
}
