import type { Kind, RoleOf } from '../analyses/registry.ts';
import type { Feature, Row } from '../engine/result.ts';
import { ALERT } from '../text/colours.ts';
import { formatCell, type Units } from '../text/display.ts';
import type { RoleStyle, Styling } from './role-style.ts';

/** For regions that see one satellite, two, and so on. Each is darker than the last. */
const COUNT_COLOURS = ['#f5b400', '#e0508a', '#2f7fe0', '#00866b', '#5b35b0', '#2a2f55'];

const MARK: RoleStyle = { radius: 4.5, named: 'main' };
const LARGE_MARK: RoleStyle = { ...MARK, radius: 5.5 };
const ARC: RoleStyle = { width: 4, hasEndLabels: true, legend: 'Visible GSO arc' };
const CONTOUR: RoleStyle = {
  fill: 0.09,
  width: 1.5,
  caption: { at: 'along', text: ({ label }) => String(label) },
};
const UNION: RoleStyle = { width: 2.5, caption: CONTOUR.caption, inCrowd: 'bold', legend: 'Union' };
const LEG: RoleStyle = { width: 2.5, inCrowd: 'once', legend: 'Shortest path' };

function distanceText({ distanceM }: Row, units: Units): string {
  return formatCell(distanceM, { measure: 'distance', decimals: Number(distanceM) < 1e5 ? 1 : 0 }, units);
}

/** A role with no style does not compile. */
const STYLES: { readonly [K in Kind]: Readonly<Record<RoleOf<K>, Styling>> } = {
  station: {
    station: MARK,
    'gso-arc': ARC,
    'azimuth-wedge': { fill: 0.1, leastFillShare: 0, width: 1, skipsBackdrop: true, legend: 'Azimuth wedge' },
    'clear-arc': {},
    'blocked-arc': { width: 5, colour: ALERT, legend: 'Behind the skyline' },
    satellite: ({ chosen }) => (chosen ? LARGE_MARK : { radius: 3.5, named: 'minor', skipsBackdrop: true }),
  },
  route: {
    waypoint: MARK,
    leg: { ...LEG, caption: { at: 'middle', text: distanceText } },
    // In a network, the vertices would be mistaken for airports.
    vertex: { radius: 3.5, inCrowd: 'hidden', legend: 'Vertex' },
    crossing: { radius: 3.5, colour: ALERT, legend: 'Crossing' },
  },
  footprint: {
    satellite: LARGE_MARK,
    footprint: { ...CONTOUR, unfilledBeside: 'overlap', legend: 'Elevation contour' },
    overlap: ({ name, count }) => ({
      fill: 0.27,
      leastFillShare: 1,
      colour: COUNT_COLOURS[Math.min(Number(count), COUNT_COLOURS.length) - 1],
      legend: String(name),
    }),
  },
  ring: { centre: MARK, ring: { ...CONTOUR, fill: 0.08, legend: 'Range ring' }, union: UNION },
  radar: {
    radar: MARK,
    target: { ...MARK, colour: ALERT },
    coverage: { ...CONTOUR, legend: 'Coverage at an altitude' },
    'smooth-coverage': { width: 1.25, dashed: true, legend: 'On a smooth Earth' },
    union: UNION,
    overlap: { fill: 0.25, leastFillShare: 1, legend: 'Two or more' },
  },
  approach: {
    threshold: MARK,
    path: { width: 3, legend: 'Approach path' },
    fix: ({ belowMinimum }) => (belowMinimum ? { ...MARK, colour: ALERT } : MARK),
  },
  alpha: {
    station: MARK,
    'gso-arc': { ...ARC, framing: 'outlying' },
    'arc-point': { ...MARK, framing: 'outlying' },
    satellite: ({ chosen }) => (chosen === true ? LARGE_MARK : { radius: 3.5 }),
    // Low satellites are a small patch of the map beside the arc, and the patch is what matters.
    'field-of-view': { fill: 0.06, width: 1.25, framing: 'patch', legend: 'Above the mask' },
    'exclusion-zone': { fill: 0.25, width: 1.5, colour: ALERT, legend: 'Exclusion zone' },
    'affected-stations': { fill: 0.16, width: 1.25, dashed: true, legend: 'Stations it is too close for' },
  },
  shadow: { station: MARK, 'gso-arc': ARC, satellite: LARGE_MARK },
  envelope: {},
  triangle: {},
  accuracy: { waypoint: MARK, leg: { ...LEG, caption: { at: 'middle', text: ({ name }) => String(name) } } },
  places: {
    place: { radius: 4, named: 'main', legend: 'Place' },
    overlay: { fill: 0.14, width: 1.5, legend: 'Shape' },
  },
};

export function styleOf({ properties }: Feature): RoleStyle {
  const styling = (STYLES[properties.kind as Kind] as Record<string, Styling>)[properties.role]!;
  return typeof styling === 'function' ? styling(properties) : styling;
}
