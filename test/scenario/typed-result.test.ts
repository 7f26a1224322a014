import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../src/app/shell/examples.ts';
import { analyse, runScenario } from '../../src/index.ts';
import { run } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';

/** The examples of these take seconds, and their usual inputs give the same figures. */
const SLOW = ['epfd', 'envelope', 'alpha'];

test('values are the figures, on each Earth, and after a filter or in a scenario', async () => {
  const input = { places: [{ lat: 0, lon: 0 }], rangesM: [1e5, 2e5] };
  const { values, comparison } = await analyse('ring', input, { compare: 'sphere' });
  expect([values.rangeM, comparison.values.areaM2]).toEqual([2e5, comparison.figures[1].value]);
  expect((await analyse('ring', input, { where: 'rangeM < 1' })).values).toEqual({});
  expect((await runScenario({ analyses: [{ kind: 'ring', input }] }))[0].values).toEqual(values);
  expect((await analyse('route', { paths: [input.places] })).values).toEqual({ distanceM: 0 });
});

test('the built package’s types accept real results, and refuse mistakes', async () => {
  const examples = Object.values(EXAMPLES)
    .flat()
    .filter(({ kind, uses }) => !uses && !SLOW.includes(kind));
  const lines = ["import type { FeatureOf, ValuesOf } from 'sightline';"];
  for (const [kind, input] of [
    ...Object.entries(USUAL_INPUTS),
    ...examples.map((each) => [each.kind, each.input]),
  ]) {
    const { values, features } = await analyse(kind, input);
    const byRole = new Map(features.map(({ properties }) => [properties.role, properties]));
    lines.push(`(${JSON.stringify(values)}) satisfies ValuesOf<'${kind}'>;`);
    lines.push(`(${JSON.stringify([...byRole.values()])}) satisfies FeatureOf<'${kind}'>['properties'][];`);
  }
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules/sightline'), 'junction');
  writeFileSync(join(folder, 'real.mts'), lines.join('\n'));
  copyFileSync('test/fixtures/typed-program.ts', join(folder, 'program.mts'));
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --target es2022 real.mts program.mts'.split(' ');
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, ...flags], { cwd: folder })).toMatchObject({
    status: 0,
    stdout: '',
  });
});
