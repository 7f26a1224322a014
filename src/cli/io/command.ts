import type { Command } from 'commander';
import { Flags, unescapeArgument } from './flags.ts';
import { requireSeparateFiles } from './overwrite.ts';

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  sightline ${command.name()} ${example}`).join('\n')}`,
  );
}

export function onRun(command: Command, action: (args: string[], flags: Flags) => Promise<void>): void {
  command.action(() => {
    const [args, flags] = [command.args.map(unescapeArgument), new Flags(command.opts())];
    requireSeparateFiles(command, args, flags);
    return action(args, flags);
  });
}
