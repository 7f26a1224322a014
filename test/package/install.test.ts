import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { run } from '../support/command.ts';
import { blocksOf, expectExamples } from '../support/docs.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { bundleOf, expectWebApp } from './web-app.ts';

const shell = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

function tarball() {
  const folder = temporaryFolder();
  return join(folder, shell('.', 'npm', 'pack', '--pack-destination', folder).split('\n').at(-1));
}

/** A repository of the working tree as it is now, committed or not. */
function gitUrl() {
  const folder = temporaryFolder();
  for (const path of shell('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .split('\n')
    .filter(existsSync))
    cpSync(path, join(folder, path));
  shell(folder, 'git', 'init');
  shell(folder, 'git', 'add', '.');
  shell(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', { timeout: 900_000 }, async (_, source) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  shell(folder, 'npm', 'install', '--no-audit', '--no-fund', source());
  const command = join(folder, 'node_modules/.bin/sightline');
  expect(shell(folder, command, 'route', 'BOS-NRT')).toMatch(/10,784/);
  expect(await expectExamples('README.md', folder, command)).toBe(5);

  const scripts = ['README.md', 'docs/library.md']
    .flatMap(blocksOf)
    .filter(({ language }) => language === 'js')
    .map(({ text }) => text);
  const wrongInput =
    "import { analyse } from 'sightline';\n// @ts-expect-error A ring has no mask.\nvoid analyse('ring', { places: [], maskDeg: 1 });";
  const typed = [...scripts, wrongInput].map(
    (text, index) => (writeFileSync(join(folder, `typed${index}.ts`), text), `typed${index}.ts`),
  );
  const tsc = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...typed,
  ];
  expect(await run(process.execPath, tsc, { cwd: folder })).toMatchObject({ status: 0, stdout: '' });

  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: {
      rolldownOptions: { input: join(folder, typed[0]), output: { entryFileNames: 'bundle.js' } },
      modulePreload: false,
    },
  });
  expect(existsSync(join(folder, 'dist/bundle.js'))).toBe(true);

  expect(existsSync(join(folder, 'node_modules/@deck.gl'))).toBe(false);
  if (source === tarball) {
    const [small, ...others] = await bundleOf(folder, 'footprint, greatCircle');
    expect(gzipSync(small.code).length).toBeLessThan(25_000);
    expect(others).toEqual([]);
    const all = await bundleOf(folder, 'circle, footprint, greatCircle, outline, union');
    expect(all.flatMap(({ moduleIds }) => moduleIds).filter((id) => /zod|\/data\//.test(id))).toEqual([]);
    expect(all).toHaveLength(1);
    await expectWebApp(folder);
  }

  const server = spawn(command, ['serve', '--port', '0']);
  const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  expect([(await fetch(url)).status, (await fetch(`${url}data/world/0/0/0.pbf`)).status]).toEqual([200, 200]);
  server.kill();
});
