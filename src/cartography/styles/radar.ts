import type { Row } from '../../engine/result.ts';
import { ALERT } from '../../text/colours.ts';
import { formatLength } from '../../text/display.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';
import { CONTOUR, MARK, UNION } from './shared.ts';

function byAltitude(style: RoleStyle): (properties: Row) => RoleStyle {
  return ({ altitudeM }) => {
    const value = Number(altitudeM);
    return { ...style, level: { title: 'Altitude', value, label: formatLength(value, 'ft') } };
  };
}

export const radar: StylesOf<'radar'> = {
  radar: MARK,
  target: { ...MARK, colour: ALERT },
  coverage: byAltitude({ ...CONTOUR, fill: 0.14, width: 1.75, legend: 'Coverage at an altitude' }),
  'smooth-coverage': byAltitude({ width: 1.25, dashed: true, legend: 'On a smooth Earth' }),
  union: byAltitude(UNION),
  overlap: byAltitude({ fill: 0.25, leastFillShare: 1, legend: 'Two or more' }),
};
