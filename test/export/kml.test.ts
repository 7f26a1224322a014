import { expect, test } from 'vitest';
import { analyse, readPlaces, toKml } from '../../src/index.ts';
import { Assumptions } from '../../src/places/import/markup-document.ts';
import { readMarkup } from '../../src/places/import/markup.ts';
import { nameOf } from '../../src/places/place.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { fileOf } from '../support/reference.ts';

const readBack = (result) => readPlaces(fileOf(toKml(result)));
const withoutNulls = (row) =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null && value !== undefined));
const toTheCentimetre = (heightM) => Number(heightM.toFixed(2));
const isPoint = ({ geometry }) => geometry.type === 'Point';
const positionsOf = ({ geometries, coordinates }) =>
  geometries?.flatMap(positionsOf) ??
  (Array.isArray(coordinates[0])
    ? coordinates.flatMap((part) => positionsOf({ coordinates: part }))
    : [coordinates]);
const outline = (geometry) => positionsOf(geometry).map(([lon, lat]) => `${lon},${lat}`);

test.each(Object.keys(USUAL_INPUTS))('the KML of %s reads back as what it was', async (kind) => {
  const result = await analyse(kind, USUAL_INPUTS[kind]);
  const isDrawnInSpace = ({ properties }) => properties.role.endsWith('-3d');
  const written = readMarkup(toKml(result), kind, new Assumptions()).features;
  const flat = written.filter((feature) => !isDrawnInSpace(feature));
  expect(flat.map(({ properties }) => properties)).toEqual(
    result.features.map(({ properties }) => withoutNulls(properties)),
  );
  expect(flat.map(({ geometry }) => outline(geometry))).toEqual(
    result.features.map(({ geometry }) => outline(geometry)),
  );
  expect(
    written
      .filter(isDrawnInSpace)
      .map(({ properties, geometry }) => [properties.name, positionsOf(geometry).at(-1)[2]]),
  ).toEqual(result.spaceLines.map(({ name, positions }) => [name, toTheCentimetre(positions.at(-1)[2])]));
  if (written.length === 0) return;

  const { places, shapes, problems, warnings } = await readBack(result);
  expect([problems, warnings]).toEqual([[], []]);
  const points = result.features.filter(isPoint);
  const shapeNames = written.flatMap(({ geometry, properties }) =>
    geometry.type === 'Point' ? [] : (geometry.geometries ?? [geometry]).map(() => properties.name),
  );
  expect([places.length, shapes.map(({ name }) => name)]).toEqual([
    written.filter(isPoint).length,
    shapeNames,
  ]);
  for (const [index, { geometry, properties }] of points.entries()) {
    const place = places[index];
    const altitudeM =
      properties.heightM ?? properties.antennaM ?? properties.altitudeM ?? properties.orbitHeightM;
    expect([nameOf(place), [place.lon, place.lat], place.heightM ?? 0, place.properties.callsign]).toEqual([
      properties.name,
      geometry.coordinates,
      toTheCentimetre(altitudeM ?? 0),
      properties.callsign,
    ]);
  }
});

test("a file's columns come back with their types, and its text as it was", async () => {
  const properties = {
    count: 12,
    tiny: -1.5e-9,
    licensed: false,
    zip: '02134',
    serial: '12345',
    answer: 'true',
    blank: '',
    description: '<b>bold</b> ]]> &amp; <!ENTITY',
    notes: ' two\r\nlines\t',
    'fill "colour"\n(new)': '=1+1',
    visibility: 'good',
  };
  const place = { name: '747', lat: -33.1234567, lon: 180, heightM: -12.25, properties };
  expect((await readBack(await analyse('places', { places: [place] }))).places).toMatchObject([place]);
});

test("another program's untyped data stays text", async () => {
  const text = toKml(await analyse('places', { places: [{ lat: 1, lon: 2, properties: { serial: 5 } }] }));
  const { features } = readMarkup(
    text.replace('name="sightline"', 'name="other"'),
    'test',
    new Assumptions(),
  );
  expect(features[0].properties.serial).toBe('5');
});

test.each(['antennaM', 'altitudeM', 'orbitHeightM'])("a file's column %s is no altitude", async (heading) => {
  const properties = { [heading]: 30 };
  const places = [{ lat: 39.8, lon: -104.5, properties }];
  const geometry = {
    type: 'LineString',
    coordinates: [
      [8, 47],
      [9, 47],
    ],
  };
  for (const [kind, input] of [
    ['ring', { places, rangesM: [100_000] }],
    ['places', { places, shapes: [{ name: 'Link', geometry, properties }] }],
  ]) {
    const text = toKml(await analyse(kind, input, { compare: kind === 'ring' ? 'sphere' : undefined }));
    expect(text).toContain(`<Data name="${heading}"><value>30<`);
    expect(text).not.toContain('absolute');
  }
});

test('places that are labelled by a column read back under their own names', async () => {
  const places = [{ name: 'Denver', lat: 39.7, lon: -105, properties: { owner: 'Northlink', ownName: 'x' } }];
  const result = { ...(await analyse('places', { places })), style: { labelBy: 'owner' } };
  expect((await readBack(result)).places).toEqual(places);
});
