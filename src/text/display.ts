// The one place where stored values (metres, degrees) become the user's units.
import { METRES_PER, type LengthUnit } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Axis } from './coordinates.ts';
import { roundTowards, type Rounding } from './rounding.ts';
import { formatDate } from './times.ts';

export const UNIT_SYSTEMS = ['km', 'nm', 'mi'] as const;
export type Units = (typeof UNIT_SYSTEMS)[number];

export type Measure =
  | 'distance'
  | 'height'
  /** An aviation altitude: always feet above mean sea level. */
  | 'altitude'
  | 'area'
  | 'angle'
  | 'lat'
  | 'lon'
  | 'percent'
  | 'milliseconds'
  | 'duration'
  /** A short duration, stored in seconds. */
  | 'minutes'
  /** Milliseconds since 1970, for the axis of a plot. */
  | 'date'
  /** An instant as ISO 8601 text. It is shown without its zone, which its label gives. */
  | 'time'
  /** The same, shown without its date too. */
  | 'clock'
  | 'speed'
  | 'frequency'
  | 'decibels'
  | 'squareDegrees'
  | 'count'
  | 'number'
  | 'text';

export type Cell = number | string | boolean | null;

export interface Scale {
  /** Stored units in one shown unit. */
  readonly divisor: number;
  readonly symbol: string;
  readonly decimals: number;
}

const SYMBOLS: Record<LengthUnit, string> = { m: 'm', km: 'km', ft: 'ft', nm: 'NM', mi: 'mi' };

const SPEED_SYMBOLS: Record<Units, string> = { km: 'km/h', nm: 'kt', mi: 'mph' };

export function scaleOf(measure: Measure, units: Units): Scale {
  const small = units === 'km' ? 'm' : 'ft';
  const scales: Record<Measure, [divisor: number, symbol: string, decimals: number]> = {
    distance: [METRES_PER[units], SYMBOLS[units], 3],
    height: [METRES_PER[small], small, 1],
    altitude: [METRES_PER.ft, 'ft MSL', 0],
    area: [METRES_PER[units] ** 2, `${SYMBOLS[units]}²`, 0],
    angle: [1, '°', 2],
    lat: [1, '°', 4],
    lon: [1, '°', 4],
    percent: [1, '%', 1],
    milliseconds: [1, 'ms', 2],
    duration: [3600, 'h', 2],
    minutes: [60, 'min', 1],
    date: [1, '', 0],
    time: [1, '', 0],
    clock: [1, '', 0],
    speed: [METRES_PER[units] / 3600, SPEED_SYMBOLS[units], 0],
    frequency: [1e9, 'GHz', 3],
    decibels: [1, 'dB', 1],
    squareDegrees: [1, 'deg²', 0],
    count: [1, '', 0],
    number: [1, '', 2],
    text: [1, '', 0],
  };
  const [divisor, symbol, decimals] = scales[measure];
  return { divisor, symbol, decimals };
}

/** With thousands grouped. `Intl` would do this too, but takes longer to start than a whole command. */
export function formatNumber(value: number, decimals = 0, rounding?: Rounding): string {
  const [whole = '', fraction] = Math.abs(roundTowards(value, decimals, rounding))
    .toFixed(decimals)
    .split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** At most `decimals` decimals, and no trailing zeros. */
export function trimmed(value: number, decimals: number): string {
  return String(Number(value.toFixed(decimals)));
}

function withSymbol(digits: string, symbol: string): string {
  return symbol === '' || symbol === '°' || symbol === '%' ? digits + symbol : `${digits} ${symbol}`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first `most` items, as in `A, B and 7 more`. */
export function abridgedList(items: readonly (string | number)[], most: number): string {
  const first = items.slice(0, most).join(', ');
  return items.length > most ? `${first} and ${items.length - most} more` : first;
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
  const unit = candidates.find(isRound) ?? candidates[0]!;
  return `${formatNumber(lengthM / METRES_PER[unit], 3).replace(/\.?0+$/, '')} ${SYMBOLS[unit]}`;
}

export function formatDuration(durationS: number): string {
  const [sizeS, symbol] =
    durationS % 3600 === 0 ? [3600, 'h'] : durationS % 60 === 0 ? [60, 'min'] : [1, 's'];
  return `${trimmed(durationS / sizeS, 3)} ${symbol}`;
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
  const scale = scaleOf(measure, units);
  const value = cell / scale.divisor;
  const digits = (shown: number): string => formatNumber(shown, decimals ?? scale.decimals, rounding);
  if (measure === 'lat' || measure === 'lon')
    return `${digits(Math.abs(value))}°${hemisphere(value, measure)}`;
  const isSmallArea = measure === 'area' && Math.abs(value) < 1000;
  return withSymbol(
    isSmallArea ? formatNumber(value, Math.abs(value) < 1 ? 6 : 2) : digits(value),
    symbol ?? scale.symbol,
  );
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
  const size = Math.abs(value) / scaleOf(own, units).divisor;
  const decimals = size === 0 || own === 'count' ? 0 : Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
  return formatCell(value, { measure: own, symbol, decimals: Math.min(decimals, 9) }, units);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
