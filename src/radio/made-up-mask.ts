import type { MaskGrid, PfdMask } from './pfd-mask.ts';

/** The pfd against |alpha|: low towards the GSO arc, and level away from it. */
const ALPHAS_DEG = [-20, -10, -4, 0, 4, 10, 20];
const PFDS_DBW_M2 = [-133, -139, -155, -168, -155, -139, -133];

/** By the satellite's latitude. The made-up system is stronger over the middle northern latitudes. */
const EXTRA_DB: readonly (readonly [lat: number, extraDb: number])[] = [
  [-60, -4],
  [-30, -1.5],
  [0, -3],
  [25, 0],
  [50, 2.5],
  [70, -2],
];

function gridOf(extraDb: number): MaskGrid {
  return {
    bs: Float64Array.from(ALPHAS_DEG),
    starts: Uint32Array.from({ length: ALPHAS_DEG.length + 1 }, (_, row) => row),
    at: new Float64Array(ALPHAS_DEG.length),
    values: Float64Array.from(PFDS_DBW_M2, (pfdDbwM2) => pfdDbwM2 + extraDb),
  };
}

/** For trying the analysis out. It is no real system's. */
export function madeUpMask(): PfdMask {
  return {
    type: 'alpha_deltaLongitude',
    bandwidthKhz: 40,
    lats: EXTRA_DB.map(([lat]) => lat),
    grids: EXTRA_DB.map(([, extraDb]) => gridOf(extraDb)),
  };
}
