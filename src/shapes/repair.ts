import type { Geometry, Position } from 'geojson';
import { wrap180 } from '../geodesy/angles.ts';
import { pairs, sum } from '../geodesy/numeric.ts';
import { wholeWorld } from './close.ts';
import { cutAtMapEdge } from './cut.ts';
import { coveredBy, difference, intersection } from './overlay.ts';
import { regionOf, roundDeg, samePoint, signedArea, type Point, type Region } from './planar.ts';

function flat([lon = 0, lat = 0]: Position): Point {
  return [roundDeg(wrap180(lon)), roundDeg(lat)];
}

/** A step from one side of the map to the other is a cut already made, not a crossing. */
function jumps([from, to]: [Point, Point]): boolean {
  return (
    Math.abs(to[0] - from[0]) > 180 &&
    !(Math.abs(from[0]) === 180 && Math.abs(to[0]) === 180 && from[1] === to[1])
  );
}

/** What one ring encloses, whichever way it runs. A ring round the world encloses the nearer pole. */
function enclosed(positions: Position[]): Region | undefined {
  const ring = positions.map(flat);
  if (ring[0] && !samePoint(ring[0], ring.at(-1)!)) ring.push(ring[0]);
  const within = (outline: Point[]): Region | undefined =>
    regionOf([[signedArea(outline) > 0 ? outline : outline.toReversed()]]);
  if (!pairs(ring).some(jumps)) return within(ring);
  // Laid out flat past 180°, the ring is an ordinary polygon, and each turn of it is cut from the map.
  const startLon = ring[0]![0];
  let lon = startLon;
  const unrolled = ring.map((point, index): Point => [
    (lon += wrap180(point[0] - (ring[index - 1] ?? point)[0])),
    point[1],
  ]);
  const poleLat = sum(ring.map(([, lat]) => lat)) < 0 ? -90 : 90;
  if (Math.abs(lon - startLon) > 180) unrolled.push([lon, poleLat], [startLon, poleLat], unrolled[0]!);
  const turn = (byDeg: number): Region | undefined =>
    intersection(within(unrolled.map(([x, y]) => [x + byDeg, y])), regionOf([[wholeWorld()]]));
  return coveredBy([-720, -360, 0, 360, 720].map(turn));
}

function polygon([shell = [], ...holes]: Position[][]): Region | undefined {
  return holes.length > 0 ? difference(enclosed(shell), coveredBy(holes.map(enclosed))) : enclosed(shell);
}

/** Other people's lines and polygons, made to keep the geometry rules. Undefined if nothing is left. `warn` hears of what was assumed. */
export function repaired(geometry: Geometry, warn?: (message: string) => void): Geometry | undefined {
  switch (geometry.type) {
    case 'LineString':
      return repaired({ type: 'MultiLineString', coordinates: [geometry.coordinates] }, warn);
    case 'MultiLineString': {
      const pieces = geometry.coordinates.flatMap((line) => cutAtMapEdge(line.map(flat), 'line'));
      return pieces.length > 1
        ? { type: 'MultiLineString', coordinates: pieces }
        : pieces[0] && { type: 'LineString', coordinates: pieces[0] };
    }
    case 'Polygon':
      return coveredBy([polygon(geometry.coordinates)]);
    case 'MultiPolygon':
      return coveredBy(geometry.coordinates.map(polygon));
    default:
      return undefined;
  }
}
