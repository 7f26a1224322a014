import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { analyse, findApproach, findRunway, InputError, toCsv } from '../../src/index.ts';
import { cycleNamed } from '../../src/procedures/cycle.ts';
import { EXAMPLE_LINES, exampleApproach } from '../../src/procedures/example.ts';
import { airportsIn, openProcedures, recordsFileIn } from '../../src/procedures/file.ts';
import { approachesAt } from '../../src/procedures/find.ts';
import { positionAt } from '../../src/procedures/record.ts';
import { titleOf } from '../../src/procedures/title.ts';
import { writeLink } from '../../src/scenario/scenario-file.ts';
import { expectWellFormed } from '../support/geometry.ts';
import {
  bytesOf,
  expectWithin,
  figureOf,
  fileOf,
  FT,
  holds,
  rowsOf,
  withRole,
} from '../support/reference.ts';
import {
  APPROACH,
  drawn,
  field,
  fileWith,
  FINAL,
  localizer,
  offset,
  pathPoint,
  route,
  THRESHOLD,
  waypoint,
} from './records.ts';

const LINES = [...field(), ...APPROACH];
const TEXT = `${LINES.join('\n')}\n`;
const lineWith = (text) => LINES.findIndex((line) => line.includes(text));
const drawnLegs = (result) => withRole(result, 'leg').map(({ properties }) => properties.name);

test('a position is degrees, minutes and hundredths of seconds, in any hemisphere', () => {
  expect(positionAt('S10301800E020150900', 1)).toEqual({ lat: -10.505, lon: 20.2525 });
  expect(positionAt('N1030180000W02015090000', 1, 4)).toEqual({ lat: 10.505, lon: -20.2525 });
  expect(() => positionAt('N91000000E020150900', 1)).toThrow(/its position is/);
});

// From ICAO's schedule of AIRAC dates.
test.each([
  ['1913', '2019-12-05'],
  ['2014', '2020-12-31'],
  ['2101', '2021-01-28'],
  ['2501', '2025-01-23'],
  ['2601', '2026-01-22'],
])('cycle %s starts on %s', (name, day) => {
  expect(new Date(cycleNamed(name).fromMs).toISOString().slice(0, 10)).toBe(day);
});

test('an identifier has a title', () => {
  expect(['I04R', 'H31LZ', 'R10-X', 'RNV-A', 'R027', 'ODD'].map(titleOf)).toEqual([
    'ILS RWY 04R',
    'RNAV (RNP) Z RWY 31L',
    'RNAV (GPS) X RWY 10',
    'RNAV (GPS)-A',
    'Copter RNAV (GPS) 027',
    'ODD',
  ]);
});

describe('a file as people save it', () => {
  const documents = { 'Readme.pdf': bytesOf('%PDF'), 'IN_CIFP.txt': bytesOf('ZZZZ R09\n') };
  test.each([
    ['with CRLF', bytesOf(TEXT.replaceAll('\n', '\r\n'))],
    ['with a byte-order mark, and no last line end', bytesOf(`\ufeff${TEXT.trimEnd()}`)],
    ['as UTF-16', new Uint8Array(Buffer.from(`\ufeff${TEXT}`, 'utf16le'))],
    ['with its blanks trimmed', bytesOf(LINES.map((line) => line.slice(0, 123).trimEnd()).join('\n'))],
    ['with blanks added', bytesOf(TEXT.replaceAll('\n', '  \n'))],
    ['zipped among documents', zipSync({ ...documents, 'CIFP/FAACIFP18': bytesOf(TEXT) })],
    ['gzipped', gzipSync(bytesOf(TEXT))],
  ])('%s gives the same answer', async (_, bytes) => {
    const input = await findApproach('zzzz r9', { name: 'any', bytes });
    const [result, clean] = [await analyse('approach', { ...input, time: '2026-02-01' }), await drawn(LINES)];
    expect([result.features, result.warnings]).toEqual([clean.features, []]);
  });

  test('of another kind is not taken for procedures', async () => {
    const others = [
      'name,lat,lon\nSUSAD  ,1,2\n',
      'STANDARD  SITES OF THE NETWORK, AS THEY WERE SURVEYED IN MAY\n',
      '\0\0\0\0\0\0\0\0',
    ];
    expect(others.map((text) => recordsFileIn(fileOf(text)))).toEqual([undefined, undefined, undefined]);
    await expect(findApproach('ZZZZ', fileOf(others[0]))).rejects.toThrow(/has no ARINC 424 records/);
  });
});

