import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { workbookOf } from '../../src/export/workbook.ts';
import { toXlsx } from '../../src/export/xlsx.ts';
import { analyse, readPlaces } from '../../src/index.ts';
import { needsGdal, temporaryFolder } from '../support/geometry.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { fileOf, holds, rowsOf } from '../support/reference.ts';

async function sheetsIn(bytes) {
  const sheets = await readWorkbook(bytes.buffer, { trim: false });
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}
const column = (cells, name = 'a') => ({ name, headings: ['text'], rows: cells.map((cell) => [cell]) });

const AWKWARD = [
  '=1+1',
  '+SUM(A1)',
  '@x',
  '007',
  '1e3',
  'TRUE',
  ' a ',
  'a\r\nb',
  '\0\x07\x1b\x85',
  '_x0041_',
];
const INHERITED = ['constructor', '__proto__', 'toString'];

test('text stays the same text, and is never a formula', () =>
  holds(
    [
      fc.array(
        fc.oneof(fc.constantFrom(...AWKWARD, ...INHERITED), fc.string({ unit: 'binary', minLength: 1 })),
      ),
    ],
    async (drawn) => {
      const texts = [...AWKWARD, ...INHERITED, ...drawn, '<b>&amp;]]>', '\ufffd\uffff\u{1fffe}\ud800'];
      const bytes = await workbookOf([column(texts)]);
      expect((await sheetsIn(bytes)).a.slice(1).flat()).toEqual(texts);
      expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
    },
    20,
  ));

test('a cell is cut to what Excel holds, and shows that it was', async () => {
  const [, [whole], [cut]] = (
    await sheetsIn(await workbookOf([column(['a'.repeat(32_767), '😀'.repeat(20_000)])]))
  ).a;
  expect(whole).toHaveLength(32_767);
  expect(cut).toBe(`${'😀'.repeat(16_383)}…`);
});

test('sheets get names that Excel takes', async () => {
  const names = ["'a/b[c]:d?'", 'Legs', 'legs', 'x'.repeat(40), 'x'.repeat(41), '', 'History'];
  expect(Object.keys(await sheetsIn(await workbookOf(names.map((name) => column([1], name)))))).toEqual([
    'a b c d',
    'Legs',
    'legs (2)',
    `${'x'.repeat(30)}…`,
    `${'x'.repeat(26)}… (2)`,
    'table',
    'History (2)',
  ]);
});

test('rows past the limit go on to another sheet, under a frozen head', async () => {
  const bytes = await workbookOf([column([1, 2, 3, 4, 5])], 4);
  expect(await sheetsIn(bytes)).toEqual({ a: [['text'], [1], [2], [3]], 'a (2)': [['text'], [4], [5]] });
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet2.xml'])).toMatch(
    /<pane [^>]*ySplit="1"[^>]*"frozen"/,
  );
});

test.each(Object.keys(USUAL_INPUTS))('every table of a %s is there, at full precision', async (kind) => {
  const result = await analyse(kind, USUAL_INPUTS[kind], { compare: 'sphere' });
  const sheets = await sheetsIn(await toXlsx(result));
  expect(Object.keys(sheets)).toEqual([
    ...result.tables.map(({ id }) => id),
    'comparison',
    'summary',
    'inputs',
  ]);
  const plain = (cell) => (cell === '' || cell === undefined ? null : cell === 0 ? 0 : cell);
  for (const { id, columns, rows } of result.tables) {
    const [head, ...body] = sheets[id];
    expect(body.map((cells) => columns.map(({ key }) => cells[head.indexOf(key)]))).toEqual(
      rows.map((row) => columns.map(({ key }) => plain(row[key]))),
    );
  }
  expect(sheets.inputs).toContainEqual([1, 'Compared with', expect.stringContaining('6,371,008.8 m')]);
  expect(sheets.inputs.flat().join()).not.toMatch(/undefined|\[object|NaN/);
});

test('a named table is taken from the results that have it', async () => {
  const results = await Promise.all(['ring', 'route'].map((kind) => analyse(kind, USUAL_INPUTS[kind])));
  expect(Object.keys(await sheetsIn(await toXlsx(results, 'legs')))).toEqual(['2 legs', 'inputs']);
  await expect(toXlsx(results[1], 'leg')).rejects.toThrow(/no table "leg".*legs/);
});

const PLACES = [
  {
    name: '=1+1',
    lat: -33.123456789,
    lon: 151.2,
    heightM: 12.5,
    properties: { code: '007', on: true, kw: 1e-9 },
  },
  { name: 'constructor', lat: 90, lon: -180, heightM: -3, properties: { code: '1e3', on: false, kw: 40 } },
];

test('places read back as they were', async () => {
  const result = await analyse('places', { places: PLACES });
  const { places } = await readPlaces(fileOf(await toXlsx(result), 'places.xlsx'));
  expect(places).toMatchObject(
    result.input.places.map((place) => ({ ...place, properties: { ...place.properties } })),
  );
});

test('GDAL reads numbers as numbers and text as text', async (context) => {
  needsGdal(context);
  const result = await analyse('places', { places: PLACES });
  const path = join(temporaryFolder(), 'places.xlsx');
  writeFileSync(path, await toXlsx(result));
  const { features } = JSON.parse(execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', path, 'places']));
  expect(features.map(({ properties }) => properties)).toMatchObject(
    rowsOf(result, 'places').map(({ name, lat, code }) => ({ name, lat, code })),
  );
});
