import type { StylesOf } from './role-style.ts';
import { CONTOUR, MARK, UNION } from './shared.ts';

export const ring: StylesOf<'ring'> = {
  centre: MARK,
  ring: { ...CONTOUR, fill: 0.08, legend: 'Range ring' },
  union: UNION,
};
