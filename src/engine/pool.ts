// Shares the pieces of a large job among threads. The app and the command each supply their own kind of thread.
import { packError, unpackError, type PackedError } from '../base/input-error.ts';
import { nextTask } from './next-task.ts';

/** Its setup, pieces and outputs are plain data, since they travel between threads. */
export interface Job<Setup = never, Piece = never, Output = unknown> {
  /** Its key in the threads' list of jobs. */
  readonly name: string;
  /** Its pieces are many small objects, which reach a thread several times sooner as JSON. */
  readonly travelsAsJson?: boolean;
  /** Called once on each thread. A piece's output must not depend on the pieces before it. */
  start(setup: Setup): (piece: Piece) => Output;
}

export type Request = { readonly job: string; readonly setup: unknown } | { readonly piece: unknown };
export type Reply = { readonly output: unknown } | { readonly fault: PackedError };

export interface Thread {
  send(request: Request): void;
  stop(): void;
}

export interface Threads {
  /** Includes the caller's own thread. */
  readonly count: number;
  /** A thread replies to its pieces in the order in which they were sent, unless it dies. */
  start(onReply: (reply: Reply) => void, onDeath: (error: unknown) => void): Thread;
}

/** Memory grows with the number of threads, so a larger computer uses more only if it is asked to. */
export const MAX_THREADS_BY_DEFAULT = 8;

/** Enough that no thread waits for work, and few enough that memory stays flat. */
const PIECES_AHEAD_PER_THREAD = 3;
/** Outputs are held until those before them arrive. This is enough to work on while a thread is slow to start. */
const MAX_HELD_PER_THREAD = 12;

/** What a thread does with each request that it is sent. */
export function jobServer(
  jobs: Readonly<Record<string, () => Promise<Job>>>,
  reply: (reply: Reply) => void,
): (request: Request) => void {
  let started: Promise<(piece: never) => unknown>;
  return (request) => {
    if ('job' in request) {
      started = jobs[request.job]!().then((job) => {
        const work = job.start(request.setup as never);
        return job.travelsAsJson ? (json) => work(JSON.parse(json) as never) : work;
      });
      // A failure to start is the reply to each piece.
      started.catch(() => undefined);
    } else
      void started
        .then((work) => ({ output: work(request.piece as never) }))
        .then(reply, (error: unknown) => reply({ fault: packError(error) }));
  };
}

/** A thread that is at work on one job. */
class JobThread {
  /** A resolver for each piece that it has not yet answered. */
  readonly waiting: ((reply: Reply) => void)[] = [];
  readonly thread: Thread;
  private death: Reply | undefined;

  constructor(threads: Threads, job: string, setup: unknown) {
    this.thread = threads.start(
      (reply) => this.waiting.shift()?.(reply),
      (error) => {
        this.death = { fault: packError(error) };
        for (const resolve of this.waiting.splice(0)) resolve(this.death);
      },
    );
    this.thread.send({ job, setup });
  }

  async answer(piece: unknown): Promise<Reply> {
    if (this.death) return this.death;
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.thread.send({ piece });
    });
  }
}

function outputOf(reply: Reply): unknown {
  if ('output' in reply) return reply.output;
  throw unpackError(reply.fault);
}

/** A piece's place in the queue. */
interface Slot {
  reply: Reply | Promise<Reply>;
}

/** The output of each piece, in the order of the pieces. The caller's thread takes a piece whenever the others are busy. */
export async function* outputsOf<Setup, Piece, Output>(
  job: Job<Setup, Piece, Output>,
  setup: Setup,
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  threads: Threads | undefined,
): AsyncGenerator<Output> {
  const count = threads?.count ?? 1;
  const helpers: JobThread[] = [];
  const queue: Slot[] = [];
  let work: ((piece: Piece) => Output) | undefined;

  function send(helper: JobThread, piece: Piece): Slot {
    const reply = helper.answer(job.travelsAsJson ? JSON.stringify(piece) : piece);
    const slot: Slot = { reply };
    void reply.then((arrived) => (slot.reply = arrived));
    return slot;
  }

  try {
    for await (const piece of pieces) {
      if (helpers.length < count - 1) helpers.push(new JobThread(threads!, job.name, setup));
      const [idlest] = helpers.toSorted((a, b) => a.waiting.length - b.waiting.length);
      if (idlest && idlest.waiting.length < PIECES_AHEAD_PER_THREAD) queue.push(send(idlest, piece));
      else {
        queue.push({ reply: { output: (work ??= job.start(setup))(piece) } });
        // Lets the other threads' replies arrive.
        if (idlest) await nextTask();
      }
      while (queue[0] && (!(queue[0].reply instanceof Promise) || queue.length > MAX_HELD_PER_THREAD * count))
        yield outputOf(await queue.shift()!.reply) as Output;
    }
    for (const { reply } of queue) yield outputOf(await reply) as Output;
  } finally {
    for (const { thread } of helpers) thread.stop();
  }
}
