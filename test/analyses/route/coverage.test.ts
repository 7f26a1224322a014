import { expect, test } from 'vitest';
import { analyse, findPlace } from '../../../src/index.ts';
import { FT } from '../../support/reference.ts';

const RADAR = { name: 'R', lat: 40.3, lon: -108.3, heightM: 4000 };
const overRockies = async (more) =>
  analyse('route', { paths: [[await findPlace('DEN'), await findPlace('SLC')]], ...more });

test.each([{ radars: [RADAR] }, { satellites: [{ lon: -100 }] }])(
  'a flight below its airports is not covered by %j',
  async (sites) => {
    const { verdict, warnings } = await overRockies({ ...sites, altitudeM: 3000 * FT });
    expect(warnings).toEqual([expect.stringMatching(/^3,000 ft is under the ground at DEN .*, SLC /)]);
    expect(verdict).toMatch(/^No verdict on \w+ coverage: 3,000 ft is under the ground/);
    expect((await overRockies({ ...sites, altitudeM: 20_000 * FT })).verdict).toMatch(/^Always/);
  },
);

test('nor by a radar whose own ground is higher, unless another serves', async () => {
  const input = { altitudeM: 3000, antennaM: 20, antennaAbove: 'ground' };
  expect((await overRockies({ ...input, radars: [RADAR] })).verdict).toMatch(/^No verdict.* ground at R /);
  expect((await overRockies({ ...input, radars: [RADAR, { ...RADAR, heightM: 2500 }] })).verdict).toMatch(
    /^Always/,
  );
});

const northTo = async (lat, satellite, maskDeg) => {
  const paths = [[60, lat].map((each) => ({ lat: each, lon: -98 }))];
  return (await analyse('route', { paths, satellites: [satellite], maskDeg, altitudeM: 10_000 })).verdict;
};

test('a satellite behind the Earth is no cover', async () => {
  expect(await northTo(88, { lon: -98 }, -10)).toMatch(/^No verdict.* behind the Earth/);
  expect(await northTo(80, { lon: -98 }, -10)).toMatch(/^Always/);
});

test('nor is one whose daily swing takes it below the mask', async () => {
  const inclined = { name: 'Inmarsat 4-F3', lon: -98 };
  expect(await northTo(75, { lon: -98 }, 5)).toMatch(/^Always/);
  expect(await northTo(75, inclined, 5)).toMatch(/^No verdict.* swing of Inmarsat 4-F3/);
  expect(await northTo(70, inclined, 5)).toMatch(/^Always/);
});
