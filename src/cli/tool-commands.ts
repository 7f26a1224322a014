import { Argument, type Command } from 'commander';
import type { Input } from '../analyses/registry.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import { parseAngle } from '../text/coordinates.ts';
import { parseRatio } from '../text/numbers.ts';
import { addExamples, onRun, runsAnalyses } from './analysis-command.ts';
import { readSource } from './io/files.ts';
import { choice, UsageError } from './io/flags.ts';
import { addReportOptions, EARTH_HELP, formatOf, optionsOf, report } from './io/report.ts';
import { addColumnOptions, addPlacesOptions, importFile, placesOf } from './io/sources.ts';
import { warn, withProgress } from './io/terminal.ts';

const BATCH_HELP = `
Jobs:         reads                                            appends
  inverse     lat1 lon1 lat2 lon2                              distanceM azimuth1Deg azimuth2Deg
  direct      lat1 lon1 azimuth1Deg distanceM                  lat2 lon2 azimuth2Deg
  look        lat lon [heightM] satLon                         azimuthDeg elevationDeg rangeM skewDeg
  alpha       lat lon [heightM] satLat satLon satHeightM       alphaDeg lonAlphaDeg deltaLonDeg
  antenna     lat lon satLon mount [tiltDeg beamLat beamLon]   inclinationDeg offAxisDeg planeDeg
              targetLat targetLon
  radar-plot  radarLat radarLon antennaM azimuthDeg            lat lon groundRangeM eastM northM
              slantRangeM altitudeM

A bad row keeps its place, with its cause in the last column, "error". The exit code is then 1.`;

function addTriangle(program: Command): void {
  const command = program
    .command('triangle')
    .description('any two of altitude, elevation, slant range and ground range give the others')
    .option('--altitude <length>', "the target's")
    .option('--elevation <deg>', 'at the observer')
    .option('--slant-range <length>', 'along the line of sight')
    .option('--ground-range <length>', 'along the surface')
    .option('--height <length>', "the observer's (default: 0m)")
    .option('--k <ratio>', 'refraction factor (default: 1)')
    .option('--lat <deg>', "use the ellipsoid's curvature here (default: its mean radius)")
    .option('--azimuth <deg>', 'with --lat, along this azimuth');
  runsAnalyses(
    command,
    ['--altitude 35786km --elevation 5', '--altitude FL250 --ground-range 200nm --height 224ft --k 4/3'],
    (_, flags) => {
      if (
        ['altitude', 'elevation', 'slantRange', 'groundRange'].filter((name) => flags.has(name)).length !== 2
      ) {
        throw new UsageError(
          'Give exactly two of --altitude, --elevation, --slant-range and --ground-range.',
        );
      }
      if (flags.has('azimuth') && !flags.has('lat')) throw new UsageError('--azimuth needs --lat.');
      const input = {
        altitudeM: flags.length('altitude'),
        elevationDeg: flags.number('elevation'),
        slantRangeM: flags.length('slantRange'),
        groundRangeM: flags.length('groundRange'),
        observerM: flags.length('height'),
        k: flags.parsed('k', (text) => parseRatio(text, 'refraction factor')),
        lat: flags.parsed('lat', (text) => parseAngle(text, 'lat')),
        azimuthDeg: flags.number('azimuth'),
      };
      return { kind: 'triangle', input };
    },
  );
}

function addAccuracy(program: Command): void {
  const command = program
    .command('accuracy')
    .description("the sphere's azimuth and distance errors over all pairs of places")
    .argument('[place...]', "(default: the Volpe memorandum's fourteen airports)")
    .addOption(
      choice('--method <radius>', 'ranks the worst routes (default: global)', [
        'global',
        'midpoint',
        'nearest',
        'parabolic',
        'spline5',
        'spline9',
      ]),
    );
  runsAnalyses(
    addPlacesOptions(command),
    ['--units nm', 'BOS NRT SYD JNB --method parabolic'],
    async (args, flags) => ({
      kind: 'accuracy',
      input: {
        places: args.length > 0 || flags.has('places') ? await placesOf(args, flags, 'unused') : undefined,
        method: flags.text<NonNullable<Input<'accuracy'>['method']>>('method'),
      },
    }),
  );
}

function addPlaces(program: Command): void {
  const command = program
    .command('places')
    .description('read a file of places, shapes or routes')
    .argument('<file>', 'or - for standard input');
  runsAnalyses(
    addColumnOptions(command),
    ['sites.xlsx -o sites.geojson', 'survey.txt --lat-column 3 --lon-column 2 --height-unit ft'],
    async ([path = ''], flags) => {
      const imported = await importFile(path, flags, 'wanted');
      return imported.type === 'routes'
        ? { kind: 'route', input: { paths: imported.paths } }
        : { kind: 'places', input: { places: imported.places, shapes: imported.shapes } };
    },
  );
}

function addRun(program: Command): void {
  const command = program.command('run').description('run a saved scenario').argument('<scenario.json>');
  onRun(
    addExamples(addReportOptions(command), ['study.sightline.json -o study.geojson']),
    async ([path = ''], flags) => {
      const options = optionsOf(flags);
      formatOf(flags);
      const [{ decodeText }, { readScenario }, { runScenario }] = await Promise.all([
        import('../files/encoding.ts'),
        import('../scenario/scenario-file.ts'),
        import('../scenario/scenario.ts'),
      ]);
      const file = await readSource(path);
      const { text, warnings } = decodeText(file);
      for (const warning of warnings) warn(warning);
      const scenario = await readScenario(text, file.name);
      const results = await withProgress('Computing', (onProgress) =>
        runScenario(scenario, { ...options, onProgress }),
      );
      await report(
        results.map((result) => ({ ...result, name: result.name ?? result.kind })),
        flags,
        scenario.units,
      );
    },
  );
}

function addBatch(program: Command): void {
  const command = program
    .command('batch')
    .description('stream a table, and append answers to each row as CSV')
    .addArgument(
      new Argument('<job>').choices(['inverse', 'direct', 'look', 'alpha', 'antenna', 'radar-plot']),
    )
    .argument('<file>', 'or - for standard input')
    .option('--earth <earth>', EARTH_HELP)
    .addOption(choice('--length-unit <unit>', 'for length columns that do not say', Object.keys(METRES_PER)))
    .option('--encoding <name>', 'such as windows-1251, for text that is not Unicode')
    .addOption(choice('--format <format>', 'always CSV', ['csv']).hideHelp())
    .option('-o, --output <file>', 'write to a file')
    .addHelpText('after', BATCH_HELP);
  onRun(
    addExamples(command, ['inverse pairs.csv --earth vincenty -o distances.csv']),
    async ([job = '', path = ''], flags) => (await import('./batch/batch.ts')).runBatch(job, path, flags),
  );
}

function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the app on this computer only')
    .option('--port <number>', '(default: 5280, or a free one if that is taken)')
    .option('--open', 'open it in the browser');
  onRun(addExamples(command, ['--open']), async (_, flags) =>
    (await import('./serve.ts')).serve(flags.number('port'), flags.has('open')),
  );
}

export function addToolCommands(program: Command): void {
  program.commandsGroup('Geometry, files and the app:');
  for (const add of [addTriangle, addAccuracy, addPlaces, addBatch, addRun, addServe]) add(program);
}
