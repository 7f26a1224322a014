// The one place where stored values (metres, degrees) become the user's units.
import { quoted } from '../base/input-error.ts';
import { clamp } from '../geodesy/angles.ts';
import { METRES_PER, type LengthUnit } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Axis } from './coordinates.ts';
import { roundTowards, type Rounding } from './rounding.ts';
import { formatDate } from './times.ts';

export const UNIT_SYSTEMS = ['km', 'nm', 'mi'] as const;
export type Units = (typeof UNIT_SYSTEMS)[number];

export type Cell = number | string | boolean | null;

export interface Scale {
  /** Stored units in one shown unit. */
  readonly divisor: number;
  readonly symbol: string;
  readonly decimals: number;
}

const MAX_DECIMALS = 9;

const SYMBOLS: Record<LengthUnit, string> = { m: 'm', km: 'km', ft: 'ft', nm: 'NM', mi: 'mi' };

const SPEED_SYMBOLS: Record<Units, string> = { km: 'km/h', nm: 'kt', mi: 'mph' };

type ScaleParts = [divisor: number, symbol: string, decimals: number];

const heightUnit = (units: Units): LengthUnit => (units === 'km' ? 'm' : 'ft');

/** Each measure's scale, or how that follows from the user's units. */
const SCALES = {
  distance: (units) => [METRES_PER[units], SYMBOLS[units], 3],
  height: (units) => [METRES_PER[heightUnit(units)], heightUnit(units), 1],
  /** An aviation altitude: always feet above mean sea level. */
  altitude: [METRES_PER.ft, 'ft MSL', 0],
  /** The same in feet, where its label or another column says what it is above. */
  feet: [METRES_PER.ft, 'ft', 0],
  area: (units) => [METRES_PER[units] ** 2, `${SYMBOLS[units]}²`, 0],
  angle: [1, '°', 2],
  lat: [1, '°', 4],
  lon: [1, '°', 4],
  percent: [1, '%', 1],
  milliseconds: [1, 'ms', 2],
  /** Stored in seconds, and shown in the unit that suits its size. */
  duration: [3600, 'h', 2],
  /** The same, for a time that is quoted in minutes even when it lasts some hours. */
  minutes: [60, 'min', 1],
  /** Milliseconds since 1970, for the axis of a plot. */
  date: [1, '', 0],
  /** An instant as ISO 8601 text. It is shown without its zone, which its label gives. */
  time: [1, '', 0],
  /** The same, shown without its date too. */
  clock: [1, '', 0],
  speed: (units) => [METRES_PER[units] / 3600, SPEED_SYMBOLS[units], 0],
  frequency: [1e9, 'GHz', 3],
  decibels: [1, 'dB', 1],
  squareDegrees: [1, 'deg²', 0],
  count: [1, '', 0],
  number: [1, '', 2],
  text: [1, '', 0],
} satisfies Record<string, ScaleParts | ((units: Units) => ScaleParts)>;

export type Measure = keyof typeof SCALES;

export function isLength(measure: Measure): boolean {
  return ['distance', 'height', 'altitude', 'feet'].includes(measure);
}

export function scaleOf(measure: Measure, units: Units): Scale {
  const parts = SCALES[measure];
  const [divisor, symbol, decimals] = typeof parts === 'function' ? parts(units) : parts;
  return { divisor, symbol, decimals };
}

const SECONDS: Scale = { divisor: 1, symbol: 's', decimals: 1 };
const MINUTES: Scale = { divisor: 60, symbol: 'min', decimals: 1 };
const HOURS: Scale = { divisor: 3600, symbol: 'h', decimals: 2 };
const DAYS: Scale = { divisor: 86_400, symbol: 'days', decimals: 1 };

/** Where hours take over from minutes. Diversion times are quoted in minutes, up to 370. */
const HOURS_FROM_S = { duration: 3600, minutes: 7 * 3600 };
const DAYS_FROM_S = 2 * 86_400;
/** A typed duration with this many of one unit is shown in several. */
const MAX_IN_ONE_UNIT = 400;
/** Below this, an area is shown in square metres or square feet. */
const SMALL_AREA_M2 = 100_000;

function timeScale(sizeS: number, measure: keyof typeof HOURS_FROM_S): Scale {
  if (sizeS > 0 && sizeS < 60) return SECONDS;
  return sizeS < HOURS_FROM_S[measure] ? MINUTES : sizeS < DAYS_FROM_S ? HOURS : DAYS;
}

function areaScale(sizeM2: number, units: Units): Scale {
  if (sizeM2 === 0 || sizeM2 >= SMALL_AREA_M2) return scaleOf('area', units);
  const { divisor, symbol } = scaleOf('height', units);
  return { divisor: divisor ** 2, symbol: `${symbol}²`, decimals: 0 };
}

