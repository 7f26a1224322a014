import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { COMMAND, run, sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';

const SITE = 'name,lat,lon\nA,1,2\n';

function folderWith(files) {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(cwd, name), text);
  return cwd;
}

function contents(cwd) {
  return Object.fromEntries(
    fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), 'utf8')]),
  );
}

function inShell(line, cwd) {
  return run('sh', ['-c', line.replaceAll('sightline', `"${process.execPath}" "${COMMAND}"`)], { cwd });
}

describe('a signal while writing stops the command, and leaves only the old file', () => {
  const sites = `lat,lon\n${'1,2\n'.repeat(300_000)}`;
  test.each([
    ['SIGINT', 'places sites.csv'],
    ['SIGTERM', 'places sites.csv'],
    ['SIGHUP', 'places sites.csv'],
    ['SIGINT', 'batch inverse -'],
  ])('%s to %s', async (signal, args) => {
    const cwd = folderWith({ 'out.csv': 'old', 'sites.csv': sites });
    const child = spawn(process.execPath, [COMMAND, ...args.split(' '), '-o', 'out.csv'], { cwd });
    const exit = once(child, 'exit');
    await vi.waitUntil(() => fs.readdirSync(cwd).length > 2, { timeout: 60_000, interval: 2 });
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    expect(fs.readdirSync(cwd)).toEqual(['out.csv', 'sites.csv']);
    expect(fs.readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe('old');
  });
});

test.each([
  ['sightline route 1,2 3,4 -o locked.csv', /read-only/],
  ['sightline route 1,2 3,4 -o new.csv --save locked.csv', /read-only/],
  ['sightline route 1,2 3,4 -o new.csv --save none/s.json', /no such file or folder/],
  ['sightline places in.csv --format csv -o in.dbf', /a part of the input "in.csv"/],
  ['sightline places in.csv --save IN.PRJ', /a part of the input/],
  ['sightline places in.csv -o soft.csv', /a part of the input/],
  ['sightline places in.csv -o hard.csv', /a part of the input/],
  ['sightline places alias.csv --save in.dbf', /a part of the input/],
  ['sightline station 1,2 --terrain in.csv --save in.dbf', /a part of the input/],
  ['sightline places in.csv --crs grid.wkt --save grid.wkt', /also an input/],
  ['sightline places - -o in.csv < in.csv', /also an input/],
  ['sightline places in.csv >> in.csv', /also an input/],
  ['sightline places in.csv -o /dev/stdout >> in.csv', /also an input/],
  ['sightline route 1,2 3,4 --save in.csv >> in.csv', /are one file/],
])('%s is refused, and changes nothing', async (line, cause) => {
  const cwd = folderWith({
    'in.csv': SITE,
    'in.dbf': 'a',
    'IN.PRJ': 'b',
    'grid.wkt': 'c',
    'locked.csv': 'd',
  });
  fs.chmodSync(join(cwd, 'locked.csv'), 0o444);
  fs.symlinkSync('in.dbf', join(cwd, 'soft.csv'));
  fs.symlinkSync('in.csv', join(cwd, 'alias.csv'));
  fs.linkSync(join(cwd, 'in.dbf'), join(cwd, 'hard.csv'));
  const before = contents(cwd);
  const { status, stderr } = await inShell(line, cwd);
  expect(stderr).toMatch(cause);
  expect(status).not.toBe(0);
  expect(contents(cwd)).toEqual(before);
});

test.each(['/dev/stdout >> log', '/dev/stderr 2>> log', '/dev/fd/3 3>> log'])('-o %s appends', async (to) => {
  const cwd = folderWith({ log: 'first\n' });
  expect((await inShell(`sightline route 1,2 3,4 --format csv -o ${to}`, cwd)).status).toBe(0);
  expect(contents(cwd)).toEqual({ log: expect.stringMatching(/^first\nname,distanceM/) });
});

test.each([0o664, 0o600])('a replaced file keeps its mode, %i, whatever the umask', async (mode) => {
  const cwd = folderWith({ 'out.csv': 'old' });
  fs.chmodSync(join(cwd, 'out.csv'), mode);
  await inShell('umask 027; sightline route 1,2 3,4 -o out.csv', cwd);
  expect(contents(cwd)['out.csv']).toMatch(/^name,/);
  expect(fs.statSync(join(cwd, 'out.csv')).mode & 0o777).toBe(mode);
});

test('a link stays a link, even to a file that is new and has the longest of names', async () => {
  const [cwd, name] = [temporaryFolder(), 'n'.repeat(255)];
  fs.symlinkSync(name, join(cwd, 'link.csv'));
  await sightline('route 1,2 3,4 -o link.csv', { cwd });
  expect(fs.readlinkSync(join(cwd, 'link.csv'))).toBe(name);
  expect(contents(cwd)[name]).toMatch(/^name,/);
});

test.each([
  ['places in.csv --save s.json', ['s.json']],
  ['places in.csv --format geojson --save s.json', ['s.json']],
  ['places in.csv -o out.csv --save s.json', ['out.csv', 's.json']],
  ['batch inverse pairs.csv -o out.csv', ['out.csv']],
  ['batch inverse pairs.csv', []],
])('%s writes its files though both pipes are closed', async (args, written) => {
  const given = { 'in.csv': `${SITE}B,bad,3\n`, 'pairs.csv': '1,2,3,4\n' };
  const [cwd, open] = [folderWith(given), folderWith(given)];
  const child = spawn(process.execPath, [COMMAND, ...args.split(' ')], { cwd });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect((await sightline(args, { cwd: open })).stderr).toMatch(/^warning/);
  expect(Object.keys(contents(cwd))).toEqual([...Object.keys(given), ...written].sort());
  expect(contents(cwd)).toEqual(contents(open));
});

test('--bom starts a CSV file with one mark, however it is written', async () => {
  const cwd = folderWith({ 'sites.csv': SITE, 'pairs.csv': 'lat1,lon1,lat2,lon2\n1,2,3,4\n' });
  for (const line of ['places sites.csv', 'ring 1,2 --range 5km', 'batch inverse pairs.csv']) {
    await inShell(`sightline ${line} --bom -o out.csv`, cwd);
    expect(contents(cwd)['out.csv']).toMatch(/^\ufeff\w[^\ufeff]+$/);
    fs.rmSync(join(cwd, 'out.csv'));
  }
});

test.each([
  ['--bom -o a.kml', /--bom is for csv/],
  ['--brief', /--brief is for html/],
  ['--extent France -o a.html', /Add --brief/],
  ['--size 297 -o a.svg', /not a size of paper/],
])('%s is refused, and not ignored', async (flags, message) => {
  const cwd = temporaryFolder();
  expect((await inShell(`sightline ring 1,2 --range 5km ${flags}`, cwd)).stderr).toMatch(message);
  expect(contents(cwd)).toEqual({});
});
