import MapPin from '@lucide/svelte/icons/map-pin';
import Ruler from '@lucide/svelte/icons/ruler';
import TriangleRight from '@lucide/svelte/icons/triangle-right';
import type { Kind } from '../../analyses/registry.ts';
import { counted } from '../../text/display.ts';
import type { Entry } from '../state/workspace.svelte.ts';
import { envelope, shadow } from './antenna.ts';
import { approach, radar, ring, route } from './aviation.ts';
import { alpha, footprint, station } from './satellite.ts';
import type { Tool } from './tool.ts';

const triangle: Tool<'triangle'> = {
  title: 'Triangle',
  purpose: 'Altitude, elevation, slant range and ground range',
  icon: TriangleRight,
  stage: 'replaces-map',
  panel: () => import('../panels/triangle/Panel.svelte'),
  describe: () => 'in the vertical plane',
  blank: () => ({ altitudeM: 550_000, elevationDeg: 25 }),
};

const accuracy: Tool<'accuracy'> = {
  title: 'Accuracy',
  purpose: 'How wrong a spherical Earth is',
  icon: Ruler,
  panel: () => import('../panels/accuracy/Panel.svelte'),
  describe: ({ places }) => counted(places.length, 'place'),
  blank: () => ({}),
  createAll: (places) => ({ places }),
};

const places: Tool<'places'> = {
  title: 'Places',
  purpose: 'Places and shapes from a file',
  icon: MapPin,
  hints: {
    start: 'Drop a file of places on the map.',
    next: 'Analyse all of these places from the panel, or click one to use it alone.',
  },
  panel: () => import('../panels/places/Panel.svelte'),
  describe: (input) =>
    counted(input.places.length + input.shapes.length, input.shapes.length > 0 ? 'feature' : 'place'),
};

const TOOLS: { [K in Kind]: Tool<K> } = {
  station,
  route,
  footprint,
  ring,
  radar,
  approach,
  alpha,
  shadow,
  envelope,
  triangle,
  accuracy,
  places,
};

export const TOOL_KINDS = Object.keys(TOOLS) as Kind[];

/** The compiler cannot follow that an entry's kind and its input go together, so that is asserted here, once. */
export function toolFor(kind: Kind): Tool {
  return TOOLS[kind] as unknown as Tool;
}

export function titleOf({ kind, name, input }: Entry): string {
  return name ?? `${toolFor(kind).title}: ${toolFor(kind).describe(input)}`;
}
