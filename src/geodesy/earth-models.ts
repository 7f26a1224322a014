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
const RADIUS_LIMITS_M = { least: 1_000_000, most: 20_000_000 };
/** Karney's series keep their full accuracy up to this. */
const MAX_FLATTENING = 0.01;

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

function requireRadius(radiusM: number, what: string): void {
  if (!(radiusM >= RADIUS_LIMITS_M.least && radiusM <= RADIUS_LIMITS_M.most))
    throw new InputError(`The radius in ${quoted(what)} is out of range. Give 1000km to 20000km.`);
}

/** `a` is the equatorial radius in metres, and `f` the flattening. Its name gives the same Earth again. */
export function ellipsoid(given: { readonly a: number; readonly f: number }): Earth {
  const { a, f } = { ...given };
  requireFinite(a, 'equatorial radius a');
  requireFinite(f, 'flattening f');
  requireRadius(a, `a = ${a} m`);
  if (f < 0 || f > MAX_FLATTENING) {
    const mend =
      f >= 1 / MAX_FLATTENING ? `Give 1 / ${f}, and not its inverse` : `Give 0 to ${MAX_FLATTENING}`;
    throw new InputError(`The flattening ${f} is out of range. ${mend}.`);
  }
  if (f === 0) return sphere(`sphere:${a}m`, a);
  const shape = { equatorialRadiusM: a, flattening: f };
  return assemble(`ellipsoid:${a}m,${f}`, shape, karneySolver(shape));
}

function parseEllipsoid(text: string): Earth {
  const [, radius, isInverse, digits] = /^([^,]+),\s*(1\s*\/\s*)?([\d.e-]+)$/.exec(text) ?? [];
  if (!radius)
    throw new InputError(
      `The ellipsoid ${quoted(text)} is not a radius and a flattening. Write it as ellipsoid:6378388m,1/297.`,
    );
  return ellipsoid({ a: parseLength(radius), f: isInverse ? 1 / Number(digits) : Number(digits) });
}

/** Threads and saved work know an Earth by its name alone, so one that its name would not give back is refused. */
function findSameEarth(earth: Earth | null): Earth {
  const named = typeof earth?.name === 'string' ? getEarth(earth.name) : undefined;
  const keys = ['equatorialRadiusM', 'flattening', 'gsoRadiusM'] as const;
  if (named && keys.every((key) => named[key] === earth![key])) return named;
  throw new InputError(
    'That is no Earth of ours. Give a name, or what getEarth or ellipsoid gave, unchanged.',
  );
}

/** `wgs84`, `vincenty`, `sphere`, `terps`, `itu`, `etsi`, `sphere:6378km`, `ellipsoid:6378388m,1/297`, or an Earth. */
export function getEarth(name: string | Earth = 'wgs84'): Earth {
  if (typeof name !== 'string') return findSameEarth(name);
  const key = name.trim().toLowerCase();
  const model = WGS84_SPELLINGS.test(key)
    ? 'wgs84'
    : key.replace(/^spherical$/, 'sphere').replace(/^itu-r$/, 'itu');
  if (Object.hasOwn(MODELS, model)) return MODELS[model as EarthName]();
  if (key.startsWith('ellipsoid:')) return parseEllipsoid(key.slice('ellipsoid:'.length));
  if (!key.startsWith('sphere:')) {
    const known = Object.keys(MODELS).join(', ');
    throw new InputError(`There is no Earth called ${quoted(name)}. Use ${known} or sphere:<length>.`);
  }
  const radiusM = parseLength(key.slice('sphere:'.length));
  requireRadius(radiusM, name);
  return sphere(key, radiusM);
}
