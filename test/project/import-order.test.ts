import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'sightline/import-order').length;
}

test.each([
  ['src/analyses/ring/a.ts', "export * from '../../export/csv.ts';", 1],
  ['src/analyses/ring/a.ts', "import type { A } from '../route/leg.ts';", 1],
  ['src/app/state/a.ts', "await import('../files/export.ts');", 1],
  ['src/files/a.ts', "type A = import('./table/reader.ts').Table;", 1],
  ['src/app/a.ts', "import '../cli/main.ts';", 1],
  ['src/unlisted/a.ts', 'export {};', 1],
  ['src/export/a.ts', "import '../analyses/registry.ts'; import './csv.ts';", 0],
])('in %s, %s draws %d complaints', async (path, code, count) =>
  expect(await complaints(path, code)).toBe(count),
);
