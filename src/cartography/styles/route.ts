import type { Row } from '../../engine/result.ts';
import { ALERT } from '../../text/colours.ts';
import { formatCell, type Units } from '../../text/display.ts';
import type { StylesOf } from './role-style.ts';
import { LEG, MARK } from './shared.ts';

function distanceText({ distanceM }: Row, units: Units): string {
  return formatCell(distanceM, { measure: 'distance', decimals: Number(distanceM) < 1e5 ? 1 : 0 }, units);
}

export const route: StylesOf<'route'> = {
  waypoint: MARK,
  leg: { ...LEG, caption: { at: 'middle', text: distanceText } },
  // In a network, the vertices would be mistaken for airports.
  vertex: { radius: 3.5, inCrowd: 'hidden', legend: 'Vertex' },
  crossing: { radius: 3.5, colour: ALERT, legend: 'Crossing' },
};