describe('finding', () => {
  const elsewhere = [...field({ lat: 10, lon: 10 }).slice(2), ...APPROACH].map((line) =>
    line.replace('ZZZZ', 'YYYY'),
  );
  const file = fileWith([...LINES, waypoint('SPARE', THRESHOLD), ...route('S09', '', FINAL), ...elsewhere]);

  test('lists the airports, and the approaches of one', async () => {
    expect(airportsIn(openProcedures(file)).map(({ code, approachCount }) => [code, approachCount])).toEqual([
      ['YYYY', 1],
      ['ZZZZ', 2],
    ]);
    expect(rowsOf(await analyse('approach', await findApproach('ZZZZ', file)), 'approaches')).toMatchObject([
      { name: 'ZZZZ/R09', title: 'RNAV (GPS) RWY 09', transitions: 'ARCUS NORTH' },
      { name: 'ZZZZ/S09', transitions: '' },
    ]);
    expect((await approachesAt('ZZZZ', file)).map(({ name }) => name)).toEqual([
      'ZZZZ/R09',
      'ZZZZ/S09',
      'ZZZZ/09',
      'ZZZZ/27',
    ]);
  });

  test('keeps only the records that the approach needs, so that it fits in a link', async () => {
    const input = await findApproach('ZZZZ/R09', file);
    expect(input.procedure.records.map(({ text }) => text)).toEqual(
      LINES.filter((line) => !line.includes('RW27')),
    );
    expect(writeLink({ analyses: [{ kind: 'approach', input }] }).length).toBeLessThan(2000);
    expect(toCsv(await analyse('approach', input))).not.toContain('SUSAP');
  });

  test('says what there is to choose from', async () => {
    await expect(findApproach('ZZZZ/I27', file)).rejects.toThrow(/no approach "I27".*one of R09, S09/);
    await expect(findApproach('XXXX/I27', file)).rejects.toThrow(/no approach at "XXXX".*at YYYY, ZZZZ/);
    await expect(drawn(LINES, { transition: 'SOUTH' })).rejects.toThrow(
      /no transition "SOUTH".*ARCUS, NORTH/,
    );
  });

  test('tells fixes of one name apart by their region and their airport', async () => {
    const far = { lat: 20, lon: 20 };
    const namesakes = [waypoint('FINAL', far, { 20: 'K4' }), waypoint('FINAL', far, { 7: 'YYYY' })];
    expect(
      (await drawn([LINES[0], ...namesakes, ...LINES.slice(1)])).features.map(({ geometry }) => geometry),
    ).toEqual((await drawn(LINES)).features.map(({ geometry }) => geometry));
  });
});

describe('the threshold, its crossing height and the glide angle', () => {
  const vertical = async (text, lines) => {
    const { thresholdM, tchM, glideDeg } = await findApproach(text, fileWith(lines));
    return [thresholdM / FT, tchM / FT, glideDeg].map((value) => Number(value?.toFixed(2)));
  };
  const level = FINAL.with(2, ['TF', 'RW09', { role: 'M', limit: '  02547' }]);
  const slope = localizer('IMUP', offset(1.6, 0), 2.85, 5);

  test('are the approach’s own, or else the runway’s', async () => {
    expect(await vertical('ZZZZ/R09', [...LINES, slope, pathPoint('R09', THRESHOLD, 3.2, 52.7)])).toEqual([
      2500, 52.7, 3.2,
    ]);
    expect(await vertical('ZZZZ/R09', [...field(), slope, ...route('R09', '', level)])).toEqual([
      2500,
      47,
      NaN,
    ]);
    expect(await vertical('ZZZZ/I09', [...field(), slope, ...route('I09', '', level)])).toEqual([
      2500, 50, 2.85,
    ]);
    expect(await vertical('ZZZZ/09', [...LINES, slope])).toEqual([2500, 50, 2.85]);
  });

  test('come from the file ahead of the built-in runways, which supply what it lacks', async () => {
    const builtIn = await findRunway('KSEF/14');
    const lines = [...field(offset(0.1, 0, builtIn.threshold)), ...APPROACH].map((line) =>
      line.replace('ZZZZ', 'KSEF').replace('RW09', 'RW14').replace('R09', 'R14'),
    );
    expectWithin((await findApproach('KSEF/R14', fileWith(lines))).thresholdM / FT, 2500, 1e-9);
    const lacking = await drawn(
      lines.filter((line) => !line.includes('GRW14')),
      {},
      'KSEF/R14',
    );
    expect([figureOf(lacking, 'thresholdM'), lacking.warnings.join()]).toEqual([
      builtIn.thresholdM,
      expect.stringMatching(/RW14 is not in the file/),
    ]);
    expect(drawnLegs(lacking)).toContain('TF to RW14');
  });
});

