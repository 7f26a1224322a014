import { LayerExtension, type Layer } from '@deck.gl/core';
import { PathLayer, ScatterplotLayer, SolidPolygonLayer } from '@deck.gl/layers';
import type { Findings, SpaceLine, SpacePosition } from '../src/engine/result.ts';
import { inkOf, withOpacity, type Look } from './look.ts';

const WIDTHS_PX: Record<SpaceLine['role'], number> = {
  'gso-ring': 1.25,
  'gso-arc': 4,
  sight: 1.5,
  'glide-path': 4,
  plumb: 1.25,
};
/** The camera's far plane lies just behind the Earth, and would cut off the far half of the ring. */
class NeverTooFar extends LayerExtension {
  static override extensionName = 'NeverTooFar';

  override getShaders(): { inject: Record<string, string> } {
    return { inject: { 'vs:#main-end': 'gl_Position.z = min(gl_Position.z, 0.99999 * gl_Position.w);' } };
  }
}

const IN_SPACE = {
  billboard: true,
  extensions: [new NeverTooFar()],
  parameters: { cullMode: 'none', depthCompare: 'less-equal', depthWriteEnabled: false } as const,
};

// prettier-ignore
const WHOLE_GLOBE: [number, number][][] = [[[-180, -90], [0, -90], [180, -90], [180, 90], [0, 90], [-180, 90]]];

/** Unseen, but it hides whatever is behind the Earth. */
export function globeOccluder(): Layer {
  return new SolidPolygonLayer<[number, number][]>({
    id: 'occluder',
    data: WHOLE_GLOBE,
    getPolygon: (ring) => ring,
    getFillColor: [0, 0, 0, 0],
    parameters: { cullMode: 'none' },
  });
}

/** Keeps a line's longitudes continuous, or it would be drawn the long way round at 180°. */
function unbroken(positions: readonly SpacePosition[]): SpacePosition[] {
  let previous = positions[0]?.[0] ?? 0;
  return positions.map(([lon, lat, heightM]) => [
    (previous = lon + 360 * Math.round((previous - lon) / 360)),
    lat,
    heightM,
  ]);
}

/** Lines at their true heights: the GSO and lines of sight on the globe, and a glide path when the map is tilted. */
export function spaceLayers({ spaceLines }: Findings, look: Look): Layer[] {
  const isNear = ({ role }: SpaceLine): boolean => role === 'glide-path' || role === 'plumb';
  const lines = spaceLines.filter((line) => (isNear(line) ? look.isTilted : look.isGlobe && look.isSelected));
  if (lines.length === 0) return [];
  const ends = lines
    .filter(({ role }) => role === 'sight' || role === 'plumb')
    .map(({ positions }) => positions.at(-1)!);
  return [
    new PathLayer<SpaceLine>({
      ...IN_SPACE,
      id: `${look.id}-space`,
      data: lines,
      getPath: ({ positions }) => unbroken(positions),
      getColor: ({ role }) =>
        role === 'gso-ring'
          ? withOpacity(inkOf(look), 0.4)
          : withOpacity(look.colour, role === 'sight' ? 0.75 : 1),
      getWidth: ({ role }) => WIDTHS_PX[role],
      widthUnits: 'pixels',
    }),
    new ScatterplotLayer<SpacePosition>({
      ...IN_SPACE,
      id: `${look.id}-space-ends`,
      data: ends,
      getPosition: (end) => end,
      getRadius: 4,
      radiusUnits: 'pixels',
      getFillColor: look.colour,
    }),
  ];
}
