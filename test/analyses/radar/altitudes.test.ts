import { expect, test } from 'vitest';
import { ALTITUDES } from '../../../src/analyses/radar/altitudes.ts';
import { FT } from '../../support/reference.ts';

test.each([
  ['3000ft,FL100', [3000, 10_000], undefined],
  ['3000ft AGL', [], [3000]],
  ['3000ftagl', [], [3000]],
  ['12,100 ft above the ground', [], [12_100]],
  ['1000, 3000 ft AGL', [], [1000, 3000]],
  ['3,000 ft AGL,FL100, 5000ft MSL', [10_000, 5000], [3000]],
])('%s is read, and shown so that it reads back', (text, seaFt, groundFt) => {
  const read = ALTITUDES.parse(text);
  expect(read).toEqual({
    altitudesM: seaFt.map((ft) => ft * FT),
    altitudesAglM: groundFt?.map((ft) => ft * FT),
  });
  expect(ALTITUDES.parse(ALTITUDES.format(read, 'km'))).toEqual(read);
});

test.each([
  ['FL100 AGL', /mixes a flight level with the ground/],
  ['3000 AGL', /has no unit/],
  ['AGL', /"AGL" is not a length/],
])('%s is refused', (text, message) => expect(() => ALTITUDES.parse(text)).toThrow(message));
