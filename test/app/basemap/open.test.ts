import { DOMParser } from 'linkedom';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { openBasemap } from '../../../src/app/basemap/open.ts';
import { readTemplate } from '../../../src/app/basemap/template.ts';
import { archiveOf, plainTile, serveTiles, vectorTile } from '../../support/tile-server.ts';

vi.stubGlobal('DOMParser', DOMParser);

const BERLIN = { lat: 52.52, lon: 13.4, zoom: 9 };
const WELL = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [13.4, 52.52] } };
const PICTURE = plainTile([1, 2, 3]);
const BULKY = archiveOf([
  [0, 0, 0, PICTURE],
  [1, 0, 0, Buffer.alloc(5e6)],
  [2, 2, 2, PICTURE],
]);
const styleWith = (source) => ({
  version: 8,
  sprite: '../icons',
  glyphs: '/fonts/{fontstack}/{range}.pbf',
  terrain: { source: 'unused' },
  sources: { world: source, unused: { type: 'raster-dem', url: '/absent.json' } },
  layers: [{ id: 'land', type: 'raster', source: 'world' }],
});
const FILES = {
  // Berlin's tile at zoom 10 is 550, 335, which is 688 from the south.
  '/tms/10/550/688.png': PICTURE,
  '/mvt/0/0/0': vectorTile({ wells: [WELL] }, 0, 0, 0),
  '/page/0/0/0': Buffer.from('<html>Sign in</html>'),
  '/a/b/style.json': styleWith({
    type: 'raster',
    tiles: ['t/{z}/{x}/{y}.png'],
    attribution: '<b>A</b> &amp; B<script>x</script>',
  }),
  '/a/archived.json': styleWith({ type: 'raster', url: 'pmtiles://../archive' }),
  '/mapbox.json': styleWith({ type: 'vector', url: 'mapbox://mapbox.streets' }),
  '/tiles.json': { tiles: ['v/{z}/{x}/{y}'], vector_layers: [{ id: 'water' }, { id: 'poi' }] },
  '/archive': archiveOf([[0, 0, 0, PICTURE]], { metadata: { attribution: 'Archive' } }),
  '/whole.pmtiles': BULKY,
  '/text.pmtiles': Buffer.from('Not an archive at all'),
  '/slow-source.json': styleWith({ type: 'raster', url: '/slow/tiles.json' }),
  '/quad/1202102332.png': PICTURE,
  '/prefix/6f/10/550/335.png': PICTURE,
  '/wms': PICTURE,
  '/large.json': { tiles: ['r/{z}/{x}/{y}.png'], tileSize: 512 },
  '/mlt.json': { tiles: ['v/{z}/{x}/{y}'], encoding: 'mlt', sparse: true, tileSize: 256 },
  '/odd.json': { tiles: ['v/{z}/{x}/{y}.pbf'], encoding: 'gzip' },
  '/heights.json': { tiles: ['h/{z}/{x}/{y}.png'], encoding: 'terrarium', tileSize: 512, scheme: 'xyz' },
  '/with-large.json': styleWith({ type: 'raster', url: 'large.json' }),
  '/with-own-size.json': styleWith({ type: 'raster', url: 'large.json', tileSize: 128 }),
  '/with-mlt.json': styleWith({ type: 'vector', url: 'mlt.json' }),
  '/with-heights.json': styleWith({ type: 'raster-dem', url: 'heights.json' }),
  '/with-archive.json': styleWith({ type: 'raster', url: 'pmtiles://archive', tileSize: 512 }),
  '/servers.json': { tiles: ['{1-2}/{z}/{x}/{-y}.png'] },
  '/keyed.json': { tiles: ['{z}/{x}/{y}.png?key={key}'] },
  '/with-keyed.json': styleWith({ type: 'raster', tiles: ['{z}/{x}/{y}/{time}.png'] }),
  '/key.json': 401,
  '/broken.json': 503,
};

let server;
beforeAll(
  async () =>
    (server = await serveTiles((url) =>
      url.startsWith('/slow/') ? new Promise(() => {}) : FILES[url.split('?')[0]],
    )),
);
afterAll(() => server.close());

