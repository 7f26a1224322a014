import type { Input } from '../../analyses/registry.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';

const KNOT_MPS = METRES_PER.nm / 3600;
const JFK = { name: 'JFK', lat: 40.64, lon: -73.78 };
const LHR = { name: 'LHR', lat: 51.47, lon: -0.46 };

export const TO_SINGAPORE: Input<'route'> = {
  paths: [
    [
      { name: 'LHR', lat: 51.470748, lon: -0.459909 },
      { name: 'SIN', lat: 1.35019, lon: 103.994003 },
    ],
  ],
};

/** Four slots, evenly spaced, which stand for no operator's fleet. */
export const OVER_THE_ARCTIC: Input<'route'> = {
  paths: [[JFK, { name: 'HKG', lat: 22.31, lon: 113.91 }]],
  speedMps: 480 * KNOT_MPS,
  altitudeM: 35_000 * METRES_PER.ft,
  satellites: [-135, -45, 45, 135].map((lon) => ({ lon })),
  maskDeg: 5,
};

export function northAtlantic(limitMinutes: number): Input<'route'> {
  return {
    paths: [[JFK, LHR]],
    speedMps: 480 * KNOT_MPS,
    alternates: [
      JFK,
      { name: 'YHZ', lat: 44.88, lon: -63.51 },
      { name: 'YQX', lat: 48.94, lon: -54.57 },
      { name: 'KEF', lat: 63.99, lon: -22.61 },
      { name: 'SNN', lat: 52.7, lon: -8.92 },
      LHR,
    ],
    diversionS: 60 * limitMinutes,
    diversionSpeedMps: 430 * KNOT_MPS,
  };
}
