import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { tabSeparated } from '../../../src/app/dock/copy.ts';
import { filteredRows } from '../../../src/app/dock/filter.ts';
import { differenceSheet, tableSheet } from '../../../src/app/dock/sheet.ts';
import { sortedRows } from '../../../src/app/dock/sort.ts';
import { nameQuantity, quantity } from '../../../src/engine/result.ts';
import { analyse } from '../../../src/scenario/analyse.ts';
import { expectWithin, holds } from '../../support/reference.ts';

const COLUMNS = [
  nameQuantity('Satellite'),
  quantity('lon', 'Longitude', 'lon', 2),
  quantity('elevationDeg', 'Elevation', 'angle'),
  quantity('rangeM', 'Slant range', 'distance'),
  quantity('isVisible', 'Visible', 'text'),
];
const ROWS = [
  ['Site 10', 19.25, 9.999, 37_040_000, true],
  ['site 2', -119.2, -5, 1852, false],
  ['Türksat 6A', 42, null, 18_520, true],
  ['GOES 19', -19.2, 40, 926, true],
];

function sheetOf(rows, units = 'km', columns = COLUMNS) {
  const records = rows.map((cells) => Object.fromEntries(columns.map(({ key }, at) => [key, cells[at]])));
  return tableSheet({ id: 'test', title: 'Test', columns, rows: records, keyedBy: 'name' }, units);
}

const namesSheet = (names) =>
  sheetOf(
    names.map((name) => [name]),
    'km',
    [nameQuantity('Name')],
  );

describe('sorting', () => {
  const sorted = (column, sign) => sortedRows(ROWS.length, sheetOf(ROWS).columns[column], sign);

  test('text goes as a reader expects, numbers by value, and empty cells last either way', () => {
    expect([sorted(0, 1), sorted(1, 1), sorted(2, 1), sorted(2, -1)]).toEqual([
      [3, 1, 0, 2],
      [1, 3, 0, 2],
      [1, 0, 3, 2],
      [3, 0, 1, 2],
    ]);
  });

  test("a file's numbers, which are text, go by value", () => {
    const names = ['10', 'n/a', '-2', '', '9.5', '-10', '9.25'];
    const rows = sortedRows(names.length, namesSheet(names).columns[0], 1);
    expect(rows.map((row) => names[row])).toEqual(['-10', '-2', '9.25', '9.5', '10', 'n/a', '']);
  });

  test('numbered names go as a collator has them, with ties left in order', () => {
    const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
    const name = fc
      .tuple(fc.constantFrom('Site', 'site', 'Éole', 'Zeta'), fc.nat(150))
      .map((parts) => parts.join(' '));
    return holds([fc.array(name), fc.constantFrom(1, -1)], (names, sign) => {
      expect(sortedRows(names.length, namesSheet(names).columns[0], sign)).toEqual(
        [...names.keys()].sort((a, b) => sign * compare(names[a], names[b])),
      );
    });
  });
});

test('a sheet that is no layer has the same filter', () => {
  const filtered = (filter) => filteredRows([0, 1, 2, 3], sheetOf(ROWS, 'nm').columns, filter);
  expect(['site', 'range > 1.5', 'elev > 0, visible = yes', '('].map(filtered)).toEqual([
    [0, 1],
    [0, 2],
    [0, 3],
    [],
  ]);
});

describe('copying', () => {
  const pasted = (text) => Papa.parse(text.slice(0, -1), { delimiter: '\t', newline: '\n' }).data;

  test('gives the rows asked for, as bare numbers under their units', () => {
    expect(tabSeparated(sheetOf(ROWS, 'nm').columns, [2, 1])).toBe(
      'Satellite\tLongitude (°)\tElevation (°)\tSlant range (NM)\tVisible\n' +
        'Türksat 6A\t42\t\t10\tyes\nsite 2\t-119.2\t-5\t1\tno\n',
    );
  });

  test('formulas stay text, in cells and in headings', () => {
    const names = ['=1+1', '+SUM(A1)', '-2+3', '@A1', ' =A1', '+4412345', '\t=A1'];
    const { columns } = sheetOf(
      [...names, '-2.5'].map((name) => [name]),
      'km',
      [nameQuantity('=HEAD()')],
    );
    expect(pasted(tabSeparated(columns, [...names.keys(), names.length])).flat()).toEqual([
      ...['=HEAD()', ...names].map((name) => `'${name}`),
      '-2.5',
    ]);
  });

  test('any text stays in its one cell', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a"\t\n, ='), minLength: 1 });
    return holds([text], (name) => {
      const [, row, ...others] = pasted(tabSeparated(sheetOf([[name, 1]]).columns, [0]));
      expect([row, others]).toEqual([[/^\s*=/.test(name) ? `'${name}` : name, '1', '', '', ''], []]);
    });
  });

  test('differences come with their unit', async () => {
    // A quarter of the equator, on radii of 6,378.137 km and 6,371.0088 km.
    const paths = [
      [
        { lat: 0, lon: 0 },
        { lat: 0, lon: 90 },
      ],
    ];
    const { earth, comparison } = await analyse('route', { paths }, { compare: 'sphere' });
    const { columns, rowCount } = differenceSheet(earth, comparison, 'km');
    const rows = filteredRows([...Array(rowCount).keys()], columns, 'quantity = distance');
    const [head, [, , difference, first, , unit]] = pasted(tabSeparated(columns, rows));
    expect([head, unit]).toEqual([['Item', 'Quantity', 'Difference', 'wgs84', 'sphere', 'Unit'], 'km']);
    expectWithin(Number(first), (6378.137 * Math.PI) / 2, 1e-6);
    expectWithin(Number(difference), ((6371.0088 - 6378.137) * Math.PI) / 2, 1e-4);
  });
});

test('a time is copied in its column’s own unit', () => {
  const timesSheet = (timesS) =>
    sheetOf(
      timesS.map((timeS) => [timeS]),
      'km',
      [quantity('timeS', 'Time', 'duration')],
    );
  expect(tabSeparated(timesSheet([180]).columns, [0])).toBe('Time (h)\n0.05\n');
});
