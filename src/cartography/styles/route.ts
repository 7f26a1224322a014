import { COVERED_TONE, GAP_TONES, WORDS, type By } from '../../analyses/route/roles.ts';
import type { Row } from '../../engine/result.ts';
import { ALERT, paletteColour, RAMP } from '../../text/colours.ts';
import { capitalised, formatCell, type Units } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { LEG, MARK } from './shared.ts';

/** Each lies inside the one before, so that all three show where they overlap. */
const GAP_WIDTHS: Record<By, number> = { diversion: 8, satellite: 5.5, radar: 3 };
const COVERED = paletteColour(COVERED_TONE);
const SLATE = '#7a8799';

function distanceText({ distanceM }: Row, units: Units): string {
  return formatCell(distanceM, { measure: 'distance', decimals: Number(distanceM) < 1e5 ? 1 : 0 }, units);
}

function gapColour(by: By): string {
  const tone = GAP_TONES[by];
  return tone === 'alert' ? ALERT : paletteColour(tone);
}

function stretch(properties: Row): RoleStyle {
  if (properties.covered) return { width: 3, colour: COVERED, legend: 'Covered' };
  const by = properties.by as By;
  const width = GAP_WIDTHS[by];
  return {
    width,
    layer: 10 - width,
    colour: gapColour(by),
    inCrowd: 'bold',
    legend: capitalised(WORDS[by].gap),
  };
}

function edge({ by }: Row): RoleStyle {
  return { radius: 4.5, colour: gapColour(by as By), inCrowd: 'hidden' };
}

// In a network, points on the way would be mistaken for airports.
const ON_THE_WAY: RoleStyle = { radius: 3.5, inCrowd: 'hidden' };
const SITE: RoleStyle = { radius: 3.5, named: 'minor', framing: 'never' };

const TIMED_MARK: RoleStyle = { ...MARK, subtitle: ({ time }) => `${String(time).slice(11, 16)} UTC` };
const PLANNED: RoleStyle = {
  ...LEG,
  unlistedBeside: 'stretch',
  caption: { at: 'middle', text: distanceText },
};
// Two flights between the same fixes are not repeats of each other.
const FLOWN: RoleStyle = {
  width: LEG.width!,
  unlistedBeside: 'stretch',
  caption: PLANNED.caption!,
  legend: 'Flown',
};

function unlessInTrack(style: RoleStyle): (properties: Row) => RoleStyle {
  const hidden: RoleStyle = { ...style, isHidden: true };
  return ({ inTrack }) => (inTrack === true ? hidden : style);
}

export const route: StylesOf<'route'> = {
  waypoint: unlessInTrack(MARK),
  leg: unlessInTrack(PLANNED),
  track: FLOWN,
  'track-end': ({ time }) => (time ? TIMED_MARK : MARK),
  direct: { width: 1.75, dashed: true, colour: SLATE, inCrowd: 'hidden', legend: 'Direct' },
  vertex: unlessInTrack({ ...ON_THE_WAY, hiddenBeside: 'stretch', legend: 'Vertex' }),
  crossing: { radius: 3.5, colour: ALERT, legend: 'Crossing' },
  rhumb: { width: 1.75, dashed: true, inCrowd: 'once', legend: 'Rhumb line' },
  stretch,
  entry: edge,
  exit: edge,
  alternate: ({ nearestForM }) => (nearestForM ? MARK : { ...SITE, colour: SLATE }),
  'equal-time': { ...ON_THE_WAY, legend: 'Equal-time point' },
  'longest-diversion': { ...ON_THE_WAY, radius: 5.5, colour: RAMP[0], legend: 'Longest diversion' },
  'beyond-reach': {
    fill: 0.22,
    leastFillShare: 1,
    width: 1,
    colour: SLATE,
    framing: 'never',
    legend: 'No alternate in reach',
  },
  satellite: { ...SITE, radius: 5, colour: gapColour('satellite') },
  handover: { ...ON_THE_WAY, radius: 4.5, colour: paletteColour(5), legend: 'Handover' },
  'lowest-elevation': { ...ON_THE_WAY, colour: paletteColour(1), legend: 'Lowest elevation' },
  radar: { ...SITE, radius: 2.5, colour: gapColour('radar') },
  coverage: ({ by, atHighest }) =>
    by === 'radar'
      ? {
          fill: 0.1,
          width: 1,
          colour: gapColour('radar'),
          framing: 'never',
          legend: `Radar coverage${atHighest ? ' at the highest altitude flown' : ''}`,
        }
      : {
          width: 1.5,
          dashed: true,
          colour: gapColour('satellite'),
          framing: 'never',
          legend: 'Edge of satellite coverage',
        },
};
