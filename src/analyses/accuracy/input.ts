import * as z from 'zod';
import { choice, combinationError } from '../../engine/input/builders.ts';
import { place, placeList } from '../../engine/input/common.ts';
import { declared, type Flag } from '../../engine/input/field.ts';
import { findPlace } from '../../places/find.ts';
import { areVolpeAirports, VOLPE_AIRPORTS } from './airports.ts';
import { METHODS, type Method } from './radii.ts';

const METHOD_TITLES = Object.fromEntries(METHODS.map(({ key, title }) => [key, title])) as Record<
  Method['key'],
  string
>;

const MIN_PLACES = 2;

const fromFlag: Flag = {
  name: 'from',
  hint: 'place',
  help: "map the sphere's distance error from this place to everywhere",
  read: async (text) => ({ from: await findPlace(text) }),
};

export const accuracySchema = z
  .strictObject({
    places: placeList({ label: 'Places', count: [0, 500] }).default(() =>
      VOLPE_AIRPORTS.map((airport) => ({ ...airport })),
    ),
    /** Only the pairs from here to each of the places. */
    hub: declared(place, { label: 'Hub' }).optional(),
    method: choice(METHOD_TITLES, {
      label: 'Sphere’s radius',
      flag: 'method',
      help: 'the radius by whose error the worst routes are ranked',
    }).default('global'),
    /** The error map from here, in place of the pairs. */
    from: declared(place, { label: 'From', flag: [fromFlag] }).optional(),
  })
  .superRefine(({ from, places }, context) => {
    if (from || places.length >= MIN_PLACES) return;
    context.addIssue({
      code: 'too_small',
      origin: 'array',
      minimum: MIN_PLACES,
      input: places,
      path: ['places'],
    });
  })
  .refine(
    ({ from, places, hub }) => !from || (!hub && (places.length === 0 || areVolpeAirports(places))),
    combinationError(
      'The error map runs from one place to everywhere. Give that place or a list, not both',
      'from',
    ),
  )
  .refine(
    ({ from, method }) => !from || method === 'global',
    combinationError('The error map is of a sphere with one radius. Leave the method out', 'from', 'method'),
  )
  // An error map does not use the default list. Emptying it leaves no members to select.
  .overwrite((input) => (input.from ? { ...input, places: [] } : input));

export type AccuracyInput = z.output<typeof accuracySchema>;
