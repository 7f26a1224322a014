import { describe, expect, test } from 'vitest';
import { COMMAND, run, sightline } from '../support/command.ts';

function lines(text) {
  return text.split('\n').filter(Boolean);
}

describe('control characters in a name', () => {
  const NAME = 'a\u001b[31m\u009bb\u202ec\u2066d';
  const CONTROL = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
  const input = `name,lat,lon,note ${NAME}\n${NAME},88,2,${NAME}\nB,${NAME},3,\nC,1,2,\n`;
  const onTerminal = (args) =>
    run(process.execPath, ['--import', 'data:text/javascript,process.stdout.isTTY=true', COMMAND, ...args], {
      input,
    });

  test.each(['text', 'csv', 'json', 'geojson', 'kml'])('do not reach a terminal as %s', async (format) => {
    const { stdout, stderr } = await onTerminal(['station', '--places', '-', '--format', format]);
    for (const shown of [stdout, stderr]) {
      expect(shown).toContain('[31m');
      expect(shown).not.toMatch(CONTROL);
    }
  });

  test.each([[NAME], ['station', NAME], ['station', `--${NAME}`], ['places', '-', '--units', NAME]])(
    'are not in an error (%#)',
    async (...args) => {
      const { stderr } = await sightline(args);
      expect(stderr).toContain('[31m');
      expect(stderr).not.toMatch(CONTROL);
    },
  );

  test('stay in data that goes down a pipe', async () => {
    expect((await sightline('places - --format csv', { input })).stdout).toContain(NAME);
  });
});

test('one huge cell is shown whole, and widens no other row', async () => {
  const huge = 'x'.repeat(30_000);
  const input = `name,lat,lon\n${huge},1,2\n${'B,3,4\n'.repeat(500)}`;
  const long = lines((await sightline('places -', { input })).stdout).filter(({ length }) => length > 80);
  expect(long).toEqual([expect.stringContaining(huge)]);
});

test('rows that are left out get one warning for each cause, with a count and examples', async () => {
  const rows = Array.from({ length: 300 }, (_, index) => `A,${100 + index},2\nB,1,x${index}\nC,1,2\nD,3,4\n`);
  const { stderr } = await sightline('places -', { input: `name,lat,lon\n${rows.join('')}` });
  expect(lines(stderr)).toEqual([
    expect.stringMatching(/Left out: 300 records.* Line 2: .*100.* Likewise Line 6.* and 294 more/),
    expect.stringMatching(/Left out: 300 records.* Line 3: .*"x0".* Likewise Line 7 \("x1"\)/),
  ]);
});

test('legs and stations get one warning for each cause, and a hidden satellite gets none', async () => {
  const rows = (row) => Array.from({ length: 40 }, (_, index) => row(index)).join('\n');
  const legs = await sightline('route --places -', {
    input: `lat1,lon1,lat2,lon2\n${rows((lon) => `1,${lon},1,${lon}`)}`,
  });
  expect(lines(legs.stderr)).toEqual([expect.stringMatching(/at the same place.* 40 legs in all/)]);
  const polar = await sightline('station --places -', { input: `lat,lon\n${rows((lon) => `85,${lon}`)}` });
  expect(lines(polar.stderr)).toEqual([expect.stringMatching(/No part of the GSO arc.* 40 stations in all/)]);
  const hidden = await sightline('station --places - --satellite 170W', {
    input: `lat,lon\n${rows((lon) => `10,${lon}`)}`,
  });
  expect(hidden.stderr).toBe('');
  expect(hidden.stdout).toMatch(/not visible: it is below the horizon.* 40 links in all/);
});

test.each([
  ['station 1,2 --mask 5 --mask=-1', ['--mask is given 2 times, and only the last is used: "-1"']],
  ['route 1,2 3,4 --earth itu --units mi --earth sphere --units NM', ['--earth', '--units']],
  ['batch inverse - -o - --output -', ['--output']],
  ['station 1,2 --satellite 1E --satellite 2E --well-known --well-known', []],
  ['footprint 0 --elevations 5 --elevations 10', []],
])('%s warns of each flag that loses a value', async (args, warnings) => {
  const { status, stderr } = await sightline(args, { input: 'lat1,lon1,lat2,lon2\n1,2,3,4\n' });
  expect(status).toBe(0);
  expect(lines(stderr)).toEqual(warnings.map((start) => expect.stringContaining(`warning: ${start}`)));
});

describe('an error', () => {
  test('ends with the flags of its fields', async () =>
    expect((await sightline(['radar', '10,20', '--altitudes', '1000ft'])).stderr).toBe(
      'error: Give the antenna height (--antenna-msl, --antenna-agl).\n',
    ));

  test('keeps a name that looks like a key', async () =>
    expect((await sightline(['station', 'Zzyq (`crs`)'])).stderr).toContain('"Zzyq (`crs`)"'));
});
