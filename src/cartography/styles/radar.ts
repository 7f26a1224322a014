import type { Row } from '../../engine/result.ts';
import { ALERT, PALETTE } from '../../text/colours.ts';
import { formatLength } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { CONTOUR, MARK, UNION } from './shared.ts';

/** For one radar, two, and three or more. The relief shows through, and a gap is the bare map. */
const COUNTS = [
  { colour: '#e9b832', fill: 0.42, text: '1' },
  { colour: '#3fae7f', fill: 0.48, text: '2' },
  { colour: '#17739c', fill: 0.55, text: '3 or more' },
] as const;

function byAltitude(style: RoleStyle): (properties: Row) => RoleStyle {
  return ({ altitudeM, altitudeAbove }) => {
    const isAboveGround = altitudeAbove === 'ground';
    const label = `${formatLength(Number(altitudeM), 'ft')}${isAboveGround ? ' AGL' : ''}`;
    // One height above the ground and above the sea are two levels.
    const value = Number(altitudeM) + (isAboveGround ? 1e-3 : 0);
    return { ...style, level: { title: 'Altitude', value, label } };
  };
}

function byCount({ radarCount, label }: Row): RoleStyle {
  const { colour, fill, text } = COUNTS[Number(radarCount) - 1]!;
  return {
    colour,
    fill,
    leastFillShare: 1,
    sheet: String(label),
    ramp: { title: `Radars in sight at ${String(label)}`, from: text },
    order: Number(radarCount),
  };
}

export const radar: StylesOf<'radar'> = {
  radar: MARK,
  target: ({ isSeen }) =>
    isSeen === undefined
      ? { ...MARK, colour: ALERT }
      : isSeen
        ? { radius: 3.5, named: 'minor', colour: PALETTE[2], legend: 'Place that is seen' }
        : { ...MARK, colour: ALERT, legend: 'Place that is not seen' },
  coverage: byAltitude({
    ...CONTOUR,
    fill: 0.14,
    width: 1.75,
    unfilledBeside: 'radar-count',
    summedUpBy: 'radar-count',
    legend: 'Coverage at an altitude',
  }),
  'smooth-coverage': byAltitude({ width: 1.25, dashed: true, legend: 'On a smooth Earth' }),
  // Over the ground it has many islands, and each would be captioned. The legend gives its altitude.
  union: byAltitude({ ...UNION, width: 1.5, caption: undefined }),
  overlap: byAltitude({ fill: 0.25, leastFillShare: 1, hiddenBeside: 'radar-count', legend: 'Two or more' }),
  'radar-count': byCount,
};
