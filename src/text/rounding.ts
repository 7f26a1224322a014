/** The side to which a shown number may err: up for what is needed, and down for what is to spare. */
export type Rounding = 'up' | 'down';

/** Arithmetic leaves errors this small in a round number, and they must not cost it a whole last digit. */
const NOISE = 1e-9;

/** The nearest number with so many decimals on that side of the value. With no side, the value itself. */
export function roundTowards(value: number, decimals: number, side: Rounding | undefined): number {
  if (!side) return value;
  const nearest = Number(value.toFixed(decimals));
  const sign = side === 'up' ? 1 : -1;
  return sign * (value - nearest) > NOISE ? nearest + sign * 10 ** -decimals : nearest;
}
