import type { Command } from 'commander';
import { findDestination } from './destination.ts';
import { flagOf, Flags, unescapeArgument, watchRepeats } from './flags.ts';
import { claimOutput } from './overwrite.ts';
import { warn } from './terminal.ts';

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  sightline ${command.name()} ${example}`).join('\n')}`,
  );
}

/** Refuses an output that cannot be written before any work is done. */
function claimOutputs(flags: Flags): void {
  for (const key of flags.has('save') ? ['output', 'save'] : ['output']) {
    const path = flags.text(key);
    const destination = findDestination(path);
    claimOutput(destination.type === 'standard' ? destination.descriptor : destination.path, {
      name: path === undefined ? 'Standard output' : `${flagOf(key)} "${path}"`,
      isReplaced: destination.type === 'file',
    });
  }
}

export function onRun(command: Command, action: (args: string[], flags: Flags) => Promise<void>): void {
  const describeRepeats = watchRepeats(command);
  command.action(() => {
    for (const message of describeRepeats()) warn(message);
    const [args, flags] = [command.args.map(unescapeArgument), new Flags(command.opts())];
    claimOutputs(flags);
    return action(args, flags);
  });
}
