import type { Input } from '../../analyses/registry.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';

// prettier-ignore
const TOWNS = [
  ['Denver', 39.86, -104.67], ['Pueblo', 38.29, -104.5], ['Alamosa', 37.43, -105.87], ['Grand Junction', 39.12, -108.53],
  ['Cheyenne', 41.16, -104.81], ['Casper', 42.91, -106.46], ['Rock Springs', 41.59, -109.07],
  ['Salt Lake City', 40.79, -111.98], ['Farmington', 36.74, -108.23], ['Albuquerque', 35.04, -106.61],
  ['Goodland', 39.37, -101.7], ['Colorado Springs', 38.81, -104.7],
] as const;

/** Masts beside towns, which stand for no real network. */
export const ROUND_THE_ROCKIES: Input<'radar'> = {
  places: TOWNS.map(([name, lat, lon]) => ({ name, lat, lon })),
  antennaM: 30,
  antennaAbove: 'ground',
  altitudesAglM: [3000 * METRES_PER.ft],
  ground: 'world',
};
