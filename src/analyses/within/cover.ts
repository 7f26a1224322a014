// How much of one member the areas hold.
import type { Geometry } from 'geojson';
import { pairs, sum } from '../../base/lists.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { lineLengthM } from '../../geodesy/area.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import {
  drawStretches,
  findStretches,
  listEdges,
  splitByCover,
  type Stretch,
} from '../../shapes/clip-line.ts';
import { clipRegion } from '../../shapes/clip-region.ts';
import { cutAtMapEdge } from '../../shapes/cut.ts';
import { geodesicCurve, hasTwin, legSampling } from '../../shapes/geodesic.ts';
import { regionAreaM2, type Drawing } from '../../shapes/geometry.ts';
import { boxesAround, IndexedRegion } from '../../shapes/locate.ts';
import { pointBetween, type Point, type Region } from '../../shapes/planar.ts';
import { sampleCurve } from '../../shapes/sample.ts';
import type { Area, Areas } from './areas.ts';

export type Form = 'point' | 'line' | 'region';

export type Side = 'inside' | 'outside' | 'both';

interface Parts {
  readonly inside: Geometry | undefined;
  readonly outside: Geometry | undefined;
}

export interface Crossing {
  readonly area: Area;
  readonly fromM: number;
  readonly toM: number;
}

/** Sizes are in metres for a line, and square metres for a region. A point's is 1. */
export interface Cover {
  readonly form: Form;
  readonly size: number;
  readonly insideSize: number;
  /** The areas that hold any of it. */
  readonly holders: readonly Area[];
  /** How much each of those holds. */
  readonly heldSizes?: readonly number[];
  readonly side: Side;
  /** Of a line or a region. */
  readonly parts?: Parts;
  readonly crossings?: readonly Crossing[];
  /** For a point: an area whose true edge could pass on either side of it. */
  readonly doubtful?: Area | undefined;
  /** For a route: one of its legs has another shortest path. */
  readonly isAntipodal?: boolean;
}

/** Shared by all the points that no area holds, to save memory. */
const UNCOVERED: Cover = { form: 'point', size: 1, insideSize: 0, holders: [], side: 'outside' };

export function coverPoint({ lat, lon }: LatLon, areas: Areas): Cover {
  const point: Point = [wrap180(lon), lat];
  const near = areas.findNear(boxesAround(point, areas.greatestToleranceDeg));
  if (near.length === 0) return UNCOVERED;
  const holders = near.filter(({ region }) => region.covers(point));
  const doubtful = near.find(
    ({ region, toleranceDeg }) => toleranceDeg > 0 && region.hasOutlineNear(point, toleranceDeg),
  );
  if (holders.length === 0) return doubtful ? { ...UNCOVERED, doubtful } : UNCOVERED;
  // Copied, since the array that `filter` gives has spare room, which adds up over a long list.
  return { form: 'point', size: 1, insideSize: 1, holders: holders.slice(), side: 'inside', doubtful };
}

function withSide(parts: Parts): Pick<Cover, 'side' | 'parts'> {
  return { side: parts.inside ? (parts.outside ? 'both' : 'inside') : 'outside', parts };
}

/** `scales` multiply the length of each part, where that is only a drawing of a curve whose length is known. */
export function coverLine(
  lines: readonly Point[][],
  areas: Areas,
  earth: Earth,
  scales?: readonly number[],
): Cover {
  const edges = listEdges(lines);
  const edgeScales = lines.flatMap((line, part) => line.slice(1).map(() => scales?.[part] ?? 1));
  const startsM = [0];
  edges.forEach(({ from, to }, index) =>
    startsM.push(startsM[index]! + edgeScales[index]! * lineLengthM(earth, [from, to])),
  );
  function alongM(place: number): number {
    const index = Math.floor(place);
    if (index === place) return startsM[index]!;
    const { from, to } = edges[index]!;
    return (
      startsM[index]! + edgeScales[index]! * lineLengthM(earth, [from, pointBetween(from, to, place - index)])
    );
  }
  const lengthM = (stretches: readonly Stretch[]): number =>
    sum(stretches.map(([from, to]) => alongM(to) - alongM(from)));
  const held = areas
    .findNear(edges.flatMap(({ boxes }) => boxes))
    .map((area) => ({ area, stretches: findStretches(edges, area.region) }))
    .filter(({ stretches }) => stretches.length > 0)
    .sort((a, b) => a.stretches[0]![0] - b.stretches[0]![0]);
  const { inside, outside } = splitByCover(
    edges,
    held.flatMap(({ stretches }) => stretches),
  );
  return {
    form: 'line',
    size: startsM.at(-1)!,
    insideSize: lengthM(inside),
    holders: held.map(({ area }) => area),
    heldSizes: held.map(({ stretches }) => lengthM(stretches)),
    ...withSide({ inside: drawStretches(edges, inside), outside: drawStretches(edges, outside) }),
    crossings: held
      .flatMap(({ area, stretches }) =>
        stretches.map(([from, to]) => ({ area, fromM: alongM(from), toM: alongM(to) })),
      )
      .sort((a, b) => a.fromM - b.fromM),
  };
}

/** Its legs are the shortest paths on this Earth, and have their true lengths. */
export function coverRoute(
  waypoints: readonly LatLon[],
  areas: Areas,
  drawing: Drawing & { earth: Earth },
): Cover {
  const { earth } = drawing;
  const legs = pairs(waypoints).map(([from, to]) => {
    const { geodesic, curve } = geodesicCurve(earth, from, to);
    const parts = cutAtMapEdge(sampleCurve(curve, legSampling(drawing, geodesic.distanceM)), 'line');
    const scale = geodesic.distanceM / sum(parts.map((part) => lineLengthM(earth, part)));
    return { parts, scales: parts.map(() => scale), isAntipodal: hasTwin(from, to, geodesic, earth) };
  });
  const lines = legs.flatMap(({ parts }) => parts);
  if (lines.length === 0) return coverPoint(waypoints[0]!, areas);
  return {
    ...coverLine(
      lines,
      areas,
      earth,
      legs.flatMap(({ scales }) => scales),
    ),
    isAntipodal: legs.some(({ isAntipodal }) => isAntipodal),
  };
}

export function coverRegion(region: Region, areas: Areas, earth: Earth): Cover {
  const indexed = new IndexedRegion(region);
  const near = areas.findNear([indexed.box]);
  const { parts, inside, outside } = clipRegion(
    indexed,
    near.map((area) => area.region),
  );
  const size = regionAreaM2(earth, region);
  const measure = (part: Region | undefined): number =>
    part === region ? size : Math.min(size, regionAreaM2(earth, part));
  return {
    form: 'region',
    size,
    insideSize: measure(inside),
    holders: near.filter((_, index) => parts[index]),
    heldSizes: parts.filter(Boolean).map(measure),
    ...withSide({ inside, outside }),
  };
}
