import { expect, test } from 'vitest';
import { analyse, readHorizon } from '../../src/index.ts';
import { looksLikeHorizon, readHorizonFile } from '../../src/terrain/read-horizon.ts';
import { expectWithin, figureOf, fileOf } from '../support/reference.ts';
import { fault } from './support.ts';

test("a ridge at PVGIS's azimuth 0 blocks a satellite to the south", async () => {
  const horizon = readHorizon(fault('pvgis-horizon.txt'));
  const result = await analyse('station', {
    places: [{ lat: 47.02, lon: 10.04 }],
    horizon,
    satellites: [{ lon: 10 }],
  });
  expectWithin(figureOf(result, 'clearanceDeg'), figureOf(result, 'elevationDeg') - 45, 1e-9);
  expectWithin(figureOf(result, 'clearanceDeg'), -9, 0.2);
});

const SUN = 'A_sun(w) H_sun(w) A_sun(s) H_sun(s)';
const PVGIS_ROWS =
  '-90.0 10.0 -90.0 0.0 -90.0 0.0\n0.0 20.0 0.0 19.5 0.0 66.4\n90.0 30.0 90.0 0.0 90.0 0.0\n';
const pvgis = (separator) =>
  `Latitude (deg.):\t-47.020\r\nLongitude (deg.):\t10.040\r\n\r\n${`A H_hor ${SUN}\n${PVGIS_ROWS}`.replaceAll(' ', separator)}
A: Azimuth (0 = S, 90 = W, -90 = E) (degree)\nH_hor: Horizon height (degree)
A_sun(w): Sun azimuth in the winter solstice (Dec 21) (0 = S, 90 = W, -90 = E) (degree)\n\nPVGIS (c) European Union, 2001-2024`;
const JSON_TEXT = JSON.stringify({
  outputs: { horizon_profile: [-90, 0, 90].map((A, index) => ({ A, H_hor: 10 * (index + 1) })) },
});
const [CONVERTED, SILENT] = [/0 as south and 90 as west, which is converted/, /^$/];
const ASSUMED_SOUTH = /does not say.*0 as south/;

// Every file has 10° in the east, 20° in the south and 30° in the west.
test.each([
  ['a.csv', pvgis('\t\t'), CONVERTED],
  ['a.csv', pvgis(','), CONVERTED],
  ['a.json', JSON_TEXT, CONVERTED],
  ['a.csv', 'A;H_hor\n-90;10,0\n0;20,0\n90;30,0\n', CONVERTED],
  ['a.csv', 'Azimuth (0=South),Elevation\n-90,10\n0,20\n90,30\n', CONVERTED],
  ['a.csv', '# Azimuth is measured from south, east positive\nel,az\n10,90\n20,0\n30,-90\n', /90 as east/],
  [
    'a.csv',
    'az,el\n0,10\n270,20\n180,30\nAzimuth: counterclockwise from east\n',
    /0 as east and 90 as north/,
  ],
  ['a.csv', 'Azimuth (°);Height (°)\n90;10\n180;20\n270;30\n', SILENT],
  ['a.csv', `az (rad),el\n${Math.PI / 2},10\n${Math.PI},20\n${1.5 * Math.PI},30\n`, SILENT],
  ['a.csv', 'az,el\n90,10\n180,20\n-90,30\n', /does not say.*0 as north.*# Azimuth: 0 = S/],
  [
    'a.csv',
    'Southerly Oriented Azimuth (-180 to +180; south=0; East=-90),Compass Heading (0-360; North=0; East=90),Average Elevation (0-90),Maximum Elevation (0-90)\n-90,90,1,10\n0,180,2,20\n90,270,3,30\n',
    SILENT,
  ],
  ['a.csv', '# Azimuths from the east roof, offset E = 0, N = 0\naz,el\n90,10\n180,20\n270,30\n', SILENT],
  ['a.csv', '# 0 = S\nmark,az,el\nMast,-90,10\nHill,0,20\nTree,90,30\n', CONVERTED],
  ['a.hor', '-90 10\n0 20\n90 30\n', ASSUMED_SOUTH],
  [
    'a.HOR',
    'Horizon at the barn\nLatitude 46.2°, Longitude 6.1°\nAzimuth Height\n-90 10\n0 20\n90 30\n',
    ASSUMED_SOUTH,
  ],
  ['a.hor', '90 10\n180 20\n270 30\n', /does not say.*0 as north/],
  [
    'a.hor',
    'For PVsyst, Latitude -33.9°, Longitude 18.4°\n-90 10\n180 20\n90 30\n',
    /0 as north and 90 as west/,
  ],
  ['a.hor', '# Azimuth: 0 = N, 90 = E\n90 10\n180 20\n-90 30\n', SILENT],
])('%s: %j', (name, text, message) => {
  const { horizon, warnings } = readHorizonFile(fileOf(text, name));
  expect(horizon.map(({ azimuthDeg, elevationDeg }) => [(azimuthDeg + 360) % 360, elevationDeg])).toEqual([
    [90, 10],
    [180, 20],
    [270, 30],
  ]);
  expect(warnings.join()).toMatch(message);
  expect(looksLikeHorizon(text, name)).toBe(true);
});

test("PVGIS's output with no header is known by its six columns", () => {
  const { horizon, warnings } = readHorizonFile(fileOf(PVGIS_ROWS));
  expect(horizon[1]).toEqual({ azimuthDeg: 180, elevationDeg: 20 });
  expect(warnings[0]).toMatch(ASSUMED_SOUTH);
});

test.each([
  ['Azimuth (magnetic),Elevation\n0,1\n', /true north/],
  ['Azimuth,Elevation (m)\n0,12\n', /in degrees/],
  ['A\tH_hor\n0\t1\nlost\t2\n90\t3\n', /Line 3.*"lost"/],
  ['{"outputs":{"horizon_profile":[]}}', /no rows/],
])('%j is refused', (text, message) => expect(() => readHorizon(fileOf(text))).toThrow(message));
