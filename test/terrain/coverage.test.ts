import { describe, expect, test } from 'vitest';
import { analyse, getEarth, readHorizon } from '../../src/index.ts';
import { contains, expectWellFormed, invalidByGeos, needsGdal, pointsAlong } from '../support/geometry.ts';
import { expectWithin, figureOf, fileOf, rowsOf, withRole } from '../support/reference.ts';

const earth = getEarth('sphere');
const EFFECTIVE_M = (4 / 3) * earth.equatorialRadiusM;
const drawn = [];

/** Terrain round a centre, from the height at each distance and azimuth. */
function terrainAround(centre, heightAt, halfDeg = 0.5) {
  const side = 1201;
  const stepDeg = (2 * halfDeg) / (side - 1);
  const heightsM = Float32Array.from({ length: side * side }, (_, index) => {
    const point = {
      lat: centre.lat + halfDeg - Math.floor(index / side) * stepDeg,
      lon: centre.lon - halfDeg + (index % side) * stepDeg,
    };
    const { distanceM, azimuth1Deg } = earth.inverse(centre, point);
    return heightAt(distanceM, azimuth1Deg, point);
  });
  return [
    {
      name: 'made',
      westLon: centre.lon - halfDeg,
      northLat: centre.lat + halfDeg,
      lonStepDeg: stepDeg,
      latStepDeg: stepDeg,
      columns: side,
      rows: side,
      rimCells: 0,
      heightsM,
    },
  ];
}

const elevationRad = (antennaM, heightM, rangeM) =>
  Math.atan2(
    (EFFECTIVE_M + heightM) * Math.cos(rangeM / EFFECTIVE_M) - EFFECTIVE_M - antennaM,
    (EFFECTIVE_M + heightM) * Math.sin(rangeM / EFFECTIVE_M),
  );
/** Where a ray reaches an altitude. */
const rangeOfRay = (antennaM, angleRad, altitudeM) =>
  EFFECTIVE_M *
  (Math.acos(((EFFECTIVE_M + antennaM) * Math.cos(angleRad)) / (EFFECTIVE_M + altitudeM)) - angleRad);

async function coverage(centre, terrain, antennaM, altitudeM, more = {}) {
  const result = await analyse(
    'radar',
    { places: [centre], antennaM, altitudesM: [altitudeM], terrain, ...more },
    { earth: 'sphere' },
  );
  const [{ geometry, properties }] = withRole(result, 'coverage');
  expectWellFormed(geometry);
  drawn.push(geometry);
  return {
    result,
    geometry,
    properties,
    sees: (azimuthDeg, rangeM) => contains(geometry, earth.direct(centre, azimuthDeg, rangeM)),
  };
}

describe.each([
  { lat: 10, lon: 20 },
  { lat: -17, lon: 179.9 },
])('at $lat, $lon', (centre) => {
  test('a flat sea changes nothing, and its floor is not ground', async () => {
    const { result, geometry, properties } = await coverage(
      centre,
      terrainAround(centre, () => -3000),
      100,
      3000,
    );
    const smoothM = withRole(result, 'smooth-coverage')[0].properties.rangeM;
    for (const point of pointsAlong(geometry))
      expectWithin(earth.inverse(centre, point).distanceM, smoothM, 20);
    expect(properties.lostPercent).toBeLessThan(0.01);
    expectWithin(
      properties.missingTerrainPercent,
      100 * (1 - (111_195 ** 2 * Math.cos((centre.lat * Math.PI) / 180)) / (Math.PI * smoothM ** 2)),
      0.3,
    );
  });

  test('a ridge shortens the range behind it by the closed form', async () => {
    const terrain = terrainAround(centre, (distanceM, azimuthDeg) =>
      azimuthDeg > 45 && azimuthDeg < 135 && distanceM > 20_000 && distanceM < 22_000 ? 600 : 0,
    );
    const { sees, properties } = await coverage(centre, terrain, 50, 3000);
    const behindM = rangeOfRay(50, elevationRad(50, 600, 20_000), 3000);
    expect([sees(90, 0.99 * behindM), sees(90, 1.01 * behindM), sees(270, 2 * behindM)]).toEqual([
      true,
      false,
      true,
    ]);
    expectWithin(properties.lostPercent, 25 * (1 - (behindM / properties.rangeM) ** 2), 0.3);
  });

  test('a cone below a high radar makes a hole, and its shadow ends', async () => {
    const peak = earth.direct(centre, 90, 15_000);
    const terrain = terrainAround(centre, (_, __, point) =>
      Math.max(0, 900 - 0.3 * earth.inverse(peak, point).distanceM),
    );
    const { sees, geometry } = await coverage(centre, terrain, 2000, 500);
    const angleRad = elevationRad(2000, 900, 15_000);
    const shadowEndM =
      EFFECTIVE_M *
      (-Math.acos(((EFFECTIVE_M + 2000) * Math.cos(angleRad)) / (EFFECTIVE_M + 500)) - angleRad);
    expect([13_400, 14_000, shadowEndM - 400, shadowEndM + 400].map((rangeM) => sees(90, rangeM))).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(
      (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).some(
        (rings) => rings.length > 1,
      ),
    ).toBe(true);
  });
});

