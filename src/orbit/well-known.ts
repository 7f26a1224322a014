import { InputError, quoted } from '../base/input-error.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { parseAngle } from '../text/coordinates.ts';
import { abridgedList } from '../text/display.ts';
import { fold } from '../text/fold.ts';
import type { GsoSatellite } from './gso.ts';

const MAX_SUGGESTED = 5;
/** Names that share fewer first letters than this are not of one fleet. */
const MIN_SHARED_LETTERS = 4;

/** When the longitudes below were checked. Operators move satellites. */
export const WELL_KNOWN_DATE = 'April 2026';

/**
 * One satellite for each slot in common use, from west to east. By CelesTrak's GEO element sets of late April 2026,
 * each was holding its station, with a daily mean longitude within 0.1° of this one.
 */
const NOMINAL_LONGITUDES: Record<string, number> = {
  'Yamal 300K': -177,
  'SES-22': -139,
  'GOES 18': -137,
  'SES-19': -134.9,
  'Galaxy 33': -133,
  'SES-21': -131,
  'SES-15': -129.1,
  'Galaxy 37': -127,
  'Galaxy 30': -125,
  'Galaxy 18': -123,
  'Galaxy 31': -121,
  'EchoStar 14': -118.9,
  'Eutelsat 117 West B': -117,
  'ViaSat-1': -115.1,
  'Eutelsat 115 West B': -114.9,
  'Anik F2': -111.1,
  'EchoStar 23': -109.9,
  'Anik G1': -107.3,
  'EchoStar 17': -107.1,
  'SES-11': -105,
  'SES-18': -103.1,
  'DirecTV 15': -102.9,
  'SES-1': -101,
  'DirecTV 14': -99.2,
  'Galaxy 16': -99,
  'Inmarsat 4-F3': -98,
  'EchoStar 19': -97.1,
  'Galaxy 19': -97,
  'Jupiter 3': -95.2,
  'Intelsat 30': -95,
  'Galaxy 35': -93.1,
  'Nimiq 6': -91.1,
  'Galaxy 32': -91,
  'Galaxy 36': -89,
  'ViaSat-3 F1': -88.9,
  'SES-2': -87,
  'Star One D1': -84,
  'Nimiq 4': -82,
  'Arsat 2': -81,
  'Sky Mexico-1': -78.8,
  'QuetzSat 1': -77,
  'GOES 19': -75.2,
  'Star One C3': -75,
  'Nimiq 5': -72.7,
  'Arsat 1': -71.8,
  'Star One D2': -70,
  'ViaSat-2': -69.9,
  'SES-17': -67.1,
  'SES-10': -66.9,
  'Eutelsat 65 West A': -65.2,
  'Telstar 19V': -63,
  'EchoStar 16': -61.5,
  'Amazonas Nexus': -61,
  'Intelsat 21': -58,
  'Intelsat 34': -55.5,
  'Inmarsat 5-F2': -55,
  'Intelsat 23': -53,
  'SES-14': -47.5,
  'Intelsat 14': -45,
  'Intelsat 32e': -43.2,
  'SES-6': -40.5,
  'Telstar 11N': -37.5,
  'Hispasat 36W-1': -36,
  'Intelsat 35e': -34.5,
  'Hispasat 30W-6': -30,
  'Alcomsat 1': -24.8,
  'SES-4': -22,
  'Intelsat 37e': -18,
  'Telstar 12V': -15,
  'Express-AM8': -14,
  'Eutelsat 8 West B': -8,
  'Eutelsat 7 West A': -7.3,
  'Nilesat 301': -7,
  'Eutelsat 5 West B': -5,
  'Dror 1': -4,
  'ABS-3A': -3,
  'Intelsat 10-02': -1,
  'Thor 7': -0.7,
  'Meteosat-12': -0.3,
  'BulgariaSat-1': 1.9,
  'Eutelsat Konnect VHTS': 2.7,
  'Eutelsat 3B': 3.1,
  'Astra 4A': 4.8,
  'SES-5': 5,
  'Eutelsat 7C': 7,
  'Eutelsat 9B': 9,
  'Eutelsat 10B': 10,
  'Hotbird 13G': 13,
  'Eutelsat 16A': 16,
  'Amos-17': 17,
  'Astra 1P': 19.2,
  'Arabsat-5C': 20,
  'Eutelsat 21B': 21.6,
  'Astra 5B': 23.5,
  Alphasat: 24.9,
  "Es'hail 2": 25.8,
  'Badr 8': 26,
  'Astra 2G': 28.2,
  'Arabsat-6A': 30.5,
  'Türksat 5A': 31,
  'Eutelsat 36D': 35.9,
  'Express-AMU1': 36.1,
  'Paksat-MM1': 38.2,
  'Hellas Sat 3': 39,
  'Express-AM7': 40,
  'Türksat 6A': 42,
  'NigComSat 1R': 42.5,
  'Thuraya-4': 44.3,
  'Azerspace 2': 45.1,
  'Azerspace 1': 46,
  'Yamal 601': 49,
  'Türksat 4B': 50,
  'TurkmenAlem 52E': 52,
  'Yahsat 1A': 52.5,
  'Yamal 402': 54.9,
  'Express-AT2': 56,
  'NSS-12': 57,
  'KazSat-3': 58.5,
  'Intelsat 39': 62,
  'Inmarsat 5-F1': 62.6,
  'Intelsat 17': 66,
  'Intelsat 20': 68.5,
  'Eutelsat 70B': 70.5,
  'Intelsat 22': 72.1,
  'GSAT-11': 74,
  'ABS-2': 75,
  'Elektro-L 3': 76,
  'Apstar-7': 76.5,
  'Thaicom 8': 78.5,
  'Express 80': 80,
  'INSAT-3DS': 82,
  'GSAT-30': 83,
  'Inmarsat 6-F1': 83.8,
  'Intelsat 15': 85.2,
  'ST-2': 88,
  'Yamal 401': 90,
  'Measat 3d': 91.5,
  'ChinaSat 9C': 92.2,
  'GSAT-15': 93.5,
  'SES-12': 95,
  'Express 103': 96.5,
  'AsiaSat 5': 100.5,
  'ChinaSat 9B': 101.4,
  'Express-AMU3': 103,
  'Fengyun 4B': 104.7,
  'AsiaSat 7': 105.5,
  'Telkom 4': 108,
  'SES-9': 108.3,
  'BSAT-4A': 109.8,
  'JCSAT-110A': 110.1,
  'Koreasat 5A': 113.1,
  'ChinaSat 6E': 115.5,
  'Koreasat 6A': 116,
  'Telkom 3S': 118,
  'Thaicom 4': 119.5,
  'AsiaSat 9': 122.1,
  'JCSAT-13': 124,
  'ChinaSat 6D': 125,
  'QZS-3': 127,
  'JCSAT-3A': 128,
  'GEO-Kompsat-2A': 128.2,
  'Vinasat-1': 132,
  'Apstar-6C': 134,
  'Telstar 18V': 138,
  'Express-AM5': 140,
  'Sky Muster 1': 140.3,
  'Himawari 9': 140.7,
  'Inmarsat 4-F2': 143.5,
  'Sky Muster 2': 144.8,
  'Nusantara Satu': 146,
  'Kacific 1': 150,
  'Optus D1': 152,
  'JCSAT-2B': 154,
  'Optus 10': 156,
  'ABS-6': 159,
  'Koreasat 6': 159.9,
  'Superbird-B3': 162,
  'Intelsat 19': 166,
  'Horizons-3e': 169,
  'Eutelsat 172B': 172,
  'Inmarsat 4-F1': 178.1,
  'Inmarsat 5-F3': 179.6,
  'Intelsat 18': 180,
};

