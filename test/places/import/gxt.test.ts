import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelsOf } from '../../../src/cartography/labels.ts';
import { wrap180 } from '../../../src/geodesy/angles.ts';
import { analyse, readPlaces } from '../../../src/index.ts';
import { writeMadeUpBeam } from '../../../src/places/import/made-up-beam.ts';
import { identify } from '../../../src/scenario/recognise.ts';
import { regionContains } from '../../../src/shapes/planar.ts';
import { fileOf, holds } from '../../support/reference.ts';

const SAMPLE = readFileSync('test/fixtures/faults/beam.gxt', 'utf8');
const read = (text) => readPlaces(fileOf(text));

/** Longitudes are given from the satellite's. */
function writeGxt(contours, { satelliteLon = 0, boresights = [[0, 0]], peakDb = 0 } = {}) {
  const write = ([lon, lat]) => `${wrap180(lon + satelliteLon).toFixed(4)};${lat}`;
  return [
    `[GeoMain]\nlong_nom=${satelliteLon}\n[COHeader]\nbeam_id=A`,
    ...boresights.map((point, at) => `[B${at + 1}]\ngain=${peakDb}\np=${write(point)}`),
    ...contours.flatMap(([gainDb, points], at) => [
      `[C${at + 1}]\ngain=${gainDb}`,
      ...points.map((point, index) => `p${index + 1}=${write(point)}`),
    ]),
  ].join('\n');
}

const square = (half, lon = 0, lat = 0) =>
  [-1, 1, 1, -1, -1].map((east, at) => [lon + half * east, lat + half * [-1, -1, 1, 1, -1][at]]);
/** On a sphere, the horizon is 81.3° from the point below the satellite. */
const horizonCos = (lon, lat) => Math.cos((lon * Math.PI) / 180) * Math.cos((lat * Math.PI) / 180);
function parallel(lat) {
  const lon = (Math.acos(horizonCos(81.3, 0) / horizonCos(0, lat)) * 180) / Math.PI;
  return [-lon, 0, lon].map((each) => [each, lat]);
}
const gainsAt = ({ shapes }, point) =>
  shapes.filter(({ geometry }) => regionContains(geometry, point)).map(({ properties }) => properties.gainDb);

test('a beam is its boresight and a region for each gain', async () => {
  const beam = await read(SAMPLE);
  expect(beam.places).toMatchObject([{ name: 'MADE-UP B1 boresight', lat: 48, lon: 10 }]);
  expect(beam.shapes.map(({ name }) => name)).toEqual(['MADE-UP B1, -4 dB', 'MADE-UP B1, -2 dB']);
  expect(beam.shapes[1].properties).toMatchObject({ beam: 'B1', satellite: 'MADE-UP', satelliteLon: 10 });
  expect([10, 3, 1].map((lon) => gainsAt(beam, [lon, 48]))).toEqual([[-4, -2], [-4], []]);
  expect([beam.warnings, beam.problems]).toEqual([[], []]);
});

