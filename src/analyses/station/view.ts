// What one station sees.
import type { Context } from '../../engine/analysis.ts';
import type { Identity } from '../../engine/identity.ts';
import {
  withExplanation,
  feature,
  placeFeature,
  quantity,
  type Item,
  type Part,
} from '../../engine/result.ts';
import { lookAtGso, visibleArc, type VisibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatNumber } from '../../text/display.ts';
import { arcFeature } from '../shared/sky.ts';
import type { StationInput } from './input.ts';
import { refractionNotes } from './refraction.ts';
import type { Role } from './roles.ts';
import { isMinor, sightingsFrom, type Sighting, type Target } from './satellites.ts';
import { markSite, tallySightings, type Tally } from './sites.ts';
import { arcStretches, type Surroundings } from './surroundings.ts';
import { azimuthWedge } from './wedge.ts';

/** With more stations than this, their wedges would only hide the map. */
const MAX_WEDGES = 500;

export const ARC = [
  quantity('westLonDeg', 'West end', 'lon', 2),
  quantity('eastLonDeg', 'East end', 'lon', 2),
  withExplanation(
    quantity('widthDeg', 'Width', 'angle'),
    'How much of the geostationary (GSO) ring is above the mask, in longitude.',
  ),
];

export interface Sky {
  readonly targets: readonly Target[];
  readonly timeMs: number;
}

export interface View extends Part<Role> {
  readonly warnings: readonly string[];
  readonly surroundings: Surroundings;
  readonly arc: VisibleArc | undefined;
  readonly arcItem: Item;
  /** Present if any satellite is chosen. */
  readonly site: Item<Tally> | undefined;
  readonly sightings: readonly Sighting[];
  readonly stretches: ReturnType<typeof arcStretches> | undefined;
}

export function viewFrom(
  identity: Identity,
  surroundings: Surroundings,
  input: StationInput,
  context: Context,
  { targets, timeMs }: Sky,
): View {
  const { earth } = context;
  const { station, clearanceDeg } = surroundings;
  const { lat, lon, heightM } = station;
  const { maskDeg } = input;
  const name = nameOf(station);
  const arc = visibleArc(earth, station, maskDeg);
  const arcCells = arc && {
    widthDeg: 2 * arc.halfWidthDeg,
    westAzimuthDeg: lookAtGso(earth, station, arc.westLonDeg).azimuthDeg,
    eastAzimuthDeg: lookAtGso(earth, station, arc.eastLonDeg).azimuthDeg,
  };
  const highestElevationDeg = lookAtGso(earth, station, lon).elevationDeg;
  const ends = { westLonDeg: arc?.westLonDeg ?? null, eastLonDeg: arc?.eastLonDeg ?? null };
  const drawn = { identity, row: { name, ...arcCells } };
  const stretches = arc && clearanceDeg && arcStretches(context, station, drawn, arc, clearanceDeg);
  const { sightings, warnings } = sightingsFrom(earth, identity, surroundings, targets, maskDeg, timeMs);
  const tally = tallySightings(sightings);
  const site = tally && { identity, row: { name, ...tally, lat, lon } };
  const nothingVisible = `No part of the GSO arc is visible from ${name}${maskDeg === 0 ? '' : ` above a ${maskDeg}° mask`}: its highest point is at ${formatNumber(highestElevationDeg, 1, 'down')}° of elevation.`;
  // Later features are drawn over earlier ones.
  const minorFirst = sightings.toSorted((a, b) => Number(isMinor(b.target)) - Number(isMinor(a.target)));
  return {
    surroundings,
    arc,
    arcItem: { identity, row: { name, ...ends, ...arcCells, highestElevationDeg, lat, lon, heightM } },
    site,
    sightings,
    stretches,
    warnings: [...(arc ? [] : [nothingVisible]), ...surroundings.warnings, ...warnings],
    notes: [
      ...(surroundings.notes ?? []),
      ...refractionNotes(
        heightM,
        sightings.filter(({ target }) => target.chosen).map(({ row }) => row.elevationDeg),
      ),
    ],
    features: [
      ...placeFeature(
        'station',
        { identity, value: station },
        { heightM, maskDeg, ...(tally && markSite(input, tally)) },
      ),
      ...(arc && input.places.length <= MAX_WEDGES
        ? feature('azimuth-wedge', drawn, azimuthWedge(context, station, arc))
        : []),
      ...(arc ? arcFeature(context, 'gso-arc', drawn, lon - arc.halfWidthDeg, 2 * arc.halfWidthDeg) : []),
      ...(stretches?.features ?? []),
      ...minorFirst.flatMap(({ identity: own, row, target: { location, chosen } }) =>
        feature(
          'satellite',
          { identity: own, row: { ...row, heightM: location.heightM, chosen } },
          pointGeometry(location),
        ),
      ),
    ],
  };
}
