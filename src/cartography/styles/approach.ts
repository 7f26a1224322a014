import { ALERT } from '../../text/colours.ts';
import type { StylesOf } from './role-style.ts';
import { MARK } from './shared.ts';

export const approach: StylesOf<'approach'> = {
  threshold: MARK,
  path: { width: 3, legend: 'Approach path' },
  fix: ({ belowMinimum }) => (belowMinimum ? { ...MARK, colour: ALERT } : MARK),
};
