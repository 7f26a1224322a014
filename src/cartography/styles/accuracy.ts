import type { StylesOf } from './role-style.ts';
import { LEG, MARK } from './shared.ts';

export const accuracy: StylesOf<'accuracy'> = {
  waypoint: MARK,
  leg: { ...LEG, caption: { at: 'middle', text: ({ name }) => String(name) } },
};
