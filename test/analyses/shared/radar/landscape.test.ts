import { expect, test } from 'vitest';
import { analyse, findPlace, getEarth, toKml } from '../../../../src/index.ts';
import { loadWorld } from '../../../../src/terrain/world.ts';
import {
  contains,
  expectWellFormed,
  invalidByGeos,
  needsGdal,
  pointsAlong,
} from '../../../support/geometry.ts';
import { expectWithin, figureOf, rowsOf, withRole } from '../../../support/reference.ts';

const earth = getEarth('sphere');
const RADIUS_M = (4 / 3) * earth.equatorialRadiusM;
const { heightsM } = (await loadWorld()).grid;
const ON_WORLD = { ground: 'world', antennaM: 30, antennaAbove: 'ground' };
const drawn = [];

const radar = (place, input) =>
  analyse('radar', { places: [place], ...ON_WORLD, ...input }, { earth: 'sphere' });
const said = ({ notes, warnings }) => [...notes.map(({ text }) => text), ...warnings].join('\n');

/** Bilinear, straight from the samples. */
function groundM({ lat, lon }) {
  const [x, y] = [((lon + 540) * 12 - 0.5) % 4320, Math.min(2158.999999, Math.max(0, (90 - lat) * 12 - 0.5))];
  const at = (east, south) => heightsM[(Math.floor(y) + south) * 4321 + ((Math.floor(x) + east) % 4320)];
  const along = (south) => at(0, south) + (x % 1) * (at(1, south) - at(0, south));
  return along(0) + (y % 1) * (along(1) - along(0));
}

function elevationDeg(antennaM, heightM, rangeM) {
  const [arc, radiusM] = [rangeM / RADIUS_M, RADIUS_M + heightM];
  return (180 / Math.PI) * Math.atan2(radiusM * Math.cos(arc) - RADIUS_M - antennaM, radiusM * Math.sin(arc));
}

/** A plain ray, with a sample every 200 m. */
function horizonDeg(place, antennaM, azimuthDeg, rangeM) {
  let mostDeg = -90;
  for (let alongM = rangeM; alongM > 0; alongM -= 200)
    mostDeg = Math.max(
      mostDeg,
      elevationDeg(antennaM, groundM(earth.direct(place, azimuthDeg, alongM)), alongM),
    );
  return mostDeg;
}

/** Spread evenly over a disc, and off the tracer's own rays. */
const spiral = (count, reachM) =>
  Array.from({ length: count }, (_, index) => [
    (index * 137.508) % 360,
    reachM * Math.sqrt((index + 0.5) / count),
  ]);

test.each([
  ['below the Rockies', { lat: 39.74, lon: -104.99 }, {}],
  [
    'on the Andes, with limits',
    { lat: -16.4, lon: -68.2 },
    { minElevationDeg: 0.3, coneDeg: 2, maxRangeM: 150_000 },
  ],
  ['across 180°', { lat: 67.9, lon: 179.7 }, {}],
  // The grid is level south of 85°S, so these look out from high above.
  ['at the South Pole', { lat: -90, lon: 0 }, { antennaM: 9000 }, 900_000],
  ['over the South Pole', { lat: -89.4, lon: 170 }, { antennaM: 9000 }, 900_000],
])('coverage %s is that of plain rays through the grid', async (_, place, limits, reachM = 220_000) => {
  const { minElevationDeg = -90, coneDeg = 90, maxRangeM = Infinity } = limits;
  const antennaM = groundM(place) + (limits.antennaM ?? 30);
  const result = await radar(place, { altitudesAglM: [900], altitudesM: [antennaM + 1500], ...limits });
  expectWithin(rowsOf(result, 'radars')[0].antennaM, antennaM, 0.01);
  const contours = withRole(result, 'coverage');
  expect(contours.map(({ properties }) => properties.altitudeAbove)).toEqual(['ground', 'sea']);
  const points = spiral(300, reachM).map(([azimuthDeg, rangeM]) => ({
    at: earth.direct(place, azimuthDeg, rangeM),
    rangeM,
    lowestDeg: Math.max(minElevationDeg, horizonDeg(place, antennaM, azimuthDeg, rangeM)),
  }));
  for (const { geometry, properties } of contours) {
    expectWellFormed(geometry);
    drawn.push(geometry);
    const truths = points.map(({ at, rangeM, lowestDeg }) => {
      const altitudeM = properties.altitudeM + (properties.altitudeAbove === 'ground' ? groundM(at) : 0);
      const targetDeg = elevationDeg(antennaM, altitudeM, rangeM);
      return targetDeg >= lowestDeg && targetDeg <= coneDeg && rangeM <= maxRangeM;
    });
    expect([truths.filter(Boolean).length > 15, truths.includes(false)]).toEqual([true, true]);
    expect(
      points.filter(({ at }, index) => contains(geometry, at) !== truths[index]).length,
    ).toBeLessThanOrEqual(2);
  }
});

