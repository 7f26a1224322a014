import type { StylesOf } from './role-style.ts';
import { ARC, LARGE_MARK, MARK } from './shared.ts';

export const shadow: StylesOf<'shadow'> = { station: MARK, 'gso-arc': ARC, satellite: LARGE_MARK };
