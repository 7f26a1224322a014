// Builds the data, the library, the command and the app. A step whose sources have not changed is skipped.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

interface Step {
  readonly name: string;
  readonly sources: readonly string[];
  readonly outputs: readonly string[];
  readonly commands: readonly string[][];
}

const VITE = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'];
const CORE = readdirSync('src')
  .filter((name) => name !== 'app' && name !== 'cli')
  .map((name) => `src/${name}`);
const DATA = [
  'scripts/build-data.ts',
  'scripts/data',
  'src/shapes/close.ts',
  'src/shapes/cut.ts',
  'src/places/magnetic.ts',
  'src/terrain/world-grid.ts',
  ...['check', 'end', 'number'].map((part) => `src/places/runway-${part}.ts`),
];

const STEPS: readonly Step[] = [
  {
    name: 'data',
    sources: DATA,
    outputs: ['dist/data', 'public/data'],
    commands: [['--import', 'tsx', 'scripts/build-data.ts']],
  },
  {
    name: 'library',
    sources: [...CORE, 'layers', 'scripts/place-library.ts', 'tsconfig.lib.json', 'vite.config.ts'],
    outputs: ['dist/lib', 'dist/layers'],
    commands: [
      ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.lib.json'],
      ['--import', 'tsx', 'scripts/place-library.ts'],
      [...VITE, '--mode', 'propagator'],
    ],
  },
  {
    name: 'command',
    sources: [...CORE, 'src/cli', 'vite.config.ts'],
    outputs: ['dist/cli'],
    commands: [[...VITE, '--mode', 'command']],
  },
  {
    name: 'app',
    sources: [
      ...CORE,
      ...DATA,
      'src/app',
      'layers',
      ...readdirSync('public')
        .filter((name) => name !== 'data')
        .map((name) => `public/${name}`),
      'scripts/installable.ts',
      'scripts/licences.ts',
      'vite.config.ts',
    ],
    outputs: ['dist/app'],
    commands: [VITE],
  },
];

function digestOf(sources: readonly string[]): string {
  const hash = createHash('sha256');
  for (const source of [...sources, 'package.json']) {
    const paths = statSync(source).isFile()
      ? [source]
      : readdirSync(source, { recursive: true }).map((path) => join(source, String(path)));
    for (const path of paths.sort().filter((each) => statSync(each).isFile()))
      hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const only = process.argv.slice(2);
for (const { name, sources, outputs, commands } of STEPS.filter(
  (step) => only.length === 0 || only.includes(step.name),
)) {
  const stamp = `dist/stamps/${name}`;
  const digest = digestOf(sources);
  if ([stamp, ...outputs].every((path) => existsSync(path)) && readFileSync(stamp, 'utf8') === digest)
    continue;
  // Standard error, because `npm pack` prints its result on standard output.
  console.error(`Building the ${name}`);
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
  for (const command of commands) execFileSync(process.execPath, command, { stdio: ['ignore', 2, 2] });
  mkdirSync('dist/stamps', { recursive: true });
  writeFileSync(stamp, digest);
}
if (existsSync('dist/cli/main.js')) chmodSync('dist/cli/main.js', 0o755);
