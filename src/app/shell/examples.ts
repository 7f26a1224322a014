import type { Input, Kind } from '../../analyses/registry.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { placesOfGxt } from '../../places/import/gxt.ts';
import { writeMadeUpBeam } from '../../places/import/made-up-beam.ts';
import { exampleApproach } from '../../procedures/example.ts';
import type { Uses } from '../../scenario/references.ts';
import type { ScenarioEntry } from '../../scenario/scenario.ts';
import type { Units } from '../../text/display.ts';
import { ROUND_THE_ROCKIES } from './radar-examples.ts';
import { northAtlantic, OVER_THE_ARCTIC, TO_SINGAPORE } from './route-examples.ts';

export type Example = {
  [K in Kind]: {
    readonly title: string;
    /** The publication that it is from, or what in it is made up. */
    readonly source?: string;
    readonly kind: K;
    readonly input: Input<K>;
    readonly uses?: Uses;
    /** The layers that it uses, each with an id. */
    readonly sources?: readonly ScenarioEntry[];
    readonly earth?: string;
    readonly compare?: string;
    readonly units?: Units;
  };
}[Kind];

const { places, shapes, style } = placesOfGxt(writeMadeUpBeam(), 'made-up.gxt');
const { ft, nm } = METRES_PER;
const BOSTON = { name: 'Boston', lat: 42.36, lon: -71.06 };

// prettier-ignore
const KMCI_FIXES = [['UMREW', 1.9, 1640], ['FELUR', 4.9, 2600], ['REMNS', 6.2, 3000], ['ZASBO', 9.3, 4000], ['YOVNU', 12.4, 5000], ['GAYLY', 15.5, 6000]] as const;
// prettier-ignore
const ETSI_CASES = [[5, 74.313], [30, 71.88], [70, 38.046], [30, -71.88], [1, 0.744]] as const;
// prettier-ignore
const CITIES = [
  ['Seattle', 47.61, -122.33], ['San Francisco', 37.77, -122.42], ['Los Angeles', 34.05, -118.24],
  ['Calgary', 51.05, -114.07], ['Denver', 39.74, -104.99], ['Mexico City', 19.43, -99.13], ['Dallas', 32.78, -96.8],
  ['Chicago', 41.88, -87.63], ['Atlanta', 33.75, -84.39], ['Miami', 25.76, -80.19], ['Montreal', 45.5, -73.57],
  ['Halifax', 44.65, -63.58],
] as const;
const WORLDWIDE = { southLat: -74, northLat: 74 };
const TILTED_POLARIZER = {
  ...WORLDWIDE,
  mount: 'polarizer',
  tiltDeg: 22,
  beamCentre: { lat: 50, lon: 5 },
} as const;

const MADE_UP_EPFD = {
  place: BOSTON,
  satelliteLon: -98,
  dishM: 1,
  frequencyHz: 17.8e9,
  walker: 'star:87.9:774/18/9@1200km',
  madeUpMask: true,
  exclusionDeg: 10,
  maskDeg: 25,
  durationS: 14 * 86_400,
};

const ELLIPSE = {
  southLat: -20,
  northLat: 20,
  pattern: 'made-up-ellipse',
  limit: 's580',
  dishM: 1.2,
  frequencyHz: 14.25e9,
} as const;

function figure(title: string, input: Input<'envelope'>): Example {
  return { title, source: 'ETSI TR 102 375', kind: 'envelope', earth: 'etsi', input };
}

