// The command of any analysis, made from what the analysis declares.
import type { Command } from 'commander';
import { loadAnalysis, startFrom, type Input, type Kind } from '../analyses/registry.ts';
import { InputError, quoted, withNames } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import { COMMAND_GROUPS } from '../engine/command-line.ts';
import { parseFilter } from '../engine/filter/grammar.ts';
import type { ImportPlaces } from '../engine/input/field.ts';
import { UsageError } from '../engine/input/usage-error.ts';
import { analyse, type Options, type Result } from '../scenario/analyse.ts';
import { describeStyleFaults, type LayerStyle } from '../scenario/style.ts';
import type { Units } from '../text/display.ts';
import { replaceMentions } from '../text/mentions.ts';
import { addFieldFlags, flagsFor, readFieldFlags } from './field-flags.ts';
import { withDownloadedTerrain } from './file-flags.ts';
import { canWriteInBlocks, reportInBlocks } from './io/blocks.ts';
import { addExamples, onRun } from './io/command.ts';
import { readSource } from './io/files.ts';
import { flagOf, Flags } from './io/flags.ts';
import { limitHeapGrowth } from './io/heap.ts';
import { writeOutput } from './io/output.ts';
import { addReportOptions, formatOf, optionsOf, report } from './io/report.ts';
import { addColumnOptions, addPlacesOptions, importFile } from './io/sources.ts';
import { withProgress } from './io/terminal.ts';
import { addThreadsOption, threadsOf } from './io/threads-flag.ts';
import { addLayerOptions, filterFile, readStyle } from './layer-flags.ts';

interface Job {
  readonly kind: Kind;
  readonly input: Input;
  readonly name?: string | undefined;
  readonly where: string | undefined;
  readonly style: LayerStyle | undefined;
}

async function saveScenario(path: string, jobs: readonly Job[], flags: Flags): Promise<void> {
  const { checkScenario, SCENARIO_FORMAT, SCENARIO_VERSION } = await import('../scenario/scenario.ts');
  const { writeScenario } = await import('../scenario/scenario-file.ts');
  const { earth, compare } = optionsOf(flags);
  const scenario = {
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    earth,
    compare,
    units: flags.text<Units>('units'),
    analyses: jobs,
  };
  await writeOutput(path, [writeScenario(await checkScenario(scenario))]);
}

async function jobsOf(kind: Kind, analysis: Analysis, args: readonly string[], flags: Flags): Promise<Job[]> {
  const { argument } = analysis.command;
  const [filter, style] = [flags.text('where')?.trim() || undefined, readStyle(flags)];
  // A filter that cannot be read is refused before a large file is.
  parseFilter(filter);
  if (argument === 'file') {
    const loaded = await importFile(args[0]!, flags, 'wanted');
    const started = await startFrom(loaded, { lat: 0, lon: 0 }, [kind]);
    const suggested = 'style' in loaded ? loaded.style : undefined;
    return [{ ...started, where: filter, style: suggested ? { ...suggested, ...style } : style }];
  }
  const given = await readFieldFlags(analysis, flags);
  const whole = await flags.parsed('places', (path) => importFile(path, flags, argument!.heights!(given)));
  const [file, where] = filterFile(analysis, whole, filter);
  const lookup = argument?.lookup && (await flags.parsed(argument.lookup.flag, readSource));
  const importPlaces: ImportPlaces = (path, heights) => importFile(path, flags, heights);
  const inputs = [argument ? await argument.read(args, given, file, lookup, importPlaces) : given].flat();
  const jobs: Job[] = [];
  for (const each of inputs) {
    const input = flags.has('terrarium') ? await withDownloadedTerrain(analysis, each) : each;
    jobs.push({
      kind,
      input: input as Input,
      name: inputs.length > 1 ? analysis.editing.describe(input) : undefined,
      where,
      style,
    });
  }
  return jobs;
}

type Reword = (message: string) => string;

async function resultsOf(
  jobs: readonly Job[],
  options: Options,
  units: Units | undefined,
  withFlags: Reword,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const { kind, input, name, where, style } of jobs) {
    const result = await withProgress('Computing', (onProgress) =>
      analyse(kind, input, { ...options, where, onProgress, isReadOnly: true }),
    );
    const [missing] = describeStyleFaults(result, style);
    if (missing) throw new InputError(missing);
    const empty = result.filter?.keptCount === 0 ? [`Nothing passes the filter ${quoted(where)}.`] : [];
    const notes = result.notes.map((note) => ({ ...note, text: withFlags(note.text) }));
    results.push({
      ...result,
      name,
      style,
      units,
      notes,
      warnings: [...empty, ...result.warnings.map(withFlags)],
    });
  }
  return results;
}

async function run(
  kind: Kind,
  analysis: Analysis,
  args: readonly string[],
  flags: Flags,
  withFlags: Reword,
): Promise<void> {
  const [options, format] = [optionsOf(flags), formatOf(flags)];
  if (['geojson', 'kml', 'gpkg', 'svg'].includes(format) && analysis.stage === 'replaces-map')
    throw new UsageError(
      `The ${kind} is not geographic, so it has no ${format}. Use text, json, csv, xlsx or html.`,
    );
  if (options.compare) limitHeapGrowth('comparison');
  const threads = analysis.usesThreads ? await threadsOf(flags) : undefined;
  const jobs = await jobsOf(kind, analysis, args, flags);
  const [first] = jobs;
  const blocks = first?.kind === kind && canWriteInBlocks(flags) && analysis.command.blocksOf?.(first.input);
  if (blocks) await reportInBlocks(kind, first.input, blocks, flags);
  else
    await report(
      await resultsOf(
        jobs,
        { ...options, threads, select: flags.text('select'), isTabular: format === 'csv' },
        flags.text<Units>('units'),
        withFlags,
      ),
      flags,
    );
  if (flags.has('save')) await saveScenario(flags.text('save')!, jobs, flags);
}

export async function addAnalysisCommand(program: Command, kind: Kind): Promise<void> {
  const analysis = await loadAnalysis(kind);
  const { group, summary, examples, argument } = analysis.command;
  const command = program.command(kind).helpGroup(COMMAND_GROUPS[group]).description(summary);
  addFieldFlags(command, analysis);
  if (argument === 'file') addColumnOptions(command.argument('<file>', 'or - for standard input'));
  else if (argument) {
    command.argument(argument.syntax, argument.help);
    if (argument.lookup) command.option(`--${argument.lookup.flag} <file>`, argument.lookup.help);
    if (argument.heights) addPlacesOptions(command);
  }
  if (analysis.members)
    command.option(
      '--select <name>',
      `answer for one ${analysis.members.noun} alone: its name, a cell of its row, or #3 for the third`,
    );
  addLayerOptions(command, analysis);
  addExamples(addReportOptions(command), examples).option(
    '--save <scenario.json>',
    'also save the inputs, for the app or for "run"',
  );
  if (analysis.usesThreads) addThreadsOption(command);
  const flagsOf = (key: string): string[] =>
    command.options.some(({ long }) => long === flagOf(key)) && flagsFor(analysis, key).length === 0
      ? [flagOf(key)]
      : flagsFor(analysis, key);
  const withFlags: Reword = (message) => replaceMentions(message, flagsOf);
  onRun(command, (args, flags) =>
    run(kind, analysis, args, flags, withFlags).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const flagged = withNames(error.sentence, error.fields.flatMap(flagsOf));
      throw error instanceof UsageError ? new UsageError(flagged) : new InputError(flagged);
    }),
  );
}
