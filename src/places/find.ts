import { InputError, quoted } from '../base/input-error.ts';
import { parseGsoSatellite, wellKnownNotes, wellKnownSatellite } from '../orbit/well-known.ts';
import { formatPosition } from '../text/display.ts';
import { airportPlace, airportsCoded, airportTitle, findAirport, type Airport } from './airports.ts';
import { citiesNamed, cityTitle, type City } from './cities.ts';
import { cityCoded } from './city-codes.ts';
import type { Place } from './place.ts';
import { bearingDistanceIn, looksLikePosition, readPosition } from './typed-position.ts';

/** The most words in a place, as in `25 nautical miles north east of Saint Germain en Laye`. */
const MAX_WORDS = 10;
/** A name and then figures: meant as a bearing and distance, though it did not read as one. */
const NAME_AND_FIGURES = /^\p{L}[^\d]+[ ,/]-?\d[\d.]* ?(?:°|[a-z]+\b|[ ,/]+\d)/iu;

const isCapitals = (text: string): boolean => text === text.toUpperCase();

/** The error for text that matches nothing, with what it may have meant. */
export async function unknownPlace(text: string, wanted: 'airport' | 'place'): Promise<InputError> {
  if (wanted === 'place' && NAME_AND_FIGURES.test(text.trim()))
    return new InputError(
      `${quoted(text.trim())} is not a place. For a bearing and distance from one, give both, with the distance in m, km, ft, nm or mi, as in "BOS 270° 25nm".`,
    );
  const near = await (await import('./suggest.ts')).nearPlaces(text, wanted);
  const hint = near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
  const fault =
    wanted === 'airport'
      ? `is not an airport code.${hint} Give an IATA or ICAO code, as in KMCI/19L.`
      : `is not an airport code, a large city or a pair of coordinates.${hint} Give an IATA or ICAO code, or latitude and longitude such as 42.36,-71.01.`;
  return new InputError(`${quoted(text.trim())} ${fault}`);
}

async function placeAtAirport(typed: string, airport: Airport): Promise<Place> {
  const place = airportPlace(airport, typed.toUpperCase());
  const [, rival] = await airportsCoded(typed);
  const [city] = isCapitals(typed) ? [] : await citiesNamed(typed);
  const aside = rival
    ? `The data also gives that code to ${airportTitle(rival)}, which is ${rival.iata || rival.icao}.`
    : city && `For the city in ${city.country}, write ${city.name}.`;
  if (!aside) return place;
  const text = `${quoted(typed)} was taken as ${airportTitle(airport)}. ${aside}`;
  return { ...place, notes: [{ text, level: 'guess' }] };
}

/** Sentences that tell how to ask for another city, or an airport, of the same name. */
export async function otherReadings(typed: string, next: City | undefined): Promise<string[]> {
  const [airport] = await airportsCoded(typed);
  return [
    ...(next ? [`The next largest city of that name is "${cityTitle(next)}".`] : []),
    ...(airport ? [`For ${airport.title}, write ${typed.toUpperCase()}.`] : []),
  ];
}

export async function placeAtCity(typed: string, city: City, next: City | undefined): Promise<Place> {
  const taken = `${quoted(typed)} was taken as the city of ${cityTitle(city)}, at ${formatPosition(city)}.`;
  const text = [taken, ...(await otherReadings(typed, next))].join(' ');
  return { name: city.name, lat: city.lat, lon: city.lon, notes: [{ text, level: 'guess' }] };
}

/** `atCity` decides what a city's name stands for: the city itself, or its airport. */
export async function resolvePlace(text: string, atCity: typeof placeAtCity): Promise<Place> {
  const offset = bearingDistanceIn(text);
  if (offset)
    return (await import('./offset-place.ts')).offsetPlace(await resolvePlace(offset.origin, atCity), offset);
  const position = await readPosition(text);
  if (position) return position;
  const typed = text.trim();
  const airport = await findAirport(typed);
  if (airport) return placeAtAirport(typed, airport);
  // Three capitals are a code that is mistyped or retired, rather than a town.
  const [city, next] = /^[A-Z]{3}$/.test(typed) ? [] : await citiesNamed(typed);
  const meant = city ?? (await cityCoded(typed));
  if (meant) return atCity(typed, meant, next);
  throw await unknownPlace(text, 'place');
}

/** An IATA or ICAO code, a city's name or code, coordinates with the latitude first, or a bearing and distance from one. */
export function findPlace(text: string): Promise<Place> {
  return resolvePlace(text, placeAtCity);
}

async function namesOneCity(words: readonly string[], separator: string): Promise<boolean> {
  if (!words.every((word) => /^\p{L}[\p{L}\s.,'’-]*$/u.test(word))) return false;
  const isCode = async (word: string): Promise<boolean> =>
    (isCapitals(word) || word === word.toLowerCase()) && (await airportsCoded(word)).length > 0;
  if ((await Promise.all(words.map(isCode))).every(Boolean)) return false;
  return (await citiesNamed(words.join(separator))).length > 0;
}

async function namesOnePlace(words: readonly string[], separator: string): Promise<boolean> {
  const { origin } = bearingDistanceIn(words.join(separator)) ?? {};
  if (origin === undefined) return namesOneCity(words, separator);
  if (words.some((word) => word.includes(origin))) return true;
  return (
    (!bearingDistanceIn(origin) && looksLikePosition(origin)) ||
    namesOnePlace(origin.split(separator), separator)
  );
}

/** Rejoins a place's words that were split by a shell or at a route's dashes, so that New York is not NEW and York. */
export async function withNamesJoined(words: readonly string[], separator: string): Promise<string[]> {
  const joined: string[] = [];
  for (let start = 0; start < words.length;) {
    let end = Math.min(words.length, start + MAX_WORDS);
    while (end > start + 1 && !(await namesOnePlace(words.slice(start, end), separator))) end--;
    joined.push(words.slice(start, end).join(separator));
    start = end;
  }
  return joined;
}

/** A sub-satellite point, from a GSO longitude, a well-known satellite's name, or any place. */
export async function findSatellitePlace(text: string): Promise<Place> {
  const isLongitude = /^\s*(?:[EW]\s*[\d.]+°?|[-+−]?[\d.]+\s*°?\s*[EW]?)\s*$/i.test(text);
  if (!isLongitude && !wellKnownSatellite(text)) return findPlace(text);
  const satellite = parseGsoSatellite(text);
  const notes = wellKnownNotes([satellite]).map((note) => ({ text: note, level: 'fact' as const }));
  return { lat: 0, ...satellite, ...(notes.length > 0 && { notes }) };
}

/** `98W,133W` is two satellites. `10,20` is one, over that place. */
export function splitSatellites(text: string): string[] {
  const parts = text.split(/[,;]/).filter((part) => part.trim() !== '');
  const isOnArc = (part: string): boolean =>
    /^\s*(?:[EW]\s*[\d.]+°?|[\d.]+\s*°?\s*[EW])\s*$/i.test(part) || wellKnownSatellite(part) !== undefined;
  return parts.length > 0 && parts.every(isOnArc) ? parts : [text];
}
