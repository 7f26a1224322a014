import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { CONTOUR, MARK, UNION } from './shared.ts';

export const radar: StylesOf<'radar'> = {
  radar: MARK,
  target: { ...MARK, colour: ALERT },
  coverage: { ...CONTOUR, legend: 'Coverage at an altitude' },
  'smooth-coverage': { width: 1.25, dashed: true, legend: 'On a smooth Earth' },
  union: UNION,
  overlap: { fill: 0.25, leastFillShare: 1, legend: 'Two or more' },
};
