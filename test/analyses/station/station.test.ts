import { expect, test } from 'vitest';
import { loadAnalysis } from '../../../src/analyses/registry.ts';
import { check } from '../../../src/engine/input/check.ts';
import { toCsv } from '../../../src/export/csv.ts';
import { getEarth } from '../../../src/geodesy/earth-models.ts';
import { wellKnownSatellite, wellKnownSatellites } from '../../../src/orbit/well-known.ts';
import { findSatellitePlace } from '../../../src/places/find.ts';
import { analyse } from '../../../src/scenario/analyse.ts';
import { figureOf, rowsOf } from '../../support/reference.ts';

const MADRID = { name: 'Madrid', lat: 40.4165, lon: -3.7026 };
// prettier-ignore
const RELEASED = {
  'GOES 18': -137, 'SES-15': -129.1, 'Galaxy 30': -125, 'Eutelsat 117 West B': -117, 'Anik F2': -111.1, 'SES-1': -101,
  'Galaxy 19': -97, 'GOES 19': -75.2, 'Star One D2': -70, 'Intelsat 21': -58, 'SES-6': -40.5, 'Hispasat 30W-6': -30,
  'Nilesat 301': -7, 'Thor 7': -0.7, 'Hotbird 13G': 13, 'Astra 1P': 19.2, 'Badr 8': 26, 'Astra 2G': 28.2,
  'Türksat 6A': 42, 'Intelsat 39': 62, 'Intelsat 20': 68.5, 'Measat 3d': 91.5, 'AsiaSat 7': 105.5, 'AsiaSat 9': 122.1,
  'Telstar 18V': 138, 'Himawari 9': 140.7, 'Sky Muster 2': 144.8, 'Optus 10': 156, 'Intelsat 19': 166, 'Intelsat 18': 180,
};

const notesOf = ({ notes }) => notes.map(({ text }) => text).join('\n');

test('released names keep their longitudes, and no two satellites share a name or a slot', () => {
  for (const [name, lon] of Object.entries(RELEASED)) expect(wellKnownSatellite(name)).toEqual({ name, lon });
  const all = wellKnownSatellites();
  expect(all.map(({ name }) => wellKnownSatellite(name.toUpperCase()))).toEqual(all);
  expect(new Set(all.map(({ lon }) => lon)).size).toBe(all.length);
});

test('with the list on, a station anywhere has a handful of lines of sight to satellites that it sees', async () => {
  for (let lon = -180; lon < 180; lon += 15) {
    const input = { places: [{ lat: 40, lon }], maskDeg: 5, wellKnown: true };
    const { spaceLines, tables } = await analyse('station', input);
    const sights = spaceLines.filter(({ role, name }) => role === 'sight' && !name.endsWith(' end'));
    expect(sights.length).toBeGreaterThanOrEqual(3);
    expect(sights.length).toBeLessThanOrEqual(8);
    for (const { name, positions } of sights) {
      const row = tables[0].rows.find((each) => each.name === name);
      expect(row.visible).toBe(true);
      expect(Math.cos(((positions.at(-1)[0] - row.satLon) * Math.PI) / 180)).toBeCloseTo(1, 12);
    }
  }
});

test('a result that uses the list gives its date, and says if the satellite is inclined', async () => {
  const station = async (input) => notesOf(await analyse('station', { places: [MADRID], ...input }));
  expect(await station({ wellKnown: true })).toMatch(/April 2026.*CelesTrak/);
  expect(await station({ satellites: [wellKnownSatellite('alphasat')] })).toMatch(
    /April 2026[^]*Alphasat.*3°/,
  );
  expect(await station({ satellites: [{ lon: 19.2 }, { name: 'Astra 1P', lon: 20 }] })).not.toMatch(
    /April 2026/,
  );
  const footprint = await analyse('footprint', { satellites: [await findSatellitePlace('Astra 1P')] });
  expect(notesOf(footprint)).toMatch(/April 2026/);
});

test('a click on the arc snaps to a satellite within half a degree, across 180° too', async () => {
  const { schema, editing, probe } = await loadAnalysis('station');
  const input = check(schema, { places: [MADRID] });
  const clicked = (lon) =>
    editing.click(input, { place: { lat: 0.3, lon }, feature: { properties: { role: 'gso-arc' } } })
      .satellites;
  expect([13.4, -179.9, -27.26].flatMap(clicked)).toEqual([
    { name: 'Hotbird 13G', lon: 13 },
    { name: 'Intelsat 18', lon: 180 },
    { lon: -27.3 },
  ]);
  const readAt = (lat, lon) => probe(input, { earth: getEarth() }, { lat, lon }).figures[0]?.value;
  expect([readAt(0.3, 13.4), readAt(20, 13.4), readAt(0, 120)]).toEqual([
    'Hotbird 13G',
    undefined,
    undefined,
  ]);
});

test('a low satellite has its apparent elevation beside the geometric one, and last in CSV', async () => {
  const places = [{ ...MADRID, properties: { callsign: 'E1' } }];
  const satellites = [{ lon: 19.2 }, { lon: 75.2 }, { lon: 68.5 }];
  const result = await analyse('station', { places, satellites });
  const [high, set, low] = rowsOf(result, 'satellites');
  expect(high).not.toHaveProperty('apparentElevationDeg');
  expect(low.apparentElevationDeg - low.elevationDeg).toBeCloseTo(0.19, 2);
  expect(result.figures.slice(1, 3).map(({ value }) => value)).toEqual([
    low.elevationDeg,
    low.apparentElevationDeg,
  ]);
  expect(set.visible).toBe(false);
  expect(result.warnings).toEqual([]);
  expect(result.notes.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/horizon, at -0.3°.*Refraction lifts it to 0.4°/),
  );
  expect(toCsv(result).split('\n')[0]).toMatch(
    /elevationDeg,skewDeg,.*,earth,inputs,callsign,apparentElevationDeg$/,
  );

  const lofty = await analyse('station', { places, satellites, heightM: 4000 });
  expect(figureOf(lofty, 'apparentElevationDeg')).toBeUndefined();
  expect(notesOf(lofty)).toMatch(/above 3,000 m/);
});

test('too many look angles are refused, with the limit and how many stations fit', async () => {
  const places = Array.from({ length: 5000 }, (_, index) => ({ lat: index / 100, lon: 0 }));
  const satellites = Array.from({ length: 200 }, (_, lon) => ({ lon: lon - 100 }));
  await expect(analyse('station', { places, satellites })).rejects.toThrow(
    /at most 750,000, and the first 3,750 stations/,
  );
});

test('a note says which way to turn the feed', async () => {
  const { notes } = await analyse('station', { places: [{ lat: 51, lon: 10 }], satellites: [{ lon: 19.2 }] });
  expect(notes[0].text).toMatch(
    /7\.38° anticlockwise.* operators tilt their polarisation, which is not included/,
  );
});
