import Aperture from '@lucide/svelte/icons/aperture';
import Eclipse from '@lucide/svelte/icons/eclipse';
import { MOUNT_TITLES } from '../../antenna/mount.ts';
import type { PlotPoint } from '../../engine/result.ts';
import { atan2Deg, wrap180 } from '../../geodesy/angles.ts';
import { nameOf } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { roundedLon, type Patch, type Tool } from './tool.ts';

function markerAt({ x, y }: PlotPoint): Pick<Patch<'shadow'>, 'marker'> {
  return {
    marker: {
      offAxisDeg: Number(Math.min(180, Math.hypot(x, y)).toFixed(1)),
      planeDeg: Number(atan2Deg(y, x).toFixed(1)),
    },
  };
}

export const shadow: Tool<'shadow'> = {
  title: 'Shadow',
  purpose: 'The GSO arc on one antenna’s pattern',
  icon: Eclipse,
  stage: 'below-map',
  hints: {
    start: 'Click the map, or search, to place the antenna.',
    next: 'Drag the station, or slide the satellite along the arc.',
  },
  prefers: 'city',
  panel: () => import('../panels/shadow/Panel.svelte'),
  describe: ({ place, satelliteLon }) => `${nameOf(place)} to ${formatAngle(satelliteLon, 'lon')}`,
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
  pressPattern: markerAt,
};

export const envelope: Tool<'envelope'> = {
  title: 'Envelope',
  purpose: 'Which pattern cuts can ever face the arc',
  icon: Aperture,
  stage: 'replaces-map',
  panel: () => import('../panels/envelope/Panel.svelte'),
  describe: ({ mount, southLat, northLat }) => `${MOUNT_TITLES[mount]}, ${southLat}° to ${northLat}°`,
  blank: () => ({ mount: 'equatorial', southLat: 35, northLat: 65 }),
  pressPattern: markerAt,
};
