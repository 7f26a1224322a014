import { expect, test } from 'vitest';
import { findPaths, findPlace, parseCoordinates } from '../../src/index.ts';
import { looksLikePosition } from '../../src/places/typed-position.ts';
import { parseAngle } from '../../src/text/coordinates.ts';
import { expectWithin } from '../support/reference.ts';

function expectAt(position, lat, lon) {
  expectWithin(position.lat, lat, 1e-6);
  expectWithin(position.lon, lon, 1e-6);
}

const BOSTON_UTM = [42.35999859, -71.06000296];
const SYDNEY_UTM = [-33.86880301, 151.20929309];

// From GeoConvert.
const GRIDS = [
  ['19TCG3035791803', 42.3600032, -71.05999704],
  ['19t cg 303 918', 42.36042008, -71.06010174],
  ['04Q FJ 12345 67890', 21.40980116, -157.91607632],
  ['56HLH3436850948', -33.86879859, 151.20929858],
  ['32VKN9751700830', 60.39301403, 5.32487732],
  ['YXL 12345 67890', 85.79551127, -141.97805933],
  ['ZAH0000000000', 89.99999363, 135],
  ['ASF1234', -82.01665845, -138.56210011],
  ['BFS7751499182', -84.36719153, 37.09895881],
  ['19n 330357 4691803', ...BOSTON_UTM],
  ['19T 0330357mE 4691803mN', ...BOSTON_UTM],
  ['UTM Zone 19N, E 330357, N 4691803', ...BOSTON_UTM],
  ['330357 4691803 19n', ...BOSTON_UTM],
  ['56S 334368 6250948', ...SYDNEY_UTM],
  ['56H 334368 6250948', ...SYDNEY_UTM],
  ['19 south 371000 4108000', -53.16172445, -70.92952616],
  ['18 north 323394 4307396', 38.89770324, -77.03650351],
  ['n 2100000 1900000', 88.72625737, 45],
  ['A 1500000 2300000', -84.75154173, -59.03624347],
];

const PLUS_CODES = [
  ['8FVC9G8F+6X', 47.3655625, 8.5249375],
  ['https://plus.codes/8FVC9G8F+6X', 47.3655625, 8.5249375],
  ['8fvc0000+', 47.5, 8.5],
  ['9G8F+6X Zurich, Switzerland', 47.3655625, 8.5249375],
  ['9G8F+6XH, Zurich', 47.3655625, 8.5249844],
  // London is west of Greenwich, so this lies in the next degree.
  ['F2G2+22 London, UK', 51.4750625, 0.0000625],
];

const PINS = [
  'geo:42.36,-71.06',
  'GEO:42.36,-71.06;crs=wgs84;u=35?z=12',
  'geo:0,0?q=42.36,-71.06(Town hall)',
  'https://www.google.com/maps/place/Some-Hall/@42.3,-71.1,15z/data=!4m6!3m5!8m2!3d42.36!4d-71.06!16s%2Fm',
  "https://www.google.co.uk/maps/place/42%C2%B021'36.0%22N+71%C2%B003'36.0%22W/@42.3,-71.1,15z",
  'https://www.google.com/maps/search/?api=1&query=42.36%2C-71.06',
  'https://www.google.com/maps/search/42.36,+-71.06?entry=tts',
  'maps.google.com/?ll=42.3,-71.1&q=loc:42.36,-71.06',
  'https://www.openstreetmap.org/?mlat=42.36&mlon=-71.06#map=12/42.3/-71.1',
  'https://maps.apple.com/?q=Hall&ll=42.36,-71.06&sll=42.3,-71.1',
  'https://maps.apple.com/place?coordinate=42.36%2C-71.06&name=Hall',
  'https://www.bing.com/maps?cp=42.3~-71.1&sp=point.42.36_-71.06_Hall',
  'https://yandex.com/maps/?ll=-71.1%2C42.3&pt=-71.06,42.36',
  'https://waze.com/ul?ll=42.36,-71.06',
];

const VIEWS = [
  'https://www.google.com/maps/@42.36,-71.06,15z',
  'https://www.google.com/maps/place/Hall/@42.36,-71.06,15z',
  'https://www.google.com/maps/embed?pb=!1m3!1d2948.1!2d-71.06!3d42.36!2m3',
  'https://www.openstreetmap.org/#map=12/42.36/-71.06&layers=C',
  'https://www.bing.com/maps?cp=42.36%7E-71.06&lvl=11',
  'https://wego.here.com/?map=42.36,-71.06,10',
  'https://example.org/map?lon=-71.06&lat=42.36',
];

