import type { Command } from 'commander';
import type { Input, Kind } from '../analyses/registry.ts';
import type { Result } from '../scenario/analyse.ts';
import type { Units } from '../text/display.ts';
import { writeOutput } from './io/files.ts';
import { Flags, unshield, UsageError } from './io/flags.ts';
import { addReportOptions, formatOf, optionsOf, report } from './io/report.ts';
import { withProgress } from './io/terminal.ts';

export type Job = {
  [K in Kind]: { readonly kind: K; readonly input: Input<K>; readonly name?: string | undefined };
}[Kind];

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  sightline ${command.name()} ${example}`).join('\n')}`,
  );
}

export function onRun(command: Command, action: (args: string[], flags: Flags) => Promise<void>): void {
  command.action(() => action(command.args.map(unshield), new Flags(command.opts())));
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

/** Finishes a command whose own flags are already declared: `jobsOf` turns them into inputs. */
export function runsAnalyses(
  command: Command,
  examples: readonly string[],
  jobsOf: (args: string[], flags: Flags) => Promise<Job | Job[]> | Job,
): void {
  addExamples(addReportOptions(command), examples).option(
    '--save <scenario.json>',
    'also save the inputs, for the app or for "run"',
  );
  onRun(command, async (args, flags) => {
    const [options, format] = [optionsOf(flags), formatOf(flags)];
    const jobs = [await jobsOf(args, flags)].flat();
    if (
      ['geojson', 'kml'].includes(format) &&
      jobs.some(({ kind }) => kind === 'triangle' || kind === 'envelope')
    ) {
      throw new UsageError(
        `The ${command.name()} is not geographic, so it has no ${format}. Use text, json or csv.`,
      );
    }
    const { analyse } = await import('../scenario/analyse.ts');
    const results: Result[] = [];
    for (const { kind, input, name } of jobs) {
      results.push({
        ...(await withProgress('Computing', (onProgress) =>
          analyse(kind, input, { ...options, onProgress }),
        )),
        name,
      });
    }
    await report(results, flags);
    if (flags.has('save')) await saveScenario(flags.text('save')!, jobs, flags);
  });
}
