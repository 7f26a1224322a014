import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { figureOf, fileOf, rowsOf } from '../../support/reference.ts';
import { maskXml } from '../../support/samples.ts';

const maskIn = (lowMhz, highMhz, pfdDbwM2) =>
  fileOf(
    maskXml({ 0: { 0: { 0: pfdDbwM2 } } })
      .replace('"10700"', `"${lowMhz}"`)
      .replace('"20200"', `"${highMhz}"`),
    'mask.xml',
  );
const SYSTEM = {
  place: { lat: 40, lon: 0 },
  satelliteLon: 0,
  walker: '60:24/4/1@1400km',
  stepS: 10,
  durationS: 4e5,
};
const allLimits = (input, options) => analyse('epfd', { ...SYSTEM, allLimits: true, ...input }, options);
const curvesOf = (result) =>
  rowsOf(result, 'compliance').map(({ table, dishM, frequencyHz, bandwidthHz }) => [
    table,
    dishM,
    frequencyHz,
    bandwidthHz,
  ]);

test('each curve in the band is judged as a run of its own would be, and the headline is the worst', async () => {
  const pfdMask = maskIn(17_800, 18_600, -163);
  const result = await allLimits({ pfdMask });
  const rows = rowsOf(result, 'compliance');
  expect(curvesOf(result)).toEqual(
    [1, 2, 5].flatMap((dishM) => [
      ['22-1B', dishM, 17_800_020_000, 40e3],
      ['22-1B', dishM, 17_800_500_000, 1e6],
    ]),
  );
  for (const { dishM, frequencyHz, bandwidthHz, marginDb } of rows) {
    const own = rowsOf(await analyse('epfd', { ...SYSTEM, pfdMask, dishM, frequencyHz }), 'limits');
    const margins = own
      .filter(({ bandwidthKhz }) => 1000 * bandwidthKhz === bandwidthHz)
      .map((row) => row.marginDb);
    expect(marginDb).toBe(Math.min(...margins.filter((each) => each !== null)));
  }
  const [worst] = rows.filter(({ passes }) => passes === false).sort((a, b) => a.marginDb - b.marginDb);
  expect(['passes', 'marginDb', 'dishM'].map((key) => figureOf(result, key))).toEqual([
    false,
    worst.marginDb,
    worst.dishM,
  ]);
  expect(result.verdict).toMatch(/^Over the limit.*Table 22-1B.*this one geometry/);
});

test('a system passes only if every curve does', async () => {
  const pfdMask = maskIn(3700, 4200, -230);
  const [long, short] = [await allLimits({ pfdMask }), await allLimits({ pfdMask, durationS: 100 })];
  expect([figureOf(long, 'passes'), figureOf(short, 'passes')]).toEqual([true, null]);
  const mixed = await allLimits({ pfdMask: maskIn(17_800, 18_600, -230) });
  expect(new Set(rowsOf(mixed, 'compliance').map(({ passes }) => passes))).toEqual(new Set([true, null]));
  expect([figureOf(mixed, 'passes'), mixed.verdict]).toEqual([
    null,
    expect.stringMatching(/^Too short.*cannot be judged/),
  ]);
});

test('a curve is run at the lowest frequency that it shares with the mask (D2.1)', async () => {
  const lowest = async (input) => [
    ...new Set(
      curvesOf(await allLimits({ plan: true, ...input })).map(([table, , hz]) => `${table} ${hz / 1e6}`),
    ),
  ];
  expect(await lowest({ pfdMask: maskIn(10_000, 12_750, -170) })).toEqual([
    '22-1A 10700.02',
    '22-1D 11700.02',
  ]);
  expect(await lowest({ pfdMask: maskIn(12_000, 12_750, -170) })).toEqual([
    '22-1A 12000.02',
    '22-1D 12000.02',
  ]);
  expect(await lowest({ pfdMask: maskIn(10_700, 11_700, -170) })).toEqual(['22-1A 10700.02']);
  expect(await lowest({ pfdMask: maskIn(10_000, 12_750, -170), service: 'bss' })).toEqual(['22-1D 11700.02']);
});

test('progress rises to the end, and a cancelled run has passed nothing', async () => {
  const [shares, partials, stopper] = [[], [], new AbortController()];
  const input = { pfdMask: maskIn(3700, 4200, -230) };
  await allLimits(input, { onProgress: (share) => shares.push(share) });
  expect([shares.length > 5, shares.at(-1), shares]).toEqual([true, 1, shares.toSorted((a, b) => a - b)]);

  const onPartial = (partial) => partials.push(partial) === 3 && stopper.abort(new Error('Stopped'));
  await expect(allLimits(input, { onPartial, signal: stopper.signal })).rejects.toThrow('Stopped');
  const rows = rowsOf(partials[2], 'compliance');
  expect([
    rows.filter(({ marginDb }) => marginDb !== null).length,
    rows.filter(({ passes }) => passes),
  ]).toEqual([2, []]);
});

test.each([
  [{ dishM: 1 }, /or else neither/],
  [{ allLimits: false }, /Give a dish and a frequency/],
  [{ map: true }, /A map is of one curve/],
  [{ pfdMask: maskIn(40_000, 42_000, -170) }, /no curve in the mask’s band/],
])('%j is refused', async (input, message) => {
  await expect(allLimits({ pfdMask: maskIn(3700, 4200, -170), ...input })).rejects.toThrow(message);
});
