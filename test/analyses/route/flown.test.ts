import { expect, test } from 'vitest';
import { findDrawnFeatures } from '../../../src/cartography/scene.ts';
import { wordVerdict } from '../../../src/engine/verdicts.ts';
import { analyse, getEarth, readPlaces, toCsv, toGeoJson, tracePaths } from '../../../src/index.ts';
import { gsoPosition } from '../../../src/orbit/gso.ts';
import { loadWorld } from '../../../src/terrain/world.ts';
import { fileOf } from '../../support/reference.ts';

const R = getEarth('sphere').equatorialRadiusM;
const RAD = Math.PI / 180;
const START_MS = Date.UTC(2025, 4, 1, 10);

const fly = (path, more = {}) => analyse('route', { paths: [path], ...more }, { earth: 'sphere' });
const valuesOf = ({ figures }) => Object.fromEntries(figures.map(({ key, value }) => [key, value]));
const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id).rows;
const wrap = (lon) => ((lon + 540) % 360) - 180;

/** `place` takes the share of the way. A fix is made every 10 s. */
const trackOf = (count, place) =>
  Array.from({ length: count + 1 }, (_, index) => {
    const { lon, ...rest } = place(index / count);
    return { ...rest, lon: wrap(lon), timeMs: START_MS + 10_000 * index };
  });

/** The root of a function that changes sign once. */
function solve(value, from, to) {
  for (let step = 0; step < 60; step++) {
    const middle = (from + to) / 2;
    if (value(middle) > 0 === value(from) > 0) from = middle;
    else to = middle;
  }
  return from;
}

test.each([10, 178])('a dog-leg from %d°E is measured against the equator', async (lon) => {
  // Two degrees north, and then straight to a point on the equator.
  const leg = getEarth('sphere').line(
    { lat: 2, lon },
    getEarth('sphere').inverse({ lat: 2, lon }, { lat: 0, lon: wrap(lon + 4) }).azimuth1Deg,
  );
  const backM = R * Math.acos(Math.cos(2 * RAD) * Math.cos(4 * RAD));
  const path = trackOf(1000, (u) => {
    const at = u <= 0.5 ? { lat: 4 * u, lon } : leg((2 * u - 1) * backM);
    return { lat: at.lat, lon: at.lon, heightM: 9000 - 18_000 * Math.abs(u - 0.5) };
  });
  const result = await fly(path);
  const flownM = 2 * RAD * R + backM;
  expect(valuesOf(result)).toMatchObject({
    distanceM: expect.closeTo(flownM, 3),
    directM: expect.closeTo(4 * RAD * R, 3),
    greatestOffsetM: expect.closeTo(2 * RAD * R, 3),
    flownS: 10_000,
    highestAltitudeM: 9000,
    legCount: 1000,
  });
  expect(result.verdict).toBe('719.6 km flown, 62% over direct');
  expect(wordVerdict(result, 'nm')).toBe('388.5 NM flown, 62% over direct');
  for (const { lat, offsetM } of rowsOf(result, 'fixes')) expect(offsetM).toBeCloseTo(-lat * RAD * R, 2);
  const drawn = findDrawnFeatures(result);
  expect(drawn.map(({ properties }) => properties.role)).toEqual([
    'track-end',
    'track-end',
    'direct',
    'track',
  ]);
  expect(drawn[3].geometry.type).toBe(lon === 178 ? 'MultiLineString' : 'LineString');
  // Programs still get each leg and each waypoint.
  const countOf = (role) => result.features.filter(({ properties }) => properties.role === role).length;
  expect([countOf('leg'), countOf('waypoint')]).toEqual([1000, 1001]);
  const [altitude, offset] = result.plots.map(({ series }) => series[0].parts[0].map(({ y }) => y));
  expect([Math.max(...altitude), Math.min(...offset)]).toEqual([9000, expect.closeTo(-2 * RAD * R, 2)]);
  expect(altitude.length).toBeLessThan(700);
  expect(toCsv(result)).toMatch(/^name,distanceM,azimuth1Deg,azimuth2Deg,earth,inputs\n(.+\n){1000}$/);
});

const BOW = trackOf(30, (u) => ({ lat: 45 + Math.sin(180 * RAD * u), lon: 3 * u, heightM: 9000 * u }));

test('an exported track reads back at its own length, without the lines beside it', async () => {
  const result = await fly(BOW, { satellites: [{ lon: 0 }], rhumb: true });
  const paths = tracePaths(await readPlaces(fileOf(JSON.stringify(toGeoJson(result)))));
  expect(paths).toHaveLength(1);
  expect(valuesOf(await fly(paths[0])).distanceM).toBeCloseTo(valuesOf(result).distanceM, 0);
});

