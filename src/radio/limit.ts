// Which curve of Article 22 applies to a dish, and which reference pattern goes with it.
import { diameterInWavelengths } from '../antenna/aperture.ts';
import { InputError } from '../base/input-error.ts';
import { clamp } from '../geodesy/angles.ts';
import { formatFrequency, trimmed } from '../text/display.ts';
import { ARTICLE_22, type LimitPoint, type LimitTable } from './article22.ts';
import type { Band } from './filing.ts';
import { MIN_WAVELENGTHS, type PatternName } from './receive-pattern.ts';

/** Fixed-satellite or broadcasting-satellite. */
export type Service = 'fss' | 'bss';

export interface Dish {
  readonly dishM: number;
  readonly frequencyHz: number;
  /** When absent, the one that has a curve for the dish, and the fixed-satellite service if both have. */
  readonly service?: Service | undefined;
}

export interface Curve {
  readonly bandwidthKhz: number;
  readonly points: readonly LimitPoint[];
}

export interface Limit {
  readonly table: LimitTable;
  readonly regions: readonly number[];
  /** All of them must be met (No. 22.5C.7). */
  readonly curves: readonly Curve[];
  /** The 100% level is lower than the table's, because of the station's latitude. */
  readonly isLoweredByLatitude: boolean;
}

const SAME_DISH_M = 0.001;

export function serviceOf({ pattern }: LimitTable): Service {
  return pattern === 'BO.1443' ? 'bss' : 'fss';
}

function regionsOf({ bands }: LimitTable, frequencyHz: number): number[] {
  // To the hertz, since 11.7 × 1e9 need not be a whole number.
  const frequencyMhz = Math.round(frequencyHz) / 1e6;
  const within = bands.filter(([lowMhz, highMhz]) => frequencyMhz >= lowMhz && frequencyMhz <= highMhz);
  return [...new Set(within.flatMap(([, , regions]) => regions))].sort();
}

export function tablesAt(frequencyHz: number): LimitTable[] {
  return ARTICLE_22.filter((table) => regionsOf(table, frequencyHz).length > 0);
}

/** Nos. 22.5C.4 and 22.5C.8, in 40 kHz. */
function ceilingAtLatitudeDbwM2(lat: number): number {
  return Math.abs(lat) > 63.75 ? -165.3 : -160 + 0.85 * (57.5 - clamp(Math.abs(lat), 57.5, 63.75));
}

/** The limits that the dish has, with the fixed-satellite service's first. */
export function limitsFor({ dishM, frequencyHz, service }: Dish, lat: number): Limit[] {
  return tablesAt(frequencyHz).flatMap((table) => {
    const own = table.curves.filter(([sizeM]) => Math.abs(sizeM - dishM) < SAME_DISH_M);
    if (own.length === 0 || (service && service !== serviceOf(table))) return [];
    const hasCeiling = own[0]![0] >= (table.byLatitudeFromM ?? Infinity);
    const ceilingDbwM2 = hasCeiling ? ceilingAtLatitudeDbwM2(lat) : Infinity;
    const curves = own.map(([, bandwidthKhz, points]) => ({
      bandwidthKhz,
      points: points.with(-1, [Math.min(points.at(-1)![0], ceilingDbwM2), 100]),
    }));
    const isLoweredByLatitude = ceilingDbwM2 < own[0]![2].at(-1)![0];
    return { table, regions: regionsOf(table, frequencyHz), curves, isLoweredByLatitude };
  });
}

/**
 * The pattern of the limit's table. With no limit, that of the band's fixed-satellite table, or BO.1443 if the
 * service is broadcasting, or is not given and the dish is too small for the other.
 */
export function patternFor({ dishM, frequencyHz, service }: Dish, limit: Limit | undefined): PatternName {
  if (limit) return limit.table.pattern;
  const fixed = tablesAt(frequencyHz).find((table) => serviceOf(table) === 'fss')?.pattern ?? 'S.1428';
  const choices: PatternName[] = service === 'bss' ? ['BO.1443'] : service ? [fixed] : [fixed, 'BO.1443'];
  const ratio = diameterInWavelengths(dishM, frequencyHz);
  const fitting = choices.find((name) => ratio >= MIN_WAVELENGTHS[name]);
  if (fitting) return fitting;
  const name = choices.at(-1)!;
  const leastM = Math.ceil((100 * dishM * MIN_WAVELENGTHS[name]) / ratio) / 100;
  throw new InputError(
    `A dish of ${trimmed(dishM, 3)} m is ${trimmed(ratio, 1)} wavelengths across at ${formatFrequency(frequencyHz)}, and the ${name} pattern starts at ${MIN_WAVELENGTHS[name]}. Give ${leastM} m or more.`,
    { fields: ['dishM'] },
  );
}

/** The steps that a run needs for ten of them to fall in the time that a point allows (S.1503-4, D4). */
export function stepsToResolve(percentNotExceeded: number): number {
  return percentNotExceeded === 100 ? 1 : Math.ceil(1000 / (100 - percentNotExceeded) - 1e-3);
}

/** The highest of a limit's percentages under 100, or 100 if it has no other. */
export function rarestPercent({ curves }: Limit): number {
  return curves[0]!.points.findLast(([, percent]) => percent < 100)?.[1] ?? 100;
}

/**
 * Where S.1503-4 judges a band against a table: at the lowest frequency that they share, plus half the bandwidth
 * (D2.1). Undefined if they share none.
 */
export function judgedFrequencyHz(
  { bands }: LimitTable,
  bandwidthKhz: number,
  ...filed: readonly Band[]
): number | undefined {
  const lowHz = Math.max(1e6 * bands[0]![0], ...filed.map((band) => band.lowHz));
  const highHz = Math.min(1e6 * bands.at(-1)![1], ...filed.map((band) => band.highHz));
  return lowHz < highHz ? Math.round(lowHz + 500 * bandwidthKhz) : undefined;
}
