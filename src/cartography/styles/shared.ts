import type { RoleStyle } from './role-style.ts';

export const MARK: RoleStyle = { radius: 4.5, named: 'main' };
export const LARGE_MARK: RoleStyle = { ...MARK, radius: 5.5 };
export const ARC: RoleStyle = { width: 4, hasEndLabels: true, legend: 'Visible GSO arc' };
export const CONTOUR: RoleStyle = {
  fill: 0.09,
  width: 1.5,
  caption: { at: 'along', text: ({ label }) => String(label) },
};
export const UNION: RoleStyle = { width: 2.5, caption: CONTOUR.caption, inCrowd: 'bold', legend: 'Union' };
export const LEG: RoleStyle = { width: 2.5, inCrowd: 'once', legend: 'Shortest path' };
