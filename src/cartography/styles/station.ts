import { isLandmark } from '../../orbit/well-known.ts';
import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { ARC, LARGE_MARK, MARK } from './shared.ts';

export const station: StylesOf<'station'> = {
  station: MARK,
  'gso-arc': { ...ARC, isForOneMember: true },
  'azimuth-wedge': {
    fill: 0.1,
    leastFillShare: 0,
    width: 1,
    skipsBackdrop: true,
    isForOneMember: true,
    legend: 'Azimuth wedge',
  },
  'clear-arc': {},
  'blocked-arc': { width: 5, colour: ALERT, isForOneMember: true, legend: 'Behind the skyline' },
  satellite({ chosen, name, noradId }) {
    if (chosen) return LARGE_MARK;
    // The built-in list is too long to label in full, so most of its satellites are small unnamed dots.
    return noradId !== undefined || isLandmark(name as string)
      ? { radius: noradId === undefined ? 5 : 3.5, named: 'minor', skipsBackdrop: true }
      : { radius: 1.1, skipsBackdrop: true };
  },
};
