// A position as its n-vector, the unit normal to the surface, for which neither 180° nor a pole is special.
import { atan2Deg, sinCosDeg } from './angles.ts';
import type { LatLon } from './position.ts';
import { angleBetweenDeg, combine, dot, norm, unit, type Vector } from './vector.ts';

export function directionOf({ lat, lon }: LatLon): Vector {
  const [ofLat, ofLon] = [sinCosDeg(lat), sinCosDeg(lon)];
  return { x: ofLat.cos * ofLon.cos, y: ofLat.cos * ofLon.sin, z: ofLat.sin };
}

export function latLonOf({ x, y, z }: Vector): LatLon {
  return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: atan2Deg(y, x) };
}

/**
 * Close to the smallest cap that holds them, if one is under a hemisphere. It takes ever shorter steps towards the
 * farthest (Bădoiu and Clarkson, "Smaller core-sets for balls", 2003).
 */
export function capOf(directions: readonly Vector[]): { centre: LatLon; radiusDeg: number } {
  const farthestFrom = (from: Vector): Vector =>
    directions.reduce((a, b) => (dot(b, from) < dot(a, from) ? b : a));
  let middle = directions[0]!;
  for (let step = 2; step < 400; step++) {
    const moved = combine(middle, 1 - 1 / step, farthestFrom(middle), 1 / step);
    if (norm(moved) > 1e-9) middle = moved;
  }
  const centre = unit(middle);
  return { centre: latLonOf(centre), radiusDeg: angleBetweenDeg(centre, farthestFrom(centre)) };
}
