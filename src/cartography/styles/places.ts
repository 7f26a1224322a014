import type { StylesOf } from './role-style.ts';

export const places: StylesOf<'places'> = {
  place: { radius: 4, named: 'main', legend: 'Place' },
  overlay: { fill: 0.14, width: 1.5, isPickedInside: true, setting: 'beside-others', legend: 'Shape' },
};
