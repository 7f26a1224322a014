import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/app/shell/examples.ts';
import { analyse, findRunway, getEarth, lookAngles, radarPlot, radiiOfCurvature } from '../../src/index.ts';
import { contains, pointsAlong } from '../support/geometry.ts';
import {
  anyEarth,
  anywhere,
  between,
  expectAngle,
  expectWithin,
  figureOf,
  FT,
  holds,
  NM,
  rowsOf,
  withRole,
} from '../support/reference.ts';

function example(title, patch = {}, earth) {
  const found = Object.values(EXAMPLES)
    .flat()
    .find((each) => each.title === title);
  return analyse(found.kind, { ...found.input, ...patch }, { earth: earth ?? found.earth });
}

describe('rings', () => {
  const ring = async (lat, lon, rangeM, earth) =>
    withRole(await analyse('ring', { places: [{ lat, lon }], rangesM: [rangeM] }, { earth }), 'ring')[0];

  test('round the pole', async () => {
    const { geometry, properties } = await ring(89, 0, 300_000, 'sphere');
    expectWithin(properties.areaM2 / 1e6, 282_691, 0.5);
    expect([contains(geometry, { lat: 89, lon: 0 }), contains(geometry, { lat: 89.9999, lon: 140 })]).toEqual(
      [true, true],
    );
  });

  test('across 180°', async () => {
    const { geometry, properties } = await ring(45, 179.95, 10_000);
    expect([geometry.type, geometry.coordinates.length, (properties.areaM2 / 1e6).toFixed(2)]).toEqual([
      'MultiPolygon',
      2,
      '314.16',
    ]);
  });

  test('over both poles, and past the antipode', async () => {
    expectWithin(
      (await ring(5, 20, 15_000_000, 'sphere')).properties.earthSharePercent,
      50 * (1 - Math.cos(15_000_000 / 6_371_008.8)),
      1e-3,
    );
    expect((await ring(5, 20, 25_000_000)).properties.earthSharePercent).toBe(100);
  });

  test('by speed and time, with their union', async () => {
    const result = await analyse(
      'ring',
      {
        places: [
          { lat: 0, lon: 0 },
          { lat: 0, lon: 0.9 },
        ],
        speedMps: 100,
        durationsS: [1000],
      },
      { earth: 'sphere' },
    );
    const apart = 0.9 * 111_195.08e-5;
    const lens = 2 * Math.acos(apart / 2) - (apart / 2) * Math.sqrt(4 - apart ** 2);
    expectWithin(withRole(result, 'union')[0].properties.areaM2 / 1e10, 2 * Math.PI - lens, 0.002);
  });

  test('a negative range is named', () => expect(ring(0, 0, -5000)).rejects.toThrow(/range -5 km/));
});

test('Volpe 4.7.3: the WAAS footprints reach 76.3°, and split the Earth by count', async () => {
  const result = await example('The three WAAS footprints', {}, 'sphere:6378137m');
  const [amr] = rowsOf(result, 'footprints');
  expectWithin(amr.centralAngleDeg, 76.3, 0.05);
  expectWithin(amr.earthSharePercent, 50 * (1 - Math.cos((amr.centralAngleDeg * Math.PI) / 180)), 1e-4);
  expectWithin(
    rowsOf(result, 'overlaps').reduce((total, row) => total + row.count * row.areaM2, 0) / amr.areaM2,
    3,
    1e-4,
  );
});

