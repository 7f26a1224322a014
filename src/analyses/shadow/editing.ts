import { roundedLon, type Editing } from '../../engine/editing.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { nameOf } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { markerAt } from '../shared/pattern/installation.ts';
import { takePattern } from '../shared/pattern/pattern-fields.ts';
import { shadowSchema } from './input.ts';

export const editing: Editing<typeof shadowSchema> = {
  describe: ({ place, satelliteLon }) => `${nameOf(place)} to ${formatAngle(satelliteLon, 'lon')}`,
  hints: {
    start: 'Click the map, or search, to place the antenna.',
    next: 'Drag the station, or slide the satellite along the arc.',
  },
  prefers: 'city',
  create: ({ place }) => ({
    place,
    satelliteLon: Math.round(wrap180(place.lon + (Math.abs(place.lat) < 75 ? 25 : 0))),
    mount: 'az-el',
  }),
  click: (_, { place, feature }) =>
    feature?.properties.role === 'gso-arc' ? { satelliteLon: roundedLon(place) } : { place },
  handles: ({ place, satelliteLon }) => [
    { label: nameOf(place), at: place, move: (to) => ({ place: to }) },
    {
      label: 'Satellite',
      at: { lat: 0, lon: satelliteLon },
      move: (to) => ({ satelliteLon: roundedLon(to) }),
    },
  ],
  take: (_, loaded) => takePattern(loaded),
  pressPattern: markerAt,
};