/** Whether the unit that is shown depends on the size of the value. */
export function hasUnitBySize(measure: Measure): measure is 'duration' | 'minutes' | 'area' {
  return measure === 'duration' || measure === 'minutes' || measure === 'area';
}

/** The scale in which a person reads this value. `scaleOf` gives the one that holds for a whole column of numbers. */
export function shownScale(value: number, measure: Measure, units: Units): Scale {
  if (!hasUnitBySize(measure)) return scaleOf(measure, units);
  return measure === 'area' ? areaScale(Math.abs(value), units) : timeScale(Math.abs(value), measure);
}

/** With thousands grouped. `Intl` would do this too, but takes longer to start than a whole command. */
export function formatNumber(value: number, decimals = 0, rounding?: Rounding): string {
  let digits = Math.abs(roundTowards(value, decimals, rounding)).toFixed(decimals);
  for (let comma = digits.search(/\D|$/) - 3; comma > 0; comma -= 3)
    digits = `${digits.slice(0, comma)},${digits.slice(comma)}`;
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** At most `decimals` decimals, and no trailing zeros. */
export function trimmed(value: number, decimals: number): string {
  return String(Number(value.toFixed(decimals)));
}

function withoutTrailingZeros(digits: string): string {
  return digits.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
}

function withSymbol(digits: string, symbol: string): string {
  return symbol === '' || symbol === '°' || symbol === '%' ? digits + symbol : `${digits} ${symbol}`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first `most` items, as in `A, B and 7 more`. */
export function abridgedList(items: readonly (string | number)[], most = 3): string {
  const first = items.slice(0, most).join(', ');
  return items.length > most ? `${first} and ${formatNumber(items.length - most)} more` : first;
}

/** As `abridgedList`, for a user's own words. */
export function quotedList(words: readonly unknown[], most: number): string {
  return abridgedList(words.map(quoted), most);
}

function hemisphere(degrees: number, axis: Axis): string {
  return (axis === 'lat' ? 'NS' : 'EW')[degrees < 0 ? 1 : 0]!;
}

export function formatAngle(degrees: number, axis: Axis, decimals = 2): string {
  return `${trimmed(Math.abs(degrees), decimals)}°${hemisphere(degrees, axis)}`;
}

export function formatPosition({ lat, lon }: LatLon, decimals = 2): string {
  return `${formatAngle(lat, 'lat', decimals)} ${formatAngle(lon, 'lon', decimals)}`;
}

export function formatDms(degrees: number, axis: Axis): string {
  // Rounding the whole angle first keeps 59.999″ from printing as 60″.
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${Math.floor(hundredths / 360_000)}°${minutes}′${seconds}″${hemisphere(degrees, axis)}`;
}

/** Uses the unit in which the length is a round number, since it was probably typed in that one. */
export function formatLength(lengthM: number, preferred: LengthUnit = 'km'): string {
  const isRound = (unit: LengthUnit): boolean => {
    const tenths = (10 * lengthM) / METRES_PER[unit];
    const fits = unit === 'm' || unit === 'ft' || Math.abs(tenths) >= 10;
    return lengthM === 0 || (fits && Math.abs(tenths - Math.round(tenths)) < 1e-7);
  };
  const small = preferred === 'km' || preferred === 'm' ? 'm' : 'ft';
  const isShort = Math.abs(lengthM) < METRES_PER.nm;
  const candidates: LengthUnit[] = isShort ? [small, 'ft', 'm'] : [preferred, 'km', 'nm', 'mi', 'ft', 'm'];
  const first = candidates.find(isRound) ?? candidates[0]!;
  // Every whole 250 NM is whole kilometres too, so of those two the one with fewer digits is the rounder.
  const digitsIn = (unit: LengthUnit): number =>
    trimmed(lengthM / METRES_PER[unit], 1).replace(/\D|0+$/g, '').length;
  const unit = first === 'km' && isRound('nm') && digitsIn('nm') < digitsIn('km') ? 'nm' : first;
  return `${withoutTrailingZeros(formatNumber(lengthM / METRES_PER[unit], 3))} ${SYMBOLS[unit]}`;
}

/** Exact, and in a form that can be typed: `90 min`, `120 days`, or `23 h 56 min 4 s`. */
export function formatDuration(durationS: number): string {
  const inUnit = (partS: number, { divisor, symbol }: Scale): string => {
    const count = trimmed(partS / divisor, 3);
    return `${count} ${count === '1' && symbol === 'days' ? 'day' : symbol}`;
  };
  const roundedS = Number(durationS.toFixed(3));
  const scales = [...(roundedS >= DAYS_FROM_S ? [DAYS] : []), HOURS, MINUTES, SECONDS];
  const whole = scales.find(({ divisor }) => roundedS % divisor === 0) ?? SECONDS;
  if (roundedS === 0) return inUnit(0, MINUTES);
  if (roundedS / whole.divisor < MAX_IN_ONE_UNIT) return inUnit(roundedS, whole);
  return scales
    .flatMap((scale, index) => {
      const restS = roundedS % (scales[index - 1]?.divisor ?? Infinity);
      const partS = scale === SECONDS ? restS : restS - (restS % scale.divisor);
      return partS > 0 ? inUnit(partS, scale) : [];
    })
    .join(' ');
}

/** Knots if that is a whole number, since it was probably typed so. Otherwise km/h. */
export function formatSpeed(speedMps: number): string {
  const knots = (speedMps * 3600) / METRES_PER.nm;
  return Math.abs(knots - Math.round(knots)) < 1e-6
    ? `${Math.round(knots)} kt`
    : `${trimmed(speedMps * 3.6, 3)} km/h`;
}

export function formatFrequency(frequencyHz: number): string {
  const [sizeHz, symbol] =
    frequencyHz >= 1e9 ? [1e9, 'GHz'] : frequencyHz >= 1e6 ? [1e6, 'MHz'] : [1e3, 'kHz'];
  return `${trimmed(frequencyHz / sizeHz, 6)} ${symbol}`;
}

export interface Format {
  readonly measure: Measure;
  readonly decimals?: number | undefined;
  /** Replaces the measure's symbol, for decibels with a reference: `dBi`, `dB(W/m²)`. */
  readonly symbol?: string | undefined;
  /** To the nearest when absent. */
  readonly rounding?: Rounding | undefined;
}

/** The decimals that give a number so many significant digits, without rounding away any before the point. */
function decimalsForDigits(value: number, digits: number): number {
  return value === 0 ? 0 : clamp(digits - 1 - Math.floor(Math.log10(Math.abs(value))), 0, MAX_DECIMALS);
}

/** `decimals` are those of the measure's fixed unit. The unit that is shown gets enough to be as fine. */
function formatBySize(value: number, { measure, decimals, rounding }: Format, units: Units): string {
  const [fixed, shown] = [scaleOf(measure, units), shownScale(value, measure, units)];
  const number = value / shown.divisor;
  const asFine = (decimals ?? fixed.decimals) + Math.round(Math.log10(shown.divisor / fixed.divisor));
  if (measure === 'minutes' && shown === MINUTES)
    return `${formatNumber(number, asFine, rounding)} ${shown.symbol}`;
  const ownDecimals = measure === 'area' && Math.abs(number) < 1000 ? 2 : shown.decimals;
  const digits = formatNumber(
    number,
    Math.max(asFine, ownDecimals, decimalsForDigits(number, measure === 'area' ? 3 : 2)),
    rounding,
  );
  // A column of areas keeps its points in line.
  const keepsZeros = measure === 'area' && shown.divisor === fixed.divisor && value !== 0;
  return `${keepsZeros ? digits : withoutTrailingZeros(digits)} ${shown.symbol}`;
}

export function formatCell(
  cell: Cell | undefined,
  { measure, decimals, symbol, rounding }: Format,
  units: Units,
): string {
  if (cell === null || cell === undefined) return '–';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (measure === 'time') return String(cell).slice(0, 19).replace('T', ' ');
  if (measure === 'clock') return String(cell).slice(11, 19);
  if (typeof cell === 'string' || measure === 'text') return String(cell);
  if (measure === 'date') return formatDate(cell);
  if (hasUnitBySize(measure)) return formatBySize(cell, { measure, decimals, rounding }, units);
  const scale = scaleOf(measure, units);
  const value = cell / scale.divisor;
  const digits = (shown: number): string => formatNumber(shown, decimals ?? scale.decimals, rounding);
  if (measure === 'lat' || measure === 'lon')
    return `${digits(Math.abs(value))}°${hemisphere(value, measure)}`;
  return withSymbol(digits(value), symbol ?? scale.symbol);
}

/** Rounds to `digits` significant digits, but never rounds away digits before the point. */
export function formatRounded(
  value: number,
  { measure, symbol }: Format,
  units: Units,
  digits: number,
): string {
  // A short distance reads better in metres or feet.
  const own = measure === 'distance' && Math.abs(value) < METRES_PER[units] ? 'height' : measure;
  const shown = shownScale(value, own, units);
  const decimals = own === 'count' ? 0 : decimalsForDigits(value / shown.divisor, digits);
  if (hasUnitBySize(own)) return `${formatNumber(value / shown.divisor, decimals)} ${shown.symbol}`;
  return formatCell(value, { measure: own, symbol, decimals }, units);
}

/** A Greek letter that stands alone is a symbol, such as φ, and keeps its case. */
export function capitalised(text: string): string {
  return /^[α-ω](?!\p{L})/u.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}
