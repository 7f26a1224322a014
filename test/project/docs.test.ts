import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { COMMAND } from '../support/command.ts';
import { expectExamples } from '../support/docs.ts';
import { temporaryFolder } from '../support/geometry.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test.each(
  PAGES.filter(
    (page) => readFileSync(page, 'utf8').includes('```console') || /(library|maps)\.md$/.test(page),
  ),
)('the examples of %s run as shown', async (page) => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules/sightline'), 'junction');
  expect(await expectExamples(page, folder, COMMAND)).toBeGreaterThan(0);
});

test('every link between the pages leads somewhere', () => {
  for (const page of PAGES) {
    for (const [, path, anchor] of readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(target), `${page} to ${path}`).toBe(true);
      if (anchor)
        expect(readFileSync(target, 'utf8').toLowerCase()).toContain(`# ${anchor.replaceAll('-', ' ')}\n`);
    }
  }
});

test('every export is in the reference', () => {
  const reference = readFileSync('docs/library.md', 'utf8');
  expect(Object.keys(library).filter((name) => !reference.includes(`\`${name}`))).toEqual([]);
});

test('the app’s list of licences covers its page and its worker', () => {
  const list = readFileSync('dist/app/licences.md', 'utf8');
  for (const name of ['svelte', 'maplibre-gl', 'geotiff', 'read-excel-file'])
    expect(list).toMatch(new RegExp(`## ${name} - .*\\n\\n.*\\w`));
});
