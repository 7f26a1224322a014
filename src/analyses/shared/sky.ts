// What the analyses that look at the GSO from a station have in common.
import type { Context } from '../../engine/analysis.ts';
import {
  feature,
  placeFeature,
  type Feature,
  type Item,
  type NamedRow,
  type Part,
  type Plot,
  type PlotPoint,
  type Row,
  type Series,
  type SpaceLine,
  type SpacePosition,
} from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { fromEcef, localFrame, lookAt, toEcef, type Direction } from '../../geodesy/frames.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Location } from '../../geodesy/position.ts';
import { combine, type Vector } from '../../geodesy/vector.ts';
import {
  GSO_BAND_DEG,
  gsoHeightM,
  gsoPosition,
  visibleHalfWidth,
  type GsoSatellite,
  type VisibleArc,
} from '../../orbit/gso.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import { formatAngle } from '../../text/display.ts';

export type Station = Place & { readonly heightM: number };

/** An input's place, at the height given for it, or else at its own, or else at sea level. */
export function stationOf({ place, heightM }: { place: Place; heightM?: number | undefined }): Station {
  return { ...place, heightM: heightM ?? place.heightM ?? 0 };
}

export function satelliteName({ name, lon }: GsoSatellite): string {
  return name ?? formatAngle(lon, 'lon');
}

/** A stretch of the GSO, drawn on the equator below it. */
export function arcFeature<Role extends string>(
  context: Context,
  role: Role,
  { identity, row }: Item<NamedRow>,
  westLon: number,
  widthDeg: number,
): Feature<Role>[] {
  const geometry = lineGeometry(
    (fraction) => ({ lat: 0, lon: wrap180(westLon + fraction * widthDeg) }),
    samplingFor(context, Infinity, Math.ceil(widthDeg / 10) || 1),
  );
  const { name, ...cells } = row;
  const ends = { westLonDeg: wrap180(westLon), eastLonDeg: wrap180(westLon + widthDeg) };
  return feature(role, { identity, row: { name, ...ends, ...cells } }, geometry);
}

/** A station's point, with `cells` beside its height, and the arc that it sees, on the map and in space. */
export function stationPart(
  context: Context,
  station: Station,
  arc: VisibleArc | undefined,
  cells?: Row,
): Part<'station' | 'gso-arc'> {
  const identity = { key: 'station' };
  const row = { name: nameOf(station) };
  return {
    features: [
      ...placeFeature('station', { identity, value: station }, { heightM: station.heightM, ...cells }),
      ...(arc ? arcFeature(context, 'gso-arc', { identity, row }, arc.westLonDeg, 2 * arc.halfWidthDeg) : []),
    ],
    spaceLines: ringInSpace(context.earth, arc),
  };
}

export function skyPoint({ azimuthDeg, elevationDeg }: Direction): PlotPoint {
  return { x: azimuthDeg, y: elevationDeg };
}

/** Points along the visible part of a circle of latitude on the GSO's sphere, from west to east. */
export function ringPoints(
  earth: Earth,
  station: Location,
  maskDeg: number,
  ringLat: number,
  intervals = 72,
): { lon: number; position: Vector }[] {
  const halfWidthDeg = visibleHalfWidth(earth, station, maskDeg)(ringLat);
  if (halfWidthDeg === undefined) return [];
  return spread(station.lon - halfWidthDeg, station.lon + halfWidthDeg, intervals).map((lon) => ({
    lon: wrap180(lon),
    position: gsoPosition(earth, lon, ringLat),
  }));
}

export function arcSeries(earth: Earth, station: Location, maskDeg: number): Series {
  const frame = localFrame(earth, station);
  const points = ringPoints(earth, station, maskDeg, 0, 120).map(({ lon, position }) => ({
    ...skyPoint(lookAt(frame, position)),
    at: { lat: 0, lon },
  }));
  return { name: 'GSO arc', mark: 'line', tone: 'main', parts: [points] };
}

export function bandSeries(earth: Earth, station: Location, maskDeg: number): Series {
  const frame = localFrame(earth, station);
  const lats = spread(-GSO_BAND_DEG, GSO_BAND_DEG, 12);
  const rings = lats
    .map((lat) =>
      ringPoints(
        earth,
        station,
        maskDeg,
        lat,
        Math.abs(lat) === GSO_BAND_DEG || Math.abs(station.lat) > 50 ? 48 : 1,
      ),
    )
    .filter((ring) => ring.length > 0);
  const outline = [
    ...(rings[0] ?? []),
    ...rings.map((ring) => ring.at(-1)!),
    ...(rings.at(-1) ?? []).toReversed(),
    ...rings.map((ring) => ring[0]!).toReversed(),
  ];
  return {
    name: `±${GSO_BAND_DEG}° band`,
    mark: 'region',
    tone: 'main',
    parts: [outline.map(({ position }) => skyPoint(lookAt(frame, position)))],
  };
}

export function skyPlot(maskDeg: number, series: readonly Series[]): Plot {
  const maskCircle: Series = {
    name: 'Mask',
    mark: 'dashes',
    tone: 'muted',
    parts: [spread(0, 360, 90).map((x) => ({ x, y: maskDeg }))],
  };
  return {
    id: 'sky',
    title: 'Sky plot',
    view: 'sky',
    x: { label: 'Azimuth', measure: 'angle' },
    y: { label: 'Elevation', measure: 'angle', domain: [Math.min(0, maskDeg), 90] },
    series: maskDeg === 0 ? series : [maskCircle, ...series],
  };
}

/** A straight line in space is curved in longitude, latitude and height, so it is sampled along its length. */
export function sightLine(earth: Earth, name: string, station: Location, target: Vector): SpaceLine {
  const origin = toEcef(earth, station);
  const positions = spread(0, 1, 32).map((step): SpacePosition => {
    const { lon, lat, heightM } = fromEcef(earth, combine(origin, 1 - step * step, target, step * step));
    return [lon, lat, heightM];
  });
  return { role: 'sight', name, positions };
}

export function arcInSpace(
  earth: Earth,
  role: SpaceLine['role'],
  name: string,
  westLon: number,
  widthDeg: number,
): SpaceLine {
  const lons = spread(westLon, westLon + widthDeg, 120);
  return { role, name, positions: lons.map((lon) => [wrap180(lon), 0, gsoHeightM(earth)]) };
}

export function ringInSpace(earth: Earth, arc: VisibleArc | undefined): SpaceLine[] {
  const ring = arcInSpace(earth, 'gso-ring', 'GSO', -180, 360);
  return arc
    ? [ring, arcInSpace(earth, 'gso-arc', 'Visible arc', arc.westLonDeg, 2 * arc.halfWidthDeg)]
    : [ring];
}
