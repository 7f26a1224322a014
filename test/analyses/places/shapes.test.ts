import geodesic from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { analyse, readPlaces, toCsv } from '../../../src/index.ts';
import { expectWithin, fileOf, rowsOf } from '../../support/reference.ts';

const STEPS = 4000;

/** GeographicLib's length and area of a line whose edges are straight in longitude and latitude. */
function measureDensely(line, isOpen) {
  const polygon = geodesic.Geodesic.WGS84.Polygon(isOpen);
  polygon.AddPoint(line[0][1], line[0][0]);
  for (const [index, [lon, lat]] of line.slice(1).entries()) {
    const [fromLon, fromLat] = line[index];
    for (let step = 1; step <= STEPS; step++)
      polygon.AddPoint(
        fromLat + ((lat - fromLat) * step) / STEPS,
        fromLon + ((lon - fromLon) * step) / STEPS,
      );
  }
  return polygon.Compute(false, true);
}
const trueAreaM2 = (ring) => Math.abs(measureDensely(ring, false).area);
const trueLengthM = (line) => measureDensely(line, true).perimeter;

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const parallel = (lat) => [-180, -90, 0, 90, 180].map((lon) => [lon, lat]);
const TRIANGLE = [
  [-20, -30],
  [40, 10],
  [5, 65],
  [-20, -30],
];

async function resultOf(features) {
  const { places, shapes } = await readPlaces(
    fileOf(JSON.stringify({ type: 'FeatureCollection', features })),
  );
  return analyse('places', { places, shapes });
}
async function rowOf(type, coordinates) {
  const rows = rowsOf(await resultOf([{ type: 'Feature', geometry: { type, coordinates } }]), 'shapes');
  expect(rows).toHaveLength(1);
  return rows[0];
}

test.each([
  ['a box', [box(10, 45, 11, 46)], [box(10, 45, 11, 46)]],
  ['a clockwise triangle', [TRIANGLE.toReversed()], [TRIANGLE]],
  ['holes wound either way', [box(0, 0, 10, 10), box(1, 1, 3, 3), box(5, 5, 8, 8).toReversed()]],
  ['a box across 180°', [box(170, -20, -170, -10)], [box(170, -20, 190, -10)]],
  ['a box past 180°', [box(170, -20, 190, -10)]],
  [
    'a hole across 180°',
    [box(170, 50, -170, 60), box(178, 52, -176, 55)],
    [box(170, 50, 190, 60), box(178, 52, 184, 55)],
  ],
  [
    'a ring round the north pole',
    [
      [
        [0, 80],
        [120, 75],
        [-120, 82],
        [0, 80],
      ],
    ],
    [
      [
        [0, 80],
        [120, 75],
        [240, 82],
        [360, 80],
      ],
    ],
  ],
  [
    'a cap closed along the south pole',
    [[...parallel(-70), [180, -90], [-180, -90], [-180, -70]]],
    [parallel(-70)],
  ],
  ['a cap with a hole round the pole', [parallel(70), parallel(80)]],
])('the area of %s is that of GeographicLib', async (_, rings, [outer, ...holes] = rings) => {
  const expectedM2 = holes.reduce((areaM2, hole) => areaM2 - trueAreaM2(hole), trueAreaM2(outer));
  const { areaM2, lengthM } = await rowOf('Polygon', rings);
  expectWithin(areaM2, expectedM2, 1e-6 * expectedM2);
  expect(lengthM).toBeNull();
});

test.each([
  [
    'a long diagonal',
    [
      [-70, -40],
      [60, 70],
    ],
  ],
  [
    'a line across 180°',
    [
      [170, 10],
      [-160, 40],
    ],
    [
      [170, 10],
      [200, 40],
    ],
  ],
  ['a line round the pole', parallel(85)],
  [
    'a line over the pole',
    [
      [20, 80],
      [20, 90],
      [-160, 90],
      [-160, 80],
    ],
  ],
])('the length of %s is that of GeographicLib', async (_, line, unwrapped = line) => {
  const { lengthM, areaM2 } = await rowOf('LineString', line);
  expectWithin(lengthM, trueLengthM(unwrapped), 1e-7 * lengthM);
  expect(areaM2).toBeNull();
});

test("each shape has a row with its file's columns", async () => {
  const zone = (name, licence, south) => ({
    type: 'Feature',
    properties: { name, licence },
    geometry: { type: 'Polygon', coordinates: [box(10, south, 11, south + 1)] },
  });
  const lines = toCsv(await resultOf([zone('North', 'L2', 45), zone('South', 'L3', 43)]), 'shapes').split(
    '\n',
  );
  expect(lines.slice(0, 3)).toEqual([
    expect.stringMatching(/^name,lengthM,areaM2,licence,/),
    expect.stringMatching(/^North,,868\d{7}\.\d+,L2,/),
    expect.stringMatching(/^South,,898\d{7}\.\d+,L3,/),
  ]);
});
