import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { contains } from '../../support/geometry.ts';
import { expectWithin, withRole } from '../../support/reference.ts';

describe('rings', () => {
  const ring = async (lat, lon, rangeM, earth) =>
    withRole(await analyse('ring', { places: [{ lat, lon }], rangesM: [rangeM] }, { earth }), 'ring')[0];

  test('round the pole', async () => {
    const { geometry, properties } = await ring(89, 0, 300_000, 'sphere');
    expectWithin(properties.areaM2 / 1e6, 282_691, 0.5);
    expect([contains(geometry, { lat: 89, lon: 0 }), contains(geometry, { lat: 89.9999, lon: 140 })]).toEqual(
      [true, true],
    );
  });

  test.each([1e3, 2e5, 3e6])('of %d m, alone and in a union, have the areas of caps', async (rangeM) => {
    const capM2 = 4 * Math.PI * (6_371_008.8 * Math.sin(rangeM / 6_371_008.8 / 2)) ** 2;
    for (const lat of [0, 45, 82.5, 89.9]) {
      const places = [
        { lat, lon: 10 },
        { lat: -Math.max(lat, 60), lon: -170 },
      ];
      const result = await analyse('ring', { places, rangesM: [rangeM] }, { earth: 'sphere' });
      expectWithin(withRole(result, 'ring')[0].properties.areaM2 / capM2, 1, 6.5e-7);
      expectWithin(withRole(result, 'union')[0].properties.areaM2 / capM2 / 2, 1, 2.1e-4);
    }
  });

  test('across 180°', async () => {
    const { geometry, properties } = await ring(45, 179.95, 10_000);
    expect([geometry.type, geometry.coordinates.length, (properties.areaM2 / 1e6).toFixed(2)]).toEqual([
      'MultiPolygon',
      2,
      '314.16',
    ]);
  });

  test('over both poles, and past the antipode', async () => {
    expectWithin(
      (await ring(5, 20, 15_000_000, 'sphere')).properties.earthSharePercent,
      50 * (1 - Math.cos(15_000_000 / 6_371_008.8)),
      1e-3,
    );
    expect((await ring(5, 20, 25_000_000)).properties.earthSharePercent).toBe(100);
  });

  test('by speed and time, with their union', async () => {
    const result = await analyse(
      'ring',
      {
        places: [
          { lat: 0, lon: 0 },
          { lat: 0, lon: 0.9 },
        ],
        speedMps: 100,
        durationsS: [1000],
      },
      { earth: 'sphere' },
    );
    const apart = 0.9 * 111_195.08e-5;
    const lens = 2 * Math.acos(apart / 2) - (apart / 2) * Math.sqrt(4 - apart ** 2);
    expectWithin(withRole(result, 'union')[0].properties.areaM2 / 1e10, 2 * Math.PI - lens, 0.002);
  });

  test('a negative range is named', () => expect(ring(0, 0, -5000)).rejects.toThrow(/range -5 km/));
});

test('a ring made from a time shows that time, and its speed', async () => {
  const given = { places: [{ name: 'A', lat: 60, lon: 0 }], rangesM: [100_000] };
  const result = await analyse('ring', { ...given, speedMps: (420 * 1852) / 3600, durationsS: [5400] });
  expect(result.tables[0].rows.map(({ name, durationS }) => [name, durationS])).toEqual([
    ['A, 100 km', undefined],
    ['A, 90 min (630 NM)', 5400],
  ]);
  expect(result.features.at(-1).properties.label).toBe('90 min (630 NM)');
  expect(result.figures[0]).toMatchObject({ key: 'durationS', value: 5400 });
  expect(result.notes[0].text).toContain('420 kt');
});

test.each([
  [{ speedMps: 200 }, 'The speed makes no ring without a time'],
  [{ durationsS: [3600] }, 'The times make no rings without a speed'],
])('%j beside a range is not dropped in silence', async (half, words) => {
  const { warnings } = await analyse('ring', { places: [{ lat: 60, lon: 0 }], rangesM: [1e5], ...half });
  expect(warnings).toEqual([expect.stringContaining(words)]);
});

test.each([
  [400 * 1852, '400 NM'],
  [500 * 1852, '500 NM'],
  [25 * 1852, '25 NM'],
  [400_000, '400 km'],
  [12_500, '12.5 km'],
])('a range of %d m is labelled %s, for rings, diversions and radars', async (rangeM, label) => {
  const places = [{ lat: 52.7, lon: -8.9 }];
  const ring = await analyse('ring', { places, rangesM: [rangeM] });
  expect(withRole(ring, 'ring')[0].properties.label).toBe(label);
  const paths = [[places[0], { lat: 52.71, lon: -8.9 }]];
  expect((await analyse('route', { paths, alternates: places, diversionM: rangeM })).verdict).toContain(
    label,
  );
  const radar = await analyse('radar', { places, antennaM: 30, altitudesM: [100_000], maxRangeM: rangeM });
  expect(radar.verdict).toContain(label);
});
