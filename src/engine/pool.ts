// Shares the pieces of a large job among threads. Each door supplies its own kind of thread.
import { InputError, messageOf } from '../geodesy/input-error.ts';

/** Its setup, pieces and outputs are plain data, since they travel between threads. */
export interface Job<Setup = never, Piece = never, Output = unknown> {
  /** Its key in the threads' list of jobs. */
  readonly name: string;
  /** Called once on each thread. A piece's output must not depend on the pieces before it. */
  start(setup: Setup): (piece: Piece) => Output;
}

export type Request = { readonly job: string; readonly setup: unknown } | { readonly piece: unknown };
export type Reply = { readonly output: unknown } | { readonly fault: string; readonly isInputError: boolean };

export interface Thread {
  send(request: Request): void;
  stop(): void;
}

export interface Threads {
  readonly count: number;
  /** A thread replies to its pieces in the order in which they were sent, unless it dies. */
  start(onReply: (reply: Reply) => void, onDeath: (error: unknown) => void): Thread;
}

/** Memory grows with the number of threads, so a larger computer uses more only if it is asked to. */
export const MOST_THREADS_BY_DEFAULT = 8;

/** Enough that no thread waits for work, and few enough that memory stays flat. */
const PIECES_AHEAD_PER_THREAD = 4;

function faultOf(error: unknown): Reply {
  return { fault: messageOf(error), isInputError: error instanceof InputError };
}

/** What a thread does with each request that it is sent. */
export function jobServer(
  jobs: Readonly<Record<string, () => Promise<Job>>>,
  reply: (reply: Reply) => void,
): (request: Request) => void {
  let started: Promise<(piece: never) => unknown>;
  return (request) => {
    if ('job' in request) {
      started = jobs[request.job]!().then((job) => job.start(request.setup as never));
      // A failure to start is the reply to each piece.
      started.catch(() => undefined);
    } else
      void started
        .then((work) => ({ output: work(request.piece as never) }))
        .then(reply, (error: unknown) => reply(faultOf(error)));
  };
}

/** A thread that is at work on one job. */
class Member {
  /** One for each piece that it has not answered. */
  readonly waiting: ((reply: Reply) => void)[] = [];
  readonly thread: Thread;
  private death: Reply | undefined;

  constructor(threads: Threads, job: string, setup: unknown) {
    this.thread = threads.start(
      (reply) => this.waiting.shift()?.(reply),
      (error) => {
        this.death = faultOf(error);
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
  throw new (reply.isInputError ? InputError : Error)(reply.fault);
}

/** The output of each piece, in the order of the pieces. With fewer than two threads, the caller's does the work. */
export async function* outputsOf<Setup, Piece, Output>(
  job: Job<Setup, Piece, Output>,
  setup: Setup,
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  threads: Threads | undefined,
): AsyncGenerator<Output> {
  if (!threads || threads.count < 2) {
    const work = job.start(setup);
    for await (const piece of pieces) yield work(piece);
    return;
  }
  const members: Member[] = [];
  const replies: Promise<Reply>[] = [];
  try {
    for await (const piece of pieces) {
      if (members.length < threads.count) members.push(new Member(threads, job.name, setup));
      const idlest = members.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
      replies.push(idlest.answer(piece));
      if (replies.length >= PIECES_AHEAD_PER_THREAD * threads.count)
        yield outputOf(await replies.shift()!) as Output;
    }
    while (replies.length > 0) yield outputOf(await replies.shift()!) as Output;
  } finally {
    for (const { thread } of members) thread.stop();
  }
}