/** Those that are no longer held on the equator, to the nearest degree, from the same element sets. */
const INCLINATIONS_DEG: Record<string, number> = {
  'Anik F2': 3,
  'Inmarsat 4-F3': 4,
  Alphasat: 3,
  'Yamal 402': 1,
  'Inmarsat 4-F2': 5,
  'Optus D1': 3,
  'Inmarsat 4-F1': 5,
};

/** Widely known, and spread round the ring so that about six are in view anywhere. They stand for the list on a map. */
// prettier-ignore
const LANDMARKS: readonly string[] = [
  'GOES 18', 'EchoStar 14', 'Galaxy 19', 'Sky Mexico-1', 'Intelsat 21', 'Hispasat 30W-6', 'Nilesat 301', 'Astra 1P',
  'Türksat 6A', 'Intelsat 20', 'Measat 3d', 'AsiaSat 9', 'Himawari 9', 'Optus 10', 'Intelsat 18',
];

export function isLandmark(name: string): boolean {
  return LANDMARKS.includes(name);
}

export function wellKnownSatellites(): { name: string; lon: number }[] {
  return Object.entries(NOMINAL_LONGITUDES).map(([name, lon]) => ({ name, lon }));
}

function keyOf(name: string): string {
  return fold(name).replace(/[^a-z0-9]/g, '');
}

