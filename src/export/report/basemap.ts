// What lies under the results: land, borders, runways, and the names of places.
import { LIGHT } from '../../cartography/map-colours.ts';
import { PAVEMENT } from '../../cartography/styles/approach.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { airportOf, majorAirports } from '../../places/airports.ts';
import { cityOf, cityTable } from '../../places/cities.ts';
import { linesOf } from '../../places/data-table.ts';
import { endOfRow } from '../../places/runway-end.ts';
import { spotsAround } from '../../plots/label-placer.ts';
import { boxOf } from '../../shapes/boxes.ts';
import { cutAtMapEdge } from '../../shapes/cut.ts';
import type { Point } from '../../shapes/planar.ts';
import type { MapLabels, TextStyle } from './map-labels.ts';
import { markup, type Markup } from './markup.ts';
import { isInFrame, isOnEarth, pathData, pixelOf, clipToFrame } from './paths.ts';
import { shapesIn, TILES_END_LAT, type AppFileReader } from './tiles.ts';
import type { View } from './view.ts';

const TOLERANCE_PX = 0.3;
const MIN_ISLAND_PX = 1;

/** Each is shown on maps with fewer metres to a pixel than this. */
const SHOWN_BELOW_M = { airports: 700, runways: 150 };
const RUNWAY_WIDTH = { usualFt: 100, leastPx: 1.5 };
const MIN_NUMBERED_RUNWAY_PX = 45;

const PLACE: TextStyle = { sizePx: 9.5, look: 'place', avoidsLines: true };
const MAX_PLACES = 16;
const PLACE_SPACING_PX = 70;
/** A place this near to one already tried is skipped, so that a suburb is not named in place of its city. */
const SUBURB_PX = 25;
/** A map of half the world names only the world's largest cities. */
const CITIES_PER_PIXEL_OF_RADIUS = 0.8;

/** The tiles stop short of the poles. There is only sea beyond them in the north, and only land in the south. */
const SOUTH_CAP: Point[] = [
  [-180, 0.05 - TILES_END_LAT],
  [180, 0.05 - TILES_END_LAT],
  [180, -90],
  [-180, -90],
  [-180, 0.05 - TILES_END_LAT],
];

function isLargeEnough(part: readonly Point[]): boolean {
  const { left, bottom, right, top } = boxOf(part);
  return Math.max(right - left, top - bottom) >= MIN_ISLAND_PX;
}

export async function basemapOf(view: View, read: AppFileReader): Promise<Markup> {
  const shapes = await shapesIn(view, ['land', 'lakes', 'coasts', 'borders'], read);
  shapes.get('land')!.push(SOUTH_CAP);
  const dataOf = (layer: string, form: 'line' | 'ring'): string =>
    pathData(
      shapes
        .get(layer)!
        .flatMap((part) => clipToFrame(view, part, form, TOLERANCE_PX))
        .filter(isLargeEnough),
      form,
    );
  return markup`<rect width="${view.width}" height="${view.height}" fill="${LIGHT.sea}"/>
    <path class="land" d="${dataOf('land', 'ring')}" fill="${LIGHT.land}"/>
    <path d="${dataOf('lakes', 'ring')}" fill="${LIGHT.sea}"/>
    <path d="${dataOf('borders', 'line')}" stroke="${LIGHT.border}" stroke-width="0.6"/>
    <path d="${dataOf('coasts', 'line')}" stroke="${LIGHT.coast}" stroke-width="0.6"/>`;
}

export interface DrawnRunway {
  readonly designator: string;
  /** From the end that has that designator, in pixels. */
  readonly line: readonly Point[];
  readonly widthPx: number;
}

export async function runwaysIn(view: View): Promise<DrawnRunway[]> {
  if (view.metresPerPixel > SHOWN_BELOW_M.runways) return [];
  const earth = getEarth();
  return linesOf((await import('#data/runways')).default).flatMap((row) => {
    const end = endOfRow(row.split('\t').slice(1));
    if ('refusal' in end) return [];
    const { designator, at, headingDeg, lengthFt, widthFt = RUNWAY_WIDTH.usualFt } = end;
    const farEnd = end.farEnd ?? (lengthFt && earth.direct(at, headingDeg!, lengthFt * METRES_PER.ft));
    if (!farEnd) return [];
    const widthPx = Math.max(RUNWAY_WIDTH.leastPx, (widthFt * METRES_PER.ft) / view.metresPerPixel);
    return cutAtMapEdge(
      [at, farEnd].map(({ lon, lat }): Point => [lon, lat]),
      'line',
    )
      .flatMap((part) => clipToFrame(view, part, 'line'))
      .map((line) => ({ designator, line, widthPx }));
  });
}

export function runwayMarkup({ line, widthPx }: DrawnRunway): Markup {
  return markup`<path d="${pathData([line])}" stroke="${PAVEMENT}" stroke-width="${widthPx}" stroke-linecap="butt"/>`;
}

export function numberRunways(view: View, runways: readonly DrawnRunway[], placer: MapLabels): void {
  for (const { line } of runways) placer.avoidLine(line);
  for (const { designator, line } of runways) {
    const [[x, y], [farX, farY]] = [line[0]!, line.at(-1)!];
    const lengthPx = Math.hypot(farX - x, farY - y);
    if (lengthPx < MIN_NUMBERED_RUNWAY_PX || !isInFrame(view, [x, y])) continue;
    const beyond = (px: number): Point => [
      x + (px * (x - farX)) / lengthPx,
      y + (px * (y - farY)) / lengthPx,
    ];
    placer.write(
      designator,
      { ...PLACE, avoidsLines: false },
      [12, 16, 22].map((px) => ({ at: beyond(px), anchor: 'middle' })),
    );
  }
}

/** Labels the largest cities that have room, and on a large-scale map the airports too. Returns their dots. */
export async function labelPlaces(view: View, placer: MapLabels): Promise<Markup[]> {
  const rowsOf = (table: string): string[][] => linesOf(table).map((line) => line.split('\t'));
  const cities = rowsOf(await cityTable())
    .slice(0, CITIES_PER_PIXEL_OF_RADIUS * view.pixelsPerRadian)
    .map(cityOf);
  const airports = (view.metresPerPixel > SHOWN_BELOW_M.airports ? [] : rowsOf(await majorAirports()))
    .map(airportOf)
    .sort((a, b) => a.sizeRank - b.sizeRank)
    .map((airport) => ({ ...airport, name: `${airport.iata || airport.icao} airport` }));
  const [named, tried]: [Point[], Point[]] = [[], []];
  const isNear = ([x, y]: Point, others: readonly Point[], px: number): boolean =>
    others.some((other) => Math.hypot(other[0] - x, other[1] - y) < px);
  for (const { lat, lon, name } of [...cities, ...airports]) {
    const at = pixelOf(view, [lon, lat]);
    if (!at || isNear(at, named, PLACE_SPACING_PX) || isNear(at, tried, SUBURB_PX)) continue;
    tried.push(at);
    if (!placer.isFree(at) || !isOnEarth(view, at) || !placer.write(name, PLACE, spotsAround(at, 0, PLACE)))
      continue;
    placer.reserve(at, 4);
    if (named.push(at) === MAX_PLACES) break;
  }
  return named.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="1.5" fill="${LIGHT.text}"/>`);
}
