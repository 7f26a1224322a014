// A path as one line, measured from its first waypoint.
import type { Geometry } from 'geojson';
import { pairs } from '../../base/lists.ts';
import { directionOf } from '../../geodesy/directions.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { firstIndexWhere } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Vector } from '../../geodesy/vector.ts';
import { geodesicCurve, legSampling } from '../../shapes/geodesic.ts';
import { lineThrough, type Drawing } from '../../shapes/geometry.ts';
import { roundDeg, type Point } from '../../shapes/planar.ts';
import { sampleCurve, type Curve } from '../../shapes/sample.ts';
import type { Span } from './score.ts';

interface TrackLeg extends Span {
  readonly curve: Curve;
}

export interface Track {
  readonly lengthM: number;
  readonly legs: readonly TrackLeg[];
  pointAt(alongM: number): LatLon;
}

function pointOn({ fromM, toM, curve }: TrackLeg, alongM: number): LatLon {
  return curve(toM > fromM ? (alongM - fromM) / (toM - fromM) : 0);
}

/** The index of the first span that ends at or beyond a distance. They are in order. */
export function indexAt(spans: readonly Span[], alongM: number): number {
  return firstIndexWhere(spans.length - 1, (index) => spans[index]!.toM >= alongM);
}

/** There must be two waypoints or more. */
export function trackOf(earth: Earth, waypoints: readonly LatLon[]): Track {
  let lengthM = 0;
  const legs = pairs(waypoints).map(([from, to]): TrackLeg => {
    const { geodesic, curve } = geodesicCurve(earth, from, to);
    return { fromM: lengthM, toM: (lengthM += geodesic.distanceM), curve };
  });
  return { lengthM, legs, pointAt: (alongM) => pointOn(legs[indexAt(legs, alongM)]!, alongM) };
}

/** Away from the poles, a geodesic this short is within the finest tolerance of a straight line on the map. */
const STRAIGHT = { lengthM: 500, lat: 80 };

export function spanGeometry(drawing: Drawing, { legs }: Track, { fromM, toM }: Span): Geometry {
  return lineThrough(
    legs.slice(indexAt(legs, fromM), indexAt(legs, toM) + 1).flatMap((leg) => {
      const [startM, endM] = [Math.max(fromM, leg.fromM), Math.min(toM, leg.toM)];
      const [from, to] = [pointOn(leg, startM), pointOn(leg, endM)];
      if (
        endM - startM < STRAIGHT.lengthM &&
        Math.abs(from.lat) < STRAIGHT.lat &&
        Math.abs(to.lon - from.lon) < 1
      )
        return [from, to].map(({ lat, lon }): Point => [roundDeg(lon), roundDeg(lat)]);
      return sampleCurve(
        (fraction) => pointOn(leg, startM * (1 - fraction) + endM * fraction),
        legSampling(drawing, leg.toM - leg.fromM),
      );
    }),
  );
}

const FEW_SITES = 3;
const SHORTEST_PIECE_M = 100_000;

/**
 * Cuts the legs into spans that few sites can matter to, so that a long list costs little. `sift` keeps those that
 * may matter within `radiusM` of a point, which it is given as an n-vector.
 */
export function neighbourhoods<Site>(
  { legs, pointAt }: Pick<Track, 'pointAt'> & { readonly legs: readonly Span[] },
  sites: readonly Site[],
  sift: (sites: readonly Site[], vertical: Vector, radiusM: number) => Site[],
): (Span & { readonly sites: readonly Site[] })[] {
  function split(fromM: number, toM: number, all: readonly Site[]): (Span & { sites: Site[] })[] {
    const middleM = (fromM + toM) / 2;
    const near = sift(all, directionOf(pointAt(middleM)), middleM - fromM);
    return near.length <= FEW_SITES || toM - fromM < SHORTEST_PIECE_M
      ? [{ fromM, toM, sites: near }]
      : [...split(fromM, middleM, near), ...split(middleM, toM, near)];
  }
  return legs.flatMap(({ fromM, toM }) => split(fromM, toM, sites));
}
