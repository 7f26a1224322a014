import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { ARC, LARGE_MARK, MARK } from './shared.ts';

export const alpha: StylesOf<'alpha'> = {
  station: MARK,
  'gso-arc': { ...ARC, framing: 'outlying' },
  'arc-point': { ...MARK, framing: 'outlying' },
  satellite: ({ chosen }) => (chosen === true ? LARGE_MARK : { radius: 3.5 }),
  // Low satellites are a small patch of the map beside the arc, and the patch is what matters.
  'field-of-view': { fill: 0.06, width: 1.25, framing: 'patch', legend: 'Above the mask' },
  'exclusion-zone': { fill: 0.25, width: 1.5, colour: ALERT, legend: 'Exclusion zone' },
  'affected-stations': { fill: 0.16, width: 1.25, dashed: true, legend: 'Stations it is too close for' },
};
