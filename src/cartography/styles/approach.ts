import type { Row } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { ALERT } from '../../text/colours.ts';
import { formatNumber } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { MARK } from './shared.ts';

/** One grey for both themes, so that white markings show on it. */
export const PAVEMENT = '#5d6673';

function subtitle({ altitudeM }: Row): string {
  return `${formatNumber(Number(altitudeM) / METRES_PER.ft)} ft`;
}

const FIX: RoleStyle = { ...MARK, subtitle };

export const approach: StylesOf<'approach'> = {
  threshold: MARK,
  path: { width: 3, framing: 'patch', legend: 'Approach path' },
  runway: { width: 3, colour: PAVEMENT, legend: 'Runway' },
  fix: ({ belowMinimum }) =>
    belowMinimum ? { ...FIX, colour: ALERT, legend: 'Fix below its minimum' } : FIX,
  // Ten names would crowd the path, so every other mile has one.
  mark: ({ distanceM }) =>
    Math.round(Number(distanceM) / METRES_PER.nm) % 2 === 0
      ? { radius: 4, named: 'minor', subtitle }
      : { radius: 3 },
};
