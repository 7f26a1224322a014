// Degrees, minutes and seconds run together as one number, under a heading such as `Latitude (DD.MMSS)`.
import { lenientNumber } from '../../text/numbers.ts';

export interface Packing {
  readonly hasSeconds: boolean;
  /** Whether the decimal point follows the degrees. Otherwise it follows the last part. */
  readonly hasPointAfterDegrees: boolean;
}

/** G is for the grados, gradi and Grad of other languages. */
export const PACKING =
  /(?<![a-z])(?:d{1,3}|g{1,3})(?:([.,])m{1,6}|m{2,6})(s{1,6})?(?:[.,][ms]{1,6})?(?![a-z])/i;

export function packingNamedIn(heading: string): Packing | undefined {
  const [name, point, seconds] = PACKING.exec(heading) ?? [];
  if (name === undefined || /[.,].*[.,]/.test(name)) return undefined;
  return { hasSeconds: seconds !== undefined, hasPointAfterDegrees: point !== undefined };
}

/** Puts spaces between the parts. A cell that is not one number, with or without a letter, is left as it is. */
export function unpacked(cell: string, { hasSeconds, hasPointAfterDegrees }: Packing): string {
  const [, before = '', digits = '', after = ''] = /^([NSEW]?)([^NSEW]*)([NSEW]?)$/i.exec(cell) ?? [];
  const value = lenientNumber(digits);
  if (value === undefined) return cell;
  const width = hasSeconds ? 4 : 2;
  // Rounded, since a spreadsheet may hold 50.3 as 50.29999999999999.
  const [whole = '', fraction] = (Math.abs(value) * (hasPointAfterDegrees ? 10 ** width : 1))
    .toFixed(7)
    .split('.');
  const padded = whole.padStart(width + 1, '0');
  const parts = [padded.slice(0, -width), ...(padded.slice(-width).match(/../g) ?? [])];
  return `${before}${value < 0 ? '-' : ''}${parts.join(' ')}.${fraction}${after}`;
}
