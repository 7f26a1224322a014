import { describe, expect, test } from 'vitest';
import { analyse, getEarth, lookAngles, radarPlot, radiiOfCurvature } from '../../../src/index.ts';
import { example } from '../../support/examples.ts';
import { contains, pointsAlong } from '../../support/geometry.ts';
import {
  anyEarth,
  anywhere,
  between,
  expectWithin,
  figureOf,
  FT,
  holds,
  NM,
  rowsOf,
  withRole,
} from '../../support/reference.ts';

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
