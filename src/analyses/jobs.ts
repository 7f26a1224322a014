import type { Job } from '../engine/pool.ts';

/** The jobs that the analyses share among threads, by name. */
export const JOBS: Readonly<Record<string, () => Promise<Job>>> = {
  alpha: async () => (await import('./alpha/job.ts')).job,
  epfd: async () => (await import('./epfd/job.ts')).job,
};
