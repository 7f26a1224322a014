import { InputError, quoted } from '../base/input-error.ts';

export const METRES_PER = { m: 1, km: 1000, ft: 0.3048, nm: 1852, mi: 1609.344 } as const;
export type LengthUnit = keyof typeof METRES_PER;

const SPELLINGS: Record<LengthUnit, RegExp> = {
  m: /^(m|met(er|re)s?)$/,
  km: /^(km|kilomet(er|re)s?)$/,
  ft: /^(ft|feet|foot|['′’])$/,
  nm: /^(nm|nmi|nautical ?miles?)$/,
  mi: /^(mi|sm|miles?)$/,
};

export function lengthUnitNamed(word: string): LengthUnit | undefined {
  const lowerCase = word.toLowerCase();
  return (Object.keys(SPELLINGS) as LengthUnit[]).find((unit) => SPELLINGS[unit].test(lowerCase));
}

/** Splits `12.5 km` into its number and its unit. Commas and spaces may group thousands. */
export function splitQuantity(text: string): { value: number; unit: string } | undefined {
  const plain = text.trim().replace(/[−–]/g, '-');
  const match = /^([-+]?(?:[1-9]\d{0,2}(?:[,\s]\d{3})+|\d+|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?)\s*(\D*)$/i.exec(
    plain,
  );
  const value = Number(match?.[1]?.replace(/[,\s]/g, ''));
  return match && Number.isFinite(value) ? { value, unit: match[2]! } : undefined;
}

/** What the error for a length that cannot be read suggests in its place. */
export interface UsualLength {
  readonly unit: LengthUnit;
  /** For text that has no number to put the unit on. */
  readonly example?: string | undefined;
}

/** As `parseLength`, for a length of a known kind. */
export function parseLengthLike(text: string, usual: UsualLength): number {
  const flightLevel = /^\s*FL\s*(\d{1,3})\s*$/i.exec(text);
  if (flightLevel) return Number(flightLevel[1]) * 100 * METRES_PER.ft;
  const quantity = splitQuantity(text);
  const unit = quantity && lengthUnitNamed(quantity.unit);
  if (quantity && unit) return quantity.value * METRES_PER[unit];
  const fault = quantity?.unit === '' ? 'has no unit' : 'is not a length';
  const example = quantity ? `${quantity.value}${usual.unit}` : (usual.example ?? `250${usual.unit}`);
  const orLevel = usual.unit === 'ft' && !example.startsWith('FL') ? ', or a flight level such as FL250' : '';
  throw new InputError(
    `${quoted(text)} ${fault}. Give a number with m, km, ft, nm or mi, such as ${example}${orLevel}.`,
  );
}

/** Reads `250km`, `3000 ft`, `60NM` or `FL250` as metres. A bare number is refused. */
export function parseLength(text: string): number {
  return parseLengthLike(text, { unit: 'km' });
}
