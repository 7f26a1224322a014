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
import type { RadarInput } from './input.ts';
import { install, type Installed } from './install.ts';
import type { Role } from './roles.ts';

const LOWEST = withExplanation(
  asRequirement(quantity('lowestAltitudeM', 'Lowest visible altitude', 'altitude')),
  'An aircraft below this altitude is hidden from the radar there.',
);
const HIGHEST = asMargin(quantity('highestAltitudeM', 'Highest, below the cone', 'altitude'));
const DISTANCE = quantity('distanceM', 'Ground range', 'distance', 1);
const BEARING = quantity('azimuthDeg', 'Azimuth', 'angle', 1);
/** Only so many of the nearest radars are asked about a spot, when each answer needs a terrain profile. */
const NEAREST_WITH_TERRAIN = 6;
/** A spot farther than this many times the outermost contour is not probed from this radar. */
const PROBED_REACH = 1.5;

/** From whichever radar sees lowest there. */
function sightOf(
  installed: readonly Installed[],
  input: RadarInput,
  earth: Earth,
  target: Place,
): {
  row: {
    radar: string;
    lowestAltitudeM: number | null;
    highestAltitudeM?: number | null;
    distanceM: number;
    azimuthDeg: number;
  };
  plot: Plot | undefined;
  radar: Radar;
  warnings: string[];
} {
  const sights = installed
    .map((each) => ({ ...each, ...earth.inverse(each.radar, target) }))
    .sort((a, b) => a.distanceM - b.distanceM)
    .slice(0, input.terrain.length > 0 ? NEAREST_WITH_TERRAIN : undefined)
    .map(({ radar, landscape, distanceM, azimuth1Deg }) => {
      const sight = landscape?.sight(target);
      const plane = planeOf(earth, radar, input.k, azimuth1Deg);
      const lowestM = sight ? sight.lowestM : lowestAltitudeM(plane, distanceM, input);
      const highestM = highestAltitudeM(plane, distanceM, input);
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
        warnings: sight?.warnings ?? [],
        radar,
      };
    });
  return sights.reduce((best, other) =>
    (other.row.lowestAltitudeM ?? Infinity) < (best.row.lowestAltitudeM ?? Infinity) ? other : best,
  );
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
