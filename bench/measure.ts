import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { Bench } from 'tinybench';
import { build, type Rolldown } from 'vite';

export interface Row {
  readonly job: string;
  readonly ours: string;
  readonly peer: string;
  /** What is measured against the target: how many times as fast, or a size. */
  readonly figure: string;
  readonly target: string;
  readonly isMet: boolean;
}

export function agree(condition: boolean, what: string): void {
  if (!condition) throw new Error(`The answers differ: ${what}.`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** The same sequence on every run. */
export function seededRandom(seed = 1): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function duration(timeMs: number): string {
  const [value, unit] =
    timeMs >= 1000
      ? [timeMs / 1000, 's']
      : timeMs >= 1
        ? [timeMs, 'ms']
        : timeMs >= 1e-3
          ? [timeMs * 1e3, 'µs']
          : [timeMs * 1e6, 'ns'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** With no `times`, it is given for information. */
export function speedRow(job: string, oursMs: number, peerName: string, peerMs: number, times?: number): Row {
  const ratio = peerMs / oursMs;
  return {
    job,
    ours: duration(oursMs),
    peer: `${peerName}: ${duration(peerMs)}`,
    figure: `${ratio.toFixed(2)}× as fast`,
    target: times ? `${times}×` : '',
    isMet: ratio >= (times ?? 0),
  };
}

export function limitRow(job: string, value: number, limit: number, unit: string): Row {
  const figure = `${Number(value.toPrecision(3))}${unit}`;
  return { job, ours: '', peer: '', figure, target: `at most ${limit}${unit}`, isMet: value <= limit };
}

/** The median time of each task, in turns, so that a slow spell of the machine falls on both. */
export async function race(
  ours: () => unknown,
  peer: () => unknown,
): Promise<[oursMs: number, peerMs: number]> {
  const medians: [number[], number[]] = [[], []];
  for (let round = 0; round < 3; round++) {
    const bench = new Bench({ time: 300, iterations: 5, warmupTime: 150, warmupIterations: 2, throws: true })
      .add('ours', ours)
      .add('peer', peer);
    (await bench.run()).forEach(({ result }, index) =>
      medians[index]!.push('latency' in result ? result.latency.p50 : NaN),
    );
  }
  return [median(medians[0]), median(medians[1])];
}

export async function timed<Value>(
  work: () => Value | Promise<Value>,
): Promise<[timeMs: number, value: Value]> {
  const startMs = performance.now();
  const value = await work();
  return [performance.now() - startMs, value];
}

/** A whole process, from start to exit. */
export function timeProcess(command: string, args: readonly string[]): number {
  const startMs = performance.now();
  const { status, stderr } = spawnSync(command, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${String(stderr)}`);
  return performance.now() - startMs;
}

const REPORT_MEMORY = new URL('./report-memory.js', import.meta.url).href;

export function runSightline(args: readonly string[]): { timeMs: number; peakMb: number } {
  const startMs = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, 'dist/cli/main.js', ...args],
    { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`sightline ${args.join(' ')} failed: ${stderr}`);
  return { timeMs: performance.now() - startMs, peakMb: Number(/peak (\d+)/.exec(stderr)![1]) / 1024 };
}

/** The middle one of three runs, by time. */
export function medianRun(args: readonly string[]): ReturnType<typeof runSightline> {
  return [0, 1, 2].map(() => runSightline(args)).sort((a, b) => a.timeMs - b.timeMs)[1]!;
}

/** The built library, as users get it. The development loader would wrap every closure and slow it. */
export function built<Module>(path: string): Promise<Module> {
  return import(new URL(`../dist/lib/${path}.js`, import.meta.url).href) as Promise<Module>;
}

/** The size of a program that imports those names from a module of this project. */
export async function gzippedBundleKb(folder: string, names: string, module: string): Promise<number> {
  const entry = join(folder, 'entry.js');
  writeFileSync(
    entry,
    `import { ${names} } from ${JSON.stringify(resolve(module))};\nconsole.log(${names});`,
  );
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: { write: false, rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput;
  return (
    output.reduce(
      (total, file) => total + gzipSync(file.type === 'chunk' ? file.code : file.source).length,
      0,
    ) / 1000
  );
}

/** The cells under those headings in a CSV file, as text to compare with another's. */
export function readColumns(path: string, headings: readonly string[]): string {
  const { data } = Papa.parse<Record<string, string>>(readFileSync(path, 'utf8').trim(), { header: true });
  return data.map((row) => headings.map((heading) => row[heading]).join()).join('\n');
}
