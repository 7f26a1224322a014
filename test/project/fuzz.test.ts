import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readPattern } from '../../src/antenna/pattern/read.ts';
import { readLink } from '../../src/scenario/scenario-file.ts';
import { readElements } from '../../src/orbit/elements/read.ts';
import {
  analyse,
  findApproach,
  findPaths,
  findPlace,
  InputError,
  parseCoordinates,
  parseLength,
  readHorizon,
  readPlaces,
  readSatellites,
  readScenario,
  readTerrain,
  tracePaths,
} from '../../src/index.ts';
import { walkerConstellation } from '../../src/orbit/walker.ts';
import { findRouteString } from '../../src/places/route-string.ts';
import { endsInFile } from '../../src/places/runway-file.ts';
import { findRanges } from '../../src/places/typed-ranges.ts';
import { EXAMPLE_LINES } from '../../src/procedures/example.ts';
import { bytesOf, fileOf, holds } from '../support/reference.ts';
import {
  adfFile,
  cstFile,
  ESRI_RINGS,
  geoPackage,
  HFSS_CUTS,
  POINT_BLOB,
  TOPOLOGY,
} from '../support/formats.ts';
import {
  graspCuts,
  planetFile,
  maskXml,
  OMM,
  operatingXml,
  ORBITS,
  SITES,
  tle,
  xlsx,
} from '../support/samples.ts';

const SPLINTERS = [
  '',
  '"',
  ',',
  ';',
  '\n',
  '-',
  '.',
  '9',
  'e',
  '999999999999',
  '1e999',
  '°',
  'N',
  '<',
  '>',
  '{',
  '[',
  ']',
  'null',
  ' ',
  '\t',
  '\0',
  '__proto__',
  'é',
].map(bytesOf);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(6), fc.constantFrom(...SPLINTERS)), {
  minLength: 1,
  maxLength: 4,
});

function damaged(sample, changes) {
  let bytes = [...(typeof sample === 'string' ? bytesOf(sample) : sample)];
  for (const [at, removed, added] of changes)
    bytes = bytes.toSpliced(at % (bytes.length + 1), removed, ...added);
  return Uint8Array.from(bytes);
}

/** The keys that hold NaN or an infinity. */
function unsoundNumbersIn(value, key = '', found = []) {
  if (typeof value === 'number' && !Number.isFinite(value)) found.push(key);
  if (typeof value === 'object' && !ArrayBuffer.isView(value))
    for (const inner in value) unsoundNumbersIn(value[inner], inner, found);
  return found;
}

