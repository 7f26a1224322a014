#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import metadata from '../../package.json' with { type: 'json' };
import { isKind, KINDS } from '../analyses/registry.ts';
import { InputError, messageOf } from '../base/input-error.ts';
import { UsageError } from '../engine/input/usage-error.ts';
import { escapeNegatives, unescapeArgument } from './io/flags.ts';
import { escapeControls, printError } from './io/terminal.ts';
import { addToolCommands, TOOL_COMMANDS } from './tool-commands.ts';

const EXIT = { badData: 1, badUsage: 2 };

const program = new Command('sightline')
  .description('What can be seen from here, how far is it, and how wrong is a spherical Earth?')
  .version(metadata.version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options and examples.')
  .configureOutput({ outputError: (text, write) => write(escapeControls(unescapeArgument(text))) })
  .addHelpText(
    'after',
    `
A place is an IATA or ICAO code, or coordinates with the latitude first.
A length carries its unit: m, km, ft, nm, mi, or FL250.

Examples:
  sightline station -33.87,151.21 --satellite 156E
  sightline route BOS-NRT-SYD --compare sphere -o route.geojson
  sightline serve --open`,
  );

/** Only the command that is asked for is loaded, since loading all of them takes longer than most do to run. */
async function addCommands([first = '', second = '']: readonly string[]): Promise<void> {
  const wanted = first === 'help' ? second : first;
  const kinds = isKind(wanted) ? [wanted] : TOOL_COMMANDS.includes(wanted) ? [] : KINDS;
  for (const kind of kinds) await (await import('./analysis-command.ts')).addAnalysisCommand(program, kind);
  addToolCommands(program);
}

// A closed pipe must not end the command, which may have files still to write. `writeOutput` reports the rest.
process.stderr.on('error', () => undefined);
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
  if (code !== 'EPIPE') process.exitCode = EXIT.badData;
});

const args = escapeNegatives(process.argv.slice(2));
addCommands(args)
  .then(() => program.parseAsync(args, { from: 'user' }))
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) process.exitCode = EXIT.badUsage;
      return;
    }
    if (error instanceof InputError) printError(error.sentence, error.fields);
    else printError(`An unexpected fault stopped the command: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? EXIT.badUsage : EXIT.badData;
  });
