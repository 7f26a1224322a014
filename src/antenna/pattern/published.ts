// What the published limits have in common: curves in pieces, and rows by frequency band.
import { InputError } from '../../base/input-error.ts';
import { formatFrequency } from '../../text/display.ts';
import type { Curve } from './limit.ts';

/** What a limit depends on. */
export interface Station {
  readonly dishM?: number | undefined;
  readonly frequencyHz?: number | undefined;
  readonly isAnalog?: boolean | undefined;
  readonly isCrossPolar?: boolean | undefined;
}

/** One piece of a limit, up to and including `toDeg`. Its value is levelDb + perDecadeDb × log φ. */
export type Piece = readonly [toDeg: number, levelDb: number, perDecadeDb?: number];
export type Band = readonly [fromGHz: number, toGHz: number];

export const LOG_SLOPE = -25;
/** Added to or taken from a bound to make it exclusive. It is finer than a pattern's angles are stored. */
export const EPSILON_DEG = 1e-7;

export function curveOf(fromDeg: number, pieces: readonly Piece[], addedDb = 0): Curve {
  return (offAxisDeg) => {
    const piece = offAxisDeg >= fromDeg ? pieces.find(([toDeg]) => offAxisDeg <= toDeg) : undefined;
    return piece && piece[1] + (piece[2] ?? 0) * Math.log10(offAxisDeg) + addedDb;
  };
}

/** The one of a limit's rows that is for the station's frequency. A row with no bands takes any. */
export function rowFor<Row extends { readonly bands: readonly Band[] }>(
  title: string,
  rows: readonly Row[],
  { frequencyHz }: Station,
): Row {
  if (frequencyHz === undefined) {
    if (rows.length === 1) return rows[0]!;
    throw new InputError(`${title} differs from band to band. Give the transmit frequency.`, {
      fields: ['frequencyHz'],
    });
  }
  const holds = ([from, to]: Band): boolean => frequencyHz >= from * 1e9 - 1 && frequencyHz <= to * 1e9 + 1;
  const row = rows.find(({ bands }) => bands.length === 0 || bands.some(holds));
  if (row) return row;
  const listed = rows
    .flatMap(({ bands }) => bands)
    .sort((a, b) => a[0] - b[0])
    .map((band) => band.join('–'));
  throw new InputError(
    `${title} sets no limit at ${formatFrequency(frequencyHz)}. Give a transmit frequency in ${listed.join(', ')} GHz.`,
    { fields: ['frequencyHz'] },
  );
}
