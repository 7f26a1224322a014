// One end of a runway: as it is published, as it is after checking, and as a row of the built-in table.
import type { LatLon } from '../geodesy/position.ts';

export interface PublishedEnd {
  readonly designator: string;
  /** The end of the pavement. */
  readonly at?: LatLon | undefined;
  readonly elevationFt?: number | undefined;
  /** From true north. */
  readonly headingDeg?: number | undefined;
  readonly displacedFt?: number | undefined;
  /** Of the whole runway, for drawing it. */
  readonly widthFt?: number | undefined;
  readonly lengthFt?: number | undefined;
  /** What the checks have changed so far, each as a clause. */
  readonly repairs?: readonly string[];
}

export interface PublishedRunway {
  readonly lengthFt: number | undefined;
  readonly ends: readonly PublishedEnd[];
}

/** It has a far end, or else a heading. */
export interface UsableEnd extends PublishedEnd {
  readonly at: LatLon;
  readonly farEnd?: LatLon | undefined;
  /** What may still be wrong, each as a clause. */
  readonly doubts?: readonly string[];
}

export interface RefusedEnd {
  readonly designator: string;
  /** Why, as a clause. */
  readonly refusal: string;
  /** True if the data is missing, and not wrong. */
  readonly isAbsent?: boolean;
}

export type CheckedEnd = UsableEnd | RefusedEnd;

/** `1R`, `01R` and `RW01R` are the same runway. */
export function bareDesignator(designator: string): string {
  return designator.toUpperCase().replace(/^(RWY?|RUNWAY)?\s*0*/, '');
}

export function rowOfEnd(end: CheckedEnd): (string | number | undefined)[] {
  if ('refusal' in end) return [end.designator, end.refusal];
  const { at, farEnd, repairs = [], doubts = [] } = end;
  const numbers = [
    at.lat,
    at.lon,
    end.elevationFt,
    end.headingDeg,
    end.displacedFt,
    farEnd?.lat,
    farEnd?.lon,
    end.widthFt,
    farEnd ? undefined : end.lengthFt,
  ];
  return [end.designator, '', ...numbers, repairs.join('|'), doubts.join('|')];
}

export function endOfRow([designator = '', refusal, ...fields]: readonly string[]): CheckedEnd {
  if (refusal) return { designator, refusal };
  const [lat, lon, elevationFt, headingDeg, displacedFt, farLat, farLon, widthFt, lengthFt] = fields.map(
    (field) => (field ? Number(field) : undefined),
  );
  const [repairs = [], doubts = []] = fields.slice(-2).map((field) => field.split('|').filter(Boolean));
  const farEnd = farLat === undefined ? undefined : { lat: farLat, lon: farLon! };
  const at = { lat: lat!, lon: lon! };
  return { designator, at, elevationFt, headingDeg, displacedFt, farEnd, widthFt, lengthFt, repairs, doubts };
}
