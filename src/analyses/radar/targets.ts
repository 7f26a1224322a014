// What the radars see over one place.
import type { Context, Reading } from '../../engine/analysis.ts';
import { identify, placeIdentity } from '../../engine/identity.ts';
import {
  asMargin,
  asRequirement,
  withExplanation,
  feature,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Plot,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf, type Place } from '../../places/place.ts';
import {
  highestAltitudeM,
  lowestAltitudeM,
  planeOf,
  rangeLimitsM,
  type Radar,
} from '../../radio/radar-horizon.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { mention } from '../../text/mentions.ts';
import type { RadarInput } from './input.ts';
import { install, type Installed } from './install.ts';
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

interface Sight {
  readonly row: {
    radar: string;
    lowestAltitudeM: number | null;
    highestAltitudeM?: number | null;
    distanceM: number;
    azimuthDeg: number;
  };
  readonly plot: Plot | undefined;
  readonly radar: Radar;
  readonly warnings: string[];
}

type Aimed = Installed & { readonly distanceM: number; readonly azimuth1Deg: number };

/** `floorM` is the ground at the target, or -Infinity if that is not known. */
function sightFrom(
  { radar, groundM = 0, landscape, distanceM, azimuth1Deg }: Aimed,
  input: RadarInput,
  earth: Earth,
  target: Place,
  floorM: number,
): Sight {
  const sight = landscape?.sight(target);
  const plane = planeOf(earth, radar, input.k, azimuth1Deg);
  const inSightM = sight ? sight.lowestM : lowestAltitudeM(plane, distanceM, input);
  const highestM = highestAltitudeM(plane, distanceM, input);
  const lowestM = inSightM === null || floorM > highestM ? null : Math.max(inSightM, floorM);
  const mayBeUnderground = floorM === -Infinity && lowestM !== null && lowestM <= Math.max(0, groundM);
  const doubt = `The height of the ground at ${nameOf(target)} is not known, and the lowest visible altitude there may be under it. Give terrain that covers it${mention('terrain')}.`;
  return {
    row: {
      radar: radar.name,
      lowestAltitudeM: lowestM,
      distanceM,
      azimuthDeg: azimuth1Deg,
      ...(input.coneDeg !== undefined && {
        highestAltitudeM: lowestM === null || highestM === Infinity ? null : highestM,
      }),
    },
    plot: sight?.plot,
    warnings: [...(sight?.warnings ?? []), ...(mayBeUnderground ? [doubt] : [])],
    radar,
  };
}

/** From whichever radar sees lowest there, or the nearest of several. A profile is traced only if it could do better. */
function sightOf(installed: readonly Installed[], input: RadarInput, earth: Earth, target: Place): Sight {
  const groundsM = [target.groundM, target.heightM, installed[0]!.landscape?.groundAtM(target)];
  const floorM = Math.max(...groundsM.map((groundM) => groundM ?? -Infinity));
  const [nearest, ...others] = installed
    .map((each): Aimed => ({ ...each, ...earth.inverse(each.radar, target) }))
    .sort((a, b) => a.distanceM - b.distanceM);
  let best = sightFrom(nearest!, input, earth, target, floorM);
  for (const other of others) {
    const bestM = best.row.lowestAltitudeM ?? Infinity;
    const possibleM = other.landscape
      ? other.landscape.lowestPossibleM(other.distanceM, other.azimuth1Deg)
      : floorM;
    if (possibleM === null || Math.max(possibleM, floorM) >= bestM) continue;
    const sight = sightFrom(other, input, earth, target, floorM);
    if ((sight.row.lowestAltitudeM ?? Infinity) < bestM) best = sight;
  }
  return best;
}

export function targetFindings(installed: readonly Installed[], input: RadarInput, earth: Earth): Part<Role> {
  const sights = identify(input.targets, placeIdentity).map(({ identity, value: target }) => {
    const { row, plot, warnings } = sightOf(installed, input, earth, target);
    return {
      identity: { ...identity, key: `target ${identity.key}` },
      target,
      plot,
      warnings,
      row: { name: nameOf(target), ...row },
    };
  });
  const last = sights.at(-1);
  const isTooFar = last && last.row.distanceM > (input.maxRangeM ?? Infinity);
  const cone = input.coneDeg === undefined ? [] : [HIGHEST];
  return {
    verdict:
      last &&
      (last.row.lowestAltitudeM === null
        ? `No altitude is visible over ${last.row.name}${isTooFar ? ', which is beyond the maximum range' : ''}`
        : `Over ${last.row.name}`),
    figures: figuresOf(last?.row, [LOWEST, DISTANCE, BEARING, ...cone]),
    tables: [
      {
        id: 'targets',
        title: 'Places checked',
        columns: [
          nameQuantity('Place'),
          LOWEST,
          DISTANCE,
          BEARING,
          quantity('radar', 'Radar', 'text'),
          ...cone,
        ],
        ...rowsOf(sights),
      },
    ],
    warnings: sights.flatMap(({ warnings }) => warnings),
    plots: last?.plot ? [last.plot] : [],
    features: sights.flatMap((sight) => feature('target', sight, pointGeometry(sight.target))),
  };
}

export async function probe(input: RadarInput, { earth }: Context, point: LatLon): Promise<Reading> {
  const installed = await install(input, earth);
  const { row, plot, radar: seeing } = sightOf(installed, input, earth, point);
  const reachM = rangeLimitsM(planeOf(earth, seeing, input.k), Math.max(...input.altitudesM), input)[1];
  if (row.lowestAltitudeM === null || row.distanceM > PROBED_REACH * reachM) return { figures: [] };
  return { figures: figuresOf(row, [LOWEST, { ...DISTANCE, label: `From ${row.radar}` }]), plot };
}
