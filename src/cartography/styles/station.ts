import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { ARC, LARGE_MARK, MARK } from './shared.ts';

export const station: StylesOf<'station'> = {
  station: MARK,
  'gso-arc': ARC,
  'azimuth-wedge': { fill: 0.1, leastFillShare: 0, width: 1, skipsBackdrop: true, legend: 'Azimuth wedge' },
  'clear-arc': {},
  'blocked-arc': { width: 5, colour: ALERT, legend: 'Behind the skyline' },
  satellite: ({ chosen }) => (chosen ? LARGE_MARK : { radius: 3.5, named: 'minor', skipsBackdrop: true }),
};
