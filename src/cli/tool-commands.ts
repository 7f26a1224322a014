import { Argument, type Command } from 'commander';
import { COMMAND_GROUPS } from '../engine/command-line.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import { addExamples, onRun } from './io/command.ts';
import { readSource } from './io/files.ts';
import { choiceOption } from './io/flags.ts';
import { addReportOptions, BOM_HELP, EARTH_HELP, formatOf, optionsOf, report } from './io/report.ts';
import { warn, withProgress } from './io/terminal.ts';
import { addThreadsOption, threadsOf } from './io/threads-flag.ts';

const BATCH_HELP = `
Jobs:          reads                                            appends
  inverse      lat1 lon1 lat2 lon2                              distanceM azimuth1Deg azimuth2Deg
  direct       lat1 lon1 azimuth1Deg distanceM                  lat2 lon2 azimuth2Deg
  rhumb        lat1 lon1 lat2 lon2                              distanceM azimuthDeg
  intersect    lat1 lon1 azimuth1Deg lat2 lon2 azimuth2Deg      lat lon distance1M distance2M
  cross-track  lat1 lon1 azimuth1Deg lat2 lon2                  lat lon alongM acrossM
  look         lat lon [heightM] satLon                         azimuthDeg elevationDeg rangeM skewDeg
  alpha        lat lon [heightM] satLat satLon satHeightM       alphaDeg lonAlphaDeg deltaLonDeg
  antenna      lat lon satLon mount [tiltDeg beamLat beamLon]   inclinationDeg offAxisDeg planeDeg
               targetLat targetLon
  radar-plot   radarLat radarLon antennaM azimuthDeg            lat lon groundRangeM eastM northM
               slantRangeM altitudeM

A crossing is the nearest one. A negative distance is behind, and a positive acrossM is to the right.
A bad row keeps its place, with its cause in the last column, "error". The exit code is then 1.`;

/** The keys of `JOBS`, taken from the help so that other commands need not load it. */
const BATCH_JOBS = BATCH_HELP.match(/(?<=^ {2})\S+/gm)!;

function addRun(program: Command): void {
  const command = program.command('run').description('run a saved scenario').argument('<scenario.json>');
  onRun(
    addExamples(addThreadsOption(addReportOptions(command)), ['study.sightline.json -o study.geojson']),
    async ([path = ''], flags) => {
      const options = { ...optionsOf(flags), threads: await threadsOf(flags) };
      // Refuses an unknown output format before the work starts.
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
    .addArgument(new Argument('<job>').choices(BATCH_JOBS))
    .argument('<file>', 'or - for standard input')
    .option('--earth <earth>', EARTH_HELP)
    .addOption(
      choiceOption('--length-unit <unit>', 'for length columns that do not say', Object.keys(METRES_PER)),
    )
    .option('--sheet <name>', 'the worksheet to read')
    .option('--encoding <name>', 'such as windows-1251, for text that is not Unicode')
    .addOption(choiceOption('--format <format>', 'always CSV', ['csv']).hideHelp())
    .option('--bom', BOM_HELP)
    .option('-o, --output <file>', 'write to a file')
    .addHelpText('after', BATCH_HELP);
  onRun(
    addExamples(addThreadsOption(command), ['inverse pairs.csv --earth vincenty -o distances.csv']),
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

const ADDERS = { batch: addBatch, run: addRun, serve: addServe };

/** The commands that are not an analysis. */
export const TOOL_COMMANDS = Object.keys(ADDERS);

export function addToolCommands(program: Command): void {
  program.commandsGroup(COMMAND_GROUPS.tools);
  for (const add of Object.values(ADDERS)) add(program);
}
