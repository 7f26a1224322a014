import * as z from 'zod';
import { parseFilter } from '../../engine/filter/grammar.ts';
import { checkedText, list, MAX_ITEMS } from '../../engine/input/builders.ts';
import { place, shape } from '../../engine/input/common.ts';
import { declared } from '../../engine/input/field.ts';
import { textNotation } from '../../text/notations.ts';
import { AREAS_FLAG } from './sources.ts';

const MAX_AREAS = 100_000;

const area = shape.extend({
  name: place.shape.name,
  /** For a computed area: pairs it with the same area on another Earth. */
  key: z.string().optional(),
});

/** A place, a shape, or a route whose legs are shortest paths. */
const member = area
  .extend(place.shape)
  .extend({ waypoints: list(place, { label: 'Waypoints', count: [2, MAX_ITEMS] }) })
  .partial()
  .refine(
    ({ lat, lon, geometry, waypoints }) =>
      lat === undefined && lon === undefined
        ? !geometry !== !waypoints
        : lat !== undefined && lon !== undefined && !geometry && !waypoints,
    'Give each member just one of these: a lat and a lon, a geometry, or waypoints.',
  );

export const withinSchema = z.strictObject({
  members: list(member, { label: 'Members', takes: 'features', count: [0, MAX_ITEMS] }).default([]),
  areas: list(area, { label: 'Areas', takes: 'regions', count: [0, MAX_AREAS], flag: [AREAS_FLAG] }).default(
    [],
  ),
  areasWhere: checkedText(parseFilter, 'filter', {
    label: 'Filter on the areas',
    flag: 'areas-where',
    help: 'keep the areas that pass',
    example: '"gainDb >= -4"',
  }).optional(),
  highest: declared(z.string(), {
    label: 'Highest',
    flag: 'highest',
    help: 'give each member the greatest value of this column among its areas',
    explanation:
      'Gives each member the greatest value of this column among the areas that hold it, such as its contour of gain.',
    notation: textNotation('column'),
  }).optional(),
});

export type WithinInput = z.output<typeof withinSchema>;
export type MemberRecord = WithinInput['members'][number];
export type AreaRecord = WithinInput['areas'][number];