/** By the job that they show. */
export const EXAMPLES: Record<string, readonly Example[]> = {
  'Plan a route': [
    {
      title: 'Boston to Tokyo',
      source: 'Volpe memorandum',
      kind: 'route',
      earth: 'wgs84',
      compare: 'terps',
      units: 'nm',
      input: {
        paths: [
          [
            { name: 'BOS', lat: 42.3629722, lon: -71.0064167 },
            { name: 'NRT', lat: 35.7647, lon: 140.3864 },
          ],
        ],
        crossingLat: 67,
      },
    },
    { title: 'New York to Hong Kong loses the GSO arc', kind: 'route', units: 'nm', input: OVER_THE_ARCTIC },
    {
      title: 'Countries under London to Singapore',
      kind: 'within',
      input: {},
      uses: { members: [{ layer: 'route', where: 'role = leg' }], areas: [{ layer: 'countries' }] },
      sources: [{ id: 'route', kind: 'route', name: 'London to Singapore', input: TO_SINGAPORE }],
    },
    ...[60, 120].map((minutes): Example => ({
      title: `North Atlantic at ${minutes} minutes`,
      kind: 'route',
      units: 'nm',
      input: northAtlantic(minutes),
    })),
  ],
  'See who is covered': [
    {
      title: 'North Truro radar',
      source: 'Volpe memorandum',
      kind: 'radar',
      earth: 'terps',
      units: 'nm',
      input: {
        places: [{ name: 'North Truro', lat: 42.034531, lon: -70.054272 }],
        antennaM: 224 * ft,
        altitudesM: [3000 * ft, 10_000 * ft, 25_000 * ft],
        maxRangeM: 250 * nm,
      },
    },
    { title: 'Radar gaps in the Rockies', source: 'Made-up sites', kind: 'radar', input: ROUND_THE_ROCKIES },
    {
      title: 'The three WAAS footprints',
      source: 'Volpe memorandum',
      kind: 'footprint',
      earth: 'wgs84',
      input: {
        satellites: [
          { name: 'AMR', lat: 0, lon: -98 },
          { name: 'CRE', lat: 0, lon: -107.3 },
          { name: 'CRW', lat: 0, lon: -133 },
        ],
        elevationsDeg: [5],
      },
    },
    {
      title: 'How much of Australia a beam covers',
      source: 'A made-up beam',
      kind: 'within',
      input: {},
      uses: {
        members: [{ layer: 'countries', where: 'name = Australia' }],
        areas: [{ layer: 'beam', where: 'gainDb = -4' }],
      },
      sources: [{ id: 'beam', kind: 'places', name: 'Made-up beam', input: { places, shapes }, style }],
    },
  ],
  'Check an approach': [
    {
      title: 'Approach to KMCI 19L',
      source: 'Volpe memorandum',
      kind: 'approach',
      earth: 'terps',
      units: 'nm',
      input: {
        threshold: { name: 'KMCI/19L', lat: 39.3068724, lon: -94.7014785 },
        courseDeg: 192.8912,
        thresholdM: 978 * ft,
        tchM: 59 * ft,
        fixes: KMCI_FIXES.map(([name, distanceNm, minimumFt]) => ({
          name,
          distanceM: distanceNm * nm,
          minimumM: minimumFt * ft,
        })),
      },
    },
    {
      title: 'A made-up approach',
      source: 'ARINC 424',
      kind: 'approach',
      units: 'nm',
      input: exampleApproach(),
    },
  ],
  'Run an earth station': [
    {
      title: 'Which cities see all five satellites?',
      kind: 'station',
      input: {
        places: CITIES.map(([name, lat, lon]) => ({ name, lat, lon })),
        satellites: [-139, -125, -101, -87, -58].map((lon) => ({ lon })),
        maskDeg: 10,
      },
    },
    {
      title: 'Sun outages at Washington',
      kind: 'station',
      input: {
        places: [{ name: 'Washington', lat: 38.9072, lon: -77.0369 }],
        satellites: [{ name: 'SES-1', lon: -101 }],
        sunOutagesYear: 2027,
        dishM: 2.4,
        frequencyHz: 4e9,
        timeZone: 'America/New_York',
      },
    },
  ],
  'Keep a constellation off the GSO arc': [
    {
      title: 'One satellite to drag',
      kind: 'alpha',
      earth: 'itu',
      input: {
        place: { lat: 45, lon: 0 },
        satellite: { lat: 41.5, lon: 4, heightM: 550_000 },
        exclusionDeg: 10,
        maskDeg: 10,
      },
    },
    {
      title: '10,000 satellites over Boston',
      kind: 'alpha',
      input: { place: BOSTON, walker: 'large', maskDeg: 25, exclusionDeg: 18 },
    },
    {
      title: 'A day with no usable satellite?',
      kind: 'alpha',
      input: {
        place: { name: 'Singapore', lat: 1.29, lon: 103.85 },
        walker: 'iridium',
        maskDeg: 8,
        exclusionDeg: 10,
        durationS: 86_400,
      },
    },
    {
      title: 'Does this constellation protect that dish?',
      source: 'On a made-up mask',
      kind: 'epfd',
      earth: 'itu',
      input: MADE_UP_EPFD,
    },
    {
      title: 'Where is it worst?',
      source: 'On a made-up mask',
      kind: 'epfd',
      earth: 'itu',
      input: { ...MADE_UP_EPFD, map: true },
    },
  ],
  'Check an antenna towards the arc': [
    { title: 'Made-up ellipse, aligned: passes', kind: 'envelope', input: { ...ELLIPSE, mount: 'aligned' } },
    { title: 'Made-up ellipse, az-el: fails', kind: 'envelope', input: { ...ELLIPSE, mount: 'az-el' } },
    ...ETSI_CASES.map(([lat, satelliteLon], index): Example => ({
      title: `Table 1, case ${index + 1}: ${lat}°N`,
      source: 'ETSI TR 102 375',
      kind: 'shadow',
      earth: 'etsi',
      input: { place: { lat, lon: 0 }, satelliteLon, mount: 'az-el' },
    })),
    figure('Figure 15: az-el mount', { ...WORLDWIDE, mount: 'az-el' }),
    figure('Figure 16: az-el, 35° to 65°', { southLat: 35, northLat: 65, mount: 'az-el' }),
    figure('Figure 22: aligned mount', { ...WORLDWIDE, mount: 'aligned' }),
    figure('Figure 27: polarizer, 22° tilt', TILTED_POLARIZER),
    figure('Figure 32: equatorial mount', { ...WORLDWIDE, mount: 'equatorial' }),
    figure('Figure 34: pole-axis errors', {
      ...WORLDWIDE,
      mount: 'equatorial',
      poleAzimuthErrorDeg: 4,
      poleElevationErrorDeg: 3,
    }),
    figure('Figure 35: inner contour', { ...TILTED_POLARIZER, fieldErrorDeg: 1, leastOffsetDeg: 3 }),
  ],
  'See how wrong a sphere is': [
    { title: 'Error map of the sphere', kind: 'accuracy', earth: 'wgs84', input: { from: BOSTON } },
    {
      title: 'Accuracy of the sphere',
      source: 'Volpe memorandum',
      kind: 'accuracy',
      earth: 'wgs84',
      units: 'nm',
      input: {},
    },
  ],
};
