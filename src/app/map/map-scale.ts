import { clamp, cosDeg } from '../../geodesy/angles.ts';
import type { View } from '../../scenario/scenario.ts';

/** Web Mercator has no poles, and the globe cannot be centred beyond this either. */
export const MAX_MAP_LAT = 85;

const METRES_PER_PIXEL_AT_ZOOM_0 = 40_075_017 / 512;

/** The flat map's scale is that of each latitude, and the globe's is that of its centre. */
export function metresPerPixel({ lat, zoom, globe }: View, atLat: number): number {
  return (
    (METRES_PER_PIXEL_AT_ZOOM_0 * cosDeg(clamp(globe ? lat : atLat, -MAX_MAP_LAT, MAX_MAP_LAT))) / 2 ** zoom
  );
}
