import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import readWorkbook from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { COMMAND, run, sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';

const cwd = temporaryFolder();
const SCENARIO = resolve('test/fixtures/scenario-v1.json');

async function written(args, name) {
  const { status, stderr } = await sightline([...args, '-o', name], { cwd });
  expect(status, stderr).toBe(0);
  return readFileSync(join(cwd, name));
}

test('-o x.xlsx writes every table, or the one of --table', async () => {
  const sheetsOf = async (...more) => {
    const bytes = await written(['route', 'BOS-NRT-SYD', ...more], 'legs.xlsx');
    return (await readWorkbook(new Uint8Array(bytes).buffer)).map(({ sheet }) => sheet);
  };
  expect(await sheetsOf()).toEqual(['legs', 'points', 'summary', 'inputs']);
  expect(await sheetsOf('--table', 'legs')).toEqual(['legs', 'inputs']);
  expect(await sightline('route BOS-NRT --table nope -o none.xlsx', { cwd })).toMatchObject({ status: 1 });
  expect(existsSync(join(cwd, 'none.xlsx'))).toBe(false);
});

test('a workbook goes down a pipe, but not to a terminal', async () => {
  const args = [COMMAND, 'route', '0,0', '1,1', '--format', 'xlsx'];
  expect((await run(process.execPath, args)).stdout).toMatch(/^PK/);
  const onTerminal = await run(process.execPath, [
    '--import',
    'data:text/javascript,process.stdout.isTTY=true',
    ...args,
  ]);
  expect(onTerminal).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('-o tables.xlsx'),
  });
});

test('-o x.html writes a report of a whole scenario, with a map of land for each analysis that has one', async () => {
  const html = String(await written(['run', SCENARIO], 'study.html'));
  const shown = JSON.parse(readFileSync(SCENARIO)).analyses.filter(({ hidden }) => !hidden);
  expect(html.match(/<article/g)).toHaveLength(shown.length);
  // Ten are geographic, and one map shows them all.
  expect(html.match(/class="land" d="M/g)).toHaveLength(11);
});

test('a report says which rows of a file were left out', async () => {
  writeFileSync(join(cwd, 'sites.csv'), 'name,lat,lon\nA,10,20\nB,95,20\nC,11,21\n');
  expect(String(await written(['places', 'sites.csv'], 'sites.html'))).toMatch(
    /Left out: 1 record of sites.csv. Line 3/,
  );
});

test('text gives each figure once, and the rest of its row', async () => {
  const { stdout } = await sightline('station 51.5,0 --satellite 28.2E');
  expect(stdout.match(/145\.56°|75\.97°W/g)).toEqual(['145.56°', '75.97°W']);
  expect(stdout).toMatch(/Visible arc: 51\.5°N 0°E\n[^]*Highest elevation +31\.08°/);
});

test('a comparison leads with its sentence, and JSON gives its greatest gap', async () => {
  const sentence = 'The sphere makes this route 24.2 km (0.22%) shorter and strays up to 6.1 km.';
  expect((await sightline('route BOS-NRT --compare sphere')).stdout).toContain(
    `Compared with sphere\n  ${sentence}`,
  );
  const { comparison } = JSON.parse((await sightline('route BOS-NRT --compare sphere --format json')).stdout);
  expect(comparison).toMatchObject({
    sentence,
    greatestGap: { name: 'BOS–NRT', distanceM: expect.closeTo(6081, -1), lat: expect.closeTo(71.4, 0) },
  });
});
