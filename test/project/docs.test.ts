import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { COMMAND } from '../support/command.ts';
import { expectExamples } from '../support/docs.ts';
import { temporaryFolder } from '../support/geometry.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

test.each(PAGES.filter((page) => /^```(console|js)$/m.test(readFileSync(page, 'utf8'))))(
  'the examples of %s run as shown',
  // A page has up to twenty commands, some of them whole studies.
  { timeout: 300_000 },
  async (page) => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(process.cwd(), join(folder, 'node_modules/sightline'), 'junction');
    expect(await expectExamples(page, folder, COMMAND)).toBeGreaterThan(0);
  },
);

/** As GitHub makes them from a page's headings. */
function listAnchors(page) {
  return [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link between the pages leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !listAnchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every export is in the reference', () => {
  const reference = readFileSync('docs/reference/functions.md', 'utf8');
  expect(Object.keys(library).filter((name) => !reference.includes(`\`${name}`))).toEqual([]);
});

test('the app’s list of licences covers its page and its worker', () => {
  const list = readFileSync('dist/app/licences.md', 'utf8');
  for (const name of ['svelte', 'maplibre-gl', 'geotiff', 'read-excel-file'])
    expect(list).toMatch(new RegExp(`## ${name} - .*\\n\\n.*\\w`));
});
