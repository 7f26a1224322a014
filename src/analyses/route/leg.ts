import type { Geometry } from 'geojson';
import { pairs, sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { partOf, type Identified } from '../../engine/identity.ts';
import { feature, type Feature, type Item, type NamedRow } from '../../engine/result.ts';
import { cosDeg, wrap180 } from '../../geodesy/angles.ts';
import { latitudeCrossings, meridianCrossings, vertices, type Crossing } from '../../geodesy/crossings.ts';
import type { Geodesic, GeodesicLine } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { legName, type PathPlace } from '../../places/place.ts';
import { geodesicCurve, hasTwin, legSampling } from '../../shapes/geodesic.ts';
import { lineGeometry, pointGeometry } from '../../shapes/geometry.ts';
import { reverseLine } from '../../shapes/reversed.ts';
import { formatAngle } from '../../text/display.ts';
import type { RouteInput } from './input.ts';
import { IN_TRACK, type Role } from './roles.ts';

export type LegOptions = Pick<RouteInput, 'crossingLat' | 'crossingLon' | 'speedMps'>;

export interface Leg extends Item {
  readonly geodesic: Geodesic;
  readonly beyondM: number;
  readonly features: Feature<Role>[];
  /** Its vertex and crossings, in the order passed. */
  readonly points: Item[];
  readonly warnings: string[];
}

interface Landmark {
  readonly role: Role;
  /** What tells it from the leg's others: in its key, and in its name. */
  readonly part: string;
  readonly title: string;
  readonly at: Crossing;
}

/** All of a leg that depends only on where its ends are. */
interface Course {
  readonly geodesic: Geodesic;
  readonly geometry: Geometry;
  readonly landmarks: readonly Landmark[];
  readonly beyondM: number;
}

/** A leg's vertex and crossings, in the order passed. */
function landmarksOf(
  { geodesic: { distanceM, azimuth1Deg, azimuth2Deg }, line }: { geodesic: Geodesic; line: GeodesicLine },
  atLatitude: readonly Crossing[],
  crossingLon: number | undefined,
): Landmark[] {
  const landmark = (role: Role, part: string, title: string, at: Crossing): Landmark => ({
    role,
    part,
    title,
    at,
  });
  const heading = ({ azimuthDeg }: Crossing): string =>
    cosDeg(azimuthDeg) > 0 ? 'northwards' : 'southwards';
  // A shortest path passes a vertex only if it turns from northbound to southbound, or back.
  const turns = Math.abs(azimuth1Deg - 180) > 90 !== Math.abs(azimuth2Deg - 180) > 90;
  return [
    ...(turns ? vertices(line, distanceM) : []).map((at) =>
      landmark('vertex', `vertex ${Math.sign(at.lat)}`, 'vertex', at),
    ),
    ...atLatitude.map((at) => landmark('crossing', heading(at), `at ${formatAngle(at.lat, 'lat', 4)}`, at)),
    ...(crossingLon === undefined ? [] : meridianCrossings(line, distanceM, crossingLon)).map((at) =>
      landmark('crossing', 'meridian', `at ${formatAngle(at.lon, 'lon', 4)}`, at),
    ),
  ].sort((a, b) => a.at.distanceM - b.at.distanceM);
}

/** How much of a leg lies on the poleward side of a latitude, given where it crosses that. */
function lengthBeyondM(
  line: GeodesicLine,
  lengthM: number,
  crossingLat: number,
  crossings: readonly Crossing[],
): number {
  const isBeyond = ({ lat }: LatLon): boolean => (crossingLat < 0 ? lat < crossingLat : lat > crossingLat);
  const stretches = pairs([0, ...crossings.map((at) => at.distanceM), lengthM]);
  return sum(stretches.map(([fromM, toM]) => (isBeyond(line((fromM + toM) / 2)) ? toM - fromM : 0)));
}

function legWarnings(name: string, { distanceM, fallback }: Geodesic, isOneOfTwo: boolean): string[] {
  const warnings: string[] = [];
  if (distanceM === 0)
    warnings.push(`${name} starts and ends at the same place, so its azimuths mean nothing.`);
  if (fallback)
    warnings.push(
      `${name} is nearly antipodal, where Vincenty's solver cannot be trusted. Karney's was used.`,
    );
  if (isOneOfTwo)
    warnings.push(`${name} is antipodal, or nearly so: the path shown is not the only shortest one.`);
  return warnings;
}

function solveCourse(
  context: Context,
  from: LatLon,
  to: LatLon,
  { crossingLat, crossingLon }: LegOptions,
  back: Course | undefined,
): Course {
  const { geodesic, line, curve } = geodesicCurve(context.earth, from, to);
  const { distanceM } = geodesic;
  const atLatitude = crossingLat === undefined ? [] : latitudeCrossings(line, distanceM, crossingLat);
  // Between antipodes the way back may be another path.
  const isRetraced = back && Math.abs(wrap180(geodesic.azimuth1Deg - back.geodesic.azimuth2Deg + 180)) < 1e-9;
  return {
    geodesic,
    geometry: isRetraced ? reverseLine(back.geometry) : lineGeometry(curve, legSampling(context, distanceM)),
    landmarks: landmarksOf({ geodesic, line }, atLatitude, crossingLon),
    beyondM: crossingLat === undefined ? 0 : lengthBeyondM(line, distanceM, crossingLat, atLatitude),
  };
}

/** A network repeats a leg for each airline, and both ways. Where its geometry may be shared, it is drawn only once. */
export function createCourseSolver(
  context: Context,
  options: LegOptions,
): (from: LatLon, to: LatLon) => Course {
  // Keys of text would take as long to make as the repeats to solve.
  const known = new Map<number, { from: LatLon; to: LatLon; course: Course }>();
  const isAt = (a: LatLon, b: LatLon): boolean => a.lat === b.lat && a.lon === b.lon;
  const hash = (from: LatLon, to: LatLon): number =>
    from.lat + 361 * (from.lon + 361 * (to.lat + 361 * to.lon));
  function find(from: LatLon, to: LatLon): Course | undefined {
    const found = known.get(hash(from, to));
    return found && isAt(found.from, from) && isAt(found.to, to) ? found.course : undefined;
  }
  return (from, to) => {
    const course = find(from, to) ?? solveCourse(context, from, to, options, find(to, from));
    if (context.isReadOnly) known.set(hash(from, to), { from, to, course });
    return course;
  };
}

export function legBetween(
  context: Context,
  { identity, value: [from, to] }: Identified<[PathPlace, PathPlace]>,
  { geodesic, geometry, landmarks, beyondM }: Course,
  { crossingLat, speedMps }: LegOptions,
  isInTrack: boolean,
): Leg {
  const { distanceM, azimuth1Deg, azimuth2Deg, fallback } = geodesic;
  const row: NamedRow = { name: legName(from, to), distanceM, azimuth1Deg, azimuth2Deg };
  if (crossingLat !== undefined) row.beyondPercent = distanceM > 0 ? (100 * beyondM) / distanceM : 0;
  if (speedMps) row.durationS = distanceM / speedMps;
  if (fallback) row.solver = fallback;
  const marked = (cells: NamedRow): NamedRow => (isInTrack ? { ...cells, ...IN_TRACK } : cells);
  const points = landmarks.map(({ role, part, title, at }) => ({
    role,
    at,
    identity: partOf(identity, part),
    row: {
      name: `${row.name} ${title}`,
      lat: at.lat,
      lon: at.lon,
      alongM: at.distanceM,
      azimuthDeg: at.azimuthDeg,
    },
  }));
  return {
    geodesic,
    identity,
    row,
    beyondM,
    points,
    // A track may well stand still.
    warnings:
      distanceM === 0 && (isInTrack || from.timeMs !== to.timeMs)
        ? []
        : legWarnings(row.name, geodesic, hasTwin(from, to, geodesic, context.earth)),
    features: [
      ...feature('leg', { identity, row: marked(row) }, geometry),
      ...points.flatMap((each) =>
        feature(
          each.role,
          each.role === 'vertex' ? { ...each, row: marked(each.row) } : each,
          pointGeometry(each.at),
        ),
      ),
    ],
  };
}
