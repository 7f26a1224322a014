export { directToLatitude, directToLongitude, type Crossing } from './crossings.ts';
export { radiiOfCurvature, type RadiiOfCurvature } from './curvature.ts';
export { getEarth } from './earth-models.ts';
export type { Earth, Geodesic, Waypoint } from './earth.ts';
export { fromEcef, lookAngles, toEcef, type Look } from './frames.ts';
export { InputError } from './input-error.ts';
export { parseLength } from './lengths.ts';
export type { LatLon, Location } from './position.ts';
export type { Vector } from './vector.ts';
