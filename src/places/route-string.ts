// The route of an ICAO flight plan, such as `EGLL/27R N0450F350 BPK Q295 CLN DCT 52N003E EHAM`.
import { InputError, quoted } from '../base/input-error.ts';
import { formatPosition, quotedList } from '../text/display.ts';
import { plainSigns } from '../text/numbers.ts';
import { OCEANIC_POINT } from '../text/oceanic-point.ts';
import { airportPlace, findAirport } from './airports.ts';
import { chooseShortest, findByIdent, measureM } from './navaids.ts';
import type { Note } from './note.ts';
import { addNotes, addPathNotes, type Place } from './place.ts';
import { looksLikePosition, readPosition } from './typed-position.ts';

const MAX_WORDS = 1000;
const MAX_NAMESAKES = 50;
const MAX_NAMED = 20;
/** A fix that adds more than this to the way between its neighbours may be a namesake in another region. */
const FAR_DETOUR_M = 1_000_000;

const SPEED_AND_LEVEL = String.raw`(?:[KN]\d{4}|M\d{3})(?:[FA]\d{3}|[SM]\d{4}|VFR|PLUS){1,2}`;
/** Words that say how the route is flown, and not where. */
const MANNER = new RegExp(`^(?:DCT|IFR|VFR|OAT|GAT|${SPEED_AND_LEVEL})$`);
/** What may stand round a point: a cruise climb's mark; and a speed and level, a runway or a time. */
const DECORATED = new RegExp(
  String.raw`^(?:C/)?([A-Z\d]+)(?:/(?:${SPEED_AND_LEVEL}|(?:RWY?)?\d\d[LRC]?|\d{4}))?$`,
);
const COORDINATES = /^\d\d(?:\d\d){0,2}[NS]\d{2,7}[EW]$/;
const FIX_BEARING_DISTANCE = /^([A-Z]{2,5})(\d{3})(\d{3})$/;
/** An airway, an oceanic track, a departure or an arrival. */
const WAY = /^(?:[A-Z]{1,3}\d{1,4}[A-Z]?|[A-Z]{4,6}\d[A-Z]?|NAT[A-Z]|SID|STAR)$/;
const IDENT = /^(?!TO$)(?:[A-Z]{2,5}|[A-Z]\d[A-Z\d]{0,3}|\d[A-Z])$/;

const isPosition = (word: string): boolean => COORDINATES.test(word) || OCEANIC_POINT.test(word);
const identOf = (word: string): string => FIX_BEARING_DISTANCE.exec(word)?.[1] ?? word;
const listWords = (words: readonly string[]): string => quotedList([...new Set(words)], MAX_NAMED);

interface Stop {
  readonly word: string;
  readonly navaids: readonly Place[];
  readonly airport: Place | undefined;
}

function isIcaoCode({ word, airport }: Stop): boolean {
  return airport !== undefined && /^[A-Z]{4}$/.test(word);
}

/** The points and ways. Undefined if any word has no place in a plan. */
function splitWords(written: readonly string[]): string[] | undefined {
  const words = written.filter((word) => !MANNER.test(word)).map((word) => DECORATED.exec(word)?.[1] ?? '');
  const fits = (word: string): boolean =>
    isPosition(word) || [IDENT, WAY, FIX_BEARING_DISTANCE].some((form) => form.test(word));
  return words.length > 1 && words.every(fits) ? words : undefined;
}

async function lookUpStops(words: readonly string[], navaids: readonly Place[]): Promise<Stop[]> {
  const byIdent = findByIdent(navaids, words.map(identOf));
  const stops: Stop[] = [];
  for (const word of words) {
    const airport = isPosition(word) ? undefined : await findAirport(word);
    stops.push({
      word,
      navaids: byIdent.get(identOf(word)) ?? [],
      airport: airport && airportPlace(airport, word),
    });
  }
  return stops;
}

async function listCandidates(stop: Stop, mayBeAirport: boolean): Promise<Place[]> {
  const { word, navaids, airport } = stop;
  if (isPosition(word)) return [{ ...(await readPosition(word))!, name: word }];
  if (isIcaoCode(stop) && !WAY.test(word)) return [airport!];
  const [, ident = word, bearing, distance = ''] = FIX_BEARING_DISTANCE.exec(word) ?? [];
  // A VOR and its DME may be listed apart, at one position.
  const distinct = [...new Map(navaids.map((each) => [formatPosition(each, 3), each])).values()];
  if (distinct.length > MAX_NAMESAKES)
    throw new InputError(
      `More than ${MAX_NAMESAKES} places are called ${quoted(ident)}, which is the limit. Filter them.`,
    );
  const fixes = distinct.map(({ name, lat, lon, source }): Place => {
    const found = `${ident} is ${name && name !== ident ? `${name}, ` : ''}at ${formatPosition({ lat, lon })}${source ? `, from ${source}` : ''}.`;
    const rivalCount = distinct.length + Number(Boolean(mayBeAirport && airport));
    const nearest = `${found} Of ${rivalCount} with that ident, it is the nearest to the route.`;
    const note: Note = rivalCount > 1 ? { text: nearest, level: 'guess' } : { text: found, level: 'fact' };
    return { name: ident, lat, lon, notes: [note] };
  });
  if (!bearing) return mayBeAirport && airport ? [...fixes, airport] : fixes;
  const { offsetPlace } = await import('./offset-place.ts');
  return fixes.map((fix) => offsetPlace(fix, { origin: ident, bearing, north: 'M', distance, unit: 'nm' }));
}

