import { attempt } from '../base/input-error.ts';
import { splitBearingDistance, type BearingDistance } from '../text/bearing-distance.ts';
import { readCoordinates } from '../text/coordinates.ts';
import { formatPosition } from '../text/display.ts';
import { MAIDENHEAD_LOCATOR, MAIDENHEAD_SQUARE, maidenheadCentre } from '../text/maidenhead.ts';
import { looksLikeLink, readLink } from '../text/map-links.ts';
import { plainSigns } from '../text/numbers.ts';
import { OCEANIC_POINT, readOceanicPoint } from '../text/oceanic-point.ts';
import { findAirport } from './airports.ts';
import { MGRS, PLUS_CODE, UPS, UTM, UTM_ZONE_LAST } from './grid-forms.ts';
import type { Place } from './place.ts';

type Form = readonly [matches: (text: string) => boolean, read: (text: string) => Place | Promise<Place>];

function linkedPlace(text: string): Place {
  const { position, isViewCentre } = readLink(text, readCoordinates);
  if (!isViewCentre) return position;
  const said = `The link has no pin, so the centre of its view is used: ${formatPosition(position, 4)}.`;
  return { ...position, notes: [{ text: said, level: 'doubt' }] };
}

function oceanicPlace(text: string): Place {
  const [name, position] = [text.toUpperCase(), readOceanicPoint(text)];
  const said = `${name} was taken as the oceanic point ${formatPosition(position, 1)}.`;
  return { name, ...position, notes: [{ text: said, level: 'guess' }] };
}

const isGridReference = (text: string): boolean =>
  [UTM, UTM_ZONE_LAST, UPS, MGRS].some((form) => form.test(text));

const FORMS: readonly Form[] = [
  [(text) => PLUS_CODE.test(text), async (text) => (await import('./plus-code.ts')).readPlusCode(text)],
  [looksLikeLink, linkedPlace],
  [(text) => OCEANIC_POINT.test(text), oceanicPlace],
  [(text) => MAIDENHEAD_LOCATOR.test(text), maidenheadCentre],
  [
    (text) => /^[ABYZ][A-Z]{2} ?\d{3} ?\d{1,3}$/i.test(text) && MGRS.test(text),
    async (text) => (await import('./polar-or-radial.ts')).readPolarOrRadial(text),
  ],
  [isGridReference, async (text) => (await import('./grid-reference.ts')).readGridReference(text)],
];

/**
 * Text with "to" or an arrow is a route. Without this check, a plus code's town or a link's query would swallow the
 * rest of it.
 */
function formOf(text: string): Form | undefined {
  return / to |[>→]/i.test(text) ? undefined : FORMS.find(([matches]) => matches(text));
}

/**
 * Undefined if the code is an airport's. Otherwise it is read with a warning, since it may be a mistyped airport
 * code.
 */
async function readSquare(code: string): Promise<Place | undefined> {
  if (await findAirport(code)) return undefined;
  const position = maidenheadCentre(code);
  const said = `${code} is not an airport code, so it was taken as the Maidenhead square round ${formatPosition(position)}.`;
  return { ...position, notes: [{ text: said, level: 'doubt' }] };
}

function looksLikeCoordinates(text: string): boolean {
  // Text that is out of range or ambiguous is still meant as coordinates: looking the place up will say which.
  return attempt(() => readCoordinates(text)) !== undefined;
}

/**
 * The parts of `BOS 270° 25nm`. Undefined for coordinates and grid references, which can look similar and take
 * priority.
 */
export function bearingDistanceIn(text: string): BearingDistance | undefined {
  return isGridReference(plainSigns(text)) || looksLikeCoordinates(text)
    ? undefined
    : splitBearingDistance(text);
}

/** Whether text is meant as a position, even one that will be refused. A square such as FN42 may be an airport. */
export function looksLikePosition(text: string): boolean {
  const { origin } = bearingDistanceIn(text) ?? {};
  // In JFK-BOS 270° 25nm, the bearing is from the route's last stop alone.
  if (origin) return !/[-,;>→]| to /i.test(origin) || looksLikePosition(origin);
  return formOf(plainSigns(text)) !== undefined || looksLikeCoordinates(text);
}

/** A position in any form that can be typed. Undefined for text that is not meant as one. */
export async function readPosition(text: string): Promise<Place | undefined> {
  const plain = plainSigns(text);
  if (MAIDENHEAD_SQUARE.test(plain)) return readSquare(plain.toUpperCase());
  const [, read] = formOf(plain) ?? [];
  return read ? read(plain) : readCoordinates(text);
}