describe('radar', () => {
  const TRURO = 'North Truro radar';

  test('Volpe 4.7.1, with Eq. 50(b) corrected', async () => {
    const result = await example(TRURO);
    expect(rowsOf(result, 'coverage').map(({ rangeM }) => (rangeM / NM).toFixed(3))).toEqual([
      '85.663',
      '141.204',
      '212.536',
    ]);
    const [{ minElevationDeg, altitudeAtMaxRangeM }] = rowsOf(result, 'radars');
    expect([minElevationDeg.toFixed(3), Math.round(altitudeAtMaxRangeM / FT)]).toEqual(['-0.230', 35_590]);
  });

  test('on the ellipsoid each azimuth has its own curvature', async () => {
    const result = await example(TRURO, { altitudesM: [7620] }, 'wgs84');
    const [site] = result.input.places;
    for (const point of pointsAlong(withRole(result, 'coverage')[0].geometry)) {
      const { distanceM, azimuth1Deg } = getEarth().inverse(site, point);
      const radiusM = (4 / 3) * radiiOfCurvature(getEarth(), site.lat, azimuth1Deg).alongAzimuthM;
      expectWithin(
        distanceM,
        radiusM * (Math.acos(radiusM / (radiusM + 224 * FT)) + Math.acos(radiusM / (radiusM + 7620))),
        79,
      );
    }
  });

  test('the lowest altitude and the antenna needed undo the range', async () => {
    const edge = getEarth('terps').direct({ lat: 42.034531, lon: -70.054272 }, 300, 141.204 * NM);
    const result = await example(TRURO, {
      targets: [{ lat: edge.lat, lon: edge.lon }],
      coverRangeM: 141.204 * NM,
    });
    expectWithin(figureOf(result, 'lowestAltitudeM') / FT, 10_000, 0.2);
    expectWithin(rowsOf(result, 'antenna-needed')[1].antennaNeededM / FT, 224, 0.1);
    expect(rowsOf(result, 'antenna-needed')[2].antennaNeededM).toBe(0);
  });

  test('a cone of silence is a hole, and the limits shorten the range', async () => {
    const result = await example(TRURO, { coneDeg: 26.565, minElevationDeg: 1, maxRangeM: 100 * NM });
    const [low, , high] = withRole(result, 'coverage');
    expect([contains(high.geometry, result.input.places[0]), high.properties.rangeM]).toEqual([
      false,
      100 * NM,
    ]);
    expectWithin(high.properties.innerRangeM / FT, 2 * (25_000 - 224), 200);
    expect(low.properties.rangeM / NM).toBeLessThan(25);
  });

  test('two radars have a union and an overlap', async () => {
    const result = await analyse('radar', {
      places: [
        { lat: 50, lon: 179 },
        { lat: 50, lon: -179 },
      ],
      antennaM: 20,
      altitudesM: [3000],
    });
    const [{ areaM2, overlapAreaM2 }] = rowsOf(result, 'joint');
    expectWithin((areaM2 + overlapAreaM2) / rowsOf(result, 'coverage')[0].areaM2, 2, 1e-3);
    expect(contains(withRole(result, 'overlap')[0].geometry, { lat: 50, lon: 179.99 })).toBe(true);
  });

  test('an altitude below the ground is named', () =>
    expect(example(TRURO, { altitudesM: [-100 * FT] })).rejects.toThrow(/-100 ft is below the ground/));

  test('a plot goes back to where the aircraft is', () =>
    holds(
      [anyEarth, anywhere, between(0, 360), between(100, 400_000), between(0, 15_000)],
      (name, site, azimuthDeg, groundM, altitudeM) => {
        const [earth, radar] = [getEarth(name), { ...site, heightM: 70 }];
        const aircraft = { ...earth.direct(site, azimuthDeg, groundM), heightM: altitudeM };
        const look = lookAngles(earth, radar, aircraft);
        const plot = radarPlot(earth, radar, {
          azimuthDeg: look.azimuthDeg,
          slantRangeM: look.rangeM,
          altitudeM,
        });
        expect(earth.inverse(plot, aircraft).distanceM).toBeLessThan(0.01);
        expectWithin(
          Math.hypot(plot.eastM, plot.northM),
          look.rangeM * Math.cos((look.elevationDeg * Math.PI) / 180),
          0.01,
        );
      },
    ));
});