function doubtIataCode(stop: Stop): Stop {
  const text = `${quoted(stop.word)} was taken as an airport, but beside an ICAO code it may be a navaid. Give the airport's ICAO code to be sure.`;
  if (!stop.airport || stop.word.length !== 3) return stop;
  return { ...stop, airport: addNotes(stop.airport, { text, level: 'doubt' }) };
}

function noteDetours(path: readonly Place[], fixes: ReadonlySet<string | undefined>): Place[] {
  const [start, end] = [path[0]!, path.at(-1)!];
  const directM = measureM(start, end);
  return path.map((place) => {
    const detourM = fixes.has(place.name) ? measureM(start, place) + measureM(place, end) - directM : 0;
    if (detourM <= Math.max(FAR_DETOUR_M, directM / 2)) return place;
    const text = `${quoted(place.name)} is far off the way, at ${formatPosition(place)}. The fix that is meant may not be among the navaids.`;
    return addNotes(place, { text, level: 'doubt' });
  });
}

async function traceStops(stops: readonly Stop[], hasNavaids: boolean): Promise<Place[]> {
  const [points, ways, unplaced]: [Place[][], string[], string[]] = [[], [], []];
  const hasIcaoEnd = [stops[0]!, stops.at(-1)!].some(isIcaoCode);
  for (const [index, stop] of stops.entries()) {
    const isEnd = index === 0 || index === stops.length - 1;
    // Along the way, or at the start of an airway, three letters are a navaid and never an airport.
    const joinsWay = stop.word.length < 4 && WAY.test(stops[index === 0 ? 1 : index - 1]!.word);
    const candidates = await listCandidates(
      isEnd && hasIcaoEnd ? doubtIataCode(stop) : stop,
      isEnd && !joinsWay,
    );
    if (candidates.length > 0) points.push(candidates);
    else (WAY.test(stop.word) && !isEnd ? ways : unplaced).push(stop.word);
  }
  if (unplaced.length > 0)
    throw new InputError(
      `The route has points that cannot be placed: ${listWords(unplaced)}. ${hasNavaids ? 'They are not among the places that are loaded' : 'No navaids or fixes are built in'}. Load a file that lists them, or give their coordinates, as in 52N020W.`,
      { fields: ['navaids'] },
    );
  const fixes = new Set(stops.filter(({ navaids }) => navaids.length > 0).map(({ word }) => word));
  const path = noteDetours(chooseShortest(points), fixes);
  const unfollowed = `Airways and procedures are not known, so the route goes direct where it has ${listWords(ways)}, and may be too short.`;
  return ways.length > 0 ? addPathNotes(path, { text: unfollowed, level: 'doubt' }) : path;
}

/** Whether the words are a plan's, and not a list of airports or the words of a name. */
function isPlan(stops: readonly Stop[], written: readonly string[], isCapitals: boolean): boolean {
  const [ends, middle] = [[stops[0]!, stops.at(-1)!], stops.slice(1, -1)];
  const isKnown = ({ word, airport, navaids }: Stop): boolean =>
    Boolean(airport ?? navaids[0]) || isPosition(word);
  const words = new Set(stops.map(({ word }) => word));
  if (written.some((word) => word !== 'DCT' && !words.has(word))) return true;
  if (!ends.every(isKnown))
    return isCapitals && middle.some(({ word, airport }) => WAY.test(word) && !airport);
  if (
    stops.some(({ word }) => isPosition(word)) ||
    middle.some(({ word, airport }) => !airport && /\d/.test(word))
  )
    return true;
  const isBetweenIcaoCodes = ends.every(({ word }) => word.length === 4);
  const isDirect = written.slice(1, -1).includes('DCT');
  const isFix = ({ word, airport, navaids }: Stop): boolean =>
    navaids.length > 0 || (airport ? /^[A-Z]{3}$/.test(word) : isCapitals || isDirect);
  return isBetweenIcaoCodes
    ? middle.some(isFix)
    : isDirect && (ends.some(isIcaoCode) || stops.some(({ navaids }) => navaids.length > 0));
}

/** Undefined for text that is no flight plan. Its fixes are looked up among the `navaids`. */
export async function findRouteString(text: string, navaids: readonly Place[]): Promise<Place[] | undefined> {
  const plain = plainSigns(text);
  if (looksLikePosition(plain)) return undefined;
  const capitals = plain.toUpperCase();
  // Dashes separate the stops of any path, so between ICAO codes they make a plan only if a navaid is among them.
  const isDashed = /^[A-Z]{4}(-[A-Z]{2,5})+-[A-Z]{4}$/.test(plain);
  const written = capitals.replace(/\b(\d{4,6}[NS]) (?=\d{5,7}[EW]\b)/g, '$1').split(isDashed ? '-' : ' ');
  const words = splitWords(written);
  if (!words || (plain !== capitals && plain !== plain.toLowerCase() && !/\bDCT\b/.test(plain)))
    return undefined;
  if (words.length > MAX_WORDS)
    throw new InputError(
      `The route has more than ${MAX_WORDS} points and airways, which is the limit. Give a file.`,
    );
  const stops = await lookUpStops(words, navaids);
  const isMeant = isDashed
    ? stops.some((stop) => stop.navaids.length > 0)
    : isPlan(stops, written, plain === capitals);
  return isMeant ? traceStops(stops, navaids.length > 0) : undefined;
}