describe('no leg is dropped in silence', () => {
  const bends = lineWith('020BENDS');
  const damage = (index, change) => drawn(LINES.with(index, change(LINES[index])));

  test('a fix that is missing is named with its line, and the rest is drawn', async () => {
    const result = await damage(lineWith('CBENDS'), () => '');
    expect(result.warnings).toEqual([
      `Line ${bends + 1} of made-up.txt, TF to BENDS: the fix BENDS is not in the file. It is not drawn.`,
      `Line ${bends + 2} of made-up.txt, RF to INTRO: it has no known start. It is not drawn.`,
    ]);
    expect([drawnLegs(result).length, rowsOf(result, 'legs').length]).toEqual([6, 8]);
  });

  test.each([
    ['cut short', (line) => line.slice(0, 80), /it has 80 characters/],
    ['cut before its approach’s name', (line) => line.slice(0, 15), /is damaged/],
    ['shifted', (line) => ` ${line}`, /is damaged/],
    ['of no known type', (line) => line.replace(' TF ', ' QQ '), /its leg type is "QQ"/],
    ['with a letter for a digit', (line) => line.replace('06000', '06O00'), /its altitude is "06O00"/],
    ['with another airport’s code', (line) => line.replace('ZZZZ', 'ZZ#Z'), /is damaged/],
  ])('a leg that is %s', async (_, change, reason) => {
    const result = await damage(bends, change);
    expect(result.warnings.find((text) => text.startsWith(`Line ${bends + 1} `))).toMatch(reason);
    expect(drawnLegs(result)).toEqual(drawnLegs(await drawn(LINES)).filter((name) => !/BENDS|RF/.test(name)));
  });

  test('a damaged fix is named with its own line too', async () => {
    const index = lineWith('CHOLDS');
    const { warnings } = await damage(index, (line) => line.replace('N38', 'N3X'));
    expect(warnings[0]).toContain(`HOLDS, on line ${index + 1}, is damaged: its position is "N3X`);
  });

  test('any damage gives valid shapes and real numbers, or a clear error', () => {
    const edit = fc.tuple(
      fc.nat(LINES.length - 1),
      fc.nat(122),
      fc.constantFrom('', ...' 0039ACFLRSTW-+', '  '),
    );
    return holds(
      [fc.array(edit, { minLength: 1, maxLength: 12 })],
      async (edits) => {
        const lines = [...LINES];
        for (const [index, column, text] of edits)
          lines[index] = lines[index].slice(0, column) + text + lines[index].slice(column + 1);
        const result = await drawn(lines).catch(
          (error) => expect(error).toBeInstanceOf(InputError) && undefined,
        );
        for (const { geometry, properties } of result?.features ?? []) {
          expectWellFormed(geometry);
          expect(
            Object.values(properties).filter((cell) => typeof cell === 'number' && !Number.isFinite(cell)),
          ).toEqual([]);
        }
      },
      Number(process.env.RUNS ?? 150),
    );
  });
});

test('the example is made up, says so, and draws with no warning', async () => {
  const result = await analyse('approach', exampleApproach());
  expect(EXAMPLE_LINES.slice(1)).toEqual(LINES.slice(1));
  expect([result.warnings, result.notes[0].text]).toEqual([[], 'ZZZZ/09 is from a made-up file.']);
});
