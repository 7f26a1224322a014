import * as turf from '@turf/turf';
import { expect, test } from 'vitest';
import { analyse, toGeoJson } from '../../src/index.ts';

const [BOS, NRT] = [
  { name: 'BOS', lat: 42.36, lon: -71.01 },
  { name: 'NRT', lat: 35.76, lon: 140.39 },
];
const [bos, nrt] = [BOS, NRT].map(({ name, lat, lon }) => turf.point([lon, lat], { name }));
const figuresOf = async (kind, input) => (await analyse(kind, input)).figures;

test('a list of places is a collection, an array of features, or a mixture', async () => {
  const expected = await figuresOf('ring', { places: [BOS, NRT], rangesM: [6e6] });
  for (const places of [
    turf.featureCollection([bos, nrt]),
    [bos, nrt.geometry],
    [BOS, nrt],
    turf.multiPoint(turf.coordAll(turf.featureCollection([bos, nrt]))),
  ])
    expect(await figuresOf('ring', { places, rangesM: [6e6] })).toEqual(expected);
});

test('a path is a line, or a list of points', async () => {
  const line = turf.lineString([bos, nrt].map(turf.getCoord));
  const [{ value }] = await figuresOf('route', { paths: [[BOS, NRT]] });
  for (const paths of [line, [line.geometry], [[bos, NRT]], turf.featureCollection([line, bos])])
    expect((await figuresOf('route', { paths }))[0].value).toBe(value);
});

test('one place is a Point, and keeps its columns', async () => {
  const place = turf.point([0, 45], { name: 'Dish', owner: 'Us' });
  const { input } = await analyse('shadow', { place, satelliteLon: 10, mount: 'az-el' });
  expect(input.place).toMatchObject({ name: 'Dish', lat: 45, lon: 0, properties: { owner: 'Us' } });
  await expect(analyse('shadow', { place: turf.featureCollection([bos, nrt]) })).rejects.toThrow(
    /2 features. Give one Point/,
  );
});

test('one result’s GeoJSON is another’s areas, and what does not suit is counted', async () => {
  const areas = toGeoJson(
    await analyse('footprint', { satellites: [{ lat: 0, lon: -98 }], elevationsDeg: [5] }),
  );
  const { verdict, warnings } = await analyse('within', { members: [bos, nrt], areas });
  expect(verdict).toBe('1 of 2 places is inside 98°W, 5°.');
  expect(warnings).toEqual(['In areas, only regions are taken, which leaves out 1 feature.']);
});

test('a feature that cannot be read, or none of the right form, is refused', async () => {
  await expect(analyse('station', { places: [bos, turf.point([35, 139])] })).rejects.toThrow(
    /Feature 2: Its latitude 139.*`places`/,
  );
  await expect(analyse('station', { places: turf.bboxPolygon([0, 0, 1, 1]) })).rejects.toThrow(
    /has no points/,
  );
});
