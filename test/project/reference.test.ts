import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listRoles } from '../../scripts/reference/fields.ts';
import { composePage, PAGES } from '../../scripts/reference/pages.ts';
import { KINDS, REGISTRY } from '../../src/analyses/registry.ts';

test.each(Object.keys(PAGES))('%s is current', async (path) => {
  expect(readFileSync(path, 'utf8'), 'Run `npm run reference`').toBe(await composePage(path));
});

test.each(KINDS)('the reference explains every role of %s', async (kind) => {
  const sections = readFileSync('docs/reference/results.md', 'utf8').split(/^#+ /m);
  const section = sections.find((each) => each.split('\n')[0].includes(REGISTRY[kind].title));
  expect(section).toBeDefined();
  expect((await listRoles(kind)).filter((role) => !section.includes(`\`${role}\``))).toEqual([]);
});
