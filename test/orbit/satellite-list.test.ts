import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSatellites } from '../../src/index.ts';
import { identify } from '../../src/scenario/recognise.ts';
import { fileOf } from '../support/reference.ts';
import { xlsx } from '../support/samples.ts';

const read = (content) => readSatellites(fileOf(content));
const xml = (...entries) =>
  `<satellites>${entries.map(([name, position]) => `<sat name="${name}" position="${position}"/>`).join('\n')}</satellites>`;

const EVIDENT = [
  readFileSync('test/fixtures/faults/slots.csv', 'utf8'),
  readFileSync('test/fixtures/faults/satellites.xml', 'utf8'),
  'Satellite;Orbital position\nA-1;19,2\nB-2;-30',
  'Satellite,Longitude,E/W\nOne,19.2,E\nTwo,30,W',
  'Satellite,Longitude (°W)\nOne,-19.2\nTwo,30',
  'Our fleet\n\nNo,Satellite name,Slot,Band\n1,One,19.2 East,Ku\n2,Two,30 West,C',
  'Satellite,Position\nAstra 1P,\nTwo,30W',
  'Satellite,Position\nWest,19.2\nEast,-30',
  'One,19.2E\nTwo,30W',
  'Satellite\nAstra 1P\nHispasat 30W-6',
  '19,2E\r\n30W\r\n',
  '19.2E, 30W',
  xlsx([
    ['Satellite', 'Position'],
    ['One', '19.2E'],
    ['Two', '30W'],
  ]),
];

test.each(
  [...EVIDENT, 'name,lon\nOne,19.2\nTwo,330', 'name,lat,lon\nOne,0,19.2\nTwo,0,-30'].map((each, at) => [
    at,
    each,
  ]),
)('list %i holds 19.2°E and 30°W', async (_, content) =>
  expect((await read(content)).satellites.map(({ lon }) => lon)).toEqual([19.2, -30]),
);

test('a dropped list is recognised, and a list of stations is not taken for one', async () => {
  const typeOf = async (content) => (await identify(fileOf(content), {})).type;
  expect(await Promise.all(EVIDENT.map(typeOf))).toEqual(EVIDENT.map(() => 'satellites'));
  expect(await typeOf('name,lat,lon,satellite\nA,40,-75,101W')).toBe('places');
  expect(await typeOf('name,up,lon\nA,40.5,-75.5\nB,41.5,-76.5')).toBe('question');
});

test('the bands of a slot count once, at the longitude in their name', async () => {
  const { satellites, warnings } = await read(
    xml(
      ['177.0W C-band One', -1771],
      ['16.0E Ku-band Two &amp; Three', 160],
      ['16.0E Ka-band Two &amp; Three', 162],
      ['16.1E Four', 161],
      ['Five 2E', 3300],
      ['180.0E C-band Six', 1801],
      ['Seven (13.0E)', 192],
    ),
  );
  expect(satellites.map(({ name, lon }) => [name, lon])).toEqual([
    ['177.0W One', -177],
    ['16.0E Two & Three', 16],
    ['16.1E Four', 16.1],
    ['Five 2E', -30],
    ['180.0E Six', 180],
    ['Seven (13.0E)', 19.2],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/6 slots/), expect.stringMatching(/disagree for "Seven/)]);
});

test.each([
  ['Satellite,Position\nOne,19.2E\nTwo,30W\nThree,soon', /Line 4: "soon" is not a longitude/],
  ['Satellite,Position\nOne,19.2E\nTwo,', /Line 3: "Two" has no position/],
  ['Satellite,Position\nOne,19.2\nTotal,19.2', /"Total" is not a satellite/],
  ['name,lat,lon\nA,40,-75', /latitudes off the equator/],
  ['Satellite,Old position,New position\nOne,1E,2E', /several columns/],
  ['Satellite,Position\n', /lists no satellite/],
  [xml(['One', '19.2']), /not in tenths of a degree/],
])('%j is refused', (content, message) => expect(read(content)).rejects.toThrow(message));

test('under a heading that counts westwards, longitudes that are all negative are west too', async () => {
  const { satellites, warnings } = await read('Satellite,Longitude (W)\nOne,-101\nTwo,-30');
  expect(satellites.map(({ lon }) => lon)).toEqual([-101, -30]);
  expect(warnings).toEqual([expect.stringMatching(/negative values.*taken as west/)]);
});
