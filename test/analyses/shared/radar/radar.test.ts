import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src/index.ts';
import { rowsOf, withRole } from '../../../support/reference.ts';

const notesOf = ({ notes }) => notes.map(({ text }) => text).join(' ');
const PATHS = [
  [
    { lat: 44, lon: 9 },
    { lat: 46, lon: 12 },
  ],
];

describe('radars with heights of their own', () => {
  const places = [
    { name: 'A', lat: 45, lon: 10, heightM: 40, groundM: 100 },
    { name: 'B', lat: 45.2, lon: 10.2, heightM: 25 },
  ];
  const radar = (more) => analyse('radar', { places, altitudesM: [3000], ...more });
  const antennasOf = (result) => rowsOf(result, 'radars').map(({ antennaM }) => antennaM);
  const plateau = {
    name: 'plateau',
    westLon: 9.5,
    northLat: 45.5,
    lonStepDeg: 0.1,
    latStepDeg: 0.1,
    columns: 11,
    rows: 11,
    rimCells: 0,
    heightsM: new Int16Array(121).fill(700),
  };

  test('are masts on the terrain when the reference is the ground', async () => {
    const result = await radar({ antennaAbove: 'ground', terrain: [plateau], maxRangeM: 20_000 });
    expect(antennasOf(result)).toEqual([740, 725]);
    expect(notesOf(result)).toContain('own height is taken as its antenna’s, above the ground');
  });

  test('without terrain stand on the ground that is known, and the rest is said', async () => {
    const result = await radar({ antennaAbove: 'ground' });
    expect(antennasOf(result)).toEqual([140, 25]);
    expect(result.warnings).toEqual([expect.stringContaining('the ground at B is not known')]);
  });

  test('are the same masts on a route', async () => {
    const result = await analyse('route', {
      paths: PATHS,
      altitudeM: 3000,
      radars: places,
      antennaAbove: 'ground',
    });
    expect(withRole(result, 'radar').map(({ properties }) => properties.antennaM)).toEqual([140, 25]);
  });

  test.each([
    [{}, [40, 25], 'taken as its antenna’s, above sea level'],
    [{ antennaM: 10, antennaAbove: 'ground' }, [50, 35], 'taken as the ground’s, under a mast of 10 m'],
    [{ antennaM: 10 }, [10, 10], 'Every antenna is 10 m above sea level, whatever'],
  ])('with %j are at %j, and a note says why', async (antenna, antennasM, words) => {
    const result = await radar(antenna);
    expect(antennasOf(result)).toEqual(antennasM);
    expect(notesOf(result)).toContain(words);
  });

  test('cannot be negative masts', () =>
    expect(radar({ places: [{ ...places[0], heightM: -5 }], antennaAbove: 'ground' })).rejects.toThrow(
      'The mast of A, -5 m, is below the ground',
    ));
});

describe('a radar’s answer names its limits', () => {
  const places = [{ name: 'A', lat: 45, lon: 10, heightM: 40 }];
  const radar = (more) => analyse('radar', { places, altitudesM: [304.8, 3048, 6096], ...more });

  test('the altitudes that the maximum range cuts', async () => {
    expect((await radar({ maxRangeM: 150_000 })).verdict).toBe(
      'Coverage at 10,000 ft and above is cut by the maximum range of 150 km',
    );
    const uncut = await radar({ maxRangeM: 900_000 });
    expect(uncut.verdict).toBeUndefined();
    expect(notesOf(uncut)).toContain('beyond the maximum range of 900 km');
  });

  test('a place that is beyond it', async () => {
    const { verdict } = await radar({ maxRangeM: 50_000, targets: [{ name: 'T', lat: 46, lon: 10 }] });
    expect(verdict).toMatch(/^No altitude is visible over T, which is beyond the maximum range\. Coverage/);
  });

  test('elevations, and refraction that is not standard', async () => {
    expect(notesOf(await radar({ k: 1, minElevationDeg: 0.5, coneDeg: 30 }))).toContain(
      'A radar sees nothing below the minimum elevation of 0.5°, or in the cone of silence above 30°. Refraction is for k = 1, not the standard 4/3.',
    );
    expect(notesOf(await radar())).not.toMatch(/sees nothing|Refraction/);
  });

  test('on a route too', async () => {
    const result = await analyse('route', {
      paths: PATHS,
      altitudeM: 3000,
      radars: places,
      maxRangeM: 50_000,
    });
    expect(notesOf(result)).toContain('beyond the maximum range of 50 km');
  });
});
