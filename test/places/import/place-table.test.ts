import { expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { fileOf } from '../../support/reference.ts';

const read = (content, options?) => readPlaces(fileOf(content), options);
const heightsOf = ({ places }) => places.map(({ heightM }) => heightM);
const tableOf = (heading, cells) =>
  [`name,lat,lon,${heading}`, ...cells.map((cell, index) => `Site ${index},-37.5,145.5,${cell}`)].join('\n');
const point = (coordinates, properties = {}) =>
  JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Point', coordinates } });

test.each([
  [[...Array(7).fill(''), '28.0', '', '15.0']],
  [[...Array(300).fill(''), '28']],
  [['1 m', '2 m', '3 m', '4']],
])('a few heights with no unit are a doubt, and drop no row (%#)', async (cells) => {
  const found = await read(tableOf('ELEVATION', cells));
  expect([found.places.length, found.problems]).toEqual([cells.length, []]);
  expect(found.heightDoubt.message).toMatch(/no unit/);
});

test.each(['-9999', '-9999.0', '-999.9', '-32768', '99999', '-3.4028235e+38'])(
  '%s is no height',
  async (mark) => {
    for (const [heading, heightM] of [
      ['elevation_m', 520],
      ['elev_ft', 520 * 0.3048],
    ]) {
      const found = await read(tableOf(heading, [mark, 520]));
      expect([heightsOf(found), found.warnings]).toEqual([
        [undefined, heightM],
        [expect.stringMatching(/marks a missing value/)],
      ]);
    }
  },
);

test.each([point([1, 2, -9999]), point([1, 2], { elev_m: -9999 })])('nor is it in %s', async (text) => {
  const found = await read(text);
  expect([heightsOf(found), found.warnings]).toEqual([[undefined], [expect.stringMatching(/-9999 marks/)]]);
});

test.each([
  ['POINT Z (-5.18 50.0475 110)', 110],
  ['PointZ(-5.18 50.0475 110)', 110],
  ['POINT (-5.18 50.0475 110)', 110],
  ['POINT ZM (-5.18 50.0475 110 7)', 110],
  ['POINT M (-5.18 50.0475 7)', undefined],
])('the height of %s is %s', async (wkt, heightM) =>
  expect((await read(`WKT,name\n"${wkt}",Alder`)).places).toMatchObject([
    { lat: 50.0475, lon: -5.18, heightM },
  ]),
);

test.each([0, 2])('a GeoJSON sequence is read, with an indent of %i', async (indent) => {
  const points = [
    [-122.31, 47.61],
    [2.215, 48.11],
    [31.21, 30.11],
  ];
  const text = points.map((at) => `\u001e${JSON.stringify(JSON.parse(point(at)), null, indent)}\n`).join('');
  expect((await read(text)).places.map(({ lat, lon }) => [lon, lat])).toEqual(points);
});
