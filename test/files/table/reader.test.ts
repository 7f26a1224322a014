import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readXlsx } from '../../../src/files/table/xlsx.ts';
import { readPlaces } from '../../../src/index.ts';
import { sightline } from '../../support/command.ts';
import { fileOf } from '../../support/reference.ts';

const fault = (name) => fileOf(readFileSync(`test/fixtures/faults/${name}`), name);
const read = (text, options) => readPlaces(fileOf(text), options);
const positions = ({ places }) => places.map(({ lat, lon }) => [lat, lon]);
const names = ({ places }) => places.map(({ name }) => name);

describe('a header', () => {
  test('is not made of a row by a town’s name', async () => {
    const options = { latColumn: '4', lonColumn: '5' };
    expect((await readPlaces(fault('no-header.dat'), options)).places).toHaveLength(8);
    for (const text of [
      '1,Long Beach,Lat Krabang,33,-118\n2,Site,Town,40,10\n',
      '1;Long Site;Station;33,5;-118,5\n2;A;B;40,5;10,5\n',
    ])
      expect((await read(text, options)).places).toHaveLength(2);
    expect((await read('BOS,JFK\nLGB,LAX\n')).paths).toHaveLength(2);
  });

  test.each(['name,lat,lon,2024,2025', 'name,lat,lon,2.4,5.8'])('may hold numbers: %s', async (header) =>
    expect(positions(await read(`${header}\nA,1,2,3,4\n`))).toEqual([[1, 2]]),
  );
});

describe('a quote that is left open', () => {
  test.each([
    ['before a quoted name', readFileSync('test/fixtures/faults/stray-quote.csv', 'utf8'), 'East, upper'],
    ['before an inch mark', 'name,lat,lon\nA,1,2\n"Old mast,3,4\nC,5,6\nD,7,8\nDish 24",9,10\n', 'Dish 24"'],
    ['in the last column', 'lat,lon,name\n1,2,A\n3,4,"Old mast\n5,6,C\n7,8,D\n9,10,Dish 24"\n', 'Dish 24"'],
  ])('%s takes no other row with it', async (_, text, last) => {
    const imported = await read(text);
    expect([names(imported), imported.problems]).toEqual([
      ['A', 'C', 'D', last],
      [{ line: 3, cause: expect.stringMatching(/quote/) }],
    ]);
  });

  test('nor in a batch', async () => {
    const input = 'name,lat,lon,satLon\n"Old mast,3,4,0\nC,5,6,0\n"East, upper",9,10,0\n';
    const { stdout } = await sightline('batch look -', { input });
    expect(stdout.trim().split('\n').slice(1)).toEqual(
      [/quote/, /^C,5,6,0,230\./, /^"East, upper",9,10,0,228\./].map((each) => expect.stringMatching(each)),
    );
  });

  test('is not seen in a cell of several lines', async () =>
    expect(
      (await read('lat,lon,note\n1,2,"First,\nsecond, third, fourth"\n3,4,x\n')).places[0].properties.note,
    ).toBe('First,\nsecond, third, fourth'));
});

