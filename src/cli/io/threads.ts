import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../base/input-error.ts';
import { MAX_THREADS_BY_DEFAULT, type Threads } from '../../engine/pool.ts';

const MAX_THREADS = 256;
/** Half of Node's usual room for new objects. It saves each thread about 50 MB, and is no slower. */
const HEAP = { maxYoungGenerationSizeMb: 24 };

/** `cli/thread.ts`, as it is bundled beside this module. */
const THREAD_SCRIPT = join(import.meta.dirname, 'thread.js');

/** Node's worker threads: one for each core, up to eight, unless `count` says otherwise. */
export function workerThreads(count = Math.min(availableParallelism(), MAX_THREADS_BY_DEFAULT)): Threads {
  if (!Number.isInteger(count) || count < 1 || count > MAX_THREADS)
    throw new InputError(
      `${count} is not a number of threads. Give a whole number from 1 to ${MAX_THREADS}.`,
    );
  return {
    // The script is missing when this runs from source or inside another program's bundle. One thread is used then.
    count: existsSync(THREAD_SCRIPT) ? count : 1,
    start(onReply, onDeath) {
      const worker = new Worker(THREAD_SCRIPT, { execArgv: [], resourceLimits: HEAP })
        .on('message', onReply)
        .on('error', onDeath);
      return { send: (request) => worker.postMessage(request), stop: () => void worker.terminate() };
    },
  };
}