test('a track can be compared on two Earths', async () => {
  const { comparison } = await analyse(
    'route',
    { paths: [BOW], satellites: [{ lon: 0 }] },
    { compare: 'sphere' },
  );
  expect(comparison.differences.filter(({ item }) => item === undefined)).toEqual([]);
  expect(valuesOf(comparison).flownM).toBeCloseTo(valuesOf(await fly(BOW)).distanceM, 6);
});

test('a round trip has no direct way', async () => {
  const result = await fly(
    trackOf(40, (u) => ({ lat: Math.sin(360 * RAD * u), lon: Math.cos(360 * RAD * u) })),
  );
  expect(result.verdict).toMatch(/km flown, in a round trip$/);
  expect(result.features.map(({ properties }) => properties.role)).not.toContain('direct');
});

test('the direct way is between the airports that a file marks, and says so', async () => {
  const path = trackOf(10, (u) => ({ lat: u === 0.5 ? 0.3 : 0, lon: 0.01 + 0.98 * u }));
  const terminals = [0, 1].map((lon) => ({ name: `A${lon}`, lat: 0, lon }));
  const result = await fly(path.with(0, { ...path[0], terminals }));
  expect(valuesOf(result).directM).toBeCloseTo(R * RAD, 3);
  expect(result.notes[0].text).toMatch(/from A0 to A1/);
});

test.each([
  [0, 1],
  [0, 60],
  [178, 60],
])('a climb from %d°E in %d steps meets the radar horizon where the formula does', async (lon, count) => {
  const [lengthM, radiusM] = [3 * RAD * R, (4 / 3) * R];
  const path = trackOf(count, (u) => ({ lat: 0, lon: lon + 3 * u, heightM: 100 + 2000 * u }));
  const horizonM = (heightM) => radiusM * Math.acos(radiusM / (radiusM + heightM));
  const lostM = solve((x) => horizonM(50) + horizonM(100 + (2000 * x) / lengthM) - x, 0, lengthM);
  const result = await fly(path, { radars: [{ lat: 0, lon, heightM: 50 }] });
  const [, gap, ...others] = rowsOf(result, 'stretches');
  const lostS = (10 * count * lostM) / lengthM;
  expect([gap.covered, others]).toEqual([false, []]);
  expect(gap.fromM).toBeCloseTo(lostM, 0);
  expect(gap.durationS).toBeCloseTo(10 * count - lostS, 2);
  expect(Math.abs(Date.parse(rowsOf(result, 'entry-exit')[0].time) - START_MS - 1000 * lostS)).toBeLessThan(
    2,
  );
  expect(result.verdict).toMatch(/flown, direct\. No radar for \d+ (s|min)$/);
});

test.each([0, 120])('a satellite at %d°E is lost where plain vectors lose it', async (lon) => {
  const heightAtM = (u) => 60_000 * u;
  const path = trackOf(20, (u) => ({ lat: 0, lon: lon + 55 + 25 * u, heightM: heightAtM(u) }));
  const result = await fly(path, { satellites: [{ lon }], maskDeg: 10 });
  const orbitM = gsoPosition(getEarth('sphere'), 0).x;
  const elevation = (u, arc = (55 + 25 * u) * RAD) =>
    Math.atan2(orbitM * Math.cos(arc) - R - heightAtM(u), orbitM * Math.sin(arc)) / RAD;
  expect(rowsOf(result, 'stretches')[1].fromM).toBeCloseTo(
    25 * RAD * R * solve((u) => elevation(u) - 10, 0, 1),
    1,
  );
  expect(valuesOf(result).lowestElevationDeg).toBeCloseTo(elevation(1), 6);
});