const WITHOUT_LIBRARY = [
  ['N051.10.20.500 E001.20.30.500', 51.172361, 1.341806],
  ['S033.52.07.680 E151.12.33.480', -33.8688, 151.2093],
  ['51.10.20N 1.20.30W', 51.172222, -1.341667],
  ['51.10.20,-1.20.30', 51.172222, -1.341667],
  ['FN42li', 42.354167, -71.041667],
  ['qf56OD55', -33.852083, 151.2125],
  ...[...PINS, ...VIEWS].map((link) => [link, 42.36, -71.06]),
];

test.each([...GRIDS, ...PLUS_CODES, ...WITHOUT_LIBRARY])(
  '%s, alone and in a route',
  async (text, lat, lon) => {
    expectAt(await findPlace(text), lat, lon);
    const paths = await findPaths(`${text} to NRT to ${text}`);
    expect(paths.map((path) => path.length)).toEqual([3]);
    for (const index of [0, 2]) expectAt(paths[0][index], lat, lon);
  },
);

test.each(WITHOUT_LIBRARY)('parseCoordinates reads %s', (text, lat, lon) =>
  expectAt(parseCoordinates(text), lat, lon),
);

test('dashes join these forms too', async () => {
  const [path] = await findPaths('FN42li-19TCG3035791803-geo:-1,-2-8FVC9G8F+6X-KS19');
  expect(path.map(({ lat }) => Math.round(lat))).toEqual([42, 42, -1, 47, 34]);
});

test('the centre of a view is said to be one, and a pin is not', async () => {
  for (const link of PINS) expect((await findPlace(link)).notes).toBeUndefined();
  for (const link of VIEWS) expect((await findPlace(link)).notes[0].text).toMatch(/centre of its view/);
});

test('a geo: URI gives its height', async () =>
  expect(await findPlace('geo:1,2,300')).toEqual({ lat: 1, lon: 2, heightM: 300 }));

test('airports and runways keep their meaning, and other squares are read', async () => {
  for (const code of ['KS19', 'fa54']) expect((await findPlace(code)).name).toBe(code.toUpperCase());
  expect(['KS19', 'ATL 26', 'BOS 04R', 'KMCI/19L', 'St. Louis/MO'].filter(looksLikePosition)).toEqual([]);
  expect(await findPlace('FN42')).toMatchObject({ lat: 42.5, lon: -71, notes: [{ level: 'doubt' }] });
});

test('a dotted angle needs its letter, or it may be a date', () => {
  expectWithin(parseAngle('W001.20.30.500', 'lon'), -1.341806, 1e-6);
  expect(() => parseAngle('21.12.26', 'lat')).toThrow(/not a latitude/);
});

test.each([
  ['18S 323394 4307396', /"18 north" for 38.9°N 77.04°W, or "18 south" for 51.36°S/],
  ['19 330357 4691803', /names no hemisphere/],
  ['19K 330357 4691803', /not in band K/],
  ['61N 330357 4691803', /no zone 61/],
  ['19TCG303579180', /as many digits/],
  ['19TKG3035791803', /19T has no square KG/],
  ['19TCS3035791803', /19T has no square CS/],
  ['N051.10.61.000 E001.20.30.500', /not an airport code/],
  ['9G8F+6X', /needs its town/],
  ['9G8F+6X Springfield', /several towns/],
  ['9G8F+6X Paris, Texas', /not a known city/],
  ['XXVC9G8F+6X', /not a plus code of any place/],
  ['geo:0,0?q=1+Main+Street', /holds no position/],
  ['geo:95,0', /beyond 90/],
  ['geo:1,2;crs=moon', /not on WGS-84/],
  ['https://maps.app.goo.gl/AbC123', /shortened link.*offline/],
  ['https://www.google.com/maps/dir/Boston/Salem/@42.4,-71,11z', /directions/],
  ['https://www.openstreetmap.org/node/123', /holds no position/],
  ['https://example.org/?ll=10,20', /holds no position/],
])('%s is refused', (text, cause) => expect(findPlace(text)).rejects.toThrow(cause));
