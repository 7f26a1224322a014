// What each thread of a large job runs.
import { JOBS } from '../../analyses/jobs.ts';
import { jobServer, type Request } from '../../engine/pool.ts';

const serve = jobServer(JOBS, (reply) => postMessage(reply));
addEventListener('message', ({ data }: MessageEvent<Request>) => serve(data));
