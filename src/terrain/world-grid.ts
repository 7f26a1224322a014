/** The layout of the world's ground, in cells of 5′. A height is `baseM` and a whole number of steps, or else 0. */
export const WORLD_GRID = { columns: 4320, rows: 2160, stepM: 28, baseM: -450 } as const;
