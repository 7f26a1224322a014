import type { Command } from 'commander';
import type { Threads } from '../../engine/pool.ts';
import type { Flags } from './flags.ts';

export function addThreadsOption(command: Command): Command {
  return command.option(
    '--threads <n>',
    'for a long run; the result is the same (default: the cores, up to 8)',
  );
}

export async function threadsOf(flags: Flags): Promise<Threads> {
  return (await import('./threads.ts')).workerThreads(flags.number('threads'));
}
