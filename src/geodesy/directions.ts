// A position as its vertical: a point of the unit sphere, where neither 180° nor a pole is special.
import { atan2Deg, sinCosDeg } from './angles.ts';
import type { LatLon } from './position.ts';
import type { Vector } from './vector.ts';

export function directionOf({ lat, lon }: LatLon): Vector {
  const [ofLat, ofLon] = [sinCosDeg(lat), sinCosDeg(lon)];
  return { x: ofLat.cos * ofLon.cos, y: ofLat.cos * ofLon.sin, z: ofLat.sin };
}

export function latLonOf({ x, y, z }: Vector): LatLon {
  return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: atan2Deg(y, x) };
}
