#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import metadata from '../../package.json' with { type: 'json' };
import { InputError, messageOf } from '../geodesy/input-error.ts';
import { addAntennaCommands } from './commands/antenna.ts';
import { addAviationCommands } from './commands/aviation.ts';
import { addSatelliteCommands } from './commands/satellite.ts';
import { shieldNegatives, unshield, UsageError } from './io/flags.ts';
import { warn } from './io/terminal.ts';
import { addToolCommands } from './tool-commands.ts';

const EXIT = { badData: 1, badUsage: 2 };

const program = new Command('sightline')
  .description('What can be seen from here, how far is it, and how wrong is a spherical Earth?')
  .version(metadata.version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options and examples.')
  .configureOutput({ outputError: (text, write) => write(unshield(text)) })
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

addSatelliteCommands(program);
addAviationCommands(program);
addAntennaCommands(program);
addToolCommands(program);

// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(`The output could not be written (${error.message}).`);
  process.exit(error.code === 'EPIPE' ? 0 : EXIT.badData);
});

program.parseAsync(shieldNegatives(process.argv.slice(2)), { from: 'user' }).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
    return;
  }
  const isExpected = error instanceof InputError || error instanceof UsageError;
  warn(isExpected ? error.message : `An unexpected fault stopped the command: ${messageOf(error)}`, 'error');
  process.exitCode = error instanceof UsageError ? EXIT.badUsage : EXIT.badData;
});
