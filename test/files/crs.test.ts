import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findCrs } from '../../src/files/crs/crs.ts';
import { getEarth, InputError } from '../../src/index.ts';

/** Each has the x and y that cs2cs 9.1 gives for a place, and the system as ESRI writes it, with no TOWGS84. */
const SYSTEMS = readFileSync('test/fixtures/coordinate-systems.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
/** For old datums, cs2cs may choose a grid or another published shift. It moves GDA94 by 1.8 m, too. */
const OLD_DATUM_ERROR_M = {
  27700: 5,
  31467: 3,
  27572: 5,
  27200: 4,
  21781: 2,
  26714: 10,
  4230: 10,
  4301: 10,
  2039: 10,
};
const gapM = (a, b) => getEarth().inverse(a, b).distanceM;

test.each(SYSTEMS)('EPSG:$code agrees with cs2cs, by its code and by its .prj', async (system) => {
  const { code, x, y, prj } = system;
  for (const text of [`EPSG:${code}`, prj]) {
    const crs = await findCrs(text);
    const position = crs.toLatLon(x, y);
    expect(gapM(position, system)).toBeLessThan(OLD_DATUM_ERROR_M[code] ?? (code === 3577 ? 2 : 1));
    expect(gapM(crs.toLatLon(...crs.fromLatLon(position)), position)).toBeLessThan(0.02);
    if (code in OLD_DATUM_ERROR_M) expect(crs.warnings).toEqual([expect.stringMatching(/approximate/)]);
  }
});

test.each([
  '32632',
  ' epsg:32632 ',
  'EPSG:32632+5773',
  '+init=epsg:32632',
  'urn:ogc:def:crs:EPSG::32632',
  'urn:ogc:def:crs:EPSG:6.18.3:32632',
  'http://www.opengis.net/def/crs/EPSG/0/32632',
  '+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs',
  '+proj=tmerc +lon_0=9 +k=0.9996 +x_0=5e+05 +ellps=WGS84',
  SYSTEMS[0].prj.replaceAll(',', ',\r\n  '),
  `${SYSTEMS[0].prj},VERTCS["EGM96",VDATUM["EGM96"],UNIT["Meter",1.0]]`,
])('%s is UTM zone 32N', async (text) => {
  const crs = await findCrs(text);
  expect(gapM(crs.toLatLon(443515.07, 5261002.31), { lat: 47.5, lon: 8.25 })).toBeLessThan(0.01);
  expect(crs).toMatchObject({ isGeographic: false, warnings: [] });
});

test.each(['EPSG:4258', 'EPSG:4269', 'EPSG:7844', 'EPSG:4151', 'urn:ogc:def:crs:OGC:1.3:CRS84'])(
  'the modern datum of %s needs no shift and no warning',
  async (text) => {
    const crs = await findCrs(text);
    expect(gapM(crs.toLatLon(8.25, 47.5), { lat: 47.5, lon: 8.25 })).toBeLessThan(0.01);
    expect(crs).toMatchObject({ isGeographic: true, warnings: [] });
  },
);

test('a datum with no known shift is warned of, and one that the text gives is used', async () => {
  const prj = (shift) =>
    `GEOGCS["Mine",DATUM["Mine",SPHEROID["Bessel",6377397.155,299.1528128]${shift}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]`;
  expect((await findCrs(prj(''))).warnings).toEqual([expect.stringMatching(/No shift.*hundreds of metres/)]);
  const shifted = await findCrs(prj(',TOWGS84[674.374,15.056,405.346,0,0,0,0]'));
  expect(gapM(shifted.toLatLon(8, 47), (await findCrs('4150')).toLatLon(8, 47))).toBeLessThan(0.01);
});

test.each([
  'EPSG:99999',
  'somewhere',
  '',
  'EPSG:4978',
  'EPSG:4807',
  'EPSG:5513',
  'EPSG:4087',
  'LOCAL_CS["Site",UNIT["metre",1]]',
  'PROJCS["Cut short",GEOGCS[',
  '+proj=utm +datum=WGS84',
  '+proj=utm +zone=32 +ellps=unheard',
  '+proj=utm +zone=32 +datum=WGS84 +units=furlong',
  '+proj=tmerc +lon_0=9d30 +datum=WGS84',
])('"%s" is refused', async (text) => {
  await expect(findCrs(text)).rejects.toThrow(InputError);
});

const BOGOTA =
  'PROJCS["Colombia_Bogota_Zone",GEOGCS["GCS_Bogota",DATUM["D_Bogota",SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",1000000.0],PARAMETER["False_Northing",1000000.0],PARAMETER["Central_Meridian",-74.0809166666667],PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",4.59904722222222],UNIT["Meter",1.0]]';
const ISRAEL =
  'PROJCS["Israeli_Grid_05-12",GEOGCS["IG05(2012)_Intermediate_CRS",DATUM["IG05(2012)_Intermediate_Datum",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",219529.584],PARAMETER["False_Northing",626907.39],PARAMETER["Central_Meridian",35.2045169444444],PARAMETER["Scale_Factor",1.0000067],PARAMETER["Latitude_Of_Origin",31.7343936111111],UNIT["Meter",1.0]]';

test.each([
  // PROJ picks a regional shift there, half a metre from the national one.
  ['Bogota, as ESRI names it', BOGOTA, 1_000_000, 1_000_000, 4.5962, -74.077509, 0.5],
  ['IG05/12, as ESRI names it', ISRAEL, 219_500, 631_500, 31.776181, 35.204902, 10],
  ['a code that EPSG superseded', 'ESRI:102718', 988_000, 212_000, 40.74856676, -73.98646595, 0.01],
  ['Korean 1985', 'EPSG:5174', 198_000, 450_000, 37.5522657, 126.9781545, 0.05],
  ['Macao 1920', 'EPSG:8433', 20_000, 20_000, 22.21119963, 113.53947169, 0.05],
])('%s is placed rightly', async (_, text, x, y, lat, lon, errorM) =>
  expect(gapM((await findCrs(text)).toLatLon(x, y), { lat, lon })).toBeLessThan(errorM),
);

test('an unknown datum is warned of even on GRS 80, and a modern one is not', async () => {
  const warningsOf = async (name) =>
    (await findCrs(ISRAEL.replaceAll(/IG05\(2012\)_Intermediate_\w+/g, name))).warnings;
  expect(await warningsOf('D_Harbour_Survey')).toEqual([
    expect.stringMatching(/D_Harbour_Survey is not known/),
  ]);
  for (const name of ['D_North_American_1983_HARN', 'D_ETRS_1989', 'GDA2020'])
    expect(await warningsOf(name)).toEqual([]);
});