describe('approach', () => {
  const KMCI = 'Approach to KMCI 19L';

  test('Volpe Tables 2 and 4', async () => {
    const fixes = rowsOf(await example(KMCI), 'fixes');
    expect(fixes.map(({ altitudeM }) => Number((altitudeM / FT).toFixed(1)))).toEqual([
      1645.3, 2618.7, 3045.6, 4075.5, 5122.5, 6186.6,
    ]);
    expect(fixes.map(({ baroAltitudeM }) => Number((baroAltitudeM / FT).toFixed(1)))).toEqual([
      1642.1, 2597.5, 3011.5, 3998.8, 4986.2, 5973.6,
    ]);
    const lats = [39.337737, 39.38647, 39.407586, 39.45794, 39.508292, 39.558642];
    const lons = [-94.692345, -94.677907, -94.671645, -94.656696, -94.641725, -94.626732];
    fixes.forEach(({ lat, lon }, index) => [
      expectWithin(lat, lats[index], 1e-6),
      expectWithin(lon, lons[index], 1e-6),
    ]);
    expect(fixes[0].dms).toBe('39°20′15.85″N 94°41′32.44″W');
  });

  test('a fix by altitude, and one below its minimum', async () => {
    const result = await example(KMCI, {
      fixes: [{ name: 'HIGH', altitudeM: 3045.6 * FT, minimumM: 3100 * FT }],
    });
    expectWithin(rowsOf(result, 'fixes')[0].distanceM / NM, 6.2, 1e-3);
    expect(result.warnings).toEqual(['At HIGH the path is 54 ft below its minimum of 3,100 ft.']);
    await expect(example(KMCI, { fixes: [{ name: 'LOW', altitudeM: 500 * FT }] })).rejects.toThrow(
      /LOW, at 500 ft, is below/,
    );
  });

  test('real runways, by any spelling, with displaced thresholds', async () => {
    expect(await findRunway('mci/1r')).toEqual(await findRunway('KMCI/01R'));
    expectAngle(figureOf(await analyse('approach', await findRunway('KMCI/19L')), 'courseDeg'), 192.89, 0.04);
    const [landing, opposite] = [await findRunway('KSAN/27'), await findRunway('KSAN/09')];
    expectWithin(getEarth().inverse(opposite.farEnd, landing.threshold).distanceM / FT, 1810, 0.01);
  });

  test('what is missing is named', async () => {
    await expect(findRunway('KMCI/18')).rejects.toThrow(/no runway "18".*01L, 01R, 09, 19L, 19R, 27/);
    await expect(findRunway('00AA/1')).rejects.toThrow(/no coordinates.*course/);
    await expect(example(KMCI, { thresholdM: undefined })).rejects.toThrow(/no elevation/);
  });
});

test('Volpe Tables 7 to 13: the accuracy of the sphere', async () => {
  const result = await example('Accuracy of the sphere', { method: 'nearest' });
  expectWithin(figureOf(result, 'meanAzimuthErrorDeg'), 0.101, 0.001);
  expectWithin(figureOf(result, 'maxAzimuthErrorDeg'), 1.873, 0.001);
  const methods = rowsOf(result, 'methods');
  [
    [0.171, 0.433],
    [0.072, 0.212],
    [0.024, 0.069],
    [0.008, 0.044],
  ].forEach(([mean, most], index) => {
    expectWithin(methods[index].meanErrorPercent, mean, 0.001);
    expectWithin(methods[index].maxErrorPercent, most, 0.001);
  });
  expect(methods.slice(4).map(({ maxErrorPercent }) => maxErrorPercent.toFixed(4))).toEqual([
    '0.0019',
    '0.0014',
  ]);
  expect(
    rowsOf(result, 'worst')
      .slice(0, 3)
      .map(({ name, errorM }) => `${name} ${Math.abs(errorM / NM).toFixed(2)}`),
  ).toEqual(['EZE–SYD 4.41', 'HNL–LHR 3.98', 'BRW–SYD 3.85']);
  const errors = (name) =>
    ['parabolic', 'spline5', 'spline9'].map((key) =>
      Math.abs(rowsOf(result, 'pairs').find((row) => row.name === name)[`${key}ErrorPercent`]).toFixed(4),
    );
  expect([errors('BOS–EZE'), errors('BOS–NRT')]).toEqual([
    ['0.0085', '0.0005', '0.0001'],
    ['0.0180', '0.0007', '0.0001'],
  ]);
});

describe('the cone of silence holds for targets', () => {
  const BOS = { places: [{ lat: 42.36, lon: -71.01 }], antennaM: 100 * FT, altitudesM: [10_000 * FT] };
  const over = async (target, limits) =>
    rowsOf(await analyse('radar', { ...BOS, targets: [target], ...limits }), 'targets')[0];

  test('no altitude is visible when the lowest beam is above the cone', async () => {
    const row = await over({ lat: 40.64, lon: -73.78 }, { minElevationDeg: 30, coneDeg: 10 });
    expect([row.lowestAltitudeM, row.highestAltitudeM]).toEqual([null, null]);
  });

  test('close in, it caps the visible altitudes', async () => {
    const row = await over({ lat: 42.369, lon: -71.01 }, { coneDeg: 45 });
    expectWithin(row.highestAltitudeM, 100 * FT + row.distanceM, 0.2);
  });
});
