import { pairs } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { partOf, stretchOf } from '../../engine/identity.ts';
import type { Feature, Item, NamedRow, Series } from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { localFrame, lookAt, type Direction } from '../../geodesy/frames.ts';
import { bisect, spread } from '../../geodesy/numeric.ts';
import type { Location } from '../../geodesy/position.ts';
import { gsoPosition, type VisibleArc } from '../../orbit/gso.ts';
import type { Note } from '../../places/note.ts';
import type { Place } from '../../places/place.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { skylineElevation, type Skyline } from '../../terrain/skyline.ts';
import { formatNumber } from '../../text/display.ts';
import { groundFindings, groundHeightM } from '../shared/ground.ts';
import { arcFeature, skyPoint } from '../shared/sky.ts';
import type { StationInput } from './input.ts';
import type { Role } from './roles.ts';

/** A dish's height above the ground when none is given. */
const DISH_HEIGHT_M = 2;
const ARC_SAMPLES = 1600;

export interface Surroundings {
  readonly station: Place & { readonly heightM: number };
  readonly skyline?: Skyline;
  /** How far a direction is above the skyline. */
  readonly clearanceDeg?: (direction: Direction) => number;
  readonly missingPercent?: number;
  readonly warnings: readonly string[];
  readonly notes?: readonly Note[];
}

function withSkyline(skyline: Skyline): Pick<Surroundings, 'skyline' | 'clearanceDeg'> {
  const elevationAt = skylineElevation(skyline);
  return { skyline, clearanceDeg: ({ azimuthDeg, elevationDeg }) => elevationDeg - elevationAt(azimuthDeg) };
}

/** Settles a station's height, and its skyline if there is one. */
export type Survey = (place: Place, onProgress: (fraction: number) => void) => Surroundings;

/** A surveyed horizon is used in place of terrain, if both are given. */
export async function surveyOf(earth: Earth, input: StationInput): Promise<Survey> {
  if (input.terrain.length === 0 || input.horizon.length > 0) {
    const mastM = input.heightM === undefined ? input.aboveGroundM : undefined;
    const heightOf = (place: Place): number =>
      mastM === undefined ? (input.heightM ?? place.heightM ?? 0) : groundHeightM(place) + mastM;
    // One warning serves the whole list.
    const { warnings } = groundFindings(mastM === undefined ? [] : input.places);
    return (place) => ({
      station: { ...place, heightM: heightOf(place) },
      warnings,
      notes: mastM === undefined ? [] : groundFindings([place]).notes,
      ...(input.horizon.length > 0 && withSkyline(input.horizon)),
    });
  }
  const [{ siteOf, missingShare, terrainOf }, { terrainSkyline }] = await Promise.all([
    import('../../terrain/site.ts'),
    import('../../terrain/horizon.ts'),
  ]);
  const terrain = terrainOf(input);
  return (place, onProgress) => {
    const givenM = input.heightM ?? (input.aboveGroundM === undefined ? place.heightM : undefined);
    const above = givenM === undefined ? 'ground' : 'sea';
    const site = siteOf(
      earth,
      terrain,
      place,
      { heightM: givenM ?? input.aboveGroundM ?? DISH_HEIGHT_M, above },
      input.k,
    );
    const missingPercent = 100 * missingShare(site, TERRAIN_RANGE_M.skyline);
    const warnings = [
      ...site.warnings,
      ...(missingPercent > 0
        ? [
            `${formatNumber(missingPercent, 1)}% of the area within ${TERRAIN_RANGE_M.skyline / 1000} km has no terrain data and is taken as sea level.`,
          ]
        : []),
    ];
    return {
      station: { ...place, heightM: site.antennaM },
      missingPercent,
      warnings,
      ...withSkyline(terrainSkyline(site, onProgress)),
    };
  };
}

/** The arc above the mask, split where it passes behind the skyline. */
export function arcStretches(
  context: Context,
  station: Location,
  { identity, row: { name } }: Item<NamedRow>,
  arc: VisibleArc,
  clearanceDeg: (direction: Direction) => number,
): { features: Feature<Role>[]; items: Item[]; blocked: Series } {
  const frame = localFrame(context.earth, station);
  const lookTo = (lon: number): Direction => lookAt(frame, gsoPosition(context.earth, lon));
  const isClear = (lon: number): boolean => clearanceDeg(lookTo(lon)) >= 0;
  const [westLon, eastLon] = [station.lon - arc.halfWidthDeg, station.lon + arc.halfWidthDeg];
  // The ends can sit exactly on a sea-level skyline, where rounding would decide.
  const changes = pairs(spread(westLon + 1e-6, eastLon - 1e-6, ARC_SAMPLES))
    .filter(([from, to]) => isClear(from) !== isClear(to))
    .map(([from, to]) => bisect(isClear, from, to, 30));
  const stretches = pairs([westLon, ...changes, eastLon]).map(([from, to]) => {
    const clear = isClear((from + to) / 2);
    const state = clear ? 'clear' : 'blocked';
    const row = {
      name: `${name}, ${state}`,
      westLonDeg: wrap180(from),
      eastLonDeg: wrap180(to),
      clear,
      widthDeg: to - from,
    };
    return { identity: stretchOf(partOf(identity, state), from, to), row, from, to };
  });
  const parts = stretches
    .filter(({ row }) => !row.clear)
    .map(({ from, to }) => spread(from, to, 24).map((lon) => skyPoint(lookTo(lon))));
  return {
    features: stretches.flatMap((each) =>
      arcFeature(context, each.row.clear ? 'clear-arc' : 'blocked-arc', each, each.from, each.row.widthDeg),
    ),
    items: stretches,
    blocked: { name: 'Blocked', mark: 'line', tone: 'alert', parts },
  };
}

export function skylineSeries(skyline: Skyline, lowestDeg: number): Series {
  const elevationAt = skylineElevation(skyline);
  const azimuthsDeg = spread(0, 360, 720);
  const ridge = azimuthsDeg.map((x) => ({ x, y: Math.max(lowestDeg, elevationAt(x)) }));
  return {
    name: 'Skyline',
    mark: 'region',
    tone: 'ground',
    parts: [ridge, azimuthsDeg.map((x) => ({ x: 360 - x, y: lowestDeg }))],
  };
}
