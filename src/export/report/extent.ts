// The ground that a map is to show: what its results are about, or else what the user asks for.
import { InputError, quoted } from '../../base/input-error.ts';
import { sampled, sum } from '../../base/lists.ts';
import { findDrawnFeatures } from '../../cartography/scene.ts';
import type { RoleStyle } from '../../cartography/styles/role-style.ts';
import { styleOf } from '../../cartography/styles/styles.ts';
import type { Feature } from '../../engine/result.ts';
import { cosDeg, wrap180 } from '../../geodesy/angles.ts';
import { capOf, directionOf } from '../../geodesy/directions.ts';
import { spread } from '../../geodesy/numeric.ts';
import { findRegions, readBuiltIn } from '../../places/built-in.ts';
import { findPlace } from '../../places/find.ts';
import type { Result } from '../../scenario/analyse.ts';
import { strokesOf } from '../../shapes/outline.ts';
import { isRegion, polygonsOf, signedArea, type Point, type Region } from '../../shapes/planar.ts';
import { formatAngle, formatPosition } from '../../text/display.ts';
import { fold } from '../../text/fold.ts';
import { strictNumber } from '../../text/numbers.ts';
import { densified } from './paths.ts';
import type { Box } from './projection.ts';

const MAX_FRAMED = { features: 20_000, points: 20_000 };
const FRAMING_STEP_DEG = 5;
/** With fewer sites than this, what they see matters more than where they are. */
const LEAST_NETWORK = 4;
/** The sites or routes are framed alone if their background would make the map this many times as wide. */
const DWARFING = 1.2;
/** A country's part is always framed if it is this share of the largest. */
const MAIN_SHARE = 0.25;
/** A smaller part is framed if it widens the map no more than this many times. An islet is allowed less. */
const WIDENING = { usual: 1.4, ofIslet: 1.05, isletShare: 0.003 };
const MAX_CAP_POINTS = 400;

const SHORT_NAMES: Readonly<Record<string, string>> = {
  us: 'United States',
  usa: 'United States',
  uk: 'United Kingdom',
};
const NOUNS = { countries: 'country', 'us-states': 'state', airports: 'airport' };

export interface Extent {
  readonly points: readonly Point[];
  /** The points are its very edges, and need no margin. */
  readonly isTight?: boolean;
  /** A sentence for the map's caption. */
  readonly caption?: string;
  readonly warnings?: readonly string[];
}

/** A region's edges along 180° and the poles count too, since they show how much of the Earth it covers. */
function listPoints(features: readonly Pick<Feature, 'geometry'>[]): readonly Point[] {
  const points = features.flatMap(({ geometry }) => {
    if (geometry.type === 'Point') return [geometry.coordinates as Point];
    const lines = isRegion(geometry) ? polygonsOf(geometry).flat() : strokesOf(geometry);
    return lines.flatMap((line) => densified(line, FRAMING_STEP_DEG));
  });
  return sampled(points, MAX_FRAMED.points);
}

function measureRadiusDeg(points: readonly Point[]): number {
  return capOf(sampled(points, MAX_CAP_POINTS).map(([lon, lat]) => directionOf({ lat, lon }))).radiusDeg;
}

function listFramed(result: Result): Feature[] {
  const some = sampled(findDrawnFeatures(result), MAX_FRAMED.features);
  const hasPatch = some.some((feature) => styleOf(feature).framing === 'patch');
  // A page cannot be panned, so features coloured by a ramp are framed even when they are outlying.
  const isFramed = ({ framing, ramp }: RoleStyle): boolean =>
    framing !== 'never' && (!hasPatch || framing !== 'outlying' || ramp !== undefined);
  return some.filter((feature) => isFramed(styleOf(feature)));
}

/** All that is drawn, unless satellites, their footprints or a file's regions would dwarf the sites or routes. */
export function frameResults(results: readonly Result[]): Extent {
  const layers = results.map(listFramed);
  const gaps = results.flatMap(({ comparison }): Point[] => {
    const widest = comparison?.gap?.greatest.from;
    return widest ? [[widest.lon, widest.lat]] : [];
  });
  const all = [...layers.flatMap(listPoints), ...gaps];
  const isSetting = (feature: Feature): boolean => {
    const { setting } = styleOf(feature);
    return setting === 'always' || (setting === 'beside-others' && layers.length > 1);
  };
  const own = layers.flatMap((features) => listPoints(features.filter((each) => !isSetting(each))));
  const isNetwork = new Set(own.map(String)).size >= LEAST_NETWORK;
  const isDwarfed = isNetwork && measureRadiusDeg(all) > DWARFING * measureRadiusDeg(own);
  return isDwarfed
    ? { points: [...own, ...gaps], caption: 'Satellites and wide regions may lie beyond the map.' }
    : { points: all };
}

