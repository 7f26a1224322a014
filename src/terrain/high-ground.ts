// Where a smooth Earth at sea level is far from the truth. The table is small, so asking does not load the world's ground.
import { wrap180 } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';
import { once } from '../places/data-table.ts';

export const loadHighGroundTest = once(async () => {
  const { default: marks } = await import('#data/high-ground');
  return ({ lat, lon }: LatLon): boolean =>
    marks[360 * Math.min(179, Math.floor(90 - lat)) + (Math.floor(wrap180(lon) + 180) % 360)] === '1';
});
