// A radar on a smooth Earth: the height of its antenna, and what it covers at an altitude.
import { InputError, quoted } from '../../../base/input-error.ts';
import type { Context } from '../../../engine/analysis.ts';
import type { Part } from '../../../engine/result.ts';
import type { Earth } from '../../../geodesy/earth.ts';
import { nameOf, type Place } from '../../../places/place.ts';
import { outlinedDisc, type Disc } from '../../../shapes/disc.ts';
import { difference } from '../../../shapes/overlay.ts';
import { findLevelM, type GroundModel, type Height } from '../../../terrain/ground-model.ts';
import {
  farthestDrawableM,
  planeOf,
  rangeLimitsM,
  type Limits,
  type Radar,
} from '../../../terrain/radar-horizon.ts';
import { abridgedList, formatLength } from '../../../text/display.ts';
import { mention } from '../../../text/mentions.ts';
import { groundFindings, groundHeightM } from '../ground.ts';
import { mastOf, standMast, type Mast } from './mast-columns.ts';
import { readOwnValue } from './radar-columns.ts';

export interface Antenna {
  readonly antennaM?: number | undefined;
  readonly antennaAbove?: 'sea' | 'ground' | undefined;
  readonly mastColumn?: string | undefined;
  readonly ground?: GroundModel | undefined;
}

/** The mast in the column that the user names, or else one that the file plainly gives, unless all have one height. */
function ownMast(place: Place, { antennaM, mastColumn }: Antenna): Mast | undefined {
  const namedM = readOwnValue(place, { mastColumn }, 'mastColumn');
  if (namedM !== undefined) return standMast(place, mastColumn!, namedM);
  return antennaM === undefined ? mastOf(place) : undefined;
}

/** The place's mast, or else the height given for every antenna, or else its own height. */
export function antennaHeightOf(place: Place, antenna: Antenna): Height {
  const mastM = ownMast(place, antenna)?.heightM;
  const heightM = mastM ?? antenna.antennaM ?? place.heightM;
  const antennaAbove = mastM === undefined ? (antenna.antennaAbove ?? 'sea') : 'ground';
  if (heightM === undefined)
    throw new InputError(`${nameOf(place)} has no antenna height. Give one, such as 224ft above sea level.`);
  if (heightM < 0 && antennaAbove === 'ground')
    throw new InputError(
      `The mast of ${nameOf(place)}, ${formatLength(heightM)}, is below the ground. Give 0 m or more, or measure from sea level.`,
      { fields: ['antennaAbove'] },
    );
  return { heightM, above: antennaAbove };
}

/** The place that a mast stands on. Its own height cannot be the ground's if it is the mast's. */
function footOfMast(place: Place, antenna: Antenna): Place {
  const mast = ownMast(place, antenna);
  return mast || antenna.antennaM === undefined ? { ...place, heightM: mast?.ground?.heightM } : place;
}

/** The ground at a radar as far as it is known without terrain. */
export function knownGroundM(place: Place, antenna: Antenna): number | undefined {
  const isMast = antennaHeightOf(place, antenna).above === 'ground';
  return (isMast ? footOfMast(place, antenna).heightM : undefined) ?? place.groundM;
}

/** Says which columns made the antennas' heights, or that a mast's column was not used. */
function mastFindings(
  masts: readonly Mast[],
  hasTerrain: boolean,
): Required<Pick<Part, 'notes' | 'warnings'>> {
  const used = masts.filter(({ heightM }) => heightM !== undefined);
  const texts = used.map(({ heading, ground }) => {
    const source =
      ground && (ground.heading ? ` of ${quoted(ground.heading)}` : ' at the radar’s own height');
    const base = hasTerrain ? 'the terrain' : `the ground${source ?? ''}`;
    return `Each antenna is on a mast of ${quoted(heading)}, above ${base}.`;
  });
  const unused = masts.filter(({ heightM }) => heightM === undefined).map(({ heading }) => heading);
  return {
    notes: [...new Set(texts)].map((text) => ({ text, level: 'fact' })),
    warnings: [...new Set(unused)].map(
      (heading) =>
        `The masts in ${quoted(heading)} are not added to the radars’ own heights. To add them, keep two columns of heights, headed as in elevation_m and height_agl_m.`,
    ),
  };
}

/** Whether an airport's elevation would put the antenna under a smooth Earth. Its mast then starts at sea level. */
function isBelowSeaLevel(place: Place, antenna: Antenna): boolean {
  const { heightM, groundM = 0 } = footOfMast(place, antenna);
  return heightM === undefined && groundM + antennaHeightOf(place, antenna).heightM < 0;
}

