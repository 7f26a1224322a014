// Stands each radar on its ground, with its own antenna and limits, and says what was assumed in doing so.
import { gather, type Part } from '../../../engine/result.ts';
import type { Earth } from '../../../geodesy/earth.ts';
import type { Note } from '../../../places/note.ts';
import { nameOf, type Place } from '../../../places/place.ts';
import type { ElevationGrid } from '../../../terrain/grid.ts';
import { describeLevel, findLevelM } from '../../../terrain/ground-model.ts';
import { loadHighGroundTest } from '../../../terrain/high-ground.ts';
import type { Limits, Radar } from '../../../terrain/radar-horizon.ts';
import { abridgedList } from '../../../text/display.ts';
import { mention } from '../../../text/mentions.ts';
import type { Landscape } from './landscape.ts';
import {
  describeColumns,
  readOwnValue,
  requireColumns,
  suggestColumns,
  type RadarColumns,
} from './radar-columns.ts';
import {
  antennaHeightOf,
  groundAssumptions,
  knownGroundM,
  ownHeightNotes,
  smoothRadar,
  type Antenna,
} from './radar.ts';

export const WORLD_CAVEAT = 'Its 9 km cells miss ridges and summits, so it flatters coverage.';

export interface RadarSetup extends Antenna, RadarColumns, Partial<Omit<Limits, 'k'>> {
  readonly k?: number | undefined;
  readonly terrain?: readonly ElevationGrid[] | undefined;
  readonly belowSea?: boolean | undefined;
}

export interface InstalledRadar {
  readonly radar: Radar;
  /** Its own where a column gives them, and otherwise those of all. */
  readonly limits: Limits;
  /** Undefined if it is not known. */
  readonly groundM: number | undefined;
  /** Absent on a smooth Earth. */
  readonly landscape?: Landscape | undefined;
}

/** Kept, since even a repeated `import()` waits for a turn of the event loop, which a drag cannot spare. */
let landscapeModule: typeof import('./landscape.ts') | undefined;

export function isSmooth({ ground, terrain = [] }: RadarSetup): boolean {
  return ground !== 'world' && terrain.length === 0;
}

function readLimits(place: Place, setup: RadarSetup): Limits {
  return {
    k: setup.k ?? 4 / 3,
    minElevationDeg: readOwnValue(place, setup, 'minElevationColumn') ?? setup.minElevationDeg,
    coneDeg: setup.coneDeg,
    maxRangeM: readOwnValue(place, setup, 'rangeColumn') ?? setup.maxRangeM,
  };
}

/** In the order of the places. */
export async function installRadars(
  earth: Earth,
  places: readonly Place[],
  setup: RadarSetup,
): Promise<InstalledRadar[]> {
  requireColumns(places, setup);
  const { terrain = [], belowSea, ground } = setup;
  const createLandscape = isSmooth(setup)
    ? undefined
    : await (landscapeModule ??= await import('./landscape.ts')).prepareLandscapes(earth, {
        terrain,
        belowSea,
        ground,
      });
  return places.map((place) => {
    const [limits, groundM] = [readLimits(place, setup), knownGroundM(place, setup)];
    const landscape = createLandscape?.(place, antennaHeightOf(place, setup), limits, groundM);
    return landscape
      ? { radar: landscape.radar, limits, groundM: landscape.groundM ?? place.groundM, landscape }
      : {
          radar: smoothRadar(place, setup),
          limits,
          groundM: typeof ground === 'number' ? Math.max(ground, groundM ?? ground) : groundM,
        };
  });
}

/** Such as "a smooth Earth at sea level". */
export function nameGround({ ground }: RadarSetup): string {
  if (ground === 'world') return 'the world’s ground';
  return `a smooth Earth at ${describeLevel(findLevelM(ground))}`;
}

/** A sentence or two that every answer carries. */
export function describeGround(setup: RadarSetup): string {
  const caveat = setup.ground === 'world' ? ` ${WORLD_CAVEAT}` : '';
  if (setup.terrain?.length)
    return `The ground is the loaded terrain, and ${nameGround(setup)} where that has no data.${caveat}`;
  return caveat
    ? `Coverage is over the world’s ground.${caveat}`
    : `Without terrain, the Earth round a radar is smooth and at ${describeLevel(findLevelM(setup.ground))}.`;
}

/** Not suggested to a user who has already named a ground. */
async function suggestWorld(places: readonly Place[], setup: RadarSetup): Promise<Note[]> {
  if (setup.ground !== undefined || !isSmooth(setup)) return [];
  const high = places.filter(await loadHighGroundTest()).map(nameOf);
  const text = `There is high ground at or near ${abridgedList(high)}, which a smooth Earth at sea level leaves out, so coverage is overstated. Use the world’s ground${mention('ground=world')}.`;
  return high.length > 0 ? [{ text, level: 'guess' }] : [];
}

function describeLowering(installed: readonly InstalledRadar[]): Part {
  const names = installed.filter(({ landscape }) => landscape?.isLowered).map(({ radar }) => radar.name);
  const text = `For 14 km round ${abridgedList(names)}, the world’s ground is lowered to the site’s own height, so hills there hide nothing.`;
  return { notes: names.length > 0 ? [{ text, level: 'fact' }] : [] };
}

/** Notes and warnings on the radars' heights and columns, and on a ground that does not suit them. */
export async function describeRadars(
  places: readonly Place[],
  installed: readonly InstalledRadar[],
  setup: RadarSetup,
): Promise<Part> {
  const hasTerrain = Boolean(setup.terrain?.length);
  const { notes, warnings } = gather(
    describeColumns(places, setup),
    suggestColumns(places, setup),
    ownHeightNotes(places, setup, hasTerrain),
    !hasTerrain && groundAssumptions(places, setup),
    describeLowering(installed),
    { warnings: installed.flatMap(({ landscape }) => landscape?.warnings ?? []) },
    { notes: await suggestWorld(places, setup) },
  );
  return { notes, warnings };
}
