import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { CONTOUR, LARGE_MARK, MARK } from './shared.ts';

export const footprint: StylesOf<'footprint'> = {
  satellite: { ...LARGE_MARK, setting: 'always' },
  target: { ...MARK, colour: ALERT },
  footprint: { ...CONTOUR, unfilledBeside: 'overlap', setting: 'always', legend: 'Elevation contour' },
  overlap: ({ count, orMore }) => ({
    fill: 0.3,
    leastFillShare: 1,
    setting: 'always',
    level: {
      title: 'Satellites in view',
      value: Number(count),
      label: `${count}${orMore ? ' or more' : ''}`,
    },
  }),
};
