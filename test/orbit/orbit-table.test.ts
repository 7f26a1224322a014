import { expect, test } from 'vitest';
import { readOrbits } from '../../src/orbit/orbit-table.ts';
import { fileOf } from '../support/reference.ts';
import { ORBITS } from '../support/samples.ts';

const CLEAN = ORBITS.join('\n');
const read = (text) => readOrbits(fileOf(text, 'orbits.csv'));

test('a table saved in another locale, with its own headings, gives the same orbits', async () => {
  const headings = 'Semi-major axis (km);Eccentricity;Inclination (deg);Node lon;Arg of perigee;True anomaly';
  const rows = ORBITS.slice(1).map((row) => row.replaceAll(',', ';').replaceAll('.', ','));
  const { orbits } = await read(CLEAN);
  expect(orbits[1]).toMatchObject({
    semiMajorM: 26_560_000,
    eccentricity: 0.7,
    nodeLonDeg: -40,
    anomalyDeg: 180,
  });
  expect((await read(['My system', '', headings, ...rows].join('\r\n'))).orbits).toEqual(orbits);
});

test.each([
  ['a height for an axis', ['7578.145', '1200'], /Line 2.*from the Earth’s centre/i],
  ['an open orbit', ['0.7', '1.2'], /Line 3.*eccentricity is "1.2"/i],
  ['a right ascension', ['nodeLonDeg', 'RAAN'], /no column for nodeLonDeg/],
  ['a mean anomaly', ['anomalyDeg', 'Mean anomaly'], /no column for anomalyDeg/],
])('%s refuses the whole table', (_, change, message) =>
  expect(read(CLEAN.replace(...change))).rejects.toThrow(message),
);

test('a nearly round orbit is said to be rounded', async () => {
  expect((await read(CLEAN.replace('145,0,', '145,0.002,'))).warnings.join()).toContain(
    'under 0.01 is taken as 0',
  );
});
