import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { figureOf, fileOf, rowsOf } from '../../support/reference.ts';
import { maskXml, operatingXml, ORBITS, tle } from '../../support/samples.ts';

const maskOf = (byAlpha, attributes) =>
  fileOf(
    maskXml(
      { 0: Object.fromEntries(Object.entries(byAlpha).map(([b, pfd]) => [b, { 0: pfd }])) },
      attributes,
    ),
    'mask.xml',
  );
const notch = (pfdDbwM2) => maskOf({ '-10': pfdDbwM2, '-9': -175, 9: -175, 10: pfdDbwM2 });
const operating = (...given) => fileOf(operatingXml(...given), 'operating.xml');
const EXCLUSION = '<min_exclude c="0"><exclusion_zone_angle a="0">10</exclusion_zone_angle></min_exclude>';
const epfd = (input) => analyse('epfd', input, { earth: 'itu' });

const DISH = { place: { lat: 40, lon: 0 }, satelliteLon: 0, dishM: 1, frequencyHz: 17.8e9 };
const ONEWEB = { ...DISH, walker: 'oneweb', stepS: 2, durationS: 86_400 };
const QUIET = {
  ...DISH,
  walker: '60:48/8/1@1400km',
  pfdMask: maskOf({ 0: -170 }),
  stepS: 10,
  durationS: 4e5,
};

async function expectNoPass(input, headline, reason) {
  const result = await epfd(input);
  expect([figureOf(result, 'passes'), result.verdict, result.warnings.join('\n')]).toEqual([
    null,
    expect.stringMatching(headline),
    expect.stringMatching(reason),
  ]);
  expect(rowsOf(result, 'limits').filter(({ passes }) => passes)).toEqual([]);
}

test('a quiet system passes on a long enough run, and the assumed co-frequency limit is put forward', async () => {
  const result = await epfd(QUIET);
  expect(figureOf(result, 'passes')).toBe(true);
  expect(result.notes).toContainEqual({
    level: 'guess',
    text: expect.stringMatching(/^No co-frequency limit is given/),
  });
});

test.each([
  ['many tiny steps', { durationS: 40, stepS: 0.001 }, /^Too short/, /Give 24 h or more/],
  ['few orbits', { walker: '56:24/3/1@23222km', durationS: 2e5, stepS: 5 }, /^Too short/, /to be typical/],
  [
    'a limit with no percentage to resolve',
    {
      dishM: 1.8,
      frequencyHz: 3.7e9,
      pfdMask: undefined,
      madeUpMask: true,
      walker: '10:1/1/0@500km',
      durationS: 10,
    },
    /^Too short/,
    /to be typical/,
  ],
  [
    'steps that keep time with the orbit',
    { stepS: 6800, durationS: 6800 * 35_000 },
    /^Too coarse/,
    /Give 136 s or less/,
  ],
  ['a track duration', { operating: operating('', 'min_duration="30"') }, /track duration/, /min_duration/],
  [
    'an unknown parameter',
    { operating: operating('<hopping>2</hopping>') },
    /"hopping" is not modelled/,
    /no pass/,
  ],
  [
    'an unknown attribute of the mask',
    { pfdMask: maskOf({ 0: -170 }, 'type="alpha_deltaLongitude" offset_db="9"') },
    /"offset_db"/,
    /no pass/,
  ],
  [
    'a skipped satellite',
    { walker: undefined, elements: fileOf(`${tle()}\n${tle({ id: '2', name: 'CUT' }).slice(0, -40)}`) },
    /missing/,
    /1 skipped record/,
  ],
])('%s gives no pass', (_, patch, headline, reason) =>
  expectNoPass({ ...QUIET, ...patch }, headline, reason),
);

test('a run that never has a satellite in the beam gives no pass, if one there would fail', async () => {
  const input = {
    ...QUIET,
    walker: '60:1/1/0@1400km',
    pfdMask: maskOf({ 0: -160 }),
    stepS: 5,
    durationS: 2e5,
  };
  await expectNoPass(input, /missed the worst moment/, /gives -160\.0 dB\(W\/m²\) in 40 kHz/);
  // At 5° the orbit never reaches the beam.
  expect(figureOf(await epfd({ ...input, walker: '5:1/1/0@1400km' }), 'passes')).toBe(true);
});

test('operating parameters in the header are those of the same fields', async () => {
  const input = { ...ONEWEB, pfdMask: notch(-134) };
  const filed = await epfd({ ...input, operating: operating(EXCLUSION, 'max_co_freq="8" elev_angle="10"') });
  const typed = await epfd({ ...input, coFrequency: 8, maskDeg: 10, exclusionDeg: 10 });
  expect([filed.verdict, filed.figures]).toEqual([
    expect.stringMatching(/^Over the limit by 3.9 dB/),
    typed.figures,
  ]);
});

test('the angle between satellites does not apply beside a track duration', async () => {
  const rows = `${EXCLUSION}<max_co_freq a="0">8</max_co_freq><min_duration a="0">2</min_duration>`;
  const result = await epfd({
    ...ONEWEB,
    pfdMask: notch(-136),
    operating: operating(rows, 'min_angle_at_es="60"'),
  });
  const without = await epfd({ ...ONEWEB, pfdMask: notch(-136), coFrequency: 8, exclusionDeg: 10 });
  expect([result.verdict, result.figures]).toEqual([
    expect.stringMatching(/^Over the limit by 1.9 dB/),
    without.figures,
  ]);
});

test('a frequency above the bottom of the band is warned of, and passes only with the margin to spare', async () => {
  const input = { ...QUIET, dishM: 0.6, service: 'fss', frequencyHz: 12.7e9, durationS: 34e5 };
  const result = await epfd(input);
  expect([figureOf(result, 'passes'), result.warnings.join()]).toEqual([
    true,
    expect.stringMatching(/at 10\.70002 GHz.*about 1\.5 dB worse/),
  ]);
  const nearly = maskOf({ 0: -170 + figureOf(result, 'marginDb') - 1 });
  await expectNoPass({ ...input, pfdMask: nearly }, /may fail lower in the band/, /less than the 1\.5 dB/);
});

test('the greatest EPFD is held against the 100% level before it is rounded', async () => {
  const orbits = fileOf(`${ORBITS[0]}\n7578.145,0,87.9,0,0,0`);
  const input = {
    place: { lat: 0, lon: 0 },
    satelliteLon: 0,
    dishM: 0.6,
    frequencyHz: 10.7e9,
    orbits,
    stepS: 1,
    durationS: 4 * 86_400,
  };
  const verdictAt = async (pfdDbwM2) => (await epfd({ ...input, pfdMask: maskOf({ 0: pfdDbwM2 }) })).verdict;
  expect(await verdictAt(-159.92)).toBe('Over the limit by 0.1 dB, at 100% of the time');
  expect(await verdictAt(-160)).toMatch(/^Within the limit by 0.0 dB/);
});

test('a run that ties with a point, or crosses the curve between two, gives no pass', async () => {
  const input = { ...ONEWEB, exclusionDeg: 10 };
  await expectNoPass({ ...input, pfdMask: notch(-137.9), coFrequency: 8 }, /^Too close/, /same 0\.1 dB bin/);
  const marginDb = figureOf(await epfd({ ...input, pfdMask: notch(-140) }), 'marginDb');
  await expectNoPass({ ...input, pfdMask: notch(-140 + marginDb) }, /crosses the curve/, /22\.5C\.5/);
});
