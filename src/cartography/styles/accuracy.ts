import { formatNumber } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { LARGE_MARK, LEG, MARK } from './shared.ts';

/**
 * One step for each 0.1% of error, on the same scale for every origin. Colour-blind readers can tell purple from
 * orange, and neither looks like the sea. Small errors are nearly transparent, so large ones stand out.
 */
const TOO_SHORT = ['#b48cff', '#a274fa', '#925cf2', '#8646ea', '#7d32e0', '#7520d4'];
const TOO_LONG = ['#ffb52e', '#ffa01a', '#fb870c', '#f46c06', '#ea5204', '#dd3808'];
const OPACITIES = [0.17, 0.32, 0.45, 0.57, 0.67, 0.76];

function tickOf(percent: number): string {
  return percent === 0 ? '0' : `${percent < 0 ? '−' : '+'}${formatNumber(Math.abs(percent), 1)}`;
}

function bandStyle(leastPercent: number, mostPercent: number): RoleStyle {
  const step = Math.min(OPACITIES.length - 1, Math.floor(5 * Math.abs(leastPercent + mostPercent)));
  return {
    fill: OPACITIES[step]!,
    leastFillShare: 1,
    width: 0.6,
    framing: 'outlying',
    colour: (leastPercent < 0 ? TOO_SHORT : TOO_LONG)[step]!,
    ramp: { title: 'Sphere’s distance error, %', from: tickOf(leastPercent), to: tickOf(mostPercent) },
    order: leastPercent,
  };
}

export const accuracy: StylesOf<'accuracy'> = {
  waypoint: MARK,
  leg: { ...LEG, caption: { at: 'middle', text: ({ name }) => String(name) } },
  'error-band': ({ leastPercent, mostPercent }) => bandStyle(Number(leastPercent), Number(mostPercent)),
  origin: { ...LARGE_MARK, framing: 'patch' },
  antipode: { radius: 2.5, named: 'minor' },
  extreme: { radius: 3.5, named: 'minor' },
};
