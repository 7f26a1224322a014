import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { placesOfKmz } from '../../../src/places/import/kmz.ts';
import { readMarkup } from '../../../src/places/import/markup.ts';
import { Assumptions } from '../../../src/places/import/markup-document.ts';
import { bytesOf, fileOf } from '../../support/reference.ts';

const read = (content) => readPlaces(fileOf(content));
const fault = (name) => fileOf(readFileSync(`test/fixtures/faults/${name}`), name);
const kml = (body) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const mark = (body, name = 'A') => `<Placemark><name>${name}</name>${body}</Placemark>`;
const point = (text = '8.25,47.5', mode = '') => `<Point>${mode}<coordinates>${text}</coordinates></Point>`;
const line = (text) => `<LineString><coordinates>${text}</coordinates></LineString>`;
const ring = (text) => `<LinearRing><coordinates>${text}</coordinates></LinearRing>`;
const mode = (value, prefix = '') => `<${prefix}altitudeMode>${value}</${prefix}altitudeMode>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const data = (name, value) => `<Data name="${name}"><value>${value}</value></Data>`;
const brief = ({ places }) => places.map(({ name, lat, lon }) => [name, lat, lon]);
const names = ({ places }) => places.map(({ name }) => name);
const geometryOf = (text) => readMarkup(text, 'test', new Assumptions()).features[0].geometry;

const A = [['A', 47.5, 8.25]];
const LINE = [
  [8.25, 47.5],
  [9.5, 46.75],
  [7.125, 45.25],
];

describe('XML as people write it', () => {
  test('any prefix', async () => {
    expect(brief(await readPlaces(fault('prefixed.kml')))).toEqual(A);
    expect(
      brief(await read('<g:gpx><g:wpt lat="47.5" lon="8.25"><g:name>A</g:name></g:wpt></g:gpx>')),
    ).toEqual(A);
  });

  test.each(['AT&T', 'R & D; east', 'a < b', '<5 km', 'x <y', 'Jo <jo@example.org>', 'a&nbsp;b', 'a]]>b'])(
    'the name %s, unescaped, spoils nothing',
    async (name) => {
      expect(names(await read(kml(mark(point(), name) + mark(point(), 'B&amp;&#x43;'))))).toEqual([
        name,
        'B&C',
      ]);
    },
  );

  test.each([
    ['space before the declaration', `\n <?xml version="1.0"?>${kml(mark(point()))}`],
    ['a doctype and comments', `<!DOCTYPE kml><!-- a -- b & <c> -->${kml(mark(point()))}`],
    ['text and a tag after the end', `${kml(mark(point()))}</kml> done`],
    ['a control character', kml(mark(`<description>\u0001</description>${point()}`))],
    [
      'an author',
      kml(
        `<Placemark><atom:author><atom:name>Z</atom:name></atom:author><name>A</name>${point()}</Placemark>`,
      ),
    ],
    [
      'nested folders',
      kml(`<Folder><name>F</name><Folder><Document>${mark(point())}</Document></Folder></Folder>`),
    ],
    ['a placemark alone', mark(point())],
    ['unquoted attributes', '<gpx><bounds minlat=1/><wpt lat=47.5 lon=8.25><name>A</name></wpt></gpx>'],
  ])('%s', async (_, text) => {
    expect(brief(await read(text))).toEqual(A);
  });

  test('a file that is cut short, or whose tags do not pair, is refused with the line', async () => {
    await expect(read(`<kml>\n${mark(point())}\n<Placemark>`)).rejects.toThrow(
      /<Placemark> on line 3 is not closed/,
    );
    await expect(read(kml(`\n${mark('<Point>')}`))).rejects.toThrow(/<Point> on line 2 is not closed/);
  });
});

describe('coordinates', () => {
  test('commas between positions', async () => {
    const { shapes, warnings } = await readPlaces(fault('commas.kml'));
    expect([shapes[0].geometry.coordinates, warnings]).toEqual([LINE, []]);
  });

  test.each([
    '8.25,47.5, 9.5,46.75, 7.125,45.25',
    '8.25, 47.5, 0 9.5, 46.75, 0 7.125 , 45.25 , 0',
    '\n8.25, 47.5,\n9.5, 46.75,\n7.125, 45.25,\n',
    '8.25,47.5,0,9.5,46.75,0,7.125,45.25,0,',
    '8.25,47.5,0,9.5,46.75,0 7.125,45.25,0',
    '8.25,47.5;9.5,46.75;7.125,45.25',
    '8.25°,47.5° 9.5E,46.75N 7.125,45.25,12m',
  ])('%j', async (text) => {
    const { shapes, warnings } = await read(kml(mark(line(text))));
    expect([shapes[0].geometry.coordinates, warnings]).toEqual([LINE, []]);
  });

  test.each([
    ['8.25,47.5,9.5,46.75,7.125,45.25', LINE, /as longitude and latitude/],
    ['8.25,47.5,0,9.5,46.75,0', LINE.slice(0, 2), /as longitude, latitude and altitude/],
    ['8.25,47.5,0,1 9.5,46.75,0,2 7.125,45.25,0,3', LINE, /fourth number/],
    ['8.25,47.5 9.5,x,40 9.5,46.75 7.125,45.25', LINE, /such as "9.5,x,40", are left out/],
  ])('%s says what was assumed', async (text, want, warning) => {
    const { shapes, warnings } = await read(kml(mark(line(text))));
    expect([shapes[0].geometry.coordinates, warnings]).toEqual([want, [expect.stringMatching(warning)]]);
  });

  test.each([
    point('8,25,47,5'),
    point('8,25,47,5,0'),
    point('8.25,x,40'),
    point('8.25 47.5'),
    line('8,25,47,5 9,5,46,75'),
  ])('%s is listed, not guessed', async (geometry) => {
    const { places, shapes, problems } = await read(kml(mark(point()) + mark(geometry)));
    expect([places.length, shapes, problems]).toMatchObject([
      1,
      [],
      [{ line: 2, cause: expect.stringContaining('"8') }],
    ]);
  });

  test('a hemisphere gives the sign', async () => {
    expect(brief(await read(kml(mark(point('70.8W,33.4S')))))).toEqual([['A', -33.4, -70.8]]);
  });
});

describe('altitudes', () => {
  test('a clamped one is no height', async () => {
    const { places, warnings } = await readPlaces(fault('clamped.kml'));
    expect([places[0].heightM, warnings]).toEqual([undefined, [expect.stringMatching(/2500 m .* clamped/)]]);
  });

  test.each([
    [mode('relativeToGround'), 'aboveGroundM'],
    [mode('relativeToSeaFloor', 'gx:'), 'aboveSeaFloorM'],
    [mode('absolute') + mode('relativeToSeaFloor', 'gx:'), 'aboveSeaFloorM'],
    [mode('clampToSeaFloor', 'gx:'), 'ignoredAltitudeM'],
    ['', 'ignoredAltitudeM'],
  ])('with %s it is the column %s', async (given, column) => {
    const { places, warnings } = await read(kml(mark(point('8.25,47.5,30', given)).repeat(2)));
    expect([places[0].heightM, places[0].properties]).toEqual([undefined, { [column]: 30 }]);
    expect(warnings).toEqual([expect.stringContaining(column)]);
  });

  test("the mode is the geometry's own, not the camera's", async () => {
    const camera = `<LookAt>${mode('relativeToSeaFloor', 'gx:')}</LookAt>`;
    const { places, warnings } = await read(kml(mark(camera + point('8.25,47.5,-400', mode(' absolute ')))));
    expect([places[0].heightM, warnings]).toEqual([-400, []]);
  });

  test('each point of a MultiGeometry keeps its own', async () => {
    const points = [
      ['10', 'relativeToGround'],
      ['20', 'relativeToGround'],
      ['500', 'absolute'],
    ].map(([z, how]) => point(`1,2,${z}`, mode(how)));
    const { places } = await read(kml(mark(`<MultiGeometry>${points.join('')}</MultiGeometry>`)));
    expect(places.map(({ heightM, properties }) => [heightM, properties.aboveGroundM])).toEqual([
      [undefined, 10],
      [undefined, 20],
      [500, undefined],
    ]);
  });
});

describe('fields', () => {
  const fieldsOf = async (body, after = '') =>
    (await read(kml(mark(body + point()) + after))).places[0].properties;

  test('none is mistaken for a style', async () => {
    expect((await readPlaces(fault('fields.kml'))).places[0].properties).toEqual({ fill_date: 'kept' });
    const keys = ['stroke', 'icon_id', 'style', 'label-text', 'constructor'];
    const style = '<styleUrl>#s</styleUrl><Style><LineStyle><width>2</width></LineStyle></Style>';
    expect(
      await fieldsOf(`${style}<ExtendedData>${keys.map((key) => data(key, 'x')).join('')}</ExtendedData>`),
    ).toEqual(Object.fromEntries(keys.map((key) => [key, 'x'])));
  });

  test('a schema gives the types, wherever it stands', async () => {
    const simple = Object.entries({ n: '5', blank: '', odd: 'n/a', on: '1', code: '007' }).map(
      ([key, value]) => `<SimpleData name="${key}">${value}</SimpleData>`,
    );
    const schema = (id, types) =>
      `<Schema id="${id}">${Object.entries(types)
        .map(([key, type]) => `<SimpleField name="${key}" type="${type}"/>`)
        .join('')}</Schema>`;
    expect(
      await fieldsOf(
        `<ExtendedData><SchemaData schemaUrl="#a">${simple.join('')}</SchemaData><camp:site>14b</camp:site></ExtendedData>`,
        schema('a', { n: 'int', blank: 'double', odd: 'float', on: 'bool', code: 'string' }) +
          schema('b', { code: 'int' }),
      ),
    ).toEqual({ n: 5, blank: null, odd: 'n/a', on: true, code: '007', camp_site: '14b' });
  });

  test("a placemark's own, and two of one name", async () => {
    const own =
      '<visibility>0</visibility><description><![CDATA[<b>x</b>]]></description><TimeStamp><when>2026-01-01</when></TimeStamp>';
    expect(
      await fieldsOf(`${own}<ExtendedData>${data('description', 'y') + data('name', '')}</ExtendedData>`),
    ).toEqual({
      visibility: false,
      description: 'y',
      description_2: '<b>x</b>',
      timestamp: '2026-01-01',
    });
  });
});

describe('geometries', () => {
  test('a track takes the mode of its MultiTrack', () => {
    const track =
      '<gx:Track><when>2026</when><gx:coord> 8.25  47.5 100</gx:coord><gx:coord/><gx:coord>9.5 46.75 200</gx:coord></gx:Track>';
    const within = (how) =>
      geometryOf(kml(mark(`<gx:MultiTrack>${mode(how)}${track}</gx:MultiTrack>`))).coordinates;
    expect(within('absolute')).toEqual([
      [8.25, 47.5, 100],
      [9.5, 46.75, 200],
    ]);
    expect(within('relativeToGround')).toEqual(LINE.slice(0, 2));
  });

  test('a model and a photo are places', async () => {
    const model = `<Model>${mode('absolute')}<Location><longitude>8.25</longitude><latitude>47.5</latitude><altitude>9</altitude></Location></Model>`;
    const imported = await read(kml(`${mark(model)}<PhotoOverlay><name>A</name>${point()}</PhotoOverlay>`));
    expect([brief(imported), imported.places[0].heightM]).toEqual([[...A, ...A], 9]);
  });

  test('a hole is a hole even if it comes first, and rings are closed', () => {
    const polygon = `<Polygon><innerBoundaryIs>${ring('2,1 3,1 3,2')}</innerBoundaryIs><outerBoundaryIs>${ring('0,0 5,0 5,5')}</outerBoundaryIs></Polygon>`;
    expect(geometryOf(kml(mark(polygon))).coordinates.map((each) => each.join(' '))).toEqual([
      '0,0 5,0 5,5 0,0',
      '2,1 3,1 3,2 2,1',
    ]);
  });

  test.each([
    [10, 20, [10, 20]],
    [170, -170, [-180, -170, 170, 180]],
    [-180, 180, [-180, 180]],
    [-120, 120, [-120, 120]],
  ])('an overlay from %d° to %d° is its outline', async (west, east, want) => {
    const box = `<LatLonBox><north>5</north><south>0</south><east>${east}</east><west>${west}</west></LatLonBox>`;
    const { geometry } = (await read(kml(`<GroundOverlay>${box}</GroundOverlay>`))).shapes[0];
    const spans = (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).flatMap(
      ([shell]) => [Math.min, Math.max].map((extreme) => extreme(...shell.map(([lon]) => lon))),
    );
    expect(spans.toSorted((a, b) => a - b)).toEqual(want);
  });
});

describe('links', () => {
  const zip = (entries) =>
    zipSync(
      Object.fromEntries(
        Object.entries(entries).map(([path, body]) => [
          path,
          typeof body === 'string' ? bytesOf(kml(body)) : body,
        ]),
      ),
    );
  const readKmz = (entries) => placesOfKmz(fileOf(zip(entries), 'a.kmz'));
  const named = (name) => mark(point(), name);

  test('are followed inside a KMZ', async () => {
    const imported = await placesOfKmz(fault('linked.kmz'));
    expect([brief(imported), imported.problems, imported.warnings]).toEqual([A, [], []]);
  });

  test('by relative paths, once each', async () => {
    const imported = await readKmz({
      'files/b c.kml': named('B') + link('../doc.kml') + link('deep\\C.KML') + link('b c.kml'),
      'files/deep/c.kml': named('C') + link('../../inner.kmz'),
      'inner.kmz': zip({
        'doc.kml': `<NetworkLink><Url><href>d.kml</href></Url></NetworkLink>`,
        'd.kml': named('D'),
      }),
      'doc.kml': named('A') + link('./files/b%20c.kml#top') + link('files/b c.kml'),
    });
    expect([names(imported), imported.warnings]).toEqual([['A', 'B', 'C', 'D'], []]);
  });

  test.each(['https://example.invalid/b.kml', '../b.kml', '/b.kml', 'C:\\b.kml', 'missing.kml'])(
    '%s is named and left',
    async (href) => {
      const imported = await readKmz({ 'doc.kml': named('A') + link(href), 'b.kml': named('B') });
      expect([names(imported), imported.warnings]).toEqual([
        ['A'],
        [expect.stringContaining('not "b.kml"'), expect.stringContaining(`"${href}"`)],
      ]);
    },
  );

  test('a file of nothing but a link says where it leads', async () => {
    await expect(read(kml(link('sites.kml')))).rejects.toThrow(/links to "sites.kml"/);
  });

  test('archives nest only so far', async () => {
    const nested = (depth) => zip(depth === 0 ? { 'doc.kml': named('A') } : { 'a.kmz': nested(depth - 1) });
    expect(names(await placesOfKmz(fileOf(nested(4))))).toEqual(['A']);
    await expect(placesOfKmz(fileOf(nested(5)))).rejects.toThrow(/nested more than 4/);
  });
});

describe('GPX', () => {
  const points = (tag, positions) =>
    positions.map(([lon, lat]) => `<${tag} lat="${lat}" lon="${lon}"/>`).join('');

  test("a waypoint's fields, and decimal commas", async () => {
    const { places } = await read(
      '<gpx><wpt lat="47,5" lon="8,25"><ele>12,5</ele><name>A</name><sym>Flag</sym><link href="a.jpg"><type>image</type></link><extensions><gpxx:Depth>deep</gpxx:Depth></extensions></wpt></gpx>',
    );
    expect(places).toMatchObject([{ name: 'A', lat: 47.5, lon: 8.25, heightM: 12.5 }]);
    expect(places[0].properties).toEqual({
      sym: 'Flag',
      gpxx_Depth: 'deep',
      links: '[{"href":"a.jpg","type":"image"}]',
    });
  });

  test("a route's points keep their names, and are not places", async () => {
    const { places, waypoints } = await read(
      '<gpx><rte><rtept lat="47.5" lon="8.25"><name>A</name></rtept><rtept lat="46" lon="9"/></rte></gpx>',
    );
    expect([places, brief({ places: waypoints })]).toEqual([[], A]);
  });

  test('tracks keep their segments apart, and points that cannot be placed are listed', async () => {
    const segment = `<trkseg>${points('trkpt', LINE)}</trkseg>`;
    const imported = await read(
      `<gpx><trk><name>T</name>${segment}${segment}</trk><rte><name>R</name>\n<rtept lat="x" lon="1"/>${points('rtept', LINE)}</rte><rte><name>A</name>${points('rtept', [LINE[0]])}</rte></gpx>`,
    );
    expect(imported.shapes.map(({ name, geometry }) => [name, geometry.coordinates])).toEqual([
      ['T', [LINE, LINE]],
      ['R', LINE],
    ]);
    expect([brief(imported), imported.problems]).toEqual([
      A,
      [{ line: 2, cause: 'The route point has no readable lat and lon.' }],
    ]);
  });
});
