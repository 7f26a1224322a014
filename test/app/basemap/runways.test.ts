import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { endsAround } from '../../../src/app/basemap/runway-ends.ts';
import { runwayShapes } from '../../../src/app/basemap/runway-shapes.ts';
import { findRunway, getEarth } from '../../../src/index.ts';
import { expectWithin, fileOf, FT } from '../../support/reference.ts';

const OWN = readFileSync('test/fixtures/faults/runways.csv', 'utf8');

async function drawnFor(name, file, keptFile = file) {
  const { threshold, farEnd } = await findRunway(name, file);
  return endsAround(threshold, 4000, [{ name, threshold, farEnd }], keptFile);
}
const brief = (ends) => ends.map(({ designator, widthFt, isInUse }) => [designator, widthFt, isInUse]);

test('an airport’s runway is drawn once at its width, though its threshold is displaced', async () => {
  expect(brief(await drawnFor('LOWI/08'))).toEqual([
    ['08', 148, true],
    ['26', 148, false],
  ]);
});

test('a runway of the user’s file is drawn, and still is when the file has gone', async () => {
  expect(brief(await drawnFor('ZZZZ/36', fileOf(OWN)))).toEqual([
    ['18', 150, false],
    ['36', 150, true],
  ]);
  expect(brief(await drawnFor('ZZZZ/36', fileOf(OWN), null))).toEqual([
    ['36', undefined, true],
    ['18', undefined, false],
  ]);
});

test('the file’s runway takes the place of the built-in one', async () => {
  const row = '1,1,LOWI,6562,200,ASP,1,0,08,47.2590,11.3309,1907,81,,26,47.2618,11.3570,1894,261,';
  const ends = await drawnFor('LOWI/26', fileOf(`${OWN.split('\n')[0]}\n${row}\n`));
  expect(ends.map(({ name, widthFt }) => `${name} ${widthFt}`)).toEqual(['LOWI/08 200', 'LOWI/26 200']);
});

test('a typed runway across 180° is drawn the short way, with no number', async () => {
  const [threshold, farEnd] = [179.99, -179.99].map((lon) => ({ lat: -40, lon }));
  const ends = await endsAround(threshold, 4000, [{ name: 'Strip', threshold, farEnd }], undefined);
  const halves = ends.map((end) => runwayShapes(end, false, 0)[0].geometry.coordinates.map(([lon]) => lon));
  expect([ends.map(({ designator }) => designator), halves.flat()]).toEqual([
    ['', ''],
    [179.99, 180, -179.99, -180].map((lon) => expect.closeTo(lon, 6)),
  ]);
});

test('the paint starts at the displaced threshold, and stays on the pavement', async () => {
  const [end] = await drawnFor('LOWI/08');
  const earth = getEarth();
  const courseDeg = earth.inverse(end.at, end.farEnd).azimuth1Deg;
  const paint = runwayShapes(end, true, 0).find(({ properties }) => properties.part === 'paint');
  const corners = paint.geometry.coordinates.flat(2).map(([lon, lat]) => {
    const { distanceM, azimuth1Deg } = earth.inverse(end.at, { lat, lon });
    const turn = ((azimuth1Deg - courseDeg) * Math.PI) / 180;
    return { alongM: distanceM * Math.cos(turn), acrossM: Math.abs(distanceM * Math.sin(turn)) };
  });
  expectWithin(Math.min(...corners.map(({ alongM }) => alongM)), 339 * FT + 6, 0.5);
  expect(Math.max(...corners.map(({ acrossM }) => acrossM))).toBeLessThan(74 * FT);
});
