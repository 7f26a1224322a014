import type { LatLon } from '../geodesy/position.ts';

/** A locator of four characters, such as FN42. Thousands of airfield codes have the same form. */
export const MAIDENHEAD_SQUARE = /^[A-R]{2}\d\d$/i;
export const MAIDENHEAD_LOCATOR = /^[A-R]{2}\d\d[A-X]{2}(?:\d\d(?:[A-X]{2})?)?$/i;

/** Each pair of characters, longitude first, divides the cell before it by this many. */
const DIVISIONS = [18, 10, 24, 10, 24];

export function maidenheadCentre(locator: string): LatLon {
  const pairs = DIVISIONS.slice(0, locator.length / 2);
  const cells = pairs.reduce((product, divisions) => product * divisions);
  function degrees(axis: 0 | 1, spanDeg: number): number {
    const cell = pairs.reduce((before, divisions, pair) => {
      const digit = parseInt(locator[2 * pair + axis]!, 36);
      return before * divisions + (divisions === 10 ? digit : digit - 10);
    }, 0);
    return (spanDeg * (cell + 0.5 - cells / 2)) / cells;
  }
  return { lat: degrees(1, 180), lon: degrees(0, 360) };
}
