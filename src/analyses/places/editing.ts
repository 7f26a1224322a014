import type { Editing } from '../../engine/editing.ts';
import { toShapeRecord } from '../../places/import/imported.ts';
import { counted } from '../../text/display.ts';
import { placesSchema } from './input.ts';

export const editing: Editing<typeof placesSchema> = {
  describe: ({ places, shapes }) =>
    counted(places.length + shapes.length, shapes.length > 0 ? 'feature' : 'place'),

  listPlaces: ({ places }) => places,
  startFrom: (loaded) =>
    loaded.type === 'places'
      ? { places: loaded.places, shapes: loaded.shapes.map(toShapeRecord) }
      : undefined,
};