test.each([
  ['the Rockies', { lat: 39.8, lon: -104.5, heightM: 1750 }, -3.5],
  ['Chukotka and 180°', { lat: 67, lon: 178.6, heightM: 900 }, 9],
])('over %s, a track is seen where plain rays clear the ground', async (_, radar, spanDeg) => {
  const [earth, { surface }] = [getEarth('sphere'), await loadWorld()];
  const path = trackOf(150, (u) => ({
    lat: radar.lat + 0.3,
    lon: radar.lon + spanDeg * u,
    heightM: radar.heightM * (3.2 + 1.4 * Math.sin(14 * u)),
  }));
  const result = await fly(path, { radars: [radar], ground: 'world' });
  const [stretches, fixes] = [rowsOf(result, 'stretches'), rowsOf(result, 'fixes')];
  const radiusM = (4 / 3) * R;
  const slopeTo = (rangeM, heightM) =>
    ((radiusM + heightM) * Math.cos(rangeM / radiusM) - radiusM - radar.heightM) /
    ((radiusM + heightM) * Math.sin(rangeM / radiusM));
  const judged = fixes.flatMap((fix) => {
    const { distanceM, azimuth1Deg } = earth.inverse(radar, fix);
    const line = earth.line(radar, azimuth1Deg);
    let horizon = -Infinity;
    for (let rangeM = distanceM; rangeM > 250; rangeM -= 250) {
      const { lat, lon } = line(rangeM);
      horizon = Math.max(horizon, slopeTo(rangeM, surface.at(lat, lon)));
    }
    const clearM = (slopeTo(distanceM, fix.altitudeM) - horizon) * distanceM;
    const { covered } = stretches.find(({ toM }) => toM >= fix.alongM);
    // The two tracers sample the ground at different points.
    return Math.abs(clearM) < 30 ? [] : { covered, isClear: clearM > 0 };
  });
  expect(judged.filter(({ covered, isClear }) => covered !== isClear)).toEqual([]);
  expect(judged.filter(({ covered }) => covered).length).toBeGreaterThan(20);
  expect(judged.filter(({ covered }) => !covered).length).toBeGreaterThan(20);
});

const RADARS = [{ lat: 0, lon: 0, heightM: 1100 }];
const nearRadar = (...heightsM) =>
  heightsM.map((heightM, n) => ({ lat: 0, lon: 0.01 * (n + 1), heightM, timeMs: START_MS + 10_000 * n }));

test('0 is on the ground, and any other altitude under it is said to be', async () => {
  const input = { radars: RADARS, ground: 1000 };
  expect((await fly(nearRadar(0, 0, 1500), input)).verdict).toMatch(/Always in radar coverage$/);
  const { verdict, warnings } = await fly(nearRadar(500, 1000, 1500), input);
  expect(verdict).toMatch(/No radar for 1[01] s$/);
  expect(warnings).toEqual([expect.stringMatching(/^For 1.1 km .* under the ground/)]);
});

test('missing altitudes are never a silent guess', async () => {
  const over = (...heightsM) => fly(nearRadar(...heightsM), { radars: RADARS });
  expect(await over(2000, undefined, 2000)).toMatchObject({
    verdict: expect.stringMatching(/Always/),
    warnings: [expect.stringMatching(/no altitude at 1 of 3 fixes/)],
  });
  expect((await over(2000, 2000, undefined)).verdict).toMatch(/No verdict .* an end of the path/);
  for (const heightsM of [
    [undefined, undefined],
    [0, 0],
    [2000, undefined],
  ])
    await expect(over(...heightsM)).rejects.toThrow(/no altitudes that can be used/);
  await expect(over(2000, 350_000)).rejects.toThrow(/Check the unit/);
});

test('times that run backwards are not used', async () => {
  const result = await fly(nearRadar(100, 200, 300).toReversed());
  expect(valuesOf(result).flownS).toBeUndefined();
  expect(result.warnings).toEqual([expect.stringMatching(/run backwards/)]);
});

test("an altitude and a speed replace a track's own, and its times move no older column", async () => {
  const [path, input] = [nearRadar(100, 200, 300), { radars: RADARS, altitudeM: 3000 }];
  const headingOf = (result, id) => toCsv(result, id).split(',earth,')[0];
  const [timed, plain] = [
    await fly(path, input),
    await fly(
      path.map(({ lat, lon }) => ({ lat, lon })),
      input,
    ),
  ];
  for (const id of ['stretches', 'coverage', 'legs']) expect(headingOf(timed, id)).toBe(headingOf(plain, id));
  const result = await fly(path, { ...input, speedMps: 100 });
  expect(rowsOf(result, 'stretches')[0].durationS).toBeCloseTo((0.02 * RAD * R) / 100, 6);
  expect(result.notes.map(({ text }) => text).join()).toMatch(/not at the track’s own.*not from the track/);
});

test('an exported track reads back with its times and altitudes', async () => {
  const result = await fly(BOW);
  const paths = tracePaths(await readPlaces(fileOf(JSON.stringify(toGeoJson(result)))));
  const again = await analyse('route', { paths }, { earth: result.earth });
  expect(again.verdict).toBe(result.verdict);
  expect([again.values.flownS, again.values.highestAltitudeM]).toEqual([result.values.flownS, 9000]);
});
