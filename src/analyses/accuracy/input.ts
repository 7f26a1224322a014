import * as z from 'zod';
import { choice, list } from '../../engine/input/builders.ts';
import { place } from '../../engine/input/common.ts';
import { declared } from '../../engine/input/field.ts';
import { VOLPE_AIRPORTS } from './airports.ts';
import { METHODS, type Method } from './radii.ts';

const METHOD_TITLES = Object.fromEntries(METHODS.map(({ key, title }) => [key, title])) as Record<
  Method['key'],
  string
>;

export const accuracySchema = z.strictObject({
  places: list(place, { label: 'Places', count: [2, 500] }).default(() =>
    VOLPE_AIRPORTS.map((airport) => ({ ...airport })),
  ),
  /** Only the pairs from here to each of the places. */
  hub: declared(place, { label: 'Hub' }).optional(),
  method: choice(METHOD_TITLES, {
    label: 'Sphere’s radius',
    flag: 'method',
    help: 'the radius by whose error the worst routes are ranked',
  }).default('global'),
});
