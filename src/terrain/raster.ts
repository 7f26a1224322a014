// A grid as its file has it, before its heights are metres and its places are degrees.
import { InputError, quoted } from '../base/input-error.ts';
import { LOWEST_M, VOID_M } from './grid.ts';
import type { HeightUnit } from './height-units.ts';

const MAX_SAMPLES = 200_000_000;
/** Nothing on Earth is above this or below `LOWEST_M`, so such a value is an unlisted mark for no data. */
const HIGHEST_M = 10_000;
const USUAL_NO_DATA = [-9999, -32_767, -32_768];

export type Pair = readonly [x: number, y: number];

/** In the file's coordinates: the centre of the first sample, and the steps to the next column and the next row. */
export interface Placement {
  readonly first: Pair;
  readonly across: Pair;
  readonly down: Pair;
}

export interface Raster {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  /** Row by row, with NaN for no data. */
  readonly values: Float32Array;
  /** A height is its value times the scale, plus the offset, in the unit. */
  readonly scale?: number;
  readonly offset?: number;
  readonly unit?: HeightUnit | undefined;
  readonly placement: Placement | undefined;
  /** As `findCrs` takes it. */
  readonly system?: string | undefined;
  readonly warnings: readonly string[];
}

export function positionOf({ first, across, down }: Placement, column: number, row: number): Pair {
  return [first[0] + column * across[0] + row * down[0], first[1] + column * across[1] + row * down[1]];
}

export function requireGridSize(name: string, columns: number, rows: number): void {
  const isWhole = Number.isInteger(columns) && Number.isInteger(rows);
  if (isWhole && columns >= 2 && rows >= 2 && columns * rows <= MAX_SAMPLES) return;
  throw new InputError(
    `${quoted(name)} has ${columns} by ${rows} samples. Give at least 2 by 2, and at most 200 million.`,
  );
}

/** Overwrites the raster's values, since a second copy of a large grid may not fit in memory. */
export function heightsOf(
  { name, values, scale = 1, offset = 0 }: Raster,
  unitM: number,
): { heightsM: Float32Array; warnings: string[] } {
  const isUnscaled = scale === 1 && offset === 0;
  let [valid, leastTooHighM, mostTooHighM] = [0, Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    const heightM = (value * scale + offset) * unitM;
    const isMark = value < -9000 && isUnscaled && USUAL_NO_DATA.includes(value);
    const isValid = heightM > LOWEST_M && heightM < HIGHEST_M && !isMark;
    values[index] = isValid ? heightM : VOID_M;
    if (isValid) valid++;
    else if (heightM >= HIGHEST_M) {
      leastTooHighM = Math.min(leastTooHighM, heightM);
      mostTooHighM = Math.max(mostTooHighM, heightM);
    }
  }
  // A mark for no data is one value. A spread of them is ground in some other unit.
  if (leastTooHighM < mostTooHighM) {
    const warning = `${quoted(name)} has heights above 10,000 m, which are taken as no data. If its values are not metres, all its heights are wrong: convert them, as with gdal_translate -a_scale 0.3048 for feet.`;
    return { heightsM: values, warnings: [warning] };
  }
  return { heightsM: values, warnings: valid > 0 ? [] : [`${quoted(name)} holds no heights, only voids.`] };
}
