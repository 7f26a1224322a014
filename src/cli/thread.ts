// What each worker thread runs.
import { parentPort } from 'node:worker_threads';
import { JOBS } from '../analyses/jobs.ts';
import { jobServer } from '../engine/pool.ts';

parentPort!.on(
  'message',
  jobServer({ ...JOBS, batch: async () => (await import('./batch/answers.ts')).job }, (reply) =>
    parentPort!.postMessage(reply),
  ),
);