test('case, line ends, comments, spaces and decimal commas change nothing', async () => {
  const typed = `; Gain pattern, dBi\n${SAMPLE}`
    .replace(/^\w+=|^\[.*/gm, (key) => key.toUpperCase().replace('=', ' = '))
    .replaceAll('.000', ',000')
    .replace('10;48', '10; 48 ; the peak')
    .replaceAll('\n', '\r\n');
  expect(await identify(fileOf(typed), {})).toEqual(await identify(fileOf(SAMPLE), {}));
});

test('the suggested style labels each contour along its edge', async () => {
  const { places, shapes, style, warnings } = await read(writeMadeUpBeam());
  const labels = labelsOf({ ...(await analyse('places', { places, shapes })), style }, 'km');
  expect(labels.map(({ geometry, properties }) => `${geometry.type} ${properties.text}`)).toEqual([
    'Point MADE-UP AUS boresight',
    ...[-6, -4, -3, -2, -1].map((gainDb) => `LineString ${gainDb} dB`),
  ]);
  expect(warnings).toEqual([]);
});

test('lobes, dips and islands hold in any order and direction, at any longitude', async () => {
  const contours = [
    [-4, square(30)],
    [-2, square(25)],
    [-2, square(10, 12)],
    [-4, square(7, 12)],
    [-4, square(2, 12)],
    [-4, square(5, -50)],
    [-4, square(5, -53)],
    [-4, square(2, -15)],
  ];
  const expected = [
    [0, [-4, -2]],
    [3, [-4]],
    [7, []],
    [12, [-4]],
    [27, [-4]],
    [40, []],
    [-51, [-4]],
    [-15, []],
  ];
  await holds(
    [
      fc.shuffledSubarray(contours, { minLength: 8 }),
      fc.nat(255),
      fc.noBias(fc.integer({ min: -180, max: 180 })),
    ],
    async (shuffled, flips, wholeLon) => {
      const satelliteLon = wholeLon + 0.25;
      const turned = shuffled.map(([gainDb, ring], at) => [
        gainDb,
        (flips >> at) & 1 ? ring.toReversed() : ring,
      ]);
      const beam = await read(writeGxt(turned, { satelliteLon }));
      for (const [lon, gains] of expected)
        expect(gainsAt(beam, [wrap180(lon + satelliteLon), 0.5])).toEqual(gains);
      expect(beam.warnings).toEqual([]);
    },
    30,
  );
});

test.each([0, 170, -179.5])('open contours join along the horizon of %d', async (satelliteLon) => {
  const contours = [
    [-2, parallel(20)],
    [-2, parallel(50).reverse()],
    [-4, parallel(-10)],
  ];
  const beam = await read(writeGxt(contours, { satelliteLon, boresights: [[0, 30]] }));
  expect(beam.warnings).toEqual([
    expect.stringMatching(/-2 dB, -4 dB\. An open contour is closed along the horizon/),
  ]);
  for (let lat = -88.5; lat < 90; lat += 3)
    for (let lon = -99.2; lon < 100; lon += 3) {
      if (Math.abs(horizonCos(lon, lat) - horizonCos(81.3, 0)) < 0.001) continue;
      const gains = [lat > -10 && -4, lat > 20 && lat < 50 && -2].filter(Boolean);
      const isSeen = horizonCos(lon, lat) > horizonCos(81.3, 0);
      expect(gainsAt(beam, [wrap180(lon + satelliteLon), lat])).toEqual(isSeen ? gains : []);
    }
});

test('an open side lobe keeps away from a closed main lobe of its gain', async () => {
  const beam = await read(
    writeGxt([
      [-20, square(10)],
      [-20, parallel(60)],
    ]),
  );
  expect([0, 30, 70].map((lat) => gainsAt(beam, [0, lat]))).toEqual([[-20], [], [-20]]);
});

test('with no boresight, other contours settle the side', async () => {
  const beam = await read(
    writeGxt(
      [
        [-2, parallel(-20)],
        [-4, parallel(10)],
      ],
      { boresights: [] },
    ),
  );
  expect([-30, 0, 30].map((lat) => gainsAt(beam, [0, lat]))).toEqual([[-4, -2], [-4], []]);
});

test('a contour in sections is one contour', async () => {
  const ring = square(5);
  const sections = [
    [-2, ring.slice(1, 3)],
    [-2, ring.slice(0, 2)],
    [-2, ring.slice(2).reverse()],
  ];
  expect(await read(writeGxt(sections))).toEqual(await read(writeGxt([[-2, ring]])));
});

test('a gain whose contour stops short is left out by name', async () => {
  const beam = await read(
    writeGxt([
      [-2, square(5)],
      [-4, square(9).slice(0, 3)],
    ]),
  );
  expect(gainsAt(beam, [0, 0])).toEqual([-2]);
  expect(beam.problems[0].cause).toMatch(
    /-4 dB contour of A .* open, and ends where the satellite is 75\.\d°/,
  );
});

test('what is beyond the horizon is cut off', async () => {
  const beam = await read(writeGxt([[-2, square(5, 79)]], { boresights: [[78, 0]] }));
  expect([81.2, 81.4].map((lon) => gainsAt(beam, [lon, 0]))).toEqual([[-2], []]);
  expect(beam.warnings).toEqual([expect.stringMatching(/beyond the horizon/)]);
});

test('diagrams of one beam are told apart, and a service area has no gain', async () => {
  const diagram = SAMPLE.slice(SAMPLE.indexOf('[COHeader]'));
  const area = '[SAHeader]\nbeam_id=B1\n[SR1]\np1=0;40\np2=9;40\np3=9;50\np4=0;40\n';
  const beam = await read(SAMPLE.replace('n_diag=1', 'n_diag=3') + diagram.replace('rcp=E', 'rcp=R') + area);
  expect(beam.shapes.map(({ name, properties }) => [name, properties.gainDb]).slice(1)).toEqual([
    ['MADE-UP B1 transmit, -2 dB', -2],
    ['MADE-UP B1 receive, -4 dB', -4],
    ['MADE-UP B1 receive, -2 dB', -2],
    ['MADE-UP B1 service area', null],
  ]);
  expect(beam.warnings).toEqual([]);
});

test.each([
  [SAMPLE.replace('n_point=5', 'n_point=6'), /\[C1\] gives n_point as .6., but the file has 5/],
  [SAMPLE.slice(0, SAMPLE.indexOf('[C2]')), /n_cont/],
  [SAMPLE.replace('gain=0', 'gain=41.5'), /relative to the peak.*add 41.5/],
  [`${SAMPLE}\n[X1]\na=1`, /not \[X1\]/],
  [writeGxt([[-2, square(5).slice(1)]]), /closed with a straight line/],
  [
    writeGxt([
      [-2, square(20)],
      [-4, square(2, 10)],
    ]),
    /-4 dB\. No contour of this gain goes round/,
  ],
])('doubt %# is named', async (text, warning) => {
  expect((await read(text)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  [SAMPLE.replace('long_nom=10', 'long_nom=-150'), /below the satellite's horizon/],
  [SAMPLE.replace('long_nom', 'lon'), /has no long_nom/],
  [SAMPLE.replace('15.000;45.000', '15,45'), /Line 26: .*longitude;latitude/],
  [SAMPLE.replaceAll('gain=-', 'gain='), /minus signs/],
  [writeGxt([[-2, parallel(20)]], { boresights: [] }), /which side/],
  [
    writeGxt([[-2, parallel(20)]], {
      boresights: [
        [0, 0],
        [0, 40],
      ],
    }),
    /which side/,
  ],
  [writeGxt(Array(501).fill([-2, square(1)])), /over 500 contours/],
])('fault %# is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
