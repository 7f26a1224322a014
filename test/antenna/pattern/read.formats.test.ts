import { expect, test } from 'vitest';
import { looksLikePattern, readPattern } from '../../../src/antenna/pattern/read.ts';
import { adfFile, cstFile, HFSS_CUTS } from '../../support/formats.ts';
import { fileOf } from '../../support/reference.ts';

const read = (text, options = {}) => readPattern(fileOf(text), options);
/** In dBi at φ = 2°, by plane. */
async function gainsOf(text, options = {}) {
  expect(looksLikePattern(text)).toBe(true);
  const { planesDeg, gainsDb } = (await read(text, options)).rings.at(-1);
  return Object.fromEntries([...planesDeg].map((plane, at) => [plane, Number(gainsDb[at].toFixed(6))]));
}

test.each([
  ['DBI/DBR', [-20, 0, -25], { 0: 20, 180: 15 }],
  ['DBD/DBR', [-20, 0, -25], { 0: 22.15, 180: 17.15 }],
  ['DBI/DBD', [20, 38, 15], { 0: 22.15, 180: 17.15 }],
  ['DBI/LIN', [0.1, 1, 0.01], { 0: 20, 180: 0 }],
])('an .adf in %s', async (units, gains, expected) => {
  expect(await gainsOf(adfFile(units, { 14250: { 'V/V': gains } }))).toEqual(expected);
});

test('an .adf gives the worst of its frequencies unless one is chosen, and is refused if cut short', async () => {
  const text = adfFile('DBI/DBR', {
    14000: { 'V/V': [-20, 0, -25], 'H/V': [-40, -35, -45] },
    14500: { 'V/V': [-22, 0, -21] },
  });
  expect(await gainsOf(text)).toEqual({ 0: 20, 180: 19 });
  expect((await read(text)).doubts[0]).toMatch(/2 frequencies/);
  expect(await gainsOf(text, { patternSet: 2 })).toEqual({ 0: 18, 180: 19 });
  expect((await read(text, { patternSet: 2 })).frequencyHz).toBe(14.5e9);
  expect(await gainsOf(text, { polarisation: 'cross' })).toEqual({ 0: 0, 180: -5 });
  await expect(read(text.slice(0, text.lastIndexOf('2,-21')))).rejects.toThrow(/3 points, but has 2/);
  await expect(read(text.slice(0, text.lastIndexOf('PATFRE')))).rejects.toThrow(/fewer cuts/);
});

test('CST: decibels, linear power, a field, and a component', async () => {
  expect(await gainsOf(cstFile())).toEqual({ 90: 20 });
  expect(await gainsOf(cstFile('Grlz', '', [1e4, 100]))).toEqual({ 90: 20 });
  expect(await gainsOf(cstFile('E   ', 'V/m', [500, 50]), { peakGainDbi: 40 })).toEqual({ 90: 20 });
  await expect(read(cstFile('E   ', 'V/m'))).rejects.toThrow(/Give the peak gain/);
  expect(await gainsOf(cstFile(), { polarisation: 'cross' })).toEqual({ 90: -10 });
});

test('HFSS: a column for each cut, or a row for each direction', async () => {
  expect(await gainsOf(HFSS_CUTS)).toEqual({ 0: 20, 90: 17, 180: 21, 270: 18 });
  const long =
    '"Freq [GHz]","Phi [deg]","Theta [deg]","RealizedGainTotal []"\n14,45,0,1e4\n14,45,2,100\n15,45,2,1000\n';
  expect(await gainsOf(long)).toEqual({ 45: 30 });
  expect(await gainsOf(long, { patternSet: 1 })).toEqual({ 45: 20 });
  expect((await read(HFSS_CUTS.replace(',17', ','))).doubts[0]).toMatch(/leaves out 1 gain/);
  await expect(read(HFSS_CUTS.replace('Phi=', 'Len='))).rejects.toThrow(/both Theta and Phi/);
});
