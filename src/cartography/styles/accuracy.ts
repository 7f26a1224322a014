import { formatNumber } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { LARGE_MARK, LEG, MARK } from './shared.ts';

/**
 * One colour for each 0.1% away from zero, the same wherever the place is. Purple and orange stay apart for
 * colour-blind readers, and neither passes for the sea.
 */
const TOO_SHORT = ['#d9d2f2', '#b3a4e6', '#8f76d6', '#6f4bc2', '#5428a3', '#3c1580'];
const TOO_LONG = ['#fde6b8', '#fcc56d', '#f79d34', '#e67312', '#c44e08', '#993306'];

function tickOf(percent: number): string {
  return percent === 0 ? '0' : `${percent < 0 ? '−' : '+'}${formatNumber(Math.abs(percent), 1)}`;
}

function bandStyle(leastPercent: number, mostPercent: number): RoleStyle {
  const colours = leastPercent < 0 ? TOO_SHORT : TOO_LONG;
  const step = Math.floor(5 * Math.abs(leastPercent + mostPercent));
  return {
    fill: 0.6,
    leastFillShare: 1,
    colour: colours[step] ?? colours.at(-1)!,
    ramp: { title: 'Sphere’s distance error, %', from: tickOf(leastPercent), to: tickOf(mostPercent) },
    order: leastPercent,
  };
}

export const accuracy: StylesOf<'accuracy'> = {
  waypoint: MARK,
  leg: { ...LEG, caption: { at: 'middle', text: ({ name }) => String(name) } },
  'error-band': ({ leastPercent, mostPercent }) => bandStyle(Number(leastPercent), Number(mostPercent)),
  origin: LARGE_MARK,
  extreme: { radius: 3.5, named: 'minor' },
};