/** Says what the places' own heights were taken for, since the antenna's two fields decide that. */
export function ownHeightNotes(places: readonly Place[], antenna: Antenna, hasTerrain: boolean): Part {
  const { antennaM, antennaAbove = 'sea' } = antenna;
  const masts = places.map((place) => ownMast(place, antenna));
  const { notes, warnings } = mastFindings(
    masts.flatMap((mast) => mast ?? []),
    hasTerrain,
  );
  if (places.every(({ heightM }, index) => heightM === undefined || masts[index]?.heightM !== undefined))
    return { notes, warnings };
  const isGroundUsed = antennaAbove === 'ground' && !hasTerrain;
  const reference = antennaAbove === 'sea' ? 'above sea level' : 'above the ground';
  const text =
    antennaM === undefined
      ? `Each radar’s own height is taken as its antenna’s, ${reference}.`
      : isGroundUsed
        ? `Each radar’s own height is taken as the ground’s, under a mast of ${formatLength(antennaM)}.`
        : `Every antenna is ${formatLength(antennaM)} ${reference}, whatever the radar’s own height.`;
  return { notes: [...notes, { text, level: 'fact' }], warnings };
}

/** Notes and warnings that say which ground height was assumed under the masts. */
export function groundAssumptions(all: readonly Place[], antenna: Antenna): Part {
  const places = all.filter((place) => antennaHeightOf(place, antenna).above === 'ground');
  const { notes, warnings } = groundFindings(
    places.filter((place) => !isBelowSeaLevel(place, antenna)).map((place) => footOfMast(place, antenna)),
  );
  const belowSea = places
    .filter((place) => isBelowSeaLevel(place, antenna))
    .map((place) => `The ground at ${nameOf(place)} is below a smooth Earth, so sea level was assumed.`);
  const buried = all.filter((place) => {
    const { heightM, above } = antennaHeightOf(place, antenna);
    return above === 'sea' && heightM < (place.groundM ?? -Infinity);
  });
  const burial = `The antenna is below the airport’s elevation at ${abridgedList(buried.map(nameOf))}. If its height is a mast’s, measure from the ground${mention('antennaAbove')}.`;
  // Only on a smooth Earth at sea level is an unknown ground taken as sea level.
  const isAtSeaLevel = antenna.ground !== 'world' && findLevelM(antenna.ground) === 0;
  return {
    notes,
    warnings: [...(isAtSeaLevel ? [...warnings, ...belowSea] : []), ...(buried.length > 0 ? [burial] : [])],
  };
}

/** A mast stands on the place's own ground. On an Earth at a stated height, it stands no lower than that. */
function findFootM(place: Place, antenna: Antenna): number {
  const [foot, levelM] = [footOfMast(place, antenna), findLevelM(antenna.ground)];
  if (levelM !== 0) return Math.max(levelM, foot.heightM ?? foot.groundM ?? levelM);
  return isBelowSeaLevel(place, antenna) ? 0 : groundHeightM(foot);
}

export function smoothRadar(place: Place, antenna: Antenna): Radar {
  const [name, surfaceM] = [nameOf(place), findLevelM(antenna.ground)];
  const { heightM, above } = antennaHeightOf(place, antenna);
  const antennaM = heightM + (above === 'ground' ? findFootM(place, antenna) : 0);
  if (antennaM < surfaceM)
    throw new InputError(
      `The antenna of ${name}, at ${formatLength(antennaM)}, is below the ground of a smooth Earth. Give ${formatLength(surfaceM, 'm')} or more.`,
      { fields: surfaceM === 0 ? [] : ['ground'] },
    );
  return { name, lat: place.lat, lon: place.lon, antennaM, surfaceM };
}

export function requireDrawable(earth: Earth, rangeM: number, altitudeM: number, k: number): void {
  if (rangeM <= farthestDrawableM(earth)) return;
  throw new InputError(
    `With k = ${k}, coverage at ${formatLength(altitudeM, 'ft')} would reach round the Earth. Lower k, or give a maximum range.`,
  );
}

export function smoothDisc(
  context: Context,
  radar: Radar,
  altitudeM: number,
  limits: Limits,
): Disc & { innerM: number; outerM: number } {
  const { earth } = context;
  const limitsM = (azimuthDeg?: number): [number, number] =>
    rangeLimitsM(planeOf(earth, radar, limits.k, azimuthDeg), altitudeM, limits);
  const [innerM, outerM] = limitsM();
  requireDrawable(earth, outerM, altitudeM, limits.k);
  if (outerM - innerM < 1) return { region: undefined, areaM2: 0, innerM, outerM };
  const edge = (side: 0 | 1, radiusM: number): Disc =>
    outlinedDisc(context, radiusM, (azimuthDeg) =>
      earth.direct(radar, azimuthDeg, limitsM(azimuthDeg)[side]),
    );
  const outer = edge(1, outerM);
  const hole = innerM > 1 ? edge(0, innerM) : undefined;
  return {
    region: difference(outer.region, hole?.region),
    areaM2: outer.areaM2 - (hole?.areaM2 ?? 0),
    innerM,
    outerM,
  };
}
