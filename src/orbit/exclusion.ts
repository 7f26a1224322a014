import { cosDeg, sinDeg } from '../geodesy/angles.ts';
import { meanRadiusM, type Earth } from '../geodesy/earth.ts';
import { directionVector, fromEcef, localFrame, toEcef, type LocalFrame } from '../geodesy/frames.ts';
import type { LatLon, Location } from '../geodesy/position.ts';
import { sphereSolver } from '../geodesy/sphere.ts';
import { combine, cross, dot, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { regionGeometry, samplingFor, type Drawing } from '../shapes/geometry.ts';
import { levelRegion } from '../shapes/level.ts';
import { intersection } from '../shapes/overlay.ts';
import type { Region } from '../shapes/planar.ts';
import { alphaFrom } from './alpha.ts';
import { footprintAngleDeg, footprintEdge } from './footprint.ts';
import { gsoPosition, visibleArc } from './gso.ts';

/** Beyond this the two sides of the band meet behind the station. */
export const WIDEST_EXCLUSION_DEG = 60;

type SkyCurve = (fraction: number) => Vector;
type EarthDrawing = Drawing & { readonly earth: Earth; readonly isDraft?: boolean | undefined };

/** The outline of the directions within an angle of the visible arc: two sides and two round ends. */
export function exclusionOutline(earth: Earth, station: Location, angleDeg: number): SkyCurve[] {
  const arc = visibleArc(earth, station);
  if (!arc) return [];
  const origin = toEcef(earth, station);
  /** `turnDeg` runs round the arc point: 0° is east along the arc, and 90° is north of it. */
  const beside = (share: number, turnDeg: number): Vector => {
    const lon = station.lon + share * arc.halfWidthDeg;
    const sight = unit(subtract(gsoPosition(earth, lon), origin));
    const north = unit(cross(sight, { x: -sinDeg(lon), y: cosDeg(lon), z: 0 }));
    const outwards = combine(cross(north, sight), cosDeg(turnDeg), north, sinDeg(turnDeg));
    return combine(sight, cosDeg(angleDeg), outwards, sinDeg(angleDeg));
  };
  return [
    (fraction) => beside(2 * fraction - 1, -90),
    (fraction) => beside(1, 180 * fraction - 90),
    (fraction) => beside(1 - 2 * fraction, 90),
    (fraction) => beside(-1, 180 * fraction + 90),
  ];
}

/** The sub-satellite point at which a line of sight reaches a height. */
function pierce(earth: Earth, { origin }: LocalFrame, direction: Vector, heightM: number): LatLon {
  const alongM = dot(origin, direction);
  let shellM = Math.max(Math.sqrt(dot(origin, origin)) + 1, meanRadiusM(earth) + heightM);
  for (let pass = 0; ; pass++) {
    const rangeM = Math.sqrt(Math.max(0, alongM ** 2 + shellM ** 2 - dot(origin, origin))) - alongM;
    const point = fromEcef(earth, combine(origin, 1, direction, rangeM));
    if (Math.abs(point.heightM - heightM) < 1e-3 || pass === 20) return point;
    shellM += heightM - point.heightM;
  }
}

export interface SkyLimits {
  readonly maskDeg: number;
  readonly exclusionDeg: number;
}

/** Sub-satellite points at one height: those above the mask, and those of them inside the angle. */
export function exclusionZone(
  drawing: EarthDrawing,
  station: Location,
  heightM: number,
  { maskDeg: givenMaskDeg, exclusionDeg }: SkyLimits,
): { inView: Region | undefined; excluded: Region | undefined } {
  // At -90° the mask's circle would shrink to a point, and have no inside.
  const maskDeg = Math.max(givenMaskDeg, -89.9999);
  const { earth } = drawing;
  const frame = localFrame(earth, station);
  const reachM = sphereSolver(meanRadiusM(earth)).inverse(
    station,
    pierce(earth, frame, directionVector(frame, { azimuthDeg: 0, elevationDeg: maskDeg }), heightM),
  ).distanceM;
  const beneath = (outline: SkyCurve[]): Region | undefined =>
    regionGeometry(
      [outline.map((curve) => (fraction) => pierce(earth, frame, curve(fraction), heightM))],
      samplingFor(drawing, reachM, 8),
    );
  const inView = beneath([
    (fraction) => directionVector(frame, { azimuthDeg: -360 * fraction, elevationDeg: maskDeg }),
  ]);
  const band = exclusionDeg > 0 ? exclusionOutline(earth, station, exclusionDeg) : [];
  return { inView, excluded: band.length > 0 ? intersection(inView, beneath(band)) : undefined };
}

/** The places on the ground that see one satellite above the mask and inside the angle. */
export function affectedGround(
  drawing: EarthDrawing,
  satellite: Location,
  { maskDeg, exclusionDeg }: SkyLimits,
): Region | undefined {
  const { earth } = drawing;
  const position = toEcef(earth, satellite);
  const elevationDeg = Math.max(0, maskDeg);
  const radiusM = meanRadiusM(earth);
  const footprintRadiusM =
    (footprintAngleDeg(radiusM, satellite.heightM ?? 0, elevationDeg) * Math.PI * radiusM) / 180;
  const sampling = samplingFor(drawing, footprintRadiusM, 6);
  const edgeAt = footprintEdge(earth, satellite, elevationDeg);
  const inView = regionGeometry([[(fraction) => edgeAt(-360 * fraction)]], sampling);

  // Signed alpha is smooth across the arc, so even a band thinner than the grid is found between two contours.
  // Where no arc is visible, ±180° continues the sign that alpha has at slightly lower latitudes.
  const alphaDeg = (station: LatLon): number => {
    const alpha = alphaFrom(earth, station)(position);
    return alpha.lonAlphaDeg === undefined ? -180 * Math.sign(station.lat) : alpha.alphaDeg;
  };
  const where = (margin: (station: LatLon) => number): Region | undefined =>
    levelRegion(margin, satellite, 1.02 * footprintRadiusM, sampling, drawing.isDraft);
  const band = intersection(
    where((station) => exclusionDeg - alphaDeg(station)),
    where((station) => exclusionDeg + alphaDeg(station)),
  );
  return intersection(inView, band);
}
