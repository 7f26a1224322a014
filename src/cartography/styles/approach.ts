import type { Row } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { ALERT, PALETTE } from '../../text/colours.ts';
import { formatNumber } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { MARK } from './shared.ts';

/** One grey for both themes, so that white markings show on it. */
export const PAVEMENT = '#5d6673';

function subtitle({ altitudeM }: Row): string {
  return `${formatNumber(Number(altitudeM) / METRES_PER.ft)} ft`;
}

const FIX: RoleStyle = { ...MARK, subtitle };

const SEGMENTS: Readonly<Record<string, RoleStyle>> = {
  transition: { width: 2, colour: PALETTE[2], legend: 'Transition' },
  final: { width: 4, legend: 'Final' },
  missed: { width: 2.5, colour: PALETTE[3], legend: 'Missed approach' },
};

function legStyle({ segment, nominal }: Row): RoleStyle {
  const style: RoleStyle = { ...SEGMENTS[String(segment)], framing: 'patch' };
  return nominal ? { ...style, dashed: true, legend: `${style.legend}, nominal` } : style;
}

/** Several legs may name one fix, and only one of them has its label. */
function publishedFix({ segment, label }: Row): RoleStyle {
  const dot = { radius: 3.5, colour: SEGMENTS[String(segment)]?.colour };
  return label === null ? dot : { ...dot, radius: MARK.radius, named: 'main', subtitle: () => String(label) };
}

function fixStyle(row: Row): RoleStyle {
  const style = row.segment ? publishedFix(row) : FIX;
  return row.belowMinimum ? { ...style, colour: ALERT, legend: 'Fix below its minimum' } : style;
}

export const approach: StylesOf<'approach'> = {
  threshold: MARK,
  airport: MARK,
  path: { width: 3, framing: 'patch', legend: 'Approach path' },
  runway: { width: 3, colour: PAVEMENT, legend: 'Runway' },
  leg: legStyle,
  fix: fixStyle,
  // Ten names would crowd the path, so every other mile has one.
  mark: ({ distanceM }) =>
    Math.round(Number(distanceM) / METRES_PER.nm) % 2 === 0
      ? { radius: 4, named: 'minor', subtitle }
      : { radius: 3 },
};
