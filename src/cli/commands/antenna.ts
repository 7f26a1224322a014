import { Option, type Command } from 'commander';
import type { Input } from '../../analyses/registry.ts';
import { MOUNTS, type Mount } from '../../antenna/mount.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { parseGsoSatellite } from '../../orbit/well-known.ts';
import { findPlace } from '../../places/find.ts';
import { parseAngle, parseCoordinates } from '../../text/coordinates.ts';
import { parseNumber } from '../../text/numbers.ts';
import { runsAnalyses } from '../analysis-command.ts';
import { choice, flagOf, UsageError, type Flags } from '../io/flags.ts';

/** Each of these flags means something for one mount only. */
const MOUNT_FLAGS: Record<string, Mount> = {
  field: 'polarizer',
  tilt: 'polarizer',
  beam: 'polarizer',
  fieldError: 'polarizer',
  verticalError: 'az-el',
  poleAzimuthError: 'equatorial',
  poleElevationError: 'equatorial',
};

function addMountOptions(command: Command): Command {
  return command
    .option('--height <length>', "the station's (default: 0m)")
    .option('--horizon <deg>', 'the lowest elevation of a satellite to protect (default: 0)')
    .option('--cut-step <deg>', 'between the cuts of the table (default: 5)')
    .option('--marker <φ,α>', 'say whether this direction is inside')
    .optionsGroup('Mount:')
    .addOption(choice('--mount <mount>', 'how the antenna is turned', MOUNTS).makeOptionMandatory())
    .option('--offset <deg>', 'a permanent turn of the Az-axis')
    .option('--upside-down', 'it may also be used upside down')
    .option('--vertical-error <deg>', 'az-el: the most that the vertical axis is off')
    .addOption(choice('--field <field>', 'polarizer: the received field it follows (default: H)', ['E', 'H']))
    .option('--tilt <deg>', "polarizer: the tilt of the satellite's electric field")
    .option('--beam <lat,lon>', "polarizer: the centre of the satellite's beam (default: below it)")
    .option('--field-error <deg>', 'polarizer: the most that the alignment is off')
    .option('--pole-azimuth-error <deg>', 'equatorial: the most that the pole axis is off in azimuth')
    .option('--pole-elevation-error <deg>', 'equatorial: likewise in elevation');
}

function pairOf(
  flags: Flags,
  name: string,
  parse: (text: string) => number,
  example: string,
): [number, number] | undefined {
  const values = flags.list(name, 'numbers', parse);
  if (values && values.length !== 2)
    throw new InputError(
      `${flagOf(name)} ${quoted(flags.text(name))} is not two values. Give them as in ${example}.`,
    );
  return values as [number, number] | undefined;
}

function installationOf(flags: Flags): Omit<Input<'shadow'>, 'place' | 'satelliteLon'> {
  const mount = flags.text<Mount>('mount')!;
  const misplaced = Object.entries(MOUNT_FLAGS).find(([name, owner]) => flags.has(name) && owner !== mount);
  if (misplaced)
    throw new UsageError(
      `${flagOf(misplaced[0])} has no effect on the ${mount} mount. Use it with --mount ${misplaced[1]}.`,
    );
  const marker = pairOf(flags, 'marker', (text) => parseNumber(text, 'marker angle'), '20,45');
  return {
    mount,
    heightM: flags.length('height'),
    horizonDeg: flags.number('horizon'),
    cutStepDeg: flags.number('cutStep'),
    marker: marker && { offAxisDeg: marker[0], planeDeg: marker[1] },
    offsetDeg: flags.number('offset'),
    upsideDown: flags.has('upsideDown'),
    verticalErrorDeg: flags.number('verticalError'),
    field: flags.text<'E' | 'H'>('field'),
    tiltDeg: flags.number('tilt'),
    beamCentre: flags.parsed('beam', parseCoordinates),
    fieldErrorDeg: flags.number('fieldError'),
    poleAzimuthErrorDeg: flags.number('poleAzimuthError'),
    poleElevationErrorDeg: flags.number('poleElevationError'),
  };
}

export function addAntennaCommands(program: Command): void {
  program.commandsGroup('Antennas (ETSI TR 102 375):');
  const shadow = program
    .command('shadow')
    .description("the GSO arc on one antenna's pattern")
    .argument('<place>')
    .requiredOption('--satellite <lon>', 'the one it points at');
  runsAnalyses(
    addMountOptions(shadow),
    ['36,0 --satellite 70.553 --mount equatorial --earth etsi'],
    async ([place = ''], flags) => ({
      kind: 'shadow',
      input: {
        place: await findPlace(place),
        satelliteLon: flags.parsed('satellite', parseGsoSatellite)!.lon,
        ...installationOf(flags),
      },
    }),
  );

  const envelope = program
    .command('envelope')
    .description('every direction of a pattern that can face the arc')
    .requiredOption('--latitudes <south,north>', 'where the antenna may stand')
    .option('--min-elevation <deg>', 'the lowest that it points (default: 7)')
    .addOption(new Option('--dip', 'take the horizon as the dip at --height').conflicts('horizon'))
    .option('--satellites <lons>', 'the only ones that it serves, from any longitude')
    .option('--least-distance <length>', 'from the sub-satellite point')
    .option('--least-offset <deg>', 'in longitude, for the inner contour (default: 3)')
    .option('--station-lon <lon>', 'with --beam and no --satellites (default: 0)');
  runsAnalyses(
    addMountOptions(envelope),
    [
      '--mount aligned --latitudes 35,65',
      '--mount equatorial --latitudes -74,74 --pole-azimuth-error 4 --pole-elevation-error 3 -o cuts.csv',
    ],
    (_, flags) => {
      const lats = pairOf(flags, 'latitudes', (text) => parseAngle(text, 'lat'), '35,65')!;
      const input = {
        southLat: Math.min(...lats),
        northLat: Math.max(...lats),
        minElevationDeg: flags.number('minElevation'),
        useDip: flags.has('dip'),
        satelliteLons: flags.list('satellites', 'numbers', (text) => parseAngle(text, 'lon')),
        leastDistanceM: flags.length('leastDistance'),
        leastOffsetDeg: flags.number('leastOffset'),
        stationLon: flags.parsed('stationLon', (text) => parseAngle(text, 'lon')),
        ...installationOf(flags),
      };
      return { kind: 'envelope', input };
    },
  );
}
