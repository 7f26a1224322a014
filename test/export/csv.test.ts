import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse, readPlaces, toCsv } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { awkwardPlace, between, fileOf, holds, rowsOf } from '../support/reference.ts';

const readBack = async (result, id) => (await readPlaces(fileOf(toCsv(result, id)))).places;
const text = fc.constantFrom(
  'São Luís',
  '=1+1',
  '-2+3',
  '@home',
  'a, "b"',
  'two\nlines',
  '007',
  "it's",
  '# 1',
);
const place = fc
  .record({
    position: awkwardPlace,
    name: text,
    heightM: fc.option(between(-400, 9000), { nil: undefined }),
    properties: fc.record({
      note: text,
      power: fc.oneof(between(-1e9, 1e9), fc.constantFrom(1e-9, null)),
      active: fc.boolean(),
    }),
  })
  .map(({ position, ...rest }) => ({ ...position, ...rest }));

test('places read back as they were, and are written again alike', () =>
  holds([fc.array(place, { minLength: 1, maxLength: 6 })], async (places) => {
    const result = await analyse('places', { places });
    const again = await readBack(result);
    expect(again).toEqual(
      result.input.places.map(({ name, lat, lon, heightM, properties }) => ({
        name,
        lat,
        lon,
        heightM,
        properties: { ...properties },
      })),
    );
    expect(toCsv(await analyse('places', { places: again }))).toBe(toCsv(result));
  }));

test.each([
  ['station', 'arcs', ['westLonDeg', 'callsign']],
  ['approach', 'fixes', ['altitudeM', 'distanceM']],
  ['route', 'points', ['alongM', 'azimuthDeg']],
])('the rows of a %s’s %s read back as places, with their columns', async (kind, id, keys) => {
  const result = await analyse(kind, USUAL_INPUTS[kind]);
  const brief = ({ name, lat, lon }, cells) => [name, lat, lon, ...keys.map((key) => cells[key])];
  expect((await readBack(result, id)).map((each) => brief(each, each.properties))).toEqual(
    rowsOf(result, id).map((row) => brief(row, row)),
  );
});

test('a height is taken from our own column, beside the file’s that it came from', async () => {
  const { places } = await readPlaces(fileOf('name,lat,lon,elev_ft\nA,1,2,1000\n'));
  expect(await readBack(await analyse('places', { places }))).toEqual(places);
});