test('the lowest visible altitude is that of a plain ray', async () => {
  const place = { lat: 39.74, lon: -104.99 };
  const rays = spiral(40, 300_000);
  const result = await radar(place, {
    altitudesM: [9000],
    targets: rays.map((ray) => earth.direct(place, ...ray)),
  });
  const antennaM = groundM(place) + 30;
  rowsOf(result, 'targets').forEach(({ lowestAltitudeM }, index) => {
    const [azimuthDeg, rangeM] = rays[index];
    expectWithin(
      elevationDeg(antennaM, lowestAltitudeM, rangeM),
      horizonDeg(place, antennaM, azimuthDeg, rangeM),
      0.03,
    );
  });
});

const horizonM = (heightM, levelM = 0) => RADIUS_M * Math.acos((RADIUS_M + levelM) / (RADIUS_M + heightM));

test.each([
  { lat: -40, lon: -130 },
  { lat: 35, lon: 179.8 },
  { lat: 90, lon: 0 },
])('over the open sea at $lat, $lon, the world’s ground gives the smooth formula', async (place) => {
  const result = await radar(place, { altitudesM: [3000], altitudesAglM: [3000] });
  const rangeM = horizonM(30) + horizonM(3000);
  expect(withRole(result, 'coverage')).toHaveLength(2);
  for (const { geometry, properties } of withRole(result, 'coverage')) {
    drawn.push(geometry);
    for (const point of pointsAlong(geometry, 40))
      expectWithin(earth.inverse(place, point).distanceM, rangeM, 100);
    const areaM2 =
      2 * Math.PI * earth.equatorialRadiusM ** 2 * (1 - Math.cos(rangeM / earth.equatorialRadiusM));
    expectWithin(properties.areaM2 / areaM2, 1, 2e-4);
  }
});

test('those regions are valid', (context) => {
  needsGdal(context);
  expect([drawn.length, invalidByGeos(drawn)]).toEqual([16, []]);
});

test('a smooth Earth at a height bears the mast, and the altitudes above the ground', async () => {
  const result = await radar(
    { lat: 40, lon: -104 },
    { ground: 1600, altitudesAglM: [900], altitudesM: [1000, 2500] },
  );
  const rangeM = horizonM(1630, 1600) + horizonM(2500, 1600);
  const [aboveGround, buried, aboveSea] = rowsOf(result, 'coverage');
  expectWithin(aboveGround.rangeM, rangeM, 0.01);
  expect([aboveGround.altitudeM, buried.areaM2, aboveSea.rangeM]).toEqual([900, 0, aboveGround.rangeM]);
  expect(said(result)).toMatch(/smooth and at 1,600 m/);
  expect(said(result)).not.toMatch(/sea level was assumed|high ground/);
  expect([...toKml(result)].join('').match(/relativeToGround/g)).toHaveLength(1);
  await expect(
    radar({ lat: 40, lon: -104 }, { ground: 1600, antennaAbove: 'sea', altitudesM: [2500] }),
  ).rejects.toThrow(/is below the ground of a smooth Earth. Give 1,600 m or more/);
});

