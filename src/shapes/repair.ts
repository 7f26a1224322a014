import type { Geometry, Position } from 'geojson';
import { wrap180 } from '../geodesy/angles.ts';
import { pairs, sum } from '../geodesy/numeric.ts';
import { closeRings } from './close.ts';
import { cutAtMapEdge } from './cut.ts';
import { coveredBy, difference } from './overlay.ts';
import { regionOf, roundDeg, samePoint, signedArea, type Point, type Region } from './planar.ts';

function flat([lon = 0, lat = 0]: Position): Point {
  return [roundDeg(wrap180(lon)), roundDeg(lat)];
}

/** A step from one side of the map to the other is a cut already made, not a crossing. */
function jumps([from, to]: [Point, Point]): boolean {
  return Math.abs(to[0] - from[0]) > 180 && !(Math.abs(from[0]) === 180 && Math.abs(to[0]) === 180 && from[1] === to[1]);
}

/** What one ring encloses, whichever way it runs. A ring round the world encloses the nearer pole. */
function enclosed(positions: Position[]): Region | undefined {
  const ring = positions.map(flat);
  if (ring[0] && !samePoint(ring[0], ring.at(-1)!)) ring.push(ring[0]);
  if (!pairs(ring).some(jumps)) return regionOf([[signedArea(ring) > 0 ? ring : ring.toReversed()]]);
  let lon = 0;
  const unwrapped = ring.map((point, index): Point => [(lon += index === 0 ? 0 : wrap180(point[0] - ring[index - 1]![0])), point[1]]);
  const turn = Math.abs(lon) > 180 ? lon * sum(ring.map(([, lat]) => lat)) : signedArea(unwrapped);
  return regionOf(closeRings([turn > 0 ? ring : ring.toReversed()], 'drop'));
}

function polygon([shell = [], ...holes]: Position[][]): Region | undefined {
  return holes.length > 0 ? difference(enclosed(shell), coveredBy(holes.map(enclosed))) : enclosed(shell);
}

/** Other people's lines and polygons, made to keep the geometry rules. Undefined if nothing is left. */
export function repaired(geometry: Geometry): Geometry | undefined {
  switch (geometry.type) {
    case 'LineString':
      return repaired({ type: 'MultiLineString', coordinates: [geometry.coordinates] });
    case 'MultiLineString': {
      const pieces = geometry.coordinates.flatMap((line) => cutAtMapEdge(line.map(flat), 'line'));
      return pieces.length > 1 ? { type: 'MultiLineString', coordinates: pieces } : pieces[0] && { type: 'LineString', coordinates: pieces[0] };
    }
    case 'Polygon':
      return coveredBy([polygon(geometry.coordinates)]);
    case 'MultiPolygon':
      return coveredBy(geometry.coordinates.map(polygon));
    default:
      return undefined;
  }
}
