import { handlesOf, type Editing } from '../../engine/editing.ts';
import { nameOf } from '../../places/place.ts';
import { counted } from '../../text/display.ts';
import { accuracySchema } from './input.ts';

export const editing: Editing<typeof accuracySchema> = {
  describe: ({ places, from }) => (from ? `from ${nameOf(from)}` : counted(places.length, 'place')),
  hints: {
    start: 'Click the map, or search, to map the error from there.',
    next: 'Click or drag to move the place. Hover anywhere to read the error.',
  },
  blank: () => ({}),
  createAll: (places) => ({ places }),
  click: ({ from }, { place, feature }) =>
    // A name such as "Antipode" would be wrong for the new origin, so only the position is taken.
    from && {
      from: ['extreme', 'antipode'].includes(feature?.properties.role ?? '')
        ? { lat: place.lat, lon: place.lon }
        : place,
    },
  handles: ({ from }) => handlesOf(from ? [from] : [], ([moved]) => ({ from: moved })),
};
