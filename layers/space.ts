import { LayerExtension, type Layer } from '@deck.gl/core';
import { PathLayer, ScatterplotLayer, SolidPolygonLayer } from '@deck.gl/layers';
import type { Findings, SpaceLine, SpacePosition } from '../src/engine/result.ts';
import { ALERT, rgbOf } from '../src/text/colours.ts';
import { inkOf, withOpacity, type Look } from './look.ts';

const WIDTHS_PX: Record<SpaceLine['role'], number> = {
  'gso-ring': 1.25,
  'gso-arc': 4,
  'blocked-arc': 5,
  sight: 1.1,
  'glide-path': 3,
  plumb: 1,
};

/** Clamps depth to the camera's far plane, which lies just behind the Earth and would clip half of the GSO ring. */
class ClampToFarPlane extends LayerExtension {
  static override extensionName = 'ClampToFarPlane';

  override getShaders(): { inject: Record<string, string> } {
    return { inject: { 'vs:#main-end': 'gl_Position.z = min(gl_Position.z, 0.99999 * gl_Position.w);' } };
  }
}

const IN_SPACE = {
  billboard: true,
  extensions: [new ClampToFarPlane()],
  parameters: { cullMode: 'none', depthCompare: 'less-equal', depthWriteEnabled: false } as const,
};

// prettier-ignore
const WHOLE_GLOBE: [number, number][][] = [[[-180, -90], [0, -90], [180, -90], [180, 90], [0, 90], [-180, 90]]];

/** A transparent globe that writes depth, and so hides the lines in space that pass behind the Earth. */
function globeOccluder(look: Look): Layer {
  return new SolidPolygonLayer<[number, number][]>({
    id: `${look.id}-occluder`,
    data: WHOLE_GLOBE,
    getPolygon: (ring) => ring,
    getFillColor: [0, 0, 0, 0],
    parameters: { cullMode: 'none' },
  });
}

/** Keeps a line's longitudes continuous, or it would be drawn the long way round at 180°. */
function unwrapped(positions: readonly SpacePosition[]): SpacePosition[] {
  let previous = positions[0]?.[0] ?? 0;
  return positions.map(([lon, lat, heightM]) => [
    (previous = lon + 360 * Math.round((previous - lon) / 360)),
    lat,
    heightM,
  ]);
}

function isNear({ role }: SpaceLine): boolean {
  return role === 'glide-path' || role === 'plumb';
}

/**
 * The map's ground is level, and the runway is drawn on it. So a glide path is drawn at its heights above the
 * threshold, with a plumb line from each of its marks too.
 */
function aboveRunway({ spaceLines, features }: Findings): SpaceLine[] {
  const near = spaceLines.filter(isNear);
  if (near.length === 0) return [];
  const thresholdM = Number(
    features.find(({ properties }) => properties.role === 'threshold')?.properties.altitudeM ?? 0,
  );
  const plumbOf = (name: string, [lon, lat, altitudeM]: SpacePosition): SpaceLine => ({
    role: 'plumb',
    name,
    positions: [
      [lon, lat, 0],
      [lon, lat, altitudeM - thresholdM],
    ],
  });
  return [
    ...near.map((line): SpaceLine =>
      line.role === 'plumb'
        ? plumbOf(line.name, line.positions.at(-1)!)
        : {
            ...line,
            positions: line.positions.map(([lon, lat, altitudeM]) => [lon, lat, altitudeM - thresholdM]),
          },
    ),
    ...features
      .filter(({ properties }) => properties.role === 'mark')
      .map(({ properties: { name, lon, lat, altitudeM } }) =>
        plumbOf(name, [Number(lon), Number(lat), Number(altitudeM)]),
      ),
  ];
}

/** A translucent wall from a glide path down to its ground track, as a cue to its height. */
function curtainLayer({ positions }: SpaceLine, look: Look): Layer {
  const path = unwrapped(positions);
  return new SolidPolygonLayer<SpacePosition[]>({
    id: `${look.id}-curtain`,
    data: path.slice(1).map((to, index): SpacePosition[] => {
      const from = path[index]!;
      return [from, to, [to[0], to[1], 0], [from[0], from[1], 0]];
    }),
    getPolygon: (panel) => panel,
    getFillColor: withOpacity(look.colour, 0.16),
    _full3d: true,
    parameters: IN_SPACE.parameters,
  });
}

/** Lines at their true heights: the GSO and lines of sight on the globe, and a glide path when the map is tilted. */
export function spaceLayers(findings: Findings, look: Look): Layer[] {
  const lines = [
    ...(look.isTilted ? aboveRunway(findings) : []),
    ...(look.isGlobe && look.isSelected ? findings.spaceLines.filter((line) => !isNear(line)) : []),
  ];
  if (lines.length === 0) return [];
  const ends = lines
    .filter(({ role }) => role === 'sight' || role === 'plumb')
    .map(({ positions }) => positions.at(-1)!);
  return [
    ...(look.isGlobe ? [globeOccluder(look)] : []),
    ...lines.filter(({ role }) => role === 'glide-path').map((line) => curtainLayer(line, look)),
    new PathLayer<SpaceLine>({
      ...IN_SPACE,
      id: `${look.id}-space`,
      data: lines,
      getPath: ({ positions }) => unwrapped(positions),
      getColor: ({ role }) =>
        role === 'gso-ring'
          ? withOpacity(inkOf(look), 0.4)
          : withOpacity(role === 'blocked-arc' ? rgbOf(ALERT) : look.colour, role === 'sight' ? 0.75 : 1),
      getWidth: ({ role }) => WIDTHS_PX[role],
      widthUnits: 'pixels',
    }),
    new ScatterplotLayer<SpacePosition>({
      ...IN_SPACE,
      id: `${look.id}-space-ends`,
      data: ends,
      getPosition: (end) => end,
      getRadius: lines.some(isNear) ? 3 : 4,
      radiusUnits: 'pixels',
      getFillColor: look.colour,
    }),
  ];
}
