import { placeMembers, type Identified } from '../../engine/identity.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { gsoHeightM } from '../../orbit/gso.ts';
import type { Place } from '../../places/place.ts';
import { abridgedList, counted, formatAngle } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { satelliteNameOf } from './editing.ts';
import type { FootprintInput } from './input.ts';

/** A geostationary satellite is kept this near to the equator. */
const STATION_KEEPING_DEG = 0.1;
/** A height above all ground on Earth. */
const HIGHEST_GROUND_M = 9000;

export type Satellite = Place & { readonly name: string; readonly heightM: number };

export function satellitesOf({ satellites, heightM }: FootprintInput, earth: Earth): Identified<Satellite>[] {
  return placeMembers(satellites).map(({ identity, value }) => ({
    identity,
    value: { ...value, name: satelliteNameOf(value), heightM: heightM ?? value.heightM ?? gsoHeightM(earth) },
  }));
}

/** Places that have the geostationary height only for want of another, where no such satellite can stand. */
export function offEquatorWarnings({ satellites, heightM }: FootprintInput): string[] {
  const places = satellites.filter(
    (place) => (heightM ?? place.heightM) === undefined && Math.abs(place.lat) > STATION_KEEPING_DEG,
  );
  const [first] = places;
  if (!first) return [];
  const names = abridgedList(places.map(satelliteNameOf));
  const taken =
    places.length === 1
      ? `${names} was taken as a satellite at the geostationary height, over ${formatAngle(first.lat, 'lat')}`
      : `${counted(places.length, 'place')} off the equator (${names}) were taken as satellites at the geostationary height`;
  return [
    `${taken}, but geostationary satellites stand over the equator. Give the satellite’s height${mention('heightM')}, or list a place on the ground as one to look from${mention('targets')}.`,
  ];
}

/** Places of a file whose own heights are those of the ground, as in a list of earth stations. */
export function groundedWarnings({ satellites, heightM }: FootprintInput): string[] {
  const places = satellites.filter(
    (place) => heightM === undefined && (place.heightM ?? Infinity) < HIGHEST_GROUND_M,
  );
  if (places.length === 0) return [];
  return [
    `Places under 9 km high were taken as satellites: ${abridgedList(places.map(satelliteNameOf))}. Give the satellite’s height${mention('heightM')}, or list a place on the ground as one to look from${mention('targets')}.`,
  ];
}
