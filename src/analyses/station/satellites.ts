import { identify, partOf, type Identity } from '../../engine/identity.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../../engine/quantities.ts';
import {
  asMargin,
  withExplanation,
  nameQuantity,
  quantity,
  type Item,
  type Quantity,
} from '../../engine/result.ts';
import { wrap360 } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { fromEcef, localFrame, lookAt } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import type { Vector } from '../../geodesy/vector.ts';
import { gsoHeightM, gsoPosition, skewDeg, type GsoSatellite } from '../../orbit/gso.ts';
import { isLandmark, wellKnownSatellites } from '../../orbit/well-known.ts';
import { declination } from '../../places/magnetic.ts';
import { nameOf } from '../../places/place.ts';
import { apparentElevationDeg } from '../../radio/apparent-elevation.ts';
import { summariseCases } from '../../text/cases.ts';
import { formatNumber } from '../../text/display.ts';
import type { Snapshot } from '../shared/constellation.ts';
import { satelliteName } from '../shared/sky.ts';
import type { StationInput } from './input.ts';
import { APPARENT } from './refraction.ts';
import type { Surroundings } from './surroundings.ts';

const LIGHT_M_PER_MS = 299_792.458;

const SKEW = withExplanation(
  quantity('skewDeg', 'Skew', 'angle'),
  'How far to turn the feed (LNB) to match the satellite’s polarisation. Positive is clockwise, seen from behind the dish.',
);
const MAGNETIC = withExplanation(
  quantity('magneticAzimuthDeg', 'Magnetic azimuth', 'angle', 1),
  'The same direction as a compass reads it, from the World Magnetic Model.',
);
const DELAY = withExplanation(
  quantity('delayMs', 'One-way delay', 'milliseconds'),
  'The time that a signal takes from the station to the satellite.',
);
const CLEARANCE = withExplanation(
  asMargin(quantity('clearanceDeg', 'Above the skyline', 'angle')),
  'How far the satellite stands above the hills or buildings in its direction.',
);

export function pointingQuantities(sightings: readonly Sighting[]): Quantity[] {
  const ifGiven = (each: Quantity): Quantity[] =>
    sightings.some(({ row }) => each.key in row) ? [each] : [];
  return [
    AZIMUTH,
    ELEVATION,
    ...ifGiven(APPARENT),
    SKEW,
    ...ifGiven(CLEARANCE),
    MAGNETIC,
    SLANT_RANGE,
    DELAY,
  ];
}

export function nameColumns({ places }: StationInput): Quantity[] {
  return [nameQuantity('Satellite'), ...(places.length > 1 ? [quantity('station', 'From', 'text')] : [])];
}

export function satelliteColumns(input: StationInput, sightings: readonly Sighting[]): Quantity[] {
  return [
    ...nameColumns(input),
    ...pointingQuantities(sightings),
    quantity('satLon', 'Longitude', 'lon', 2),
    ...(input.elements
      ? [quantity('satLat', 'Latitude', 'lat', 2), quantity('noradId', 'NORAD', 'text')]
      : []),
    quantity('visible', 'Visible', 'text'),
  ];
}

export interface Target {
  readonly identity: Identity;
  readonly name: string;
  readonly noradId?: number | undefined;
  readonly location: Required<Location>;
  readonly position: Vector;
  /** Chosen satellites are reported even when hidden. Those from a list appear only when visible. */
  readonly chosen: boolean;
}

/** A satellite of the built-in list that is neither chosen nor a landmark. The sky plot has no room for these. */
export function isMinor({ chosen, noradId, name }: Target): boolean {
  return !chosen && noradId === undefined && !isLandmark(name);
}