const asText = (read) => (bytes) => read(new TextDecoder().decode(bytes));
async function places(bytes) {
  const read = await readPlaces(fileOf(bytes));
  return read.type === 'routes' ? read : analyse('places', { places: read.places, shapes: read.shapes });
}
const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/faults/${name}`));
const SHAPEFILE = unzipSync(fixture('shapefile.zip'));
const POLYGON = {
  type: 'Feature',
  properties: { name: 'A' },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [170, 1],
        [-170, 1],
        [-170, 9],
        [170, 1],
      ],
    ],
  },
};
const KML =
  '<kml><Placemark><name>A</name><Point><coordinates>1,2,3</coordinates></Point></Placemark><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 5,0 5,5 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>';

const CUTS = 'offAxisDeg,planeDeg,gainDbi\n0,0,40\n2,0,20\n2,90,18\n5,180,16\n';
const shadowWith = (key) => (bytes) =>
  analyse('shadow', {
    place: { lat: 40, lon: 10 },
    satelliteLon: 10,
    mount: 'az-el',
    pattern: fileOf(CUTS),
    [key]: fileOf(bytes),
  });
const pattern = (bytes) => readPattern(fileOf(bytes));
const MASK = maskXml({ 0: { 0: { 0: -170, 9: -165 }, 20: { 0: -150, 9: -155 } } });
const OPERATING = operatingXml(
  '<min_exclude c="0"><exclusion_zone_angle a="0">12</exclusion_zone_angle></min_exclude><max_co_freq a="0">2</max_co_freq><min_elev a="0"><elev_angle b="0">15</elev_angle></min_elev>',
);
const epfdWith = (key) => (bytes) =>
  analyse('epfd', {
    ...{
      place: { lat: 0, lon: 10 },
      satelliteLon: 10,
      dishM: 1,
      frequencyHz: 17.8e9,
      stepS: 60,
      durationS: 600,
    },
    ...{ pfdMask: fileOf(MASK), orbits: fileOf(ORBITS.join('\n')), [key]: fileOf(bytes) },
  });

test.each([
  ['coordinates', `42°21'47"N 71°00'23"W`, asText(parseCoordinates)],
  ['lengths', '12,500.5 ft', asText(parseLength)],
  ['paths', 'BOS-NRT, 42.3,-71 to LHR', asText(findPaths)],
  ['Walker', 'star:86:12/6/2@780km', asText((text) => walkerConstellation(text).orbiters.at(-1).stateAt(0))],
  ['CSV', SITES.join('\n'), places],
  ['fixed width', 'NAME   LAT   LON\n------ ----- -----\nA b    10.5  20.5\nC      -1.5  3.25\n', places],
  ['routes', 'from,to\nBOS,NRT\nLHR,JNB\n', places],
  ['xlsx', xlsx(SITES), places],
  [
    'GeoJSON',
    JSON.stringify({
      type: 'FeatureCollection',
      features: [POLYGON, { type: 'Feature', geometry: { type: 'Point', coordinates: [1, 2] } }],
    }),
    places,
  ],
  ['KML', KML, places],
  ['KMZ', zipSync({ 'doc.kml': bytesOf(KML) }, { mtime: '2026-01-01' }), places],
  [
    'GPX',
    '<gpx><wpt lat="1" lon="2"><ele>5</ele></wpt><trk><trkseg><trkpt lat="1" lon="2"/><trkpt lat="2" lon="3"/></trkseg></trk></gpx>',
    places,
  ],
  ...Object.entries({
    'gx:Track':
      '<kml><Placemark><Track><altitudeMode>absolute</altitudeMode><when>2025-05-01T10:00:00Z</when><when>2025-05-01T10:01:00Z</when><coord>1 2 300</coord><coord>1.1 2 900</coord></Track></Placemark></kml>',
    FlightRadar24:
      'Timestamp,Callsign,Position,Altitude,Speed,Direction\n1700000000,A1,"2.5,1.5",0,9,90\n1700000060,A1,"2.5,1.6",900,9,90\n',
  }).map(([name, text]) => [
    name,
    text,
    async (bytes) => analyse('route', { paths: tracePaths(await readPlaces(fileOf(bytes))) }),
  ]),
  ...['sites.shp', 'sites.dbf', 'sites.prj'].map((name) => [
    name,
    SHAPEFILE[name],
    (bytes) => places(zipSync({ ...SHAPEFILE, [name]: bytes }, { level: 0 })),
  ]),
  ...['sites.gz', 'sites.topojson', 'esri.json', 'wkt.csv', 'wkb.csv', 'geojson-column.csv']
    .concat('plan.fms', 'plan.fpl', 'plan.pln', 'flight.igc', 'flight-diary.csv')
    .map((name) => [name, fixture(name), places]),
  ['GeoPackage', await geoPackage({ sites: [POINT_BLOB] }), places],
  ['TopoJSON with arcs', JSON.stringify(TOPOLOGY), places],
  ['Esri rings', JSON.stringify(ESRI_RINGS), places],
  [
    'route string',
    'EINN/24 N0450F350 SHA UL9 SHA180040 5220N 53N030W/M082F370 DCT CYQX',
    asText((text) => findRouteString(text, [{ name: 'SHA', lat: 52.7, lon: -8.9 }])),
  ],
  ['ranges', '1380nm@SNN,500km@(KEF,YQX)', asText(findRanges)],
  ['TIA-804 pattern', adfFile(), pattern],
  ['CST pattern', cstFile(), pattern],
  ['HFSS pattern', HFSS_CUTS, pattern],
  ['GXT', fixture('beam.gxt'), places],
  [
    'GXT with an open contour',
    '[GeoMain]\nlong_nom=170\n[COHeader]\n[B1]\ngain=0\np=170;50\n[C1]\ngain=-3\np1=90;30\np2=170;20\np3=-110;30\n',
    places,
  ],
  ['projected GeoJSON', fixture('projected.geojson'), places],
  ['runways', fixture('runways.csv'), (bytes) => endsInFile(fileOf(bytes), ['ZZZZ'])],
  ['MGRS', '32T MT 43515 61002', asText(findPlace)],
  ['UTM', '32N 443515 5261002', asText(findPlace)],
  ['plus code', '8FVCG722+22', asText(findPlace)],
  ['OMM as KVN', fixture('omm.kvn'), (bytes) => readElements(fileOf(bytes))],
  ...['satellites.xml', 'slots.csv'].map((name) => [
    name,
    fixture(name),
    (bytes) => readSatellites(fileOf(bytes)),
  ]),
  ['PVGIS horizon', fixture('pvgis-horizon.txt'), (bytes) => readHorizon(fileOf(bytes))],
  ...['scaled.tif', 'projected.tif', 'level0.dt0', 'grid.asc'].map((name) => [
    name,
    fixture(name),
    (bytes) => readTerrain(fileOf(bytes, name)),
  ]),
  [
    'TLE',
    tle() + tle(),
    (bytes) => analyse('alpha', { place: { lat: 0, lon: 0 }, elements: fileOf(bytes), maskDeg: 80 }),
  ],
  ['OMM', JSON.stringify([OMM]), (bytes) => readElements(fileOf(bytes))],
  ['pfd mask', MASK, epfdWith('pfdMask')],
  ['operating parameters', OPERATING, epfdWith('operating')],
  ['orbits', ORBITS.join('\n'), epfdWith('orbits')],
  ['GRASP cuts', graspCuts({ 0: [16, 40, 20], 90: [14, 40, 18] }), shadowWith('pattern')],
  ['Planet pattern', planetFile('40 dBi'), shadowWith('pattern')],
  ['table of cuts', CUTS, shadowWith('pattern')],
  ['limit', 'offAxisDeg,limitDbi\n1,30\n100,-20\n', shadowWith('limit')],
  [
    'ARINC 424',
    EXAMPLE_LINES.join('\n'),
    async (bytes) => analyse('approach', await findApproach('ZZZZ/R09', fileOf(bytes))),
  ],
  ['bearing and distance', 'BOS 270.5°M 25.5nm var 16W', asText(findPlace)],
  ['horizon', 'az,el\n0,1\n90,2.5\n', (bytes) => readHorizon(fileOf(bytes))],
  [
    'zipped terrain',
    zipSync({ 'hill.tif': fixture('big-endian.tif') }, { mtime: '2026-01-01' }),
    (bytes) => readTerrain(fileOf(bytes)),
  ],
  [
    'scenario',
    JSON.stringify(JSON.parse(readFileSync('test/fixtures/scenario-v1.json', 'utf8'))),
    asText(readScenario),
  ],
  ['link', readFileSync('test/fixtures/link-v1.txt', 'utf8').trim(), asText(readLink)],
])('damaged %s gives a result or a clear error', async (_, sample, read) => {
  // A sample that was refused even when whole would prove nothing.
  await read(damaged(sample, []));
  await holds(
    [edits],
    async (changes) => {
      const outcome = await (async () => read(damaged(sample, changes)))().catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(unsoundNumbersIn(outcome)).toEqual([]);
    },
    300,
  );
});
