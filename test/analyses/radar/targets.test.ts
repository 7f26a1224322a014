import { describe, expect, test } from 'vitest';
import { analyse, findPlace } from '../../../src/index.ts';
import { expectWithin, figureOf, FT, rowsOf } from '../../support/reference.ts';

const flat = (heightM) => ({
  ...{ name: 'flat', westLon: 8, northLat: 47, lonStepDeg: 0.1, latStepDeg: 0.1, columns: 41, rows: 41 },
  ...{ rimCells: 0, heightsM: new Int16Array(41 * 41).fill(heightM) },
});

test('with terrain, the radar that sees lowest answers, however many are nearer', async () => {
  const low = Array.from({ length: 6 }, (_, index) => ({ lat: 45 + index / 100, lon: 9, heightM: 10 }));
  const result = await analyse('radar', {
    places: [...low, { name: 'Tower', lat: 45, lon: 8.9, heightM: 1500 }],
    ...{ terrain: [flat(1)], altitudesM: [500 * FT], targets: [{ lat: 45, lon: 10.5 }] },
  });
  expect(rowsOf(result, 'targets')[0].radar).toBe('Tower');
  expectWithin(figureOf(result, 'lowestAltitudeM'), 1, 1e-3);
});

describe('on high ground', () => {
  const atDenver = async (more) =>
    analyse('radar', {
      ...{
        places: [await findPlace('DEN')],
        antennaM: 30,
        antennaAbove: 'ground',
        altitudesM: [25_000 * FT],
      },
      ...more,
    });

  test('nothing is seen lower than an airport', async () => {
    const result = await atDenver({ targets: [await findPlace('COS')] });
    expectWithin(figureOf(result, 'lowestAltitudeM') / FT, 6187, 0.01);
    expect(result.warnings).toEqual([]);
  });

  test('nor where the terrain does not reach it', async () => {
    const targets = [{ lat: 45, lon: 12.5, groundM: 900 }];
    const places = [{ lat: 45, lon: 11.5, heightM: 500 }];
    const result = await analyse('radar', { places, terrain: [flat(1)], altitudesM: [100], targets });
    expect(figureOf(result, 'lowestAltitudeM')).toBe(900);
  });

  test('a place whose ground is not known gets a warning', async () =>
    expect((await atDenver({ targets: [{ name: 'T', lat: 38.8, lon: -104.7 }] })).warnings).toEqual([
      expect.stringContaining('the ground at T is not known'),
    ]));

  test('an altitude under the ground gets a warning', async () =>
    expect((await atDenver({ altitudesM: [3000 * FT, 10_000 * FT] })).warnings).toEqual([
      expect.stringMatching(/^3,000 ft is under the ground at DEN \(5,43\d ft\)/),
    ]));

  test('so does an antenna', async () =>
    expect((await atDenver({ antennaAbove: 'sea' })).warnings.join()).toContain(
      'below the airport’s elevation at DEN',
    ));
});
