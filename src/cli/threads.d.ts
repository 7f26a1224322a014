// The types of `sightline/threads`, which is `io/threads.ts` as it is bundled with the command.
import type { Options } from 'sightline';

/** Node's worker threads: one for each core, up to eight, unless `count` says otherwise. */
export function workerThreads(count?: number): NonNullable<Options['threads']>;