const CENTRE = { lat: 45, lon: 7 };
const WALL = terrainAround(CENTRE, (distanceM, azimuthDeg) =>
  azimuthDeg > 90 && azimuthDeg < 180 && distanceM > 5000 && distanceM < 6000 ? 4200 : 200,
);

test('rough ground, with limits, still gives valid coverage', async (context) => {
  const rough = terrainAround(
    CENTRE,
    (distanceM, _, { lat, lon }) =>
      600 + Math.min(1, distanceM / 4000) * 500 * Math.sin(140 * lat) * Math.sin(97 * lon + 30 * lat),
  );
  const { sees } = await coverage(CENTRE, rough, 1800, 700, { maxRangeM: 40_000, minElevationDeg: -20 });
  expect([sees(0, 1000), sees(0, 41_000)]).toEqual([false, false]);
  needsGdal(context);
  expect(invalidByGeos(drawn)).toEqual([]);
});

test('an antenna stands on the ground, or is refused below it', async () => {
  const input = {
    places: [CENTRE],
    altitudesM: [6000],
    terrain: WALL,
    maxRangeM: 30_000,
    targets: [earth.direct(CENTRE, 135, 10_000)],
  };
  const result = await analyse(
    'radar',
    { ...input, antennaM: 30, antennaAbove: 'ground' },
    { earth: 'sphere' },
  );
  expectWithin(rowsOf(result, 'radars')[0].antennaM, 230, 1e-6);
  // The wall's top is first sampled somewhere within one cell's diagonal, 113 m, of its edge.
  const overWallM = (edgeM) => 230 + (3970 * 10_000) / edgeM;
  expect(figureOf(result, 'lowestAltitudeM')).toBeGreaterThan(overWallM(5113));
  expect(figureOf(result, 'lowestAltitudeM')).toBeLessThan(overWallM(5000));
  await expect(analyse('radar', { ...input, antennaM: 30 })).rejects.toThrow(
    /below the ground, which is at 200 m/,
  );
});

test("a station's arc is blocked behind a wall, and each satellite has its clearance", async () => {
  const result = await analyse(
    'station',
    { places: [CENTRE], terrain: WALL, satellites: [{ lon: 40 }, { lon: -20 }] },
    { earth: 'sphere' },
  );
  const [east, west] = rowsOf(result, 'satellites');
  expectWithin(east.clearanceDeg, east.elevationDeg - (elevationRad(202, 4200, 5000) * 180) / Math.PI, 0.5);
  expect([east.visible, west.visible]).toEqual([false, true]);
  expect(rowsOf(result, 'stretches').map(({ clear }) => clear)).toEqual([true, false]);
  expectWithin(rowsOf(result, 'stretches')[0].eastLonDeg, 7, 1);
});

test('a surveyed horizon stands in for terrain, and wraps round north', async () => {
  const horizon = readHorizon(fileOf('Azimuth (°);Elevation (°)\n350;60,0\n10;40,0\n90;0\n270;0\n'));
  const result = await analyse('station', {
    places: [{ lat: -30, lon: 0 }],
    horizon,
    satellites: [{ lon: 0 }],
  });
  expectWithin(figureOf(result, 'clearanceDeg'), figureOf(result, 'elevationDeg') - 50, 1e-9);
  expect(() => readHorizon(fileOf('az,el\n10,5\n20,high\n'))).toThrow(/Line 3.*"high"/);
});
