import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { TableReader } from '../../../src/files/table/reader.ts';
import { TextStream } from '../../../src/files/encoding.ts';
import { zipEntries } from '../../../src/files/zip.ts';
import { readPlaces } from '../../../src/index.ts';
import { bytesOf, fileOf } from '../../support/reference.ts';
import { xlsx } from '../../support/samples.ts';

const read = (content, options) => readPlaces(fileOf(content), options);
const brief = ({ places }) =>
  places.map(({ name, lat, lon, heightM }) => [
    name,
    ...[lat, lon, heightM].map((value) => value && Number(value.toFixed(6))),
  ]);

const WANT = [
  ['São Luís', -2.5, -44.25, 24],
  ['L’Aquila Est', 42.35, 13.4, 1714.5],
];
const CLEAN = 'name,lat,lon,heightM\nSão Luís,-2.5,-44.25,24\nL’Aquila Est,42.35,13.4,1714.5\n';
const POINTS = WANT.map(([name, lat, lon, heightM]) => ({ name, lat, lon, heightM }));
const KML = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>${POINTS.map((p) => `<Placemark><name><![CDATA[${p.name}]]></name><Point><altitudeMode>absolute</altitudeMode><coordinates> ${p.lon}, ${p.lat},${p.heightM} </coordinates></Point></Placemark>`).join('')}</Folder></Document></kml>`;

test.each([
  ['clean CSV', CLEAN],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['headings in one case', CLEAN.replace('name,lat,lon,heightM', 'NAME,LAT,LON,HEIGHTM')],
  ['full-width digits', CLEAN.replace('42.35', '４２．３５')],
  ['bars', CLEAN.replaceAll(',', ' | ')],
  ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
  ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  [
    'quoted decimal commas and grouped thousands',
    'name,lat,lon,heightM\nSão Luís,"-2,5","-44,25",24\n"L’Aquila Est", "42,35","13,4","1.714,5"\n',
  ],
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
  [
    'a title, empty rows, a comment and stray spaces',
    `Site list, March 2026\n\n${CLEAN.replaceAll(',', ' , ').replace('24\n', '24\n,,,\n\n# checked\n')}\n\n`,
  ],
  [
    'other names, in another order and case',
    'ELEV_M,Longitude (deg),SITE NAME,LATITUDE\n24,44.25W,São Luís,2.5 S\n1714.5,13.4E,L’Aquila Est,N42.35\n',
  ],
  [
    'x and y, with units in the cells',
    'X,Y,Station,Altitude\n-44.25,−2.5,São Luís,24 m\n13.4,42.35,L’Aquila Est,5625ft\n',
  ],
  [
    'degrees, minutes and seconds apart',
    'Name,Lat Deg,Lat Min,Lat Sec,N/S,Lon Deg,Lon Min,Lon Sec,E/W,Height (m)\nSão Luís,2,30,0,S,44,15,0,W,24\nL’Aquila Est,42,21,0,N,13,24,0,E,1714.5\n',
  ],
  [
    'both in one column',
    `Name;Position;Height m\nSão Luís;2°30'00"S 44°15'00"W;24\nL’Aquila Est;422100N 0132400E;1714.5\n`,
  ],
  [
    'fixed width with a rule',
    'NAME         LAT    LON     ELEV_M\n------------ ------ ------- ------\nSão Luís     -2.5   -44.25  24\nL’Aquila Est 42.35  13.4    1714.5\n',
  ],
  [
    'fixed width without one',
    'Name           Lat    Lon HeightM\nSão Luís      -2.5 -44.25      24\nL’Aquila Est 42.35   13.4  1714.5\n',
  ],
  ['xlsx under a title', xlsx([['Sites'], ['Name', 'Lat', 'Long', 'Height (m)'], ...WANT])],
  [
    'GeoJSON',
    JSON.stringify({
      type: 'FeatureCollection',
      features: POINTS.map((p) => ({
        type: 'Feature',
        properties: { Name: p.name },
        geometry: { type: 'Point', coordinates: [p.lon, p.lat, p.heightM] },
      })),
    }),
  ],
  ['a JSON list', JSON.stringify(POINTS)],
  ['KML', KML],
  ['KMZ', zipSync({ 'doc.kml': bytesOf(KML) })],
  [
    'GPX',
    `<gpx xmlns="http://www.topografix.com/GPX/1/1">${POINTS.map((p) => `<wpt lat="${p.lat}" lon="${p.lon}"><ele>${p.heightM}</ele><name>${p.name}</name></wpt>`).join('')}</gpx>`,
  ],
])('%s', async (_, content) => {
  const imported = await read(content);
  expect([brief(imported), imported.problems]).toEqual([WANT, []]);
});

