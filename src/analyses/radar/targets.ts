// What the radars see over one place.
import type { Context, Reading } from '../../engine/analysis.ts';
import { isFromFile } from '../../engine/editing.ts';
import { identify, placeIdentity } from '../../engine/identity.ts';
import {
  asMargin,
  asRequirement,
  withExplanation,
  feature,
  figure,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Plot,
  type Row,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { findLevelM, type Height } from '../../terrain/ground-model.ts';
import { highestAltitudeM, lowestAltitudeM, planeOf, rangeLimitsM } from '../../terrain/radar-horizon.ts';
import { abridgedList, counted, formatNumber } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { labelAltitude, listAltitudes } from './altitudes.ts';
import { findAboveSeaM } from './coverage.ts';
import type { RadarInput } from './input.ts';
import { install, type Installed } from './install.ts';
import { profilePlot } from './profile-plot.ts';
import type { Role } from './roles.ts';

const LOWEST = withExplanation(
  asRequirement(quantity('lowestAltitudeM', 'Lowest visible altitude', 'altitude')),
  'An aircraft below this altitude is hidden from the radar there. It is never under the ground, where that is known.',
);
const HIGHEST = asMargin(quantity('highestAltitudeM', 'Highest, below the cone', 'altitude'));
const DISTANCE = quantity('distanceM', 'Ground range', 'distance', 1);
const BEARING = quantity('azimuthDeg', 'Azimuth', 'angle', 1);
/** A spot farther than this many times the outermost contour is not probed from this radar. */
const PROBED_REACH = 1.5;

const MAX_NAMED = 3;
const ABOVE_GROUND = { ...asRequirement(quantity('lowestAglM', 'Above the ground', 'feet')), isAdded: true };

type Aimed = Installed & { readonly distanceM: number; readonly azimuth1Deg: number };

/** What one radar sees over a place. */
interface Sight {
  readonly from: Aimed;
  readonly lowestM: number | null;
  /** Where the cone of silence begins. */
  readonly highestM: number;
}

interface Overhead {
  /** From whichever radar sees lowest there, or the nearest of several. */
  readonly best: Sight;
  /** The ground at the place, or -Infinity if that is not known. */
  readonly floorM: number;
  /** Whether any radar sees an altitude above sea level. */
  sees(altitudeM: number): boolean;
}

function findSight(from: Aimed, earth: Earth, floorM: number): Sight {
  const { radar, limits, landscape, distanceM, azimuth1Deg } = from;
  const plane = planeOf(earth, radar, limits.k, azimuth1Deg);
  const inSightM = landscape
    ? landscape.lowestM(distanceM, azimuth1Deg)
    : lowestAltitudeM(plane, distanceM, limits);
  const highestM = highestAltitudeM(plane, distanceM, limits);
  return {
    from,
    highestM,
    lowestM: inSightM === null || floorM > highestM ? null : Math.max(inSightM, floorM),
  };
}

function lookOver(
  installed: readonly Installed[],
  { ground }: RadarInput,
  earth: Earth,
  target: Place,
): Overhead {
  const aimed = installed
    .map((each): Aimed => {
      const { distanceM, azimuth1Deg } = earth.inverse(each.radar, target);
      return { ...each, distanceM, azimuth1Deg };
    })
    .sort((a, b) => a.distanceM - b.distanceM);
  const [nearest, ...others] = aimed as [Aimed, ...Aimed[]];
  const { groundM: surfaceM = typeof ground === 'number' ? ground : -Infinity, isCoarse } =
    nearest.landscape?.findTrueGround(target) ?? {};
  const ownM = Math.max(target.groundM ?? -Infinity, target.heightM ?? -Infinity);
  // A place's own height is more exact than that of a cell 9 km wide.
  const floorM = isCoarse && ownM > -Infinity ? ownM : Math.max(ownM, surfaceM);
  /** A quick lower bound on what a radar sees, so that most rays need not be traced. */
  const findPossibleM = ({ landscape, distanceM, azimuth1Deg }: Aimed): number =>
    Math.max(floorM, landscape ? (landscape.lowestPossibleM(distanceM, azimuth1Deg) ?? Infinity) : floorM);
  let best = findSight(nearest, earth, floorM);
  for (const other of others) {
    const bestM = best.lowestM ?? Infinity;
    if (findPossibleM(other) >= bestM) continue;
    const sight = findSight(other, earth, floorM);
    if ((sight.lowestM ?? Infinity) < bestM) best = sight;
  }
  function sees(altitudeM: number): boolean {
    const holds = ({ lowestM, highestM }: Sight): boolean =>
      (lowestM ?? Infinity) <= altitudeM && altitudeM <= highestM;
    // Above the best radar's cone of silence, another may see it.
    if (altitudeM <= best.highestM) return holds(best);
    return aimed.some((each) => findPossibleM(each) <= altitudeM && holds(findSight(each, earth, floorM)));
  }
  return { best, floorM, sees };
}

function tabulateSight({ from, lowestM, highestM }: Sight): Row {
  return {
    radar: from.radar.name,
    lowestAltitudeM: lowestM,
    distanceM: from.distanceM,
    azimuthDeg: from.azimuth1Deg,
    ...(from.limits.coneDeg !== undefined && {
      highestAltitudeM: lowestM === null || highestM === Infinity ? null : highestM,
    }),
  };
}

function plotProfile({ radar, landscape, distanceM, azimuth1Deg }: Aimed): Plot | undefined {
  const profile = landscape?.profile(distanceM, azimuth1Deg);
  return profile && profilePlot(radar.name, profile.ray, profile.sightM);
}

/** Where the ground is not known, an altitude AGL is measured from the smooth Earth. */
function isSeenAt({ floorM, sees }: Overhead, { heightM, above }: Height, { ground }: RadarInput): boolean {
  const groundM = floorM > -Infinity ? floorM : findLevelM(ground);
  return sees(above === 'ground' ? groundM + heightM : heightM);
}

function warnOfUnknownGround(
  checked: readonly (Omit<Overhead, 'sees'> & { readonly target: Place })[],
): string[] {
  const names = checked
    .filter(
      ({ best: { lowestM, from }, floorM }) =>
        floorM === -Infinity && lowestM !== null && lowestM <= Math.max(0, from.groundM ?? 0),
    )
    .map(({ target }) => nameOf(target));
  return (names.length > MAX_NAMED ? [abridgedList(names, MAX_NAMED)] : names).map(
    (name) =>
      `The height of the ground at ${name} is not known, and the lowest visible altitude there may be under it. Give terrain that covers it${mention('terrain')}.`,
  );
}

function describeSight({ from, lowestM }: Sight, name: string): string {
  if (lowestM !== null) return `Over ${name}`;
  const isTooFar = from.distanceM > (from.limits.maxRangeM ?? Infinity);
  return `No altitude is visible over ${name}${isTooFar ? ', which is beyond the maximum range' : ''}`;
}

/** Typed places lead with the last one that was asked about. A file's lead with how many are seen at the first altitude. */
export function targetFindings(installed: readonly Installed[], input: RadarInput, earth: Earth): Part<Role> {
  const { targets } = input;
  if (targets.length === 0) return {};
  const [altitude, isList] = [listAltitudes(input)[0]!, targets.length > 1 && targets.some(isFromFile)];
  const hasGround = input.ground === 'world' || altitude.above === 'ground';
  const checked = identify(targets, placeIdentity).map(({ identity, value: target }) => {
    const overhead = lookOver(installed, input, earth, target);
    const { best, floorM } = overhead;
    const row = {
      name: nameOf(target),
      ...tabulateSight(best),
      ...(hasGround && {
        lowestAglM: best.lowestM === null || floorM === -Infinity ? null : best.lowestM - floorM,
      }),
      ...(isList && { isSeen: isSeenAt(overhead, altitude, input) }),
    };
    // `sees` holds every radar's bearing, which is too much to keep for each place of a long list.
    return { identity: { ...identity, key: `target ${identity.key}` }, target, best, floorM, row };
  });
  const last = checked.at(-1)!;
  const seenCount = checked.filter(({ row }) => row.isSeen).length;
  const cone = input.coneDeg === undefined ? [] : [HIGHEST];
  const aboveGround = hasGround ? [ABOVE_GROUND] : [];
  const seen = {
    ...quantity('isSeen', `Seen at ${labelAltitude(altitude)}`, 'text'),
    alertIf: false,
    isAdded: true,
  };
  const figures = figuresOf(last.row, [LOWEST, ...aboveGround, DISTANCE, BEARING, ...cone]);
  const plot = isList ? undefined : plotProfile(last.best.from);
  return {
    verdict: isList
      ? `${formatNumber(seenCount)} of ${counted(checked.length, 'place')} seen at ${labelAltitude(altitude)}`
      : describeSight(last.best, last.row.name),
    figures: isList
      ? [
          figure('unseenCount', 'Places not seen', 'count', checked.length - seenCount),
          ...figures.map((each) => ({ ...each, isUnread: true })),
        ]
      : figures,
    tables: [
      {
        id: 'targets',
        title: 'Places checked',
        columns: [
          nameQuantity('Place'),
          ...(isList ? [seen] : []),
          LOWEST,
          ...aboveGround,
          DISTANCE,
          BEARING,
          quantity('radar', 'Radar', 'text'),
          ...cone,
        ],
        ...rowsOf(checked),
      },
    ],
    warnings: [
      ...checked.flatMap(({ best, target }) => best.from.landscape?.warningsAt(target) ?? []),
      ...warnOfUnknownGround(checked),
    ],
    plots: plot ? [plot] : [],
    features: checked.flatMap((each) => feature('target', each, pointGeometry(each.target))),
  };
}

export async function probe(input: RadarInput, { earth }: Context, point: LatLon): Promise<Reading> {
  const { best } = lookOver(await install(input, earth), input, earth, point);
  const { radar, limits, distanceM } = best.from;
  const highestM = Math.max(...listAltitudes(input).map((altitude) => findAboveSeaM(radar, altitude)));
  // From high ground a radar sees out to the horizon of the lowland round it.
  const plane = {
    ...planeOf(earth, radar, limits.k),
    surfaceM: Math.min(radar.surfaceM ?? 0, findLevelM(input.ground)),
  };
  if (best.lowestM === null || distanceM > PROBED_REACH * rangeLimitsM(plane, highestM, limits)[1])
    return { figures: [] };
  return {
    figures: figuresOf(tabulateSight(best), [LOWEST, { ...DISTANCE, label: `From ${radar.name}` }]),
    plot: plotProfile(best.from),
  };
}
