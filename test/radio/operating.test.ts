import { expect, test } from 'vitest';
import { exclusionDegFor, maskAtAzimuthDeg, nearestValue, readOperating } from '../../src/radio/operating.ts';
import { fileOf } from '../support/reference.ts';
import { operatingXml } from '../support/samples.ts';

const read = (...parts) => readOperating(fileOf(operatingXml(...parts)), 11e9);

test('the exclusion angle is linear in latitude, and a plane may have its own', () => {
  const angle = (lat, angleDeg) => `<exclusion_zone_angle a="${lat}">${angleDeg}</exclusion_zone_angle>`;
  const filed = read(
    `<min_exclude c="0">${angle(40, 6)}${angle(0, 10)}</min_exclude><min_exclude c="2">${angle(0, 3)}</min_exclude>`,
  );
  expect(
    [
      [1, 10],
      [1, 70],
      [2, 10],
    ].map((each) => exclusionDegFor(filed, ...each)),
  ).toEqual([9, 6, 3]);
});

test('the minimum elevation is that of the nearest latitude, and linear in an azimuth that may pass 360°', () => {
  const filed = read(
    '<min_elev a="0"><elev_angle b="0">5</elev_angle></min_elev><min_elev a="50"><elev_angle b="280">20</elev_angle><elev_angle b="380">30</elev_angle></min_elev>',
  );
  const at = (lat, azimuthDeg) => maskAtAzimuthDeg(nearestValue(filed.masksDeg, lat), azimuthDeg);
  expect([at(24, 10), at(26, 10), at(26, -30), at(26, 150)]).toEqual([5, 29, 25, 25]);
});

test('what is not modelled is named', () => {
  const { unknown, warnings } = read('<hopping>2</hopping>', 'es_density="1" dwell="3"');
  expect([unknown, warnings]).toEqual([
    ['hopping', 'dwell'],
    [expect.stringContaining('uplink: es_density')],
  ]);
});

test('an attribute stands for every latitude, and is refused beside its rows', () => {
  expect(read('', 'max_co_freq="8" elev_angle="10" min_duration="30" angle_at_es="5"')).toMatchObject({
    coFrequencies: { values: [8] },
    masksDeg: { values: [{ values: [10] }] },
    trackDurationsS: { values: [30] },
    separationDeg: 5,
    unknown: [],
  });
  expect(() => read('<max_co_freq a="0">2</max_co_freq>', 'max_co_freq="8"')).toThrow(/given both/);
  expect(() => read('<min_elev a="0"><elev_angle b="0">5</elev_angle></min_elev>', 'elev_angle="8"')).toThrow(
    /given both/,
  );
  expect(() => read('', 'angle_at_es="5" min_angle_at_es="6"')).toThrow(/given twice/);
});

test('a bad value or another band is refused, with its line', () => {
  expect(() => read('<max_co_freq a="0">2.5</max_co_freq>')).toThrow(/Line 3: .*whole number/);
  expect(() => readOperating(fileOf(operatingXml('')), 4e9)).toThrow(/10.7 to 20.2 GHz .line 2./);
});
