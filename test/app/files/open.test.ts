import { beforeEach, expect, test, vi } from 'vitest';
import { emptyBrowser, startedTab } from '../../support/page.ts';

const FIXES = `time,icao24,lat,lon
1700000200,a1b2c3,50,8.5
1700000000,d4e5f6,40,-74
1700000000,a1b2c3,50,8
1700000200,d4e5f6,40.4,-74`;
const SITES = 'name,lat,lon\nAlder,46,7\nBirch,47,8';

let tab, show;
const drop = (text) => tab.openFiles([new File([text], 'file.csv')]);
const offers = () => show.mock.calls.flatMap(([{ actions = [] }]) => actions);
const longitudes = () => tab.workspace.selected.input.paths.map((path) => path.map(({ lon }) => lon));

beforeEach(async () => {
  emptyBrowser();
  tab = await startedTab();
  show = vi.spyOn(tab.notices, 'show');
});

test("fixes are offered as a route, with each aircraft's in order of time", async () => {
  await drop(FIXES);
  expect(offers().map(({ label }) => label)).toEqual(['Make a route of the points']);
  await offers()[0].run();
  expect(longitudes()).toEqual([
    [8, 8.5],
    [-74, -74],
  ]);
});

const logOf = (stepS, stepDeg) =>
  `time,lat,lon,alt_m\n${[0, 1, 2, 3].map((n) => `${1_700_000_000 + n * stepS},50,${8 + n * stepDeg},900`).join('\n')}`;

test("a flight's log goes straight to its answer, and can still be shown as data", async () => {
  await drop(logOf(10, 0.02));
  expect(tab.workspace.selected.kind).toBe('route');
  await offers()[0].run();
  expect(tab.workspace.selected).toMatchObject({ kind: 'places', input: { places: { length: 4 } } });
});

test.each([logOf(10, 5), logOf(3600, 0.02)])('timed events stay places: %s', async (text) => {
  await drop(text);
  expect(tab.workspace.selected.kind).toBe('places');
});

test('sites are not offered as a route', async () => {
  await drop(SITES);
  expect(offers()).toEqual([]);
});

test.each([
  [
    FIXES,
    [
      [8, 8.5],
      [-74, -74],
    ],
  ],
  [SITES, [[7, 8]]],
  ['{"type":"LineString","coordinates":[[7,46],[9,47]]}', [[7, 9]]],
])('the waiting Route tool takes %j', async (text, expected) => {
  await tab.chooseTool('route');
  await drop(text);
  expect(longitudes()).toEqual(expected);
  expect([tab.workspace.entries.length, offers()]).toEqual([1, []]);
});

test('another waiting tool takes fixes as places', async () => {
  await tab.chooseTool('ring');
  await drop(FIXES);
  expect(tab.workspace.selected).toMatchObject({ kind: 'ring', input: { places: { length: 4 } } });
});
