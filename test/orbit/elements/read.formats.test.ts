import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { looksLikeElements, readElements } from '../../../src/orbit/elements/read.ts';
import { expectWithin, figureOf, fileOf, rowsOf } from '../../support/reference.ts';
import { OMM, tle } from '../../support/samples.ts';

const place = { lat: 10, lon: 10 };
const time = '2026-12-16T12:00Z';
const fixture = (name) => readFileSync(`test/fixtures/faults/${name}`, 'utf8');
const alpha = (text, input) => analyse('alpha', { place, elements: fileOf(text), maskDeg: -90, ...input });
const json = JSON.stringify;
const kvn = (record) =>
  Object.entries(record)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');

test.each(['omm.kvn', 'tle-in.json', 'history.tle'])('%s gives one satellite', async (name) => {
  expect(looksLikeElements(fixture(name))).toBe(true);
  const rows = rowsOf(await alpha(fixture(name), { time }), 'satellites');
  expect(rows).toHaveLength(1);
  expectWithin(rows[0].azimuthDeg, 151.815, 0.0005);
  expectWithin(rows[0].elevationDeg, 76.671, 0.0005);
});

test('KVN takes units, comments, days of the year and several messages', async () => {
  const first = { ...OMM, OBJECT_NAME: 'A [DTC]', EPOCH: '2026-117T12:00:00', INCLINATION: '53 [deg]' };
  const text = [first, { ...OMM, BSTAR: '' }, { ...OMM, NORAD_CAT_ID: 7 }]
    .map((record) => `CCSDS_OMM_VERS = 2.0\nCOMMENT EPOCH = none\n${kvn(record)}`)
    .join('\n');
  expect(await readElements(fileOf(text))).toMatchObject({
    sets: [{ name: 'A [DTC]', inclinationDeg: 53, epochMs: Date.UTC(2026, 3, 27, 12) }, { noradId: 7 }],
    skipped: [{ line: 14, cause: 'it has no BSTAR' }],
  });
});

describe('TLEs in JSON', () => {
  const [name, line1, line2] = tle().split('\n');

  test.each(
    [
      { name, line2, line1 },
      { member: [{ satelliteId: 12345, name, date: '2026-04-27', line1, line2 }] },
      { info: { satid: 12345, satname: name }, tle: `${line1}\r\n${line2}` },
      [{ TLE_LINE0: `0 ${name}`, TLE_LINE1: line1, TLE_LINE2: line2 }],
      [{ name, epoch: 1, mean_motion: 15.06, tle: { line1, line2 } }],
      [{ ...OMM, TLE_LINE1: line1, TLE_LINE2: line2 }],
      { data: [{ ...OMM, TLE_LINE1: line1, TLE_LINE2: line2 }] },
      { [name]: [line1, line2] },
      [[name, line1, line2]],
      [tle()],
    ].map((value) => [json(value)]),
  )('shape %#', async (text) => {
    expect(looksLikeElements(text)).toBe(true);
    expect(await readElements(fileOf(text))).toMatchObject({
      sets: [{ name, noradId: 12345, nodeDeg: 120 }],
      skipped: [],
    });
  });

  test('a bad one is listed with its line', async () => {
    const lost = tle({ id: '22222' }).split('\n')[1];
    const text = json(
      [
        { line1, line2 },
        { name: 'LOST', line1: lost },
      ],
      null,
      1,
    );
    expect((await readElements(fileOf(text))).skipped).toEqual([
      { line: 8, name: 'LOST', cause: 'its line 2 is missing' },
    ]);
  });
});

test.each([
  fixture('sgp4-xp.tle'),
  json([{ ...OMM, EPHEMERIS_TYPE: 4 }]),
  kvn({ ...OMM, MEAN_ELEMENT_THEORY: 'SGP4-XP' }),
])('SGP4-XP is refused by name (%#)', (text) => expect(alpha(text)).rejects.toThrow(/SGP4-XP/));

test('SGP4-XP among other sets is skipped', async () => {
  const result = await alpha(tle() + fixture('sgp4-xp.tle'));
  expect([figureOf(result, 'satelliteCount'), result.warnings]).toEqual([
    1,
    [expect.stringMatching(/SGP4-XP/)],
  ]);
});

test('a Windows code page is read, with a warning', async () => {
  const result = await alpha(Buffer.from(tle({ name: 'TÜRKSAT' }), 'latin1'));
  expect(rowsOf(result, 'satellites')[0].name).toBe('TÜRKSAT');
  expect(result.warnings).toEqual([expect.stringMatching(/Windows-1252/)]);
});

describe('a history', () => {
  const on = (day, more) => ({ ...OMM, EPOCH: `2026-${day}T00:00:00`, ...more });
  const history = [on('04-28', { RA_OF_ASC_NODE: 300 }), on('04-27', { OBJECT_NAME: 'OBJECT A' })];

  test.each([
    ['2026-04-27T11:59Z', 1],
    ['2026-04-27T12:01Z', 0],
    [undefined, 0],
  ])('at %s uses the nearest set, and says which', async (time, index) => {
    const [all, one] = [await alpha(json(history), { time }), await alpha(json([history[index]]), { time })];
    expect(rowsOf(all, 'satellites')).toEqual([{ ...rowsOf(one, 'satellites')[0], name: 'TESTSAT' }]);
    expect(all.warnings).toEqual([expect.stringContaining(history[index].EPOCH)]);
  });

  test('a study changes set half way between their epochs, and loses no pass there', async () => {
    const study = (sets, time, hours, lon) =>
      alpha(json(sets), { place: { lat: 40, lon }, time, durationS: hours * 3600, stepS: 30, maskDeg: 0 });
    for (let lon = -180; lon < 180; lon += 45) {
      const whole = await study(history, '2026-04-27T06:00Z', 12, lon);
      expect(rowsOf(whole, 'timeline')).toEqual([
        ...rowsOf(await study([history[1]], '2026-04-27T06:00Z', 6, lon), 'timeline'),
        ...rowsOf(await study([history[0]], '2026-04-27T12:00Z', 6, lon), 'timeline'),
      ]);
      expect(whole.warnings).toEqual([expect.stringMatching(/at each step.*04-27.*04-28/)]);
    }
  });

  test('is stale only far from every epoch', async () => {
    const text = json([on('01-01'), on('03-01')]);
    const warned = async (input) => (await alpha(text, input)).warnings.join().includes('two weeks');
    expect(await warned({ time: '2026-01-02' })).toBe(false);
    expect(await warned({ time: '2026-02-01' })).toBe(true);
    expect(await warned({ time: '2026-01-02', durationS: 57 * 86_400, stepS: 86_400 })).toBe(true);
  });

  test.each([
    ['the same set twice', [OMM, OMM], 1],
    ['one number in two places at once', [OMM, { ...OMM, MEAN_ANOMALY: 20 }], 2],
    ['two names without a number', history.map((set) => ({ ...set, NORAD_CAT_ID: 99_999 })), 2],
  ])('%s', async (_, sets, count) => expect(figureOf(await alpha(json(sets)), 'satelliteCount')).toBe(count));
});

test('an OMM whose theory is TLE is read', async () =>
  expect(figureOf(await alpha(kvn({ ...OMM, MEAN_ELEMENT_THEORY: 'TLE' })), 'satelliteCount')).toBe(1));
