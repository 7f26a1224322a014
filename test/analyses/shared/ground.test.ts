import { expect, test } from 'vitest';
import { editing } from '../../../src/analyses/radar/editing.ts';
import { movedTo } from '../../../src/engine/editing.ts';
import { analyse, findPlace, readPlaces } from '../../../src/index.ts';
import { expectWithin, rowsOf } from '../../support/reference.ts';

const DENVER_M = 1655.4;
const stationM = (result) => rowsOf(result, 'arcs')[0].heightM;
const antennaM = (result) => rowsOf(result, 'radars')[0].antennaM;
const radar = (place, mastM) =>
  analyse('radar', { places: [place], antennaM: mastM, antennaAbove: 'ground', altitudesM: [3048] });

test("a height above the ground at an airport is above the airport's elevation", async () => {
  const denver = await findPlace('DEN');
  const station = await analyse('station', { places: [denver], aboveGroundM: 10 });
  expectWithin(stationM(station), DENVER_M + 10, 0.1);
  expect(station.notes.at(-1).text).toBe("The ground at DEN is the airport's elevation, 1,655 m.");
  expect(station.warnings).toEqual([]);
  expectWithin(antennaM(await radar(denver, 30)), DENVER_M + 30, 0.1);
});

test("other heights take no notice of the airport's elevation", async () => {
  const denver = await findPlace('DEN');
  expect(stationM(await analyse('station', { places: [denver] }))).toBe(0);
  expect(stationM(await analyse('station', { places: [denver], heightM: 50 }))).toBe(50);
  expect(antennaM(await radar({ ...denver, heightM: 100 }, 30))).toBe(130);
});

test('where the ground is not known, one warning says that sea level was assumed', async () => {
  const places = [1, 2, 3, 4].map((lat) => ({ lat, lon: 0 }));
  const result = await analyse('station', { places, aboveGroundM: 10 });
  expect(result.warnings).toEqual([
    expect.stringMatching(/at 4 places is not known, so sea level was assumed/),
  ]);
});

test('a radar at an airport below sea level stands on the smooth Earth', async () => {
  expect(antennaM(await radar(await findPlace('LLMZ'), 30))).toBe(30);
});

test('a new radar at an airport has its mast on the ground, and no contour below that', async () => {
  const input = await editing.create({ place: await findPlace('DEN') });
  expectWithin(antennaM(await analyse('radar', input)), DENVER_M + 30, 0.1);
  expect(input.altitudesM).toEqual([3048, 7620]);
});

test('a place that is dragged leaves its airport behind', async () => {
  expect(movedTo(await findPlace('DEN'), { lat: 1, lon: 2 })).toEqual({ lat: 1, lon: 2 });
});

test('a radar says which ground its mast stands on', async () => {
  expect((await radar(await findPlace('DEN'), 30)).notes[1].text).toMatch(/airport's elevation, 1,655 m/);
  for (const place of [{ lat: 40, lon: -105 }, await findPlace('LLMZ')])
    expect((await radar(place, 30)).warnings).toEqual([expect.stringMatching(/sea level was assumed/)]);
});

test("an airport that a file names by its code has the airport's ground", async () => {
  const { places } = await readPlaces({
    name: 'a.csv',
    bytes: new TextEncoder().encode('iata,use\nDEN,radar'),
  });
  expectWithin(antennaM(await radar(places[0], 30)), DENVER_M + 30, 0.1);
});
