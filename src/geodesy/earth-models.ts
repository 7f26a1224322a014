import { InputError, quoted, requireFinite } from '../base/input-error.ts';
import type { Earth, Ellipsoid, Geodesic, Solver } from './earth.ts';
import { karneySolver } from './karney.ts';
import { METRES_PER, parseLength } from './lengths.ts';
import { requireLatLon, type LatLon } from './position.ts';
import { sphereSolver } from './sphere.ts';
import { vincentySolver } from './vincenty.ts';

const GSO_RADIUS_M = 42_164_170;
const WGS84: Ellipsoid = { equatorialRadiusM: 6_378_137, flattening: 1 / 298.257223563 };
const WGS84_SPELLINGS = /^(?:wgs[\s_\p{Pd}]?(?:19)?84|epsg:4326)$/u;
const SPHERE_RADIUS_LIMITS_M = { least: 1_000_000, most: 20_000_000 };

function assemble(name: string, shape: Ellipsoid, solver: Solver, gsoRadiusM = GSO_RADIUS_M): Earth {
  function inverse(from: LatLon, to: LatLon): Geodesic {
    requireLatLon(from);
    requireLatLon(to);
    return solver.inverse(from, to);
  }
  function checked<Line>(method: (from: LatLon, azimuthDeg: number) => Line): typeof method {
    return (from, azimuthDeg) => {
      requireLatLon(from);
      requireFinite(azimuthDeg, 'azimuth');
      return method(from, azimuthDeg);
    };
  }
  const line = checked(solver.line);
  return {
    name,
    ...shape,
    gsoRadiusM,
    inverse,
    line,
    track: checked(solver.track),
    direct(from, azimuthDeg, distanceM) {
      requireFinite(distanceM, 'distance');
      return line(from, azimuthDeg)(distanceM);
    },
  };
}

function sphere(name: string, radiusM: number, gsoRadiusM?: number): Earth {
  return assemble(name, { equatorialRadiusM: radiusM, flattening: 0 }, sphereSolver(radiusM), gsoRadiusM);
}

const MODELS = {
  wgs84: () => assemble('wgs84', WGS84, karneySolver(WGS84)),
  vincenty: () => assemble('vincenty', WGS84, vincentySolver(WGS84, karneySolver(WGS84))),
  sphere: () => sphere('sphere', 6_371_008.8),
  terps: () => sphere('terps', 20_890_537 * METRES_PER.ft),
  itu: () => sphere('itu', 6_378_145, 42_164_200),
  etsi: () => sphere('etsi', 6_371_000, 42_164_000),
};

export type EarthName = keyof typeof MODELS;

/** `wgs84`, `vincenty`, `sphere`, `terps`, `itu`, `etsi`, or `sphere:<length>` such as `sphere:6378km`. */
export function getEarth(name = 'wgs84'): Earth {
  const key = name.trim().toLowerCase();
  const model = WGS84_SPELLINGS.test(key)
    ? 'wgs84'
    : key.replace(/^spherical$/, 'sphere').replace(/^itu-r$/, 'itu');
  if (Object.hasOwn(MODELS, model)) return MODELS[model as EarthName]();
  if (!key.startsWith('sphere:')) {
    const known = Object.keys(MODELS).join(', ');
    throw new InputError(`There is no Earth called ${quoted(name)}. Use ${known} or sphere:<length>.`);
  }
  const radiusM = parseLength(key.slice('sphere:'.length));
  if (radiusM < SPHERE_RADIUS_LIMITS_M.least || radiusM > SPHERE_RADIUS_LIMITS_M.most) {
    throw new InputError(`The radius in ${quoted(name)} is out of range. Give 1000km to 20000km.`);
  }
  return sphere(key, radiusM);
}
