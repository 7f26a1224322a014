import type { StylesOf } from './role-style.ts';
import { CONTOUR, LARGE_MARK } from './shared.ts';

/** For regions that see one satellite, two, and so on. Each is darker than the last. */
const COUNT_COLOURS = ['#f5b400', '#e0508a', '#2f7fe0', '#00866b', '#5b35b0', '#2a2f55'];

export const footprint: StylesOf<'footprint'> = {
  satellite: LARGE_MARK,
  footprint: { ...CONTOUR, unfilledBeside: 'overlap', legend: 'Elevation contour' },
  overlap: ({ name, count }) => ({
    fill: 0.27,
    leastFillShare: 1,
    colour: COUNT_COLOURS[Math.min(Number(count), COUNT_COLOURS.length) - 1],
    legend: String(name),
  }),
};
