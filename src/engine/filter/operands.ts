// The numbers of a filter, in the stored unit of the column that they are compared with.
import { InputError, quoted } from '../../base/input-error.ts';
import { columnName } from '../../files/table/columns.ts';
import { lengthUnitNamed, METRES_PER } from '../../geodesy/lengths.ts';
import { isLength, scaleOf, UNIT_SYSTEMS, type Cell, type Measure } from '../../text/display.ts';
import { plainSigns, strictNumber } from '../../text/numbers.ts';
import type { Quantity } from '../result.ts';

const NUMBER = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*(\D\S*(?: msl)?|)$/i;
/** A code such as 007, or an id with more digits than a number holds, is text. */
const CODE = /^0\d|^-?\d{16}/;

const TIMES = { s: 1, min: 60, h: 3600, d: 86_400, day: 86_400, days: 86_400 };
const DEGREES = { '°': 1, deg: 1 };

/** Stored units in one typed unit, apart from lengths and areas. */
const UNITS: Partial<Record<Measure, Record<string, number>>> = {
  angle: DEGREES,
  lat: { ...DEGREES, n: 1, '°n': 1, s: -1, '°s': -1 },
  lon: { ...DEGREES, e: 1, '°e': 1, w: -1, '°w': -1 },
  duration: TIMES,
  minutes: TIMES,
  milliseconds: { ms: 1, s: 1000 },
  speed: { 'm/s': 1, 'km/h': 1 / 3.6, kt: METRES_PER.nm / 3600, mph: METRES_PER.mi / 3600 },
  frequency: { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 },
};

export interface Operand {
  readonly value: number;
  /** Half of its last typed digit. */
  readonly halfStep: number;
}

function measureLengthM(typed: string): number | undefined {
  const unit = lengthUnitNamed(typed.replace(/ msl$/, ''));
  return unit && METRES_PER[unit];
}

function measureUnit({ key, measure, symbol }: Quantity, typed: string): number | undefined {
  if (isLength(measure)) return measureLengthM(typed);
  if (measure === 'area') {
    const sideM = /[2²]$/.test(typed) ? measureLengthM(typed.slice(0, -1)) : undefined;
    return sideM && sideM ** 2;
  }
  if (measure === 'text') {
    // A file's column has the unit that its heading names.
    const { unit } = columnName(key);
    const [typedM, ownM] = [measureLengthM(typed), unit && measureLengthM(unit)];
    return typedM && ownM && typedM / ownM;
  }
  const sizes = new Map(Object.entries(UNITS[measure] ?? {}));
  return (
    sizes.get(typed) ?? (typed === (symbol ?? scaleOf(measure, 'km').symbol).toLowerCase() ? 1 : undefined)
  );
}

export function isPlainNumber(text: string): boolean {
  return NUMBER.exec(plainSigns(text))?.[2] === '';
}

/** Whether the column is shown in another unit than it is stored in. */
export function isShownScaled({ measure }: Quantity): boolean {
  return UNIT_SYSTEMS.some((units) => scaleOf(measure, units).divisor !== 1);
}

/** Undefined if it is no number, or has a unit that does not suit the column. */
export function readOperand(column: Quantity, text: string): Operand | undefined {
  const [, digits, unit] = NUMBER.exec(plainSigns(text)) ?? [];
  const size = unit ? measureUnit(column, unit.toLowerCase()) : 1;
  if (digits === undefined || size === undefined) return undefined;
  const decimals = /\.(\d*)$/.exec(digits)?.[1]!.length ?? 0;
  // The product is rounded so that 3 ft, typed, is not a hair more than 3 ft, stored.
  return {
    value: Number((Number(digits) * size).toPrecision(15)),
    halfStep: 0.5 * 10 ** -decimals * Math.abs(size),
  };
}

export function refuseOperand(column: Quantity, text: string): never {
  const { symbol } = scaleOf(column.measure, 'km');
  const example = isShownScaled(column) ? `a number with its unit, such as 5 ${symbol}` : 'a plain number';
  throw new InputError(`${quoted(text)} cannot be compared with ${quoted(column.label)}. Give ${example}.`);
}

/** A file's numbers arrive as text. */
export function readCellNumber(cell: Cell | undefined): number | undefined {
  return typeof cell === 'string' ? strictNumber(cell.trim()) : typeof cell === 'number' ? cell : undefined;
}

export function isCode(text: string): boolean {
  return CODE.test(text);
}
