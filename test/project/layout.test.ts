import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

/** These try the whole product, as users and contributors meet it. */
const WHOLE = /^(browser|cli|package|project)\//;

test('every unit test is named for the module or folder that it tests', () => {
  const names = readdirSync('test', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.test.ts') && !WHOLE.test(path));
  const strays = names.filter((path) => {
    const stem = `${path.startsWith('layers/') ? '' : 'src/'}${path.split('.')[0]}`;
    return !['', '.ts', '.svelte.ts'].some((ending) => existsSync(stem + ending));
  });
  expect(names.length).toBeGreaterThan(50);
  expect(strays).toEqual([]);
});