describe('a heading that names a hemisphere', () => {
  test('sets the sign', async () =>
    expect(positions(await readPlaces(fault('west-positive.csv')))).toEqual([[-33.4, -70.8]]));

  test.each([
    ['lat_s,lon_w', '33.5,70.25'],
    ['South latitude,West longitude', '33.5,70.25'],
    ['Lat (°S),Lon (deg W)', "33°30',70°15'"],
    ['Lat (S),Lon (W)', '33.5S,70.25W'],
    ['Lat (N),Lon (positive west)', '-33.5,70.25'],
    ['Lat (N),"Lon (+W, -E)"', '-33.5,70.25'],
    ['Lat (S negative),Lon (W negative)', '-33.5,-70.25'],
    ['Lat (+N/-S),Lon (+E/-W)', '-33.5,-70.25'],
    ['Latitude (N/S),Longitude (E/W)', '-33.5,-70.25'],
    ['Lat_D,Lat_M,Lat_S,Lon_D (W),Lon_M,Lon_S', '-33,30,0,70,15,0'],
  ])('%s', async (header, row) =>
    expect(positions(await read(`${header}\n${row}\n`))).toEqual([[-33.5, -70.25]]),
  );

  test('beside its opposite names an end, and sets nothing', async () => {
    const text = 'lat,lon,westLonDeg,eastLonDeg\n1,2,30,40\n';
    expect([positions(await read(text)), positions(await read(text, { lonColumn: 'westLonDeg' }))]).toEqual([
      [[1, 2]],
      [[1, 30]],
    ]);
  });

  test('over values that are all negative says how they were taken', async () => {
    const { paths, warnings } = await read('lat1,lon1 (W),lat2,lon2 (W)\n1,-70,2,80\n3,-71,4,-10\n');
    expect(paths.flat().map(({ lon }) => lon)).toEqual([-70, -80, -71, 10]);
    expect(warnings).toEqual(
      [/lon1.*taken as west/, /lon2.*taken as east/].map((each) => expect.stringMatching(each)),
    );
  });
});

describe('a workbook', () => {
  const known = (cells) => cells.filter((cell) => /^l/.test(cell)).length;

  test('gives the sheet that it shows, and says so', async () => {
    const imported = await readPlaces(fault('hidden-sheet.xlsx'));
    expect([positions(imported), imported.warnings]).toEqual([
      [[47.5, 8.25]],
      [expect.stringMatching(/"Sites" is read, and not "Old" \(hidden\)/)],
    ]);
  });

  test('gives any sheet that is asked for', async () => {
    for (const wanted of ['old', '1'])
      expect((await readXlsx(fault('hidden-sheet.xlsx'), known, wanted)).sheet).toBe('Old');
    await expect(readXlsx(fault('hidden-sheet.xlsx'), known, 'New')).rejects.toThrow(
      /no sheet "New".*"Sites"/,
    );
  });
});

test('a stray zero byte spoils only its row', async () => {
  const imported = await read('name,lat,lon\nA,1\0,2\nB,3,4\n');
  expect([names(imported), imported.problems.length]).toEqual([['B'], 1]);
});

describe('a table past a limit is told the limit', () => {
  const notes = (count) => Array.from({ length: count }, (_, index) => `Remark ${index} of many`).join('\n');

  test.each([41, 60, 250, 1000])('with %i lines above its header', (count) =>
    expect(read(`${notes(count)}\nname,lat,lon\nAlder,50.5,-5.5\nBirch,40.5,6.5\n`)).rejects.toThrow(
      /first 40/,
    ),
  );

  test('with a long cell, whose lines are not taken for rows', async () => {
    const found = await read(`name,lat,lon,note\nAlder,50.5,-5.5,"${notes(45)}"\nBirch,40.5,6.5,short\n`);
    expect([positions(found), found.problems]).toEqual([
      [[40.5, 6.5]],
      [{ line: 2, cause: expect.stringMatching(/30 lines/) }],
    ]);
  });
});

test('1.200 among semicolons is warned of, unless other numbers show the decimal mark', async () => {
  const { warnings } = await read('from;to;seats\nBOS;LHR;1.200\nLHR;JNB;484\n');
  expect(warnings).toEqual([expect.stringMatching(/"1.200" is read as 1.2,.*1200/)]);
  for (const position of ['50,5;6,5', '50.123;6.123'])
    expect((await read(`name;lat;lon;seats\nAlder;${position};1.200\n`)).warnings).toEqual([]);
});

test.each([
  ['digits', `${'1'.repeat(400_000)}x`],
  ['spaces', `1${' '.repeat(400_000)}x`],
  ['line ends', `x${'\r'.repeat(400_000)}x`],
])('a latitude with a long run of %s spoils its row, in linear time', async (_, cell) => {
  const found = await read(`name,lat,lon\nAlder,50.5,-5.5\nBirch,${cell},6.5\n`);
  expect(positions(found)).toEqual([[50.5, -5.5]]);
  expect(found.problems[0].cause).toMatch(/not a latitude/);
});
