import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toJson } from '../../src/export/json.ts';
import { analyse, readPlaces, toCsv, toGeoJson, toKml } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { fileOf, rowsOf, withRole } from '../support/reference.ts';

const csvRows = (result, id) => Papa.parse(toCsv(result, id).trim(), { header: true }).data;
const placesOf = async (text) => (await readPlaces(fileOf(text))).places;

test.each([
  ['station', ['station', 'gso-arc', 'azimuth-wedge', 'satellite', 'clear-arc']],
  ['footprint', ['satellite', 'footprint']],
  ['ring', ['centre', 'ring']],
  ['radar', ['radar', 'coverage']],
  ['route', ['waypoint']],
  ['accuracy', ['waypoint']],
  ['alpha', ['station', 'satellite', 'exclusion-zone']],
  ['shadow', ['station', 'gso-arc']],
  ['approach', ['threshold', 'fix']],
  ['places', ['place']],
])('the features of %s carry their place’s columns', async (kind, roles) => {
  const collection = toGeoJson(await analyse(kind, USUAL_INPUTS[kind], { compare: 'sphere' }));
  for (const role of roles) {
    const carried = withRole(collection, role).filter(({ properties }) => /^E\d$/.test(properties.callsign));
    expect(carried.length, role).toBeGreaterThan(1);
    if (kind !== 'accuracy') expect(carried, role).toEqual(withRole(collection, role));
  }
});

test('stations of one name keep their own call signs in every export, after our own columns', async () => {
  const places = await placesOf('name,lat,lon,callsign\nTeleport,40,-75,E1\nTeleport,60,10,E2\n');
  const result = await analyse('station', { places }, { compare: 'sphere' });
  const pairs = (rows) => rows.map(({ lat, callsign }) => `${lat} ${callsign}`);
  expect([pairs(csvRows(result)), pairs(toJson(result).tables.arcs)]).toEqual(
    Array(2).fill(['40 E1', '60 E2']),
  );
  expect(toCsv(result).split('\n')[0]).toMatch(/,heightM,earth,inputs,callsign$/);
  expect(Object.keys(withRole(result, 'gso-arc')[1].properties).at(-1)).toBe('callsign');
  expect(toKml(result)).toContain('<Data name="callsign"><value>E2</value>');
  for (const { item, callsign } of csvRows(result, 'comparison')) expect(item).toBe(`Teleport (${callsign})`);
  expect(JSON.parse(csvRows(result)[0].inputs).places).toBe('2 places');
});

test('a column never takes the place of one of ours', async () => {
  const places = await placesOf(
    'name,lat,lon,ROLE,widthDeg,file_widthDeg,inputs,altitudeM,__proto__\nA,40,0,x,1,2,y,120,z\n',
  );
  const result = await analyse('station', { places, satellites: [{ lon: 0 }] });
  expect(withRole(result, 'gso-arc')[0].properties).toMatchObject({
    role: 'gso-arc',
    widthDeg: expect.closeTo(157.2, 0),
    file_ROLE: 'x',
    file_file_widthDeg: 1,
    file_widthDeg: 2,
  });
  expect(csvRows(result, 'arcs')[0].file_inputs).toBe('y');
  expect(toKml(result)).toMatch(/>satellite<.*<coordinates>0,0,35786033</);
});

test('the columns of a table of routes follow its legs, and those of a table of codes its airports', async () => {
  const { paths } = await readPlaces(fileOf('flight,from,to\nJL7,BOS,NRT\nUA9,BOS,NRT\n'));
  const result = await analyse('route', { paths });
  const flights = (rows) => rows.map(({ flight }) => flight);
  expect([
    flights(rowsOf(result, 'legs')),
    flights(withRole(result, 'leg').map(({ properties }) => properties)),
  ]).toEqual(Array(2).fill(['JL7', 'UA9']));
  expect((await placesOf('IATA,note\nBOS,hub\n'))[0].properties).toEqual({ note: 'hub' });
});

test('properties that are not flat are kept as text, not refused', async () => {
  const places = [{ lat: 0, lon: 0, properties: { bands: ['C', 'Ku'], owner: { id: 1 } } }];
  expect(rowsOf(await analyse('ring', { places, rangesM: [1000] }), 'rings')[0]).toMatchObject({
    bands: 'C, Ku',
    owner: '{"id":1}',
  });
});
