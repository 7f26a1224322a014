// What a path is checked for. Each condition scores its sites, and the same searches find the stretches of all.
import { identify, placeIdentity, type Identity } from '../../engine/identity.ts';
import type { Part, Quantity, Row } from '../../engine/result.ts';
import { directionOf } from '../../geodesy/directions.ts';
import { eccentricitySquared, type Ellipsoid } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot, type Vector } from '../../geodesy/vector.ts';
import { nameOf, type Place } from '../../places/place.ts';
import type { Altitudes } from './recorded.ts';
import type { By, Role } from './roles.ts';
import type { Stretch } from './stretches.ts';
import type { Track } from './track.ts';

/** A path with the aircraft's altitude along it. */
export interface FlightPath extends Track {
  readonly altitudes: Altitudes;
  /** Its legs may be very many, and very short. */
  readonly isFlown: boolean;
}

/** The altitudes of all the paths. */
export interface Levels {
  readonly lowestM: number;
  readonly highestM: number;
  /** Each path has its own, rather than one cruising altitude. */
  readonly areOwn: boolean;
}

/** An alternate, a satellite or a radar. */
export interface Site extends LatLon {
  readonly identity: Identity;
  readonly name: string;
  readonly vertical: Vector;
}

/** A point of note on a path. */
export interface Mark {
  readonly role: Role;
  /** Unique among the path's marks, and the same on every Earth. */
  readonly key: string;
  readonly title: string;
  readonly alongM: number;
  readonly cells: Row;
}

/** What a condition finds along one path. */
export interface Survey {
  readonly stretches: readonly Stretch<boolean>[];
  /** The site that serves best, where the condition ranks them. */
  readonly best?: readonly Stretch<Site>[];
  /** Where that changes. */
  readonly changes?: readonly Mark[];
  /** Where the best site's score is lowest. Its cells go in the path's row. */
  readonly worst?: Mark;
  /** A clause that says why finding no gap is no proof that there is none. */
  readonly obstacle?: string | undefined;
  /** For how far an aircraft at its own altitudes is under the ground. */
  readonly undergroundM?: number;
}

/** The wording and columns for the best site, in a condition that ranks its sites. */
export interface Ranking {
  /** Of the table of changes. */
  readonly changes: { readonly id: string; readonly title: string; readonly columns: readonly Quantity[] };
  /** The cells of `worst`, and how the worst of several paths is picked. */
  readonly worst: { readonly columns: readonly Quantity[]; of(values: readonly number[]): number };
  readonly profile: {
    readonly id: string;
    readonly title: string;
    readonly siteColumn: Quantity;
    readonly column: Quantity;
    readonly limit: { readonly name: string; readonly value: number };
    valueAt(site: Site, track: FlightPath, alongM: number): number;
  };
}

export interface Condition {
  readonly by: By;
  /** The headline when all of a path is covered, and the start of one when it is not. */
  readonly phrases: { readonly always: string; readonly without: string };
  readonly ranking?: Ranking;
  survey(track: FlightPath): Survey;
  /** Its sites and their coverage, once every path is surveyed. */
  findings(surveys: readonly Survey[]): Part<Role>;
}

/** The cells of a region that is drawn at one altitude. Under a track's own altitudes, that is the highest. */
export function listLevelCells({ highestM, areOwn }: Levels): Row {
  return { altitudeM: highestM, ...(areOwn && { atHighest: true }) };
}

export function sitesOf(role: Role, places: readonly Place[]): Site[] {
  return identify(places, placeIdentity).map(({ identity, value: place }) => ({
    identity: { ...identity, key: `${role} ${identity.key}` },
    name: nameOf(place),
    lat: place.lat,
    lon: place.lon,
    vertical: directionOf(place),
  }));
}

/** Keeps the first site at each position, since the others would only tie with it. */
export function distinctSites<Own extends Site>(sites: readonly Own[]): Own[] {
  const seen = new Set<string>();
  return sites.filter(({ lat, lon }) => !seen.has(`${lat},${lon}`) && seen.add(`${lat},${lon}`));
}

/** A distance lies between these radii of curvature times the angle between the verticals at its ends. */
export function extremeRadiiM(earth: Ellipsoid): [leastM: number, mostM: number] {
  const { equatorialRadiusM, flattening } = earth;
  return [equatorialRadiusM * (1 - eccentricitySquared(earth)), equatorialRadiusM / (1 - flattening)];
}

/** Covers the rounding of a cosine near 1. */
const SIFT_SLACK_M = 10;

/** The sites that may be within a distance of a point, which is given as an n-vector. */
export function sitesWithin<Own extends Site>(
  earth: Ellipsoid,
  sites: readonly Own[],
  vertical: Vector,
  distanceM: number,
): Own[] {
  const angle = (distanceM + SIFT_SLACK_M) / extremeRadiiM(earth)[0];
  const leastCosine = angle < Math.PI ? Math.cos(angle) : -Infinity;
  return sites.filter((site) => dot(site.vertical, vertical) >= leastCosine);
}
