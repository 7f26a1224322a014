import { ALERT, PALETTE } from '../../text/colours.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';

/** Points, lines and regions share each role. */
const PART: RoleStyle = {
  radius: 4.5,
  width: 2,
  fill: 0.3,
  leastFillShare: 1,
  named: 'minor',
  isPickedInside: true,
  yieldsColour: true,
};

export const within: StylesOf<'within'> = {
  inside: { ...PART, colour: PALETTE[0], layer: 1, legend: 'Inside' },
  outside: { ...PART, colour: ALERT, legend: 'Outside' },
};
