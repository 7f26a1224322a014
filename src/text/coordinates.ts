import { InputError, quoted } from '../base/input-error.ts';
import { wrap180 } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';
import { MAIDENHEAD_LOCATOR, maidenheadCentre } from './maidenhead.ts';
import { looksLikeLink, readLink } from './map-links.ts';
import { lenientNumber, plainSigns } from './numbers.ts';

export type Axis = 'lat' | 'lon';

interface Angle {
  readonly degrees: number;
  /** Undefined unless a hemisphere letter was written. */
  readonly axis: Axis | undefined;
  /** 1 for degrees alone, up to 3 with minutes and seconds. */
  readonly parts: number;
  readonly hasDegreeSign: boolean;
}

const LONGEST_TEXT = 100;
const PART = String.raw`(\d+(?:[.,]\d*)?|\.\d+)`;
const ANGLE = new RegExp(
  String.raw`^([NSEW])? ?([-+])? ?${PART}(?:(?: ?° ?|[ :-])${PART}(?:(?: ?' ?|[ :-])${PART} ?"?| ?'?)| ?°?) ?([NSEW])?$`,
);

/** Brings every way of writing the marks and the hemispheres down to ° ' " and N S E W. */
function normalise(text: string): string {
  return plainSigns(text)
    .replace(/[º˚∘*]|deg(?:rees?)?|(?<=\d ?)d(?= ?\d| ?[NSEW]|$)/gi, '°')
    .replace(/[″“”„]|['′’‘´`]{2}|sec(?:onds?)?/gi, '"')
    .replace(/s(?<=m ?[\d.,]+ ?s)/g, '"')
    .replace(/[′’‘´`ʹ]|min(?:utes?)?|(?<=\d ?)m/gi, "'")
    .normalize('NFKC')
    .toUpperCase()
    .replace(/(N)ORTH|(S)OUTH|(E)AST|(W)EST/g, '$1$2$3$4');
}

const DOTTED = /(?<![\d.])(\d{1,3})\.(\d\d?)\.(\d\d?(?:\.\d+)?)(?![\d.])/g;

/** Radar sector files write 51°10'20.5" as 051.10.20.500. Alone and without a letter, that may be a date. */
function undotted(text: string): string {
  const isAngle = /[NSEW]/.test(text) || text.match(DOTTED)?.length === 2;
  return isAngle ? text.replace(DOTTED, "$1°$2'$3") : text;
}

/** Aviation's DDMM, DDMMSS and DDMMSSss. Longitudes may have a third digit of degrees. */
function unpack(digits: string, axis: Axis): string[] {
  const degrees = axis === 'lat' ? String.raw`\d\d` : String.raw`\d{2,3}`;
  const packed = new RegExp(String.raw`^(${degrees})(\d\d)(?:(\d\d)(\d\d)?)?([.,]\d+)?$`).exec(digits);
  if (!packed) return [digits];
  const [, whole = '', minutes = '', seconds, hundredths, fraction = ''] = packed;
  if (hundredths) return fraction ? [digits] : [whole, minutes, `${seconds}.${hundredths}`];
  return seconds ? [whole, minutes, seconds + fraction] : [whole, minutes + fraction];
}

function readAngle(text: string): Angle | undefined {
  const [, before, sign, first, second, third, after] = ANGLE.exec(text.trim()) ?? [];
  if (first === undefined || (before && after)) return undefined;
  const letter = before ?? after;
  // "-71W" could mean either hemisphere, and "20-30" two angles.
  if (letter && sign === '-') return undefined;
  if (!letter && third === undefined && /\d-\d/.test(text)) return undefined;
  const axis = letter === undefined ? undefined : 'NS'.includes(letter) ? 'lat' : 'lon';
  const written = [first, second, third].filter((part) => part !== undefined);
  const parts = (axis && written.length === 1 ? unpack(first, axis) : written).map((part) =>
    Number(part.replace(',', '.')),
  );
  const [degrees = 0, minutes = 0, seconds = 0] = parts;
  if (minutes >= 60 || seconds > 60 || !parts.slice(0, -1).every(Number.isInteger)) return undefined;
  const size = degrees + minutes / 60 + seconds / 3600;
  const negative = sign === '-' || letter === 'S' || letter === 'W';
  return {
    degrees: negative ? 0 - size : size,
    axis,
    parts: parts.length,
    hasDegreeSign: text.includes('°'),
  };
}

/** Checks the range, and wraps a longitude to ±180°. */
function inRange(degrees: number, axis: Axis, text: string): number {
  if (axis === 'lat' && Math.abs(degrees) > 90) {
    throw new InputError(
      `The latitude ${quoted(text.trim())} is beyond 90°. Give -90 to 90, and the latitude first.`,
    );
  }
  if (Math.abs(degrees) > 360) {
    throw new InputError(
      `The longitude ${quoted(text.trim())} is beyond 360°. Give -180 to 180, or 0 to 360 east.`,
    );
  }
  return wrap180(degrees);
}

/** One latitude or longitude in degrees, from any of its written forms. */
export function parseAngle(text: string, axis: Axis): number {
  const plain = lenientNumber(text);
  if (plain !== undefined) return inRange(plain, axis, text);
  const angle = text.length > LONGEST_TEXT ? undefined : readAngle(undotted(normalise(text)));
  if (angle && (angle.axis ?? axis) === axis) return inRange(angle.degrees, axis, text);
  throw new InputError(
    axis === 'lat'
      ? `${quoted(text)} is not a latitude. Give one such as 42.36, -33.87 or 42°21'47"N.`
      : `${quoted(text)} is not a longitude. Give one such as -98, 98W or 262E.`,
  );
}

/** Every way to split the text into two angles. Pairs with equal numbers of parts are preferred. */
function anglePairsIn(text: string): [Angle, Angle][] {
  const found: [Angle, Angle][] = [];
  for (let at = 1; at < text.length; at++) {
    const punctuated = ',;/'.includes(text[at]!);
    const lettered = /[NSEW]/.test(text.slice(at - 1, at + 1));
    const signed = /^[-+][\d.]+$/.test(text.slice(0, at)) && /[-+]/.test(text[at]!);
    if (!punctuated && !lettered && !signed && text[at] !== ' ') continue;
    const first = readAngle(text.slice(0, at));
    const second = readAngle(text.slice(punctuated ? at + 1 : at));
    if (!first || !second || (first.axis && first.axis === second.axis)) continue;
    const bothLettered = first.axis !== undefined && second.axis !== undefined;
    const alike =
      !first.axis &&
      !second.axis &&
      (first.parts === second.parts || (first.hasDegreeSign && second.hasDegreeSign));
    if (punctuated || bothLettered || alike) found.push([first, second]);
  }
  const balanced = found.filter(([first, second]) => first.parts === second.parts);
  return balanced.length > 0 ? balanced : found;
}

/** Undefined for text that is not two angles. Throws for two angles that are not on the Earth. */
export function readCoordinates(text: string): LatLon | undefined {
  if (text.length > LONGEST_TEXT || !/\d/.test(text.normalize('NFKC'))) return undefined;
  const labelled = /^\W*lat[a-z]*[ :=]*(.+?)[ ,;]*\b(?:lon[a-z]*|lng)[ :=]*(.+)$/i.exec(text);
  const bare = normalise(labelled ? `${labelled[1]};${labelled[2]}` : text).replace(/^[([] ?| ?[)\]/]$/g, '');
  const found = anglePairsIn(undotted(bare)).map(([a, b]) =>
    a.axis === 'lon' || b.axis === 'lat' ? [b, a] : [a, b],
  );
  if (new Set(found.map((pair) => pair.map((angle) => angle.degrees).join())).size > 1) {
    throw new InputError(
      `${quoted(text)} can be read in more than one way. Use decimal points, as in 42.36,-71.01.`,
    );
  }
  const [lat, lon] = found[0] ?? [];
  if (!lat || !lon) return undefined;
  return { lat: inRange(lat.degrees, 'lat', text), lon: inRange(lon.degrees, 'lon', text) };
}

/** Reads `42.36,-71.01`, `42°21'47"N 71°00'23"W`, `N422147 W0710023`, `FN42li`, a `geo:` URI or a map's link. */
export function parseCoordinates(text: string): LatLon {
  const plain = plainSigns(text);
  if (MAIDENHEAD_LOCATOR.test(plain)) return maidenheadCentre(plain);
  const position = looksLikeLink(plain) ? readLink(plain, readCoordinates).position : readCoordinates(text);
  if (position) return { lat: position.lat, lon: position.lon };
  throw new InputError(
    `${quoted(text)} is not a pair of coordinates. Give the latitude first, as in 42.36,-71.01.`,
  );
}
