import { InputError, quoted } from '../base/input-error.ts';
import { METRES_PER, splitQuantity } from '../geodesy/lengths.ts';

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Word processors replace the minus sign, and spreadsheets pad with unusual spaces. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

const [MINUS, POINT, ZERO] = [45, 46, 48];
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/**
 * A fast path, five times as quick as `Number`. Up to 15 digits make an exact integer, so one division gives the same
 * correctly rounded value.
 */
function shortDecimal(text: string): number | undefined {
  if (text.length > 15) return undefined;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let [digits, pointAt] = [0, -1];
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && pointAt < 0 && at > start) pointAt = at;
    else return undefined;
  }
  if (text.length === start) return undefined;
  return (start === 1 ? -digits : digits) / POWERS_OF_TEN[pointAt < 0 ? 0 : text.length - pointAt - 1]!;
}

/** Only digits with an optional point and exponent. `Number` also takes blanks, hex and `Infinity`. */
export function strictNumber(text: string): number | undefined {
  const short = shortDecimal(text);
  if (short !== undefined || !DECIMAL.test(text)) return short;
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/** A whole number that a double cannot tell from its neighbours. It is an identifier, and so is kept as text. */
export function isLongInteger(text: string): boolean {
  return /^[-+]?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text));
}

/** Also takes a decimal comma and typographic signs. For text in which a comma cannot separate anything. */
export function lenientNumber(text: string): number | undefined {
  return strictNumber(text) ?? strictNumber(plainSigns(text).replace(',', '.'));
}

/** A number with a decimal point or comma, and perhaps a degree sign. */
export function parseNumber(text: string, what = 'number'): number {
  const value =
    strictNumber(text) ??
    strictNumber(
      plainSigns(text)
        .replace(/ ?(°|deg)$/i, '')
        .replace(',', '.'),
    );
  if (value === undefined)
    throw new InputError(`The ${what} ${quoted(text)} is not a number. Give one such as 5 or 2.5.`);
  return value;
}

/** A number, or a fraction such as `4/3`. */
export function parseRatio(text: string, what: string): number {
  const [above = '', below = '1', ...rest] = text.split('/');
  const ratio = parseNumber(above, what) / parseNumber(below, what);
  if (rest.length === 0 && Number.isFinite(ratio)) return ratio;
  throw new InputError(`The ${what} ${quoted(text)} is not a ratio. Give one such as 4/3 or 1.2.`);
}

function parseWithUnits(text: string, what: string, units: Record<string, number>, example: string): number {
  const quantity = splitQuantity(text);
  const unit = Object.keys(units).find((each) => each.toLowerCase() === quantity?.unit.toLowerCase());
  if (quantity && unit) return quantity.value * units[unit]!;
  const known = Object.keys(units).join(', ');
  throw new InputError(
    `${quoted(text)} is not a ${what}. Give a number with one of ${known}, such as ${example}.`,
  );
}

export function parseSpeedMps(text: string): number {
  const knot = METRES_PER.nm / 3600;
  const units = { kt: knot, kts: knot, kn: knot, 'km/h': 1 / 3.6, mph: 0.44704, 'm/s': 1 };
  return parseWithUnits(text, 'speed', units, '420kt');
}

export function parseFrequencyHz(text: string): number {
  return parseWithUnits(text, 'frequency', { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 }, '11.7GHz');
}

/** With or without `dB`. A reference such as dBW or dBm is refused, since each field has a fixed one. */
export function parseDecibels(text: string): number {
  return parseNumber(text.replace(/dB\s*$/i, ''), 'level');
}
