import type { Geometry } from 'geojson';
import * as z from 'zod';
import { list } from '../../engine/input/builders.ts';
import { fileColumns, place, placeList } from '../../engine/input/common.ts';
import { isRecord } from '../../files/json.ts';

const geometry = z.custom<Geometry>(
  (value) => isRecord(value),
  'A shape has no geometry. Give it one, as GeoJSON.',
);

export const placesSchema = z.strictObject({
  places: placeList({ label: 'Places', count: [0, Infinity] }).default([]),
  shapes: list(
    z.object({ name: z.string(), geometry, properties: fileColumns, source: place.shape.source }),
    {
      label: 'Shapes',
      takes: 'shapes',
      count: [0, Infinity],
    },
  ).default([]),
});

export type PlacesInput = z.output<typeof placesSchema>;
