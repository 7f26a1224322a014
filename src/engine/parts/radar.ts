// A radar on a smooth Earth: the height of its antenna, and what it covers at an altitude.
import { InputError } from '../../geodesy/input-error.ts';
import { nameOf, type Place } from '../../places/place.ts';
import {
  farthestDrawableM,
  planeOf,
  rangeLimitsM,
  type Limits,
  type Radar,
} from '../../radio/radar-horizon.ts';
import { outlinedDisc, type Disc } from '../../shapes/disc.ts';
import { difference } from '../../shapes/overlay.ts';
import { formatLength } from '../../text/display.ts';
import type { Context } from '../analysis.ts';
import type { Part } from '../result.ts';
import { groundFindings, groundHeightM } from './ground.ts';

export interface Antenna {
  readonly antennaM?: number | undefined;
  readonly antennaAbove?: 'sea' | 'ground' | undefined;
}

/** Whether an airport's elevation would put the antenna under a smooth Earth. Its mast then starts at sea level. */
function isBelowSeaLevel({ heightM, groundM = 0 }: Place, mastM: number): boolean {
  return heightM === undefined && groundM + mastM < 0;
}

/** Notes and warnings that say which ground height was assumed under the masts. */
export function groundAssumptions(places: readonly Place[], { antennaM, antennaAbove }: Antenna): Part {
  if (antennaM === undefined || antennaAbove !== 'ground') return {};
  const { notes, warnings } = groundFindings(places.filter((place) => !isBelowSeaLevel(place, antennaM)));
  const smooth = {
    text: 'Without terrain, the Earth round a radar is smooth and at sea level.',
    level: 'fact',
  } as const;
  const belowSea = places
    .filter((place) => isBelowSeaLevel(place, antennaM))
    .map((place) => `The ground at ${nameOf(place)} is below a smooth Earth, so sea level was assumed.`);
  return { notes: notes.length > 0 ? [...notes, smooth] : [], warnings: [...warnings, ...belowSea] };
}

/** The height given for every antenna, or else the place's own, above sea level. */
export function antennaHeightOf(
  place: Place,
  { antennaM, antennaAbove = 'sea' }: Antenna,
): { heightM: number; above: 'sea' | 'ground' } {
  const heightM = antennaM ?? place.heightM;
  if (heightM === undefined)
    throw new InputError(`${nameOf(place)} has no antenna height. Give one, such as 224ft above sea level.`);
  return { heightM, above: antennaM === undefined ? 'sea' : antennaAbove };
}

export function smoothRadar(place: Place, antenna: Antenna): Radar {
  const name = nameOf(place);
  const { heightM, above } = antennaHeightOf(place, antenna);
  const antennaM =
    heightM + (above === 'ground' && !isBelowSeaLevel(place, heightM) ? groundHeightM(place) : 0);
  if (antennaM < 0)
    throw new InputError(
      `The antenna of ${name}, at ${formatLength(antennaM)}, is below the ground of a smooth Earth. Give 0 m or more.`,
    );
  return { name, lat: place.lat, lon: place.lon, antennaM };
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
  if (outerM > farthestDrawableM(earth)) {
    throw new InputError(
      `With k = ${limits.k}, coverage at ${formatLength(altitudeM, 'ft')} would reach round the Earth. Lower k, or give a maximum range.`,
    );
  }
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
