import type { Feature } from '../src/engine/result.ts';
import { ALERT } from '../src/text/colours.ts';

export interface RoleStyle {
  /** The fill's opacity, from 0 to 1. */
  readonly fill?: number;
  /** In pixels. */
  readonly width?: number;
  readonly radius?: number;
  readonly dashed?: boolean;
  /** In place of the analysis's own. */
  readonly colour?: string;
  /** Has its name written beside it. */
  readonly named?: boolean;
  /** What the legend calls it. */
  readonly legend?: string;
}

/** For regions that see one satellite, two, and so on. Each is darker than the last. */
const COUNT_COLOURS = ['#f5b400', '#e0508a', '#2f7fe0', '#00866b', '#5b35b0', '#2a2f55'];

const MARK: RoleStyle = { radius: 4.5, named: true };

const BY_ROLE: Record<string, RoleStyle> = {
  station: MARK,
  'gso-arc': { width: 4, legend: 'Visible GSO arc' },
  'azimuth-wedge': { fill: 0.1, width: 1, legend: 'Azimuth wedge' },
  'clear-arc': {},
  'blocked-arc': { width: 5, colour: ALERT, legend: 'Behind the skyline' },
  satellite: { radius: 3.5 },

  waypoint: MARK,
  leg: { width: 2.5, legend: 'Shortest path' },
  vertex: { radius: 3.5, legend: 'Vertex' },
  crossing: { radius: 3.5, colour: ALERT, legend: 'Crossing' },

  footprint: { fill: 0.09, width: 1.5, legend: 'Elevation contour' },
  centre: MARK,
  ring: { fill: 0.08, width: 1.5, legend: 'Range ring' },
  union: { width: 2.5, legend: 'Union' },

  radar: MARK,
  target: { ...MARK, colour: ALERT },
  coverage: { fill: 0.09, width: 1.5, legend: 'Coverage at an altitude' },
  'smooth-coverage': { width: 1.25, dashed: true, legend: 'On a smooth Earth' },

  threshold: MARK,
  path: { width: 3, legend: 'Approach path' },
  fix: MARK,

  'field-of-view': { fill: 0.06, width: 1.25, legend: 'Above the mask' },
  'exclusion-zone': { fill: 0.25, width: 1.5, colour: ALERT, legend: 'Exclusion zone' },
  'affected-stations': { fill: 0.16, width: 1.25, dashed: true, legend: 'Stations it is too close for' },
  'arc-point': MARK,

  place: { radius: 4, named: true, legend: 'Place' },
  overlay: { fill: 0.14, width: 1.5, legend: 'Shape' },
};

export function styleOf({ properties }: Feature): RoleStyle {
  const { role, name, count, chosen, belowMinimum, orMore } = properties;
  if (role === 'overlap' && orMore) return { fill: 0.25, legend: 'Two or more' };
  if (role === 'overlap')
    return {
      fill: 0.27,
      colour: COUNT_COLOURS[Math.min(Number(count), COUNT_COLOURS.length) - 1],
      legend: name,
    };
  if (role === 'satellite' && (chosen || properties.kind === 'footprint')) return { ...MARK, radius: 5.5 };
  return belowMinimum ? { ...MARK, colour: ALERT } : (BY_ROLE[role] ?? MARK);
}