test('a site in a valley is not blinded by its own cell, and the answer says so', async () => {
  const aspen = await findPlace('ASE');
  expect(groundM(aspen)).toBeGreaterThan(aspen.groundM + 100);
  const byAntenna = [
    { lat: aspen.lat, lon: aspen.lon },
    { antennaM: aspen.groundM + 30, antennaAbove: 'sea' },
  ];
  for (const [place, antenna] of [[aspen, {}], byAntenna]) {
    const result = await radar(place, { ...antenna, altitudesAglM: [300] });
    const [{ geometry }] = withRole(result, 'coverage');
    expectWithin(rowsOf(result, 'radars')[0].antennaM, aspen.groundM + 30, 1e-6);
    expect(spiral(30, 13_000).filter((ray) => !contains(geometry, earth.direct(place, ...ray)))).toEqual([]);
    expect(said(result)).toMatch(/lowered to the site’s own height[^]*flatters coverage/);
  }
  const mistaken = await radar(byAntenna[0], { antennaAbove: 'sea', altitudesAglM: [300] });
  expect(mistaken.warnings.join()).toMatch(/under the world’s ground.*If its height is a mast’s/);
});

test('loaded terrain wins where it has data, even if it is coarser, and the world’s ground lies beyond', async () => {
  const grid = {
    name: 'low',
    westLon: -105.2,
    northLat: 40,
    lonStepDeg: 0.5,
    latStepDeg: 0.5,
    columns: 2,
    rows: 2,
    rimCells: 0,
  };
  const terrain = [{ ...grid, heightsM: new Int16Array(4).fill(2000) }];
  const [place, beyond] = [
    { lat: 39.74, lon: -104.99 },
    { lat: 39.74, lon: -106 },
  ];
  const result = await radar(place, {
    terrain,
    altitudesM: [5000],
    maxRangeM: 90_000,
    targets: [{ lat: 39.7, lon: -104.9 }, beyond],
  });
  const [near, far] = rowsOf(result, 'targets');
  expect(rowsOf(result, 'radars')[0].antennaM).toBe(2030);
  expectWithin(near.lowestAltitudeM, 2000, 0.01);
  expect(far.lowestAltitudeM).toBeGreaterThan(groundM(beyond));
  expect(figureOf(result, 'lostPercent')).toBeGreaterThan(0);
  expect([said(result), result.warnings]).toEqual([
    expect.stringMatching(/loaded terrain, and the world’s ground where/),
    [],
  ]);
});

test.each([
  [{ lat: -90, lon: 0 }, /south of 85°S/],
  [{ lat: 72.6, lon: -38.5 }, /ice sheet of Greenland/],
  [{ lat: 67.8, lon: -179.9 }, /each side of 180°/],
])('the grid’s fault near %j is warned of', async (place, fault) => {
  expect((await radar(place, { altitudesM: [5000] })).warnings).toEqual([expect.stringMatching(fault)]);
});

test('the world’s ground is suggested on high ground, until a ground is chosen', async () => {
  const suggests = async (code, ground) =>
    /Use the world’s ground/.test(said(await radar(await findPlace(code), { ground, altitudesM: [9000] })));
  expect([await suggests('DEN'), await suggests('DEN', 'sea'), await suggests('MIA')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a place’s ground is its own elevation, or else the grid’s, even where that is lowered for the rays', async () => {
  const setup = { antennaM: 30, antennaAbove: 'ground', altitudesAglM: [914], ground: 'world' };
  const [palmSprings, mammoth] = await Promise.all(['PSP', 'MMH'].map(findPlace));
  const targets = [{ lat: 33.81, lon: -116.64 }, mammoth];
  const result = await analyse('radar', { ...setup, places: [palmSprings], targets });
  const [summit, airport] = rowsOf(result, 'targets');
  expect(summit.lowestAltitudeM).toBeGreaterThan(1500);
  expectWithin(airport.lowestAltitudeM - airport.lowestAglM, mammoth.groundM, 1e-6);
  expect(said(result)).toMatch(/hills there hide nothing/);
});