function frameBox([west, south, east, north]: Box): Extent {
  const lons = spread(west, east > west ? east : east + 360, 72).map(wrap180);
  return {
    points: spread(south, north, 12).flatMap((lat) => lons.map((lon): Point => [lon, lat])),
    isTight: true,
    caption: `Extent: ${formatAngle(west, 'lon')} to ${formatAngle(east, 'lon')}, ${formatAngle(south, 'lat')} to ${formatAngle(north, 'lat')}.`,
  };
}

function readBox(text: string): Box | undefined {
  const numbers = text.split(',').map((part) => strictNumber(part.trim()));
  if (numbers.length !== 4 || numbers.includes(undefined)) return undefined;
  const [west, south, east, north] = numbers as Box;
  if (
    south >= north ||
    south < -90 ||
    north > 90 ||
    west === east ||
    Math.abs(west) > 180 ||
    Math.abs(east) > 180
  )
    throw new InputError(
      `The extent ${quoted(text)} is not a box. Give its west, south, east and north in degrees, as in -125,24,-66,50.`,
      { fields: ['extent'] },
    );
  return [west, south, east, north];
}

/** Without far and small parts, such as Alaska or Réunion. */
function frameMainland(region: Region, title: string): Extent {
  const [largest, ...others] = polygonsOf(region)
    .map(([ring]) => ({
      points: densified(ring!, FRAMING_STEP_DEG),
      size: Math.abs(signedArea(ring!)) * cosDeg(sum(ring!.map(([, lat]) => lat)) / ring!.length),
    }))
    .sort((a, b) => b.size - a.size);
  const main = [largest!, ...others]
    .filter(({ size }) => size >= MAIN_SHARE * largest!.size)
    .flatMap(({ points }) => points);
  const few = sampled(main, MAX_CAP_POINTS / 4);
  const radiusDeg = measureRadiusDeg(few);
  const near = others.filter(
    ({ points, size }) =>
      measureRadiusDeg([...few, ...sampled(points, 20)]) <=
      radiusDeg * WIDENING[size < WIDENING.isletShare * largest!.size ? 'ofIslet' : 'usual'],
  );
  return {
    points: [...main, ...near.flatMap(({ points }) => points)],
    caption: `Extent: ${title}${near.length < others.length ? ', without its outlying parts' : ''}.`,
  };
}

async function frameBuiltIn(text: string): Promise<Extent | undefined> {
  const [, typed = text, noun] = /^(.*\S) \((country|state)\)$/i.exec(text) ?? [];
  const short = Object.hasOwn(SHORT_NAMES, fold(typed)) ? SHORT_NAMES[fold(typed)] : undefined;
  const [found, ...others] = (await findRegions(short ?? typed)).filter(
    ({ isExact, layer }) => isExact && (!noun || NOUNS[layer] === noun.toLowerCase()),
  );
  if (!found) return undefined;
  const { name, layer } = found;
  if (others.some((other) => other.layer !== layer))
    throw new InputError(
      `${quoted(text)} is both a country and a US state. Write "${name} (country)" or "${name} (state)".`,
      { fields: ['extent'] },
    );
  const { geometry } = (await readBuiltIn(layer)).shapes.find((shape) => shape.name === name)!;
  return frameMainland(geometry as Region, layer === 'countries' ? name : `the state of ${name}`);
}

async function framePlace(text: string): Promise<Extent> {
  const place = await findPlace(text).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `The extent is no layer, region, country, US state or box of west,south,east,north. ${error.sentence}`,
      { fields: ['extent'] },
    );
  });
  return {
    points: [[place.lon, place.lat]],
    caption: `Extent: ${place.name ?? formatPosition(place)}.`,
    warnings: place.notes?.filter(({ level }) => level === 'guess').map((note) => note.text) ?? [],
  };
}

/** Tries a box, a layer's name, the world, a country or a state, one of the results' own regions, and then a place. */
export async function findExtent(typed: string, results: readonly Result[]): Promise<Extent> {
  const text = typed.trim();
  const box = readBox(text);
  if (box) return frameBox(box);
  const isNamed = (name: string | undefined): boolean => name !== undefined && fold(name) === fold(text);
  const layers = results.filter(({ name, features }) => isNamed(name) && features.length > 0);
  if (layers.length > 0) return { points: layers.map(listFramed).flatMap(listPoints) };
  if (isNamed('world')) return { points: frameBox([-180, -90, 180, 90]).points };
  const builtIn = await frameBuiltIn(text);
  if (builtIn) return builtIn;
  const regions = results
    .flatMap(({ features }) => features)
    .filter(({ geometry, properties }) => isRegion(geometry) && isNamed(properties.name));
  return regions.length > 0
    ? { points: listPoints(regions), caption: `Extent: ${regions[0]!.properties.name}.` }
    : framePlace(text);
}
