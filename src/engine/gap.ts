// How far apart two Earths draw the same lines and outlines. It works on features alone, so it serves any analysis.
import type { Geometry } from 'geojson';
import { greatest } from '../base/lists.ts';
import { memoised } from '../base/memoised.ts';
import { latLonOf } from '../geodesy/directions.ts';
import { eccentricitySquared, meanRadiusM, type Earth } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import { add, dot, norm, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { findOriginal } from '../shapes/reversed.ts';
import { footFinder, pointOn, smoothLinesOf, type SmoothLine } from '../shapes/smooth-lines.ts';
import { pairUp } from './pairing.ts';
import type { Feature } from './result.ts';

/** Positions have seven decimals, so a gap smaller than this may be only their rounding. */
const MIN_GAP_M = 0.05;
/** About 300 km. Up to this, `distanceM` does without a geodesic. */
const SHORT_RAD = 0.05;
const MAX_FEATURES_KEPT = 60;
/** The fewest samples along a line: for one that is kept, and for a first pass that only ranks many lines. */
const SAMPLES = { kept: 96, ranked: 16 };

export interface GapPoint {
  /** On the first Earth's line, and on the second's. */
  readonly from: LatLon;
  readonly to: LatLon;
  readonly alongM: number;
  /** Round an outline, it is negative where the second Earth's lies inside the first's. */
  readonly gapM: number;
}

export interface GapLine {
  /** The role, key and name are its feature's. */
  readonly role: string;
  readonly key: string;
  readonly name: string;
  readonly isClosed: boolean;
  readonly points: readonly GapPoint[];
}

export interface Gap {
  /** The lines of the features with the widest gaps, in the order of the features. */
  readonly lines: readonly GapLine[];
  /** How many features those are, and how many have a gap at all. */
  readonly keptCount: number;
  readonly featureCount: number;
  /** Its `gapM` is never negative. */
  readonly greatest: GapPoint & Pick<GapLine, 'role' | 'key' | 'name'> & { readonly isInside: boolean };
}

interface Sample {
  readonly from: Vector;
  readonly to: Vector;
  readonly sign: number;
}

/** The samples along each line of a feature. */
type Sampled = { isClosed: boolean; samples: Sample[] }[];

/** How far the second line's start (0) or end (1) lies ahead of the first's, along the first. */
function endOffsetRad(end: 0 | 1, first: SmoothLine, second: SmoothLine): number {
  const [own, other] = [first.segments.at(-end)!, second.segments.at(-end)!];
  const from = pointOn(own, end);
  return dot(subtract(pointOn(other, end), from), unit(subtract(pointOn(own, end + 1e-3), from)));
}

/**
 * A point goes with the nearest point of the other Earth's line. Where a line's ends move, as those of a GSO arc
 * do, the ends go with each other, and the points between them slide in proportion.
 */
function samplesOf(first: Feature, second: Feature, count: number): Sampled {
  const [lines, others] = [smoothLinesOf(first.geometry), smoothLinesOf(second.geometry)];
  if (others.length === 0) return [];
  const footOf = footFinder(others);
  return lines.map((line) => {
    const { segments, lengthRad, isClosed } = line;
    const counterpart = lines.length === 1 && others.length === 1 && !isClosed ? others[0] : undefined;
    const [atStart, atEnd] = counterpart
      ? [endOffsetRad(0, line, counterpart), endOffsetRad(1, line, counterpart)]
      : [0, 0];
    const samples: Sample[] = [];
    for (const [index, segment] of segments.entries()) {
      const steps = Math.ceil((count * segment.lengthRad) / lengthRad);
      for (let step = 0; step < steps + Number(!isClosed && index === segments.length - 1); step++) {
        const from = pointOn(segment, step / steps);
        const alongRad = segment.alongRad + (segment.lengthRad * step) / steps;
        const offsetRad = atStart + ((atEnd - atStart) * alongRad) / lengthRad;
        const to = footOf(
          counterpart ? pointOn(segment, step / steps + offsetRad / segment.lengthRad) : from,
        ).point;
        // The inside is on the left. At a corner, that is the sum of the two sides' left normals.
        const inwards = step > 0 ? segment.left : add(segment.left, segments.at(index - 1)!.left);
        const isInside = isClosed && dot(subtract(to, from), inwards) > 0;
        samples.push({ from, to, sign: isInside ? -1 : 1 });
      }
    }
    return { isClosed, samples: isClosed ? [...samples, samples[0]!] : samples };
  });
}

/** A short distance is found from the local radii of curvature, which is far quicker than solving a geodesic. */
function distanceM(earth: Earth, from: Vector, to: Vector): number {
  const chord = norm(subtract(to, from));
  if (chord > SHORT_RAD) return earth.inverse(latLonOf(from), latLonOf(to)).distanceM;
  const sinLatSquared = unit(add(from, to)).z ** 2;
  const wSquared = 1 - eccentricitySquared(earth) * sinLatSquared;
  const northShare = chord === 0 ? 0 : Math.min(1, ((to.z - from.z) / chord) ** 2 / (1 - sinLatSquared) || 0);
  const radiiRatio = (1 - eccentricitySquared(earth)) / wSquared;
  const radiusM =
    (earth.equatorialRadiusM / Math.sqrt(wSquared)) * Math.sqrt(1 - northShare * (1 - radiiRatio ** 2));
  return 2 * Math.asin(chord / 2) * radiusM;
}

function pointsOf(samples: readonly Sample[], earth: Earth): GapPoint[] {
  let alongM = 0;
  return samples.map(({ from, to, sign }, index) => {
    alongM += distanceM(earth, samples[index - 1]?.from ?? from, from);
    return { from: latLonOf(from), to: latLonOf(to), alongM, gapM: sign * distanceM(earth, from, to) };
  });
}

function pairsOf(first: readonly Feature[], second: readonly Feature[]): [Feature, Feature][] {
  return [...new Set(first.map(({ properties }) => properties.role))].flatMap((role) => {
    const [own = [], other = []] = [first, second].map((features) =>
      features.filter(({ properties, geometry }) => properties.role === role && geometry.type !== 'Point'),
    );
    return pairUp(
      own.map(({ identity }) => identity),
      other.map(({ identity }) => identity),
    ).flatMap(([a, b]): [Feature, Feature][] =>
      a === undefined || b === undefined ? [] : [[own[a]!, other[b]!]],
    );
  });
}

/** A feature as each Earth draws it. */
export interface Drawings {
  readonly pair: readonly [Feature, Feature];
  /** From a first, sparse sampling, where there are too many features to sample each in full. */
  readonly roughGapM: number;
  readonly sampled?: Sampled;
  /** An earlier feature with the same lines on both Earths, in either direction, and so the same gap. */
  readonly twin?: Drawings;
}

/** Every line and outline that both Earths draw, in the order of the features. */
export function pairDrawings(
  first: readonly Feature[],
  second: readonly Feature[],
  earth: Earth,
): Drawings[] {
  const pairs = pairsOf(first, second);
  const hasTooMany = pairs.length > MAX_FEATURES_KEPT;
  const known = new Map<Geometry, Drawings>();
  return pairs.map((pair) => {
    const geometry = findOriginal(pair[0].geometry);
    const twin = known.get(geometry);
    if (twin && findOriginal(twin.pair[1].geometry) === findOriginal(pair[1].geometry))
      return { pair, roughGapM: twin.roughGapM, twin };
    const sampled = samplesOf(...pair, hasTooMany ? SAMPLES.ranked : SAMPLES.kept);
    const chords = sampled.map(({ samples }) =>
      greatest(samples.map(({ from, to }) => norm(subtract(to, from)))),
    );
    const drawings = {
      pair,
      roughGapM: meanRadiusM(earth) * greatest(chords),
      ...(!hasTooMany && { sampled }),
    };
    known.set(geometry, drawings);
    return drawings;
  });
}

/** Those with the widest gaps, in their own order. */
export function keepWidest(all: readonly Drawings[], count: number): Drawings[] {
  const kept = new Set(all.toSorted((a, b) => b.roughGapM - a.roughGapM).slice(0, count));
  return all.filter((each) => kept.has(each));
}

/** The greatest gap of each feature, on `earth`, the first. */
export function measureWidestM(all: readonly Drawings[], earth: Earth): number[] {
  const measure = memoised(({ pair, roughGapM, sampled }: Drawings): number => {
    if (roughGapM < MIN_GAP_M) return 0;
    const samples = (sampled ?? samplesOf(...pair, SAMPLES.kept)).flatMap((line) => line.samples);
    return greatest(samples.map(({ from, to }) => distanceM(earth, from, to)));
  });
  return all.map((each) => measure(each.twin ?? each));
}

/** Undefined if the two Earths draw the same lines. Distances are on `earth`, the first. */
export function measureGap(all: readonly Drawings[], earth: Earth): Gap | undefined {
  const apart = all.filter(({ roughGapM }) => roughGapM >= MIN_GAP_M);
  const kept = keepWidest(apart, MAX_FEATURES_KEPT);
  const lines = kept.flatMap(({ pair, sampled = samplesOf(...pair, SAMPLES.kept) }) => {
    const [{ role, name }, { key }] = [pair[0].properties, pair[0].identity];
    return sampled.map(({ isClosed, samples }) => ({
      role,
      key,
      name,
      isClosed,
      points: pointsOf(samples, earth),
    }));
  });
  const widest = lines
    .map(({ role, key, name, points }) => {
      const point = points.reduce((a, b) => (Math.abs(b.gapM) > Math.abs(a.gapM) ? b : a));
      return { ...point, gapM: Math.abs(point.gapM), isInside: point.gapM < 0, role, key, name };
    })
    .sort((a, b) => b.gapM - a.gapM)[0];
  return widest && { lines, keptCount: kept.length, featureCount: apart.length, greatest: widest };
}

/** What a sentence calls the line with the greatest gap. It has its name too, if other features have its role. */
export function gapSubject(
  { greatest: { role, name } }: Gap,
  features: readonly Feature[],
  nouns: Partial<Record<string, string>>,
): string {
  const noun = nouns[role] ?? `the ${role.replaceAll('-', ' ')}`;
  const isAlone = features.filter(({ properties }) => properties.role === role).length === 1;
  return isAlone ? noun : `${noun} (${name})`;
}
