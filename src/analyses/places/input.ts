import * as z from 'zod';
import { list } from '../../engine/input/builders.ts';
import { placeList, shape } from '../../engine/input/common.ts';

export const placesSchema = z.strictObject({
  places: placeList({ label: 'Places', count: [0, Infinity] }).default([]),
  shapes: list(shape, { label: 'Shapes', takes: 'shapes', count: [0, Infinity] }).default([]),
});

export type PlacesInput = z.output<typeof placesSchema>;
