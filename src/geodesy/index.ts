export {
  arcLength,
  intersectCircles,
  intersectGeodesicCircle,
  tangentsToCircle,
  type Tangent,
  type TurnDirection,
} from './circles.ts';
export { directToLatitude, directToLongitude, type Crossing } from './crossings.ts';
export { radiiOfCurvature, type RadiiOfCurvature } from './curvature.ts';
export { ellipsoid, getEarth } from './earth-models.ts';
export type { Earth, Geodesic, Waypoint } from './earth.ts';
export { fromEcef, lookAngles, toEcef, type Look } from './frames.ts';
export { InputError } from '../base/input-error.ts';
export { intersectGeodesics, type Intersection } from './intersections.ts';
export { parseLength } from './lengths.ts';
export { parallelOffset } from './offset.ts';
export { perpendicularFoot, type Foot } from './perpendicular.ts';
export type { LatLon, Location } from './position.ts';
export { rhumbDirect, rhumbInverse, type Rhumb } from './rhumb.ts';
export { tangentTurns, type Turn } from './turns.ts';
export type { Vector } from './vector.ts';
