// A line drawn the other way round. It shares the original's positions, and what is measured of one holds for both.
import type { Geometry } from 'geojson';

const originals = new WeakMap<Geometry, Geometry>();

/** Anything but a line is given back as it is. */
export function reverseLine(line: Geometry): Geometry {
  if (line.type !== 'LineString' && line.type !== 'MultiLineString') return line;
  const reversed: Geometry =
    line.type === 'LineString'
      ? { type: line.type, coordinates: line.coordinates.toReversed() }
      : { type: line.type, coordinates: line.coordinates.map((part) => part.toReversed()).reverse() };
  originals.set(reversed, line);
  return reversed;
}

/** The line that this one reverses, or else itself. */
export function findOriginal(geometry: Geometry): Geometry {
  return originals.get(geometry) ?? geometry;
}
