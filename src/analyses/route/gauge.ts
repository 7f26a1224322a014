// A value that a track records at its fixes, such as its altitude, and that runs straight between them.
import { greatest, least } from '../../base/lists.ts';
import { firstIndexWhere } from '../../geodesy/numeric.ts';

export interface Gauge {
  readonly least: number;
  readonly most: number;
  /** Before its first reading and after its last, it keeps that reading. */
  at(alongM: number): number;
  /** For each metre, between the two readings round a point. */
  slopeAt(alongM: number): number;
}

export function createSteadyGauge(value: number): Gauge {
  return { least: value, most: value, at: () => value, slopeAt: () => 0 };
}

/** `values` are those of the fixes at `fixesM`. Two at least must be known. */
export function createGauge(fixesM: readonly number[], values: readonly (number | undefined)[]): Gauge {
  const knownM = fixesM.filter((_, index) => values[index] !== undefined);
  const known = values.filter((value) => value !== undefined);
  const last = known.length - 1;
  const findNext = (alongM: number): number => firstIndexWhere(last, (index) => knownM[index]! >= alongM);
  const isBetween = (alongM: number): boolean => alongM > knownM[0]! && alongM < knownM[last]!;
  const slopeTo = (next: number): number =>
    (known[next]! - known[next - 1]!) / (knownM[next]! - knownM[next - 1]!);
  return {
    least: least(known),
    most: greatest(known),
    at(alongM) {
      if (!isBetween(alongM)) return known[alongM <= knownM[0]! ? 0 : last]!;
      const next = findNext(alongM);
      return known[next]! - slopeTo(next) * (knownM[next]! - alongM);
    },
    slopeAt: (alongM) => (isBetween(alongM) ? slopeTo(findNext(alongM)) : 0),
  };
}
