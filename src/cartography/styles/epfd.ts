import { ALERT } from '../../text/colours.ts';
import { formatNumber } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { LARGE_MARK, MARK } from './shared.ts';

/** Each runs from its margin to the next one's. Red and blue stay apart for colour-blind readers. */
const MARGIN_STEPS = [
  { fromDb: -Infinity, colour: '#a50f15', fill: 0.78 },
  { fromDb: -6, colour: '#d7301f', fill: 0.66 },
  { fromDb: -3, colour: '#f4632f', fill: 0.56 },
  { fromDb: -1, colour: '#fd9a4d', fill: 0.48 },
  { fromDb: 0, colour: '#7cc0e8', fill: 0.3 },
  { fromDb: 1, colour: '#4a9fd8', fill: 0.4 },
  { fromDb: 3, colour: '#2a78c4', fill: 0.5 },
  { fromDb: 6, colour: '#1a55a8', fill: 0.6 },
];

function tickOf(marginDb = Infinity): string {
  return !Number.isFinite(marginDb)
    ? ''
    : marginDb === 0
      ? '0'
      : `${marginDb < 0 ? '−' : '+'}${Math.abs(marginDb)}`;
}

function cellStyle(marginDb: number): RoleStyle {
  const order = MARGIN_STEPS.findLastIndex(({ fromDb }) => marginDb >= fromDb);
  const { fromDb, colour, fill } = MARGIN_STEPS[order]!;
  const ramp = {
    title: 'Margin, dB (below 0 is over the limit)',
    from: tickOf(fromDb),
    to: tickOf(MARGIN_STEPS[order + 1]?.fromDb),
  };
  return { fill, leastFillShare: 1, colour, ramp, order };
}

export const epfd: StylesOf<'epfd'> = {
  station: LARGE_MARK,
  'gso-satellite': { ...MARK, framing: 'outlying' },
  satellite: { radius: 2, isFaint: true, legend: 'In view at the worst moment' },
  interferer: {
    radius: 5,
    colour: ALERT,
    named: 'minor',
    subtitle: ({ sharePercent }) => `${formatNumber(Number(sharePercent), 1)}%`,
    legend: 'Counted then, with its share',
  },
  // Where no satellite ever counts, the margin is infinite.
  'margin-cell': ({ marginDb }) => cellStyle(Number(marginDb ?? Infinity)),
};
