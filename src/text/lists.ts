// Splits a typed list. A comma in one may separate items, group thousands or mark decimals.
import { InputError, quoted } from '../base/input-error.ts';
import { lengthUnitNamed } from '../geodesy/lengths.ts';

/** Semicolons, and commas that are not inside a run of numbers. */
const SURE_SEPARATOR = /;|(?<!\d),|,(?![\d.])|(?<=(?:[a-z]|FL )\d{1,3}),/i;
const RUN = /^([-+−]?[\d.,]+)(\s*[^\d\s.,].*)?$/;
const THOUSANDS = /^[-+−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
/** Altitudes below this many thousand feet are routinely written with a comma. */
const ROUTINE_THOUSANDS_OF_FEET = 50;

/**
 * Whether the commas group thousands, as in `2,500` and `10,000`. `50,100` and `500,750` could as well be two values.
 */
function isOneNumber(digits: string, unit: string): boolean {
  if (!THOUSANDS.test(digits)) return false;
  const [first = 0, second = 0] = digits.split(',').map((group) => Number(group.replace(/^[-+−]/, '')));
  const isRoutine = lengthUnitNamed(unit.trim().split(' ')[0]!) === 'ft' && first < ROUTINE_THOUSANDS_OF_FEET;
  return /,0/.test(digits) || second > 10 * first || isRoutine;
}

/** The numbers in a run such as `3000,10000`. Throws if it has two readings. */
function numbersIn(digits: string, unit: string): string[] {
  const groups = digits.split(',');
  if (groups.length === 1 || isOneNumber(digits, unit)) return [digits];
  const twoWays = `${quoted(digits + unit)} can be read in more than one way.`;
  const asList = quoted(groups.map((group) => group + unit).join(', '));
  const isDecimal = /^[^.]+,(?:\d\d?|0\d+)$|^-?0,\d{3}$|\.\d{3},\d\d?$/.test(digits);
  if (groups.length === 2 && (isDecimal || THOUSANDS.test(digits))) {
    const one = THOUSANDS.test(digits)
      ? groups.join('')
      : groups.map((each) => each.replace('.', '')).join('.');
    throw new InputError(`${twoWays} Write ${asList} for two values, or ${quoted(one + unit)} for one.`);
  }
  const rises = groups.every((group, index) => index === 0 || Number(group) > Number(groups[index - 1]));
  if (groups.length === 2 || (!/,0\d/.test(digits) && (rises || !/(?:^|,)\d{1,2},\d{3}(?!\d)/.test(digits))))
    return groups;
  throw new InputError(`${twoWays} Give each value its unit, as in "1,500${unit}, 2,500${unit}".`);
}

/** Items between commas or semicolons. A quantity without a unit shares the next one's, as in `5,10,20km`. */
export function splitList(text: string, items: 'numbers' | 'quantities'): string[] {
  const parts = text
    .split(items === 'numbers' ? /[,;\s]+/ : SURE_SEPARATOR)
    .map((part) => part.trim())
    .filter((part) => part !== '');
  if (items === 'numbers') return parts;
  let unit = '';
  return parts
    .toReversed()
    .map((part) => {
      const [, digits, own] = RUN.exec(part) ?? [];
      // A flight level, or a duration such as 1h30min, has no unit for the items before it to share.
      if (digits === undefined || /\d/.test(own ?? '')) {
        unit = '';
        return [part];
      }
      unit = own ?? unit;
      return unit === '' ? [part] : numbersIn(digits, unit).map((number) => number + unit);
    })
    .reverse()
    .flat();
}

/** Drops a formatted quantity's thousands separators if `splitList` would not read it back as one value. */
export function asListItem(shown: string): string {
  const [, digits = '', unit = ''] = RUN.exec(shown) ?? [];
  return isOneNumber(digits, unit) ? shown : shown.replaceAll(',', '');
}
