import type { Row } from '../../engine/result.ts';
import { ALERT, PALETTE } from '../../text/colours.ts';
import type { RoleStyle, StylesOf } from './role-style.ts';

/** Points, lines and regions share each role. A line is wide enough to cover the route that it is a part of. */
function stylePart({ lengthM }: Row): RoleStyle {
  return {
    radius: 4.5,
    width: lengthM ? 4 : 1.5,
    leastFillShare: 1,
    named: 'minor',
    isPickedInside: true,
    yieldsColour: true,
  };
}

export const within: StylesOf<'within'> = {
  inside: (properties) => ({
    ...stylePart(properties),
    fill: 0.16,
    // A pale blue on land would pass for the sea.
    colour: PALETTE[2],
    layer: 1,
    legend: 'Inside',
  }),
  outside: (properties) => ({ ...stylePart(properties), fill: 0.36, colour: ALERT, legend: 'Outside' }),
};