async function open(origin, credit = '') {
  const given = typeof origin === 'string' && origin.startsWith('/') ? server.url + origin : origin;
  return (await openBasemap({ origin: given, credit }, BERLIN))(false);
}

test.each([
  [
    'https://{s}.t.example/{z}/{x}/{y}{r}.png',
    ['a', 'b', 'c'].map((s) => `https://${s}.t.example/{z}/{x}/{y}{ratio}.png`),
    'xyz',
  ],
  [
    'https://t{1-2}.example/{zoom}/{X}/{-y}',
    ['https://t1.example/{z}/{x}/{y}', 'https://t2.example/{z}/{x}/{y}'],
    'tms',
  ],
  [
    'https://{switch:p,q}.example/{z}/{y}/{x}',
    ['https://p.example/{z}/{y}/{x}', 'https://q.example/{z}/{y}/{x}'],
    'xyz',
  ],
])('the template %s', (address, tiles, scheme) => {
  expect(readTemplate(address)).toEqual({ tiles, scheme });
});

test('a template is tried under the view, and its tiles say what kind they are', async () => {
  const raster = await open('/tms/%7Bz%7D/{x}/{-y}.png', '© Me');
  expect([raster.layers.map(({ type }) => type), raster.credit]).toEqual([['raster'], '© Me']);
  const { layers } = await open('/mvt/{z}/{x}/{y}');
  expect(layers.filter((layer) => layer['source-layer'] === 'wells').map(({ type }) => type)).toEqual([
    'fill',
    'line',
    'circle',
    'symbol',
  ]);
});

test('a style gets absolute addresses and names of its own, and loses its glyphs and terrain', async () => {
  const { sources, layers, settings, credit } = await open('/a/b/style.json');
  expect([Object.keys(sources), sources['basemap:world'].tiles, layers, settings, credit]).toEqual([
    ['basemap:world'],
    [`${server.url}/a/b/t/{z}/{x}/{y}.png`],
    [{ id: 'basemap:land', type: 'raster', source: 'basemap:world' }],
    { sprite: `${server.url}/a/icons` },
    'A & B',
  ]);
});

test('a TileJSON, an archive with no extension, and a style that names one', async () => {
  expect((await open('/tiles.json')).layers.map(({ id }) => id)).toEqual([
    'basemap:water/areas',
    'basemap:water/lines',
  ]);
  expect([(await open('/archive')).credit, (await open('/a/archived.json')).credit]).toEqual([
    'Archive',
    'Archive',
  ]);
});

test('a local archive is read in place', async () => {
  const file = new File([BULKY], 'bulky.pmtiles');
  const [slice, whole] = [vi.spyOn(file, 'slice'), vi.spyOn(file, 'arrayBuffer')];
  expect((await open(file)).credit).toBe('bulky.pmtiles');
  const readBytes = slice.mock.calls.reduce((sum, [from, to]) => sum + to - from, 0);
  expect([readBytes > 0 && readBytes < 20_000, whole.mock.calls]).toEqual([true, []]);
  await expect(open(new File([BULKY.subarray(0, 1e6)], 'cut.pmtiles'))).rejects.toThrow(
    /"cut.pmtiles" is damaged or cut short/,
  );
});