export function targetsOf(earth: Earth, input: StationInput, snapshot: Snapshot | undefined): Target[] {
  const nominal = (satellites: readonly GsoSatellite[], chosen: boolean): Target[] =>
    identify(satellites, ({ lon }) => ({ key: `${chosen ? 'gso' : 'well-known'} ${lon}` })).map(
      ({ identity, value }) => ({
        identity,
        name: satelliteName(value),
        location: { lat: 0, lon: value.lon, heightM: gsoHeightM(earth) },
        position: gsoPosition(earth, value.lon),
        chosen,
      }),
    );
  const listed = (input.wellKnown ? wellKnownSatellites() : []).filter(
    ({ name, lon }) => !input.satellites.some((other) => other.name === name && other.lon === lon),
  );
  const real = (snapshot?.satellites ?? []).map(
    ({ orbiter: { name, noradId }, identity, position }): Target => ({
      identity,
      name,
      noradId,
      location: fromEcef(earth, position),
      position,
      chosen: false,
    }),
  );
  return [
    ...nominal(input.satellites, true),
    ...[...nominal(listed, false), ...real].sort((a, b) => a.location.lon - b.location.lon),
  ];
}

export type SightingRow = {
  readonly name: string;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly skewDeg: number;
  readonly visible: boolean;
  readonly station: string;
  readonly apparentElevationDeg?: number;
};

export interface Sighting extends Item<SightingRow> {
  readonly target: Target;
}

function whyHidden(elevationDeg: number, apparentDeg: number | undefined, maskDeg: number): string {
  const obstacle =
    elevationDeg >= maskDeg
      ? 'behind the skyline'
      : elevationDeg < 0
        ? 'below the horizon'
        : 'below the mask';
  const isLifted = elevationDeg < maskDeg && apparentDeg !== undefined && apparentDeg >= maskDeg;
  const lift = isLifted ? ` Refraction lifts it to ${formatNumber(apparentDeg, 1)}°.` : '';
  return `it is ${obstacle}, at ${formatNumber(elevationDeg, 1, 'down')}° of elevation.${lift}`;
}

/** Why each chosen satellite that cannot be seen is hidden: one line for each cause. */
export function describeHidden(sightings: readonly Sighting[], maskDeg: number): string[] {
  const isOneStation = sightings.every(({ identity }) => identity.member === sightings[0]!.identity.member);
  const cases = sightings
    .filter(({ target, row }) => target.chosen && !row.visible)
    .map(({ row }) => {
      const link = `${row.name} from ${row.station}`;
      const cause = whyHidden(row.elevationDeg, row.apparentElevationDeg, maskDeg);
      return { subject: isOneStation ? row.name : link, message: `${link} is not visible: ${cause}` };
    });
  return summariseCases(cases, 'link');
}

export function sightingsFrom(
  earth: Earth,
  identity: Identity,
  { station, clearanceDeg }: Surroundings,
  targets: readonly Target[],
  maskDeg: number,
  timeMs: number,
): { sightings: Sighting[]; warnings: string[] } {
  if (targets.length === 0) return { sightings: [], warnings: [] };
  const [frame, stationName] = [localFrame(earth, station), nameOf(station)];
  const { declinationDeg, warnings } = declination(station, timeMs);
  const sightings = targets.flatMap((target) => {
    const look = lookAt(frame, target.position);
    const aboveMask = look.elevationDeg >= maskDeg;
    if (!aboveMask && !target.chosen) return [];
    const clearance = clearanceDeg?.(look);
    const visible = aboveMask && (clearance ?? 0) >= 0;
    const apparentDeg = apparentElevationDeg(look.elevationDeg, station.heightM);
    const row = {
      name: target.name,
      station: stationName,
      azimuthDeg: look.azimuthDeg,
      elevationDeg: look.elevationDeg,
      rangeM: look.rangeM,
      skewDeg: skewDeg(station, target.location.lon),
      magneticAzimuthDeg: wrap360(look.azimuthDeg - declinationDeg),
      delayMs: look.rangeM / LIGHT_M_PER_MS,
      satLon: target.location.lon,
      satLat: target.location.lat,
      visible,
      ...(target.noradId !== undefined && { noradId: target.noradId }),
      ...(clearance !== undefined && { clearanceDeg: clearance }),
      ...(apparentDeg !== undefined && { apparentElevationDeg: apparentDeg }),
    };
    return [{ identity: partOf(identity, target.identity.key), target, row }];
  });
  return { sightings, warnings };
}
