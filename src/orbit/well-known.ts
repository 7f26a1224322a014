import { InputError, quoted } from '../base/input-error.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { parseAngle } from '../text/coordinates.ts';
import { abridgedList } from '../text/display.ts';
import { fold } from '../text/fold.ts';
import type { GsoSatellite } from './gso.ts';
import { INCLINATIONS_DEG, LANDMARKS, NOMINAL_LONGITUDES, WELL_KNOWN_DATE } from './well-known-table.ts';

const MAX_SUGGESTED = 5;
/** Names that share fewer first letters than this are not of one fleet. */
const MIN_SHARED_LETTERS = 4;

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
