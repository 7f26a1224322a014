import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pfdDbwM2 } from '../../src/radio/pfd-mask.ts';
import { maskFor, readPfdMasks } from '../../src/radio/read-pfd-mask.ts';
import { bytesOf, fileOf } from '../support/reference.ts';
import { maskXml } from '../support/samples.ts';

const XML = maskXml({
  0: { 0: { 0: -150, 10: -140 }, 20: { 0: -130, 10: -124 } },
  40: { 0: { 0: -100 } },
});
const read = (xml, frequencyHz = 11e9, id) => maskFor(readPfdMasks(fileOf(xml, 'mask.xml')), frequencyHz, id);

test('a value is at the nearest latitude, bilinear in dB, and level beyond the edges', () => {
  const mask = read(XML);
  const at = [
    [19, 10, 5],
    [21, 10, 5],
    [-80, -5, 50],
    [0, 90, -90],
  ];
  expect(at.map((each) => pfdDbwM2(mask, ...each))).toEqual([-136, -100, -140, -130]);
  expect([mask.bandwidthKhz, mask.system, mask.warnings]).toEqual([40, 'MADE-UP', []]);
});

test('a zipped mask reads as the plain one does', () => {
  expect(read(zipSync({ 'mask.xml': bytesOf(XML) }))).toEqual(read(XML));
});

test('gaps in a row are filled as the Recommendation asks, and their place is named', () => {
  const mask = read(
    maskXml({ 0: { 0: { 0: -150, 5: -100, 10: -140, 20: -120 }, 9: { 0: -130, 10: -120 } } }),
  );
  expect([pfdDbwM2(mask, 0, 9, 5), pfdDbwM2(mask, 0, 9, 20)]).toEqual([-125, -120]);
  expect(mask.warnings.join()).toContain('a=0, b=9 on line 4');
});

test.each([
  ['an empty value', ['>-124<', '><'], /Line 4: the value of <pfd> at a=0, b=20, c=10 is missing/],
  ['a word', ['-124', 'n/a'], /Line 4: .* a=0, b=20, c=10 is "n.a", which is not a number/],
  ['a lost sign', ['-124', '124'], /Line 4: .*out of range/],
  [
    'an empty row',
    ['<pfd c="0">-100</pfd>', ''],
    /Line 5: <by_b> at a=40, b=0 holds no <pfd>, which leaves a hole/,
  ],
  ['a row given twice', ['b="20"', 'b="0"'], /<by_b b="0"> at a=0 is given twice/],
  ['no latitude', [' a="40"', ''], /Line 5: the a of <by_a> is missing/],
  [
    'an unknown type',
    ['alpha_deltaLongitude', 'X_deltaLongitude'],
    /Line 2: the mask is of type "X_deltaLongitude"/,
  ],
  ['axes of another type', ['type=', 'b_name="azimuth" type='], /Line 2: the b_name is "azimuth"/],
  ['a cut end', [/<.pfd_mask>[^]*/, ''], /line \d/i],
  ['another band', ['10700', '17800'], /17.8 to 20.2 GHz .line 2., and the frequency is 11.GHz/],
])('%s is refused, with its place', (_, change, message) => {
  expect(() => read(XML.replace(...change))).toThrow(message);
});

test('of two masks for one band, neither is guessed', () => {
  const two = XML.replace(
    /<pfd_mask[^]*<.pfd_mask>/,
    (mask) => mask + mask.replace('"1"', '"2"').replace('-100', '-90'),
  );
  expect(() => read(two)).toThrow(/2 masks at that frequency/);
  expect(pfdDbwM2(read(two, 11e9, '2'), 40, 0, 0)).toBe(-90);
});