export function wellKnownSatellite(text: string): GsoSatellite | undefined {
  const key = keyOf(text);
  return wellKnownSatellites().find(({ name }) => keyOf(name) === key);
}

/** Those with the text in their names, whatever its case, accents and spaces. */
export function wellKnownMatching(text: string): GsoSatellite[] {
  const key = keyOf(text);
  return wellKnownSatellites().filter(({ name }) => keyOf(name).includes(key));
}

/** Those within half a degree, the nearest first. */
export function wellKnownNear(lon: number): GsoSatellite[] {
  const gapDeg = (satellite: GsoSatellite): number => Math.abs(wrap180(satellite.lon - lon));
  return wellKnownSatellites()
    .filter((satellite) => gapDeg(satellite) <= 0.5)
    .sort((a, b) => gapDeg(a) - gapDeg(b));
}

/** Those that share the most of its first letters, as Astra 2G does with Astra 2E. */
function findSiblings(text: string): string[] {
  const [key, names] = [keyOf(text.slice(0, 40)), Object.keys(NOMINAL_LONGITUDES)];
  for (let length = key.length; length >= MIN_SHARED_LETTERS; length--) {
    const found = names.filter((name) => keyOf(name).startsWith(key.slice(0, length)));
    if (found.length > 0) return found;
  }
  return [];
}

/** A longitude such as `98W`, or the name of a well-known satellite. */
export function parseGsoSatellite(text: string): GsoSatellite {
  const known = wellKnownSatellite(text);
  if (known) return known;
  if (!/^\s*(?!east|west)\p{L}{2}/iu.test(text)) return { lon: parseAngle(text, 'lon') };
  const matching = wellKnownMatching(text).map(({ name }) => name!);
  const names = matching.length > 0 ? matching : findSiblings(text);
  const hint = keyOf(text) && names.length > 0 ? ` Did you mean ${abridgedList(names, MAX_SUGGESTED)}?` : '';
  throw new InputError(
    `${quoted(text.trim())} is not a longitude or a well-known satellite.${hint} Give a longitude such as 98W, or a whole name.`,
  );
}

/** A comma between digits is a decimal mark, and a space parts only longitudes that end in E or W. */
const BETWEEN_SATELLITES = /,? and |;|(?<=[a-z]),|,(?=-| ?[a-z]{2}| )|(?<=\d°?[EW]) (?=[-\d])/i;

/** Such as `139W, 125W and Galaxy 19`. */
export function parseGsoSatellites(text: string): GsoSatellite[] {
  const items = text.replace(/\s+/g, ' ').split(BETWEEN_SATELLITES);
  const filled = items.filter((item) => item.trim() !== '');
  return (filled.length > 0 ? filled : [text]).map((item) => parseGsoSatellite(item.trim()));
}

/** The notes for a result that shows the built-in list, or that took a satellite's longitude from it. */
export function wellKnownNotes(satellites: readonly GsoSatellite[], showsList = false): string[] {
  const names = satellites.flatMap(({ name = '', lon }) => (NOMINAL_LONGITUDES[name] === lon ? [name] : []));
  if (names.length === 0 && !showsList) return [];
  return [
    `Named satellites are at their nominal longitudes of ${WELL_KNOWN_DATE}, checked against CelesTrak’s element sets.`,
    ...names
      .filter((name) => name in INCLINATIONS_DEG)
      .map(
        (name) =>
          `${name} is taken to be over the equator, but swings about ${INCLINATIONS_DEG[name]}° north and south each day.`,
      ),
  ];
}

/** How far a listed satellite swings north and south of the equator each day. 0 for any other. */
export function swingDeg({ name = '', lon }: GsoSatellite): number {
  return NOMINAL_LONGITUDES[name] === lon ? (INCLINATIONS_DEG[name] ?? 0) : 0;
}
