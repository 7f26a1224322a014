import { isLandmark } from '../../orbit/well-known.ts';
import { ALERT, PALETTE } from '../../text/colours.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { ARC, LARGE_MARK, MARK } from './shared.ts';

/** Blue whatever the layer's colour is, since that may be close to the alert's. */
const SEES_ALL: RoleStyle = {
  ...MARK,
  colour: PALETTE[0],
  yieldsColour: true,
  legend: 'Sees every satellite',
};
const MISSES_SOME: RoleStyle = { ...SEES_ALL, colour: ALERT, legend: 'Misses a satellite' };
const SATELLITE: RoleStyle = { ...LARGE_MARK, setting: 'always' };
const SHARED_SATELLITE: RoleStyle = {
  ...SATELLITE,
  colour: PALETTE[6],
  yieldsColour: true,
  legend: 'Satellite',
};

export const station: StylesOf<'station'> = {
  station: ({ seesAll }) => (seesAll === true ? SEES_ALL : seesAll === false ? MISSES_SOME : MARK),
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
  satellite({ chosen, name, noradId, siteCount }) {
    if (chosen) return siteCount === undefined ? SATELLITE : SHARED_SATELLITE;
    // The built-in list is too long to label in full, so most of its satellites are small unnamed dots.
    return noradId !== undefined || isLandmark(name as string)
      ? { radius: noradId === undefined ? 5 : 3.5, named: 'minor', skipsBackdrop: true, setting: 'always' }
      : { radius: 1.1, skipsBackdrop: true, setting: 'always' };
  },
};