test.each([
  ['example.com/style.json', /not a web address.*https:/],
  ['/t/{z}/{x}.png', /lacks \{y\}/],
  ['/t/{apikey}/{z}/{x}/{y}.png', /"\{apikey\}".*Put its value/],
  ['/tms/{z}/{x}/{y}.png', /no tile for the middle.*\{-y\}/],
  ['/t/{TileMatrix}/{TileRow}/{TileCol}.png', /"\{TileMatrix\}".*Put its value/],
  ['/keyed.json', /"\{key\}".*Put its value/],
  ['/with-keyed.json', /"\{time\}".*Put its value/],
  ['/wms?SRS=EPSG%3A4326&BBOX={bbox}&', /"EPSG:4326".*SRS=EPSG:3857/],
  ['/page/{z}/{x}/{y}', /neither a picture nor a vector tile/],
  ['/page/0/0/0', /sent no map style/],
  ['/absent.json', /HTTP 404.*spelling/],
  ['/key.json', /HTTP 401.*key/],
  ['/broken.json', /HTTP 503.*later/],
  ['/mapbox.json', /mapbox:\/\/.*XYZ template/],
  ['/whole.pmtiles', /range requests.*download the file/],
  ['/text.pmtiles', /not a PMTiles archive/],
  ['/absent.pmtiles', /HTTP 404/],
])('%s is refused with its mend, and without its key', async (address, mend) => {
  const { message } = await open(`${address}?key=SECRET`).catch((error) => error);
  expect(message).toMatch(mend);
  expect(message).not.toContain('SECRET');
});

test.each([
  ['/slow/style.json', '/slow/style.json'],
  ['/slow/{z}/{x}/{y}.png', '/slow/0/0/0.png'],
  ['/slow/alps.pmtiles', '/slow/alps.pmtiles'],
  ['/slow-source.json', '/slow/tiles.json'],
])('cancelling %s aborts its request', async (path, slowPath) => {
  const cancel = new AbortController();
  const opening = openBasemap({ origin: server.url + path, credit: '' }, BERLIN, cancel.signal);
  await expect.poll(() => server.asked).toContain(slowPath);
  cancel.abort();
  await expect(opening).rejects.toBe(cancel.signal.reason);
  await expect.poll(() => server.abandoned, { timeout: 5000 }).toContain(slowPath);
});

test.each(['/quad/{quadkey}.png', '/quad/{Q}.png', '/prefix/{prefix}/{z}/{x}/{y}.png'])(
  '%s is filled in for Berlin’s tile',
  async (path) => expect((await open(path)).layers).toMatchObject([{ type: 'raster' }]),
);

test.each(['bbox-epsg-3857', 'bbox'])('a WMS is asked for {%s} in metres', async (name) => {
  const query = `/wms?${name}&CRS=EPSG:3857&BBOX=`;
  expect((await open(`${query}{${name}}`)).sources['basemap:tiles'].tiles).toEqual([
    `${server.url}${query}{${name}}`,
  ]);
  const boxes = server.asked
    .filter((url) => url.startsWith(query))
    .map((url) => url.slice(query.length).split(',').map(Math.round));
  expect(boxes).toContainEqual([-20_037_508, -20_037_508, 20_037_508, 20_037_508]);
  // Berlin is at 1,491,681 m east and 6,894,700 m north, and a tile of zoom 10 is 39,136 m wide.
  expect(boxes).toContainEqual([1_487_159, 6_887_893, 1_526_295, 6_927_029]);
});

test.each([
  ['/large.json', { type: 'raster', tileSize: 512 }],
  ['/with-large.json', { type: 'raster', tileSize: 512 }],
  ['/with-own-size.json', { type: 'raster', tileSize: 128 }],
  ['/mlt.json', { type: 'vector', encoding: 'mlt', sparse: true }],
  ['/odd.json', { type: 'vector' }],
  ['/with-mlt.json', { type: 'vector', encoding: 'mlt', sparse: true }],
  ['/heights.json', { type: 'raster-dem', encoding: 'terrarium', tileSize: 512 }],
  ['/with-heights.json', { type: 'raster-dem', encoding: 'terrarium', tileSize: 512 }],
])('%s keeps what its TileJSON says, and nothing that its type of source refuses', async (path, settings) => {
  expect(Object.values((await open(path)).sources)).toEqual([{ ...settings, tiles: [expect.any(String)] }]);
});

test('a style’s own settings hold for an archive, and a TileJSON may name several servers', async () => {
  expect((await open('/with-archive.json')).sources['basemap:world'].tileSize).toBe(512);
  expect((await open('/servers.json')).sources['basemap:tiles']).toMatchObject({
    tiles: [1, 2].map((name) => `${server.url}/${name}/{z}/{x}/{y}.png`),
    scheme: 'tms',
  });
});