test('another code page is taken on request, and an assumed one is owned up to', async () => {
  const bytes = Buffer.concat([
    bytesOf('name,lat,lon\n'),
    Uint8Array.of(0xce, 0xec, 0xf1, 0xea),
    bytesOf(',55,73.4'),
  ]);
  expect((await read(bytes)).warnings[0]).toMatch(/Windows-1252.*`encoding`/);
  expect((await read(bytes, { encoding: 'windows-1251' })).places[0].name).toBe('Омск');
});

test('good rows load, bad ones are listed by line, and other columns are kept', async () => {
  const { places, problems } = await read(
    'name,lat,lon,code,power\n"Two\nlines",1,2,007,5\nHigh,95,2,,\nGap,,2,,\nComma, Inc,1,2,x,6\n"Open,1,2\nLast,3,4,12,-1.5\n',
  );
  expect(places.map(({ properties }) => properties)).toEqual([
    { code: '007', power: 5 },
    { code: '12', power: -1.5 },
  ]);
  expect(problems.map(({ line, cause }) => `${line} ${cause}`)).toEqual(
    [/^4 .*"95"/, /^5 .*empty/, /^6 .*6 cells/, /^7 .*quote/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

describe('what is ambiguous is asked about', () => {
  test.each([
    ['10.5,20.5\n11.5,21.5\n', /no header.*`latColumn`/],
    ['site,north,east\nA,10.5,20.5\n', /No latitude and longitude.*`latColumn`/],
    ['name,easting,northing\nA,500000,5600000\n', /projected/],
    ['tx_lat,tx_lon,rx_lat,rx_lon\n1,2,3,4\n', /more than one pair/],
    ['lat,lon\n120,30\n130,31\n80,32\n', /swapped/],
    ['{"type":"Feature","geometry":{"type":"Point","coordinates":[500000,5600000]}}', /projected/],
  ])('%j', (content, message) => expect(read(content)).rejects.toThrow(message));

  test('and the options settle it', async () => {
    expect(brief(await read('A,10.5,20.5\n', { latColumn: '3', lonColumn: '2' }))).toEqual([
      ['A', 20.5, 10.5, undefined],
    ]);
    const unitless = 'name,lat,lon,elev\nA,1,2,1000\n';
    expect(await read(unitless)).toMatchObject({
      places: [{ heightM: undefined }],
      heightDoubt: { message: expect.stringMatching(/`heightUnit`/) },
    });
    expect((await read(unitless, { heightUnit: 'ft' })).places[0].heightM).toBe(304.8);
    expect(await read('name;lat;lon;height m\nA;1;2;1,250\n')).toMatchObject({
      places: [{ name: 'A', heightM: undefined }],
      warnings: [expect.stringMatching(/decimal comma or a thousands/)],
    });
  });

  test('a value beyond 90°, or a letter, shows which column is which', async () => {
    expect(brief(await read('Perth 115.9 -31.9\nKabul 69.2 34.5\n'))[1]).toEqual([
      'Kabul',
      34.5,
      69.2,
      undefined,
    ]);
  });
});

test.each([
  ['a header', 'Origin,Destination\nBOS,NRT\nLHR,ZZZ\nlhr,jnb\n'],
  [
    'codes among other columns',
    'AA,24,BOS,1,NRT,2,,0,777\nBA,13,LHR,3,ZZZ,4,,0,CR2\nBA,13,LHR,3,JNB,4,,0,380\n',
  ],
  ['paths', 'BOS-NRT\nLHR-ZZZ\nLHR to JNB\n'],
])('routes from %s', async (_, content) => {
  const { paths, problems } = await read(content);
  expect([paths.map((path) => path.map(({ name }) => name).join('-')), problems.length]).toEqual([
    ['BOS-NRT', 'LHR-JNB'],
    1,
  ]);
});

test('routes from coordinates, and places from codes', async () => {
  expect((await read('lat1,lon1,lat2,lon2\n1,2,3,4\n')).paths).toEqual([
    [
      { lat: 1, lon: 2 },
      { lat: 3, lon: 4 },
    ],
  ]);
  expect((await read('IATA,note\nBOS,a\nSYD,b\n')).places.map(({ name }) => name)).toEqual(['BOS', 'SYD']);
});

test('files beyond the limits are refused', async () => {
  await expect(read(`${'['.repeat(100_000)}`)).rejects.toThrow(/nested more than 64/);
  await expect(read(`<kml>${'<Folder>'.repeat(100_000)}</kml>`)).rejects.toThrow(/nested more than 64/);
  await expect(read('<?xml version="1.0"?><!DOCTYPE kml [<!ENTITY a "b">]><kml/>')).rejects.toThrow(
    /entities/,
  );
  await expect(read('x'.repeat(1_100_000))).rejects.toThrow(/longer than a million/);
  expect(() => zipEntries(fileOf(zipSync({ 'doc.kml': new Uint8Array(3e6) })), 2e6)).toThrow(
    /too large: 3 MB/,
  );
});

test('a stream gives the same rows however it is cut', () => {
  const text = `name,lat\r\n${Array.from({ length: 400 }, (_, row) => `"é\r\n${row}",${row}\r\n`).join('')}`;
  for (const bytes of [bytesOf(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    for (const size of [1, 7, 4096]) {
      const [stream, reader, rows] = [
        new TextStream(),
        new TableReader((cells) => Number(cells.includes('lat'))),
        [],
      ];
      for (let at = 0; at < bytes.length; at += size)
        rows.push(...reader.push(stream.push(bytes.subarray(at, at + size))));
      rows.push(...reader.push(stream.push(new Uint8Array(), true), true));
      expect(rows).toEqual(
        Array.from({ length: 400 }, (_, row) => ({ line: 2 + 2 * row, cells: [`é\n${row}`, String(row)] })),
      );
    }
  }
});

test('a last row that looks like a total is pointed out', async () => {
  const { warnings } = await read(`${CLEAN}Total,39.85,-30.85,1738.5\n`);
  expect(warnings.join()).toContain('"Total"');
});

test('a height written as text in GeoJSON is read', async () => {
  const geometry = { type: 'Point', coordinates: [13.4, 42.35] };
  const { places } = await read(
    JSON.stringify({ type: 'Feature', geometry, properties: { heightM: '24.5' } }),
  );
  expect(places[0].heightM).toBe(24.5);
});

test('a column of elevation angles is not taken for heights', async () => {
  const properties = { elev: 0.5, height_m: 30 };
  const feature = { type: 'Feature', properties, geometry: { type: 'Point', coordinates: [-71, 42] } };
  for (const content of ['lat,lon,elev,height_m\n42,-71,0.5,30', JSON.stringify(feature)]) {
    const { places, heightDoubt } = await read(content, { angleColumn: 'Elev' });
    expect([places, heightDoubt]).toMatchObject([[{ heightM: 30, properties }], undefined]);
  }
});
