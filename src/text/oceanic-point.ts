// ARINC 424's five characters for a point on an oceanic track, such as 5220N.
import { wrap180 } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';

/** The letter is a quadrant. In the middle it adds 100° of longitude, and in front half a degree of latitude. */
export const OCEANIC_POINT = /^(?:[0-8]\d(?:\d\d[NESW]|[NESW](?:[0-7]\d|80))|[HN][0-8]\d{3})$/i;

/** The text must match `OCEANIC_POINT`. */
export function readOceanicPoint(text: string): LatLon {
  const { 0: letter, index } = /\D/.exec(text.toUpperCase())!;
  const digits = text.replace(/\D/, '');
  const latDeg = Number(digits.slice(0, 2)) + (index === 0 ? 0.5 : 0);
  const lonDeg = Number(digits.slice(2)) + (index === 2 ? 100 : 0);
  return {
    lat: 'SW'.includes(letter) ? 0 - latDeg : latDeg,
    lon: wrap180('ES'.includes(letter) ? lonDeg : 0 - lonDeg),
  };
}
