import { defineAnalysis } from '../../engine/analysis.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  explained,
  feature,
  figure,
  figuresOf,
  gather,
  named,
  quantity,
  type Findings,
  type Plot,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { InputError } from '../../geodesy/input-error.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatLength } from '../../text/display.ts';
import { command } from './command.ts';
import { altitudeLabel, contoursOf, jointCoverage, type Contour } from './coverage.ts';
import { editing } from './editing.ts';
import { radarSchema, type RadarInput } from './input.ts';
import { lowestAltitudePlot } from './lowest-altitude-plot.ts';
import {
  antennaNeededM,
  highestAltitudeM,
  lowestAltitudeM,
  lowestElevationDeg,
  planeOf,
  rangeLimitsM,
  type Radar,
} from './smooth.ts';
import type { Landscape } from './terrain.ts';

const LOWEST = explained(
  quantity('lowestAltitudeM', 'Lowest visible altitude', 'altitude'),
  'An aircraft below this altitude is hidden from the radar there.',
);
const HIGHEST = quantity('highestAltitudeM', 'Highest, below the cone', 'altitude');
const DISTANCE = quantity('distanceM', 'Ground range', 'distance', 1);
const BEARING = quantity('azimuthDeg', 'Azimuth', 'angle', 1);
/** Only so many of the nearest radars are asked about a spot, when each answer needs a terrain profile. */
const NEAREST_WITH_TERRAIN = 6;
/** Beyond this many times the outermost contour, a spot is not about this radar. */
const PROBED_REACH = 1.5;

interface Installed {
  readonly radar: Radar;
  readonly landscape?: Landscape;
}

async function install(input: RadarInput, earth: Earth): Promise<Installed[]> {
  const landscapeOf =
    input.terrain.length > 0 ? (await import('./terrain.ts')).landscapesOf(earth, input) : undefined;
  return input.places.map((place): Installed => {
    const name = nameOf(place);
    const heightM = input.antennaM ?? place.heightM;
    if (heightM === undefined)
      throw new InputError(`${name} has no antenna height. Give one, such as 224ft above sea level.`);
    const above = input.antennaM === undefined ? 'sea' : input.antennaAbove;
    const landscape = landscapeOf?.(place, { heightM, above });
    if (landscape) return { radar: landscape.radar, landscape };
    const antennaM = heightM + (above === 'ground' ? (place.heightM ?? 0) : 0);
    if (antennaM < 0)
      throw new InputError(
        `The antenna of ${name}, at ${formatLength(antennaM)}, is below the ground of a smooth Earth. Give 0 m or more.`,
      );
    return { radar: { name, lat: place.lat, lon: place.lon, antennaM } };
  });
}

/** From whichever radar sees lowest there. */
function sightOf(
  installed: readonly Installed[],
  input: RadarInput,
  earth: Earth,
  target: LatLon,
): {
  row: {
    radar: string;
    lowestAltitudeM: number | null;
    highestAltitudeM?: number | null;
    distanceM: number;
    azimuthDeg: number;
  };
  plot: Plot | undefined;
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
      };
    });
  return sights.reduce((best, other) =>
    (other.row.lowestAltitudeM ?? Infinity) < (best.row.lowestAltitudeM ?? Infinity) ? other : best,
  );
}

function targetFindings(installed: readonly Installed[], input: RadarInput, earth: Earth): Partial<Findings> {
  const sights = input.targets.map((target) => {
    const { row, plot } = sightOf(installed, input, earth, target);
    return { target, plot, row: { name: nameOf(target), ...row } };
  });
  const last = sights.at(-1);
  const cone = input.coneDeg === undefined ? [] : [HIGHEST];
  return {
    verdict:
      last &&
      (last.row.lowestAltitudeM === null
        ? `No altitude is visible over ${last.row.name}`
        : `Over ${last.row.name}`),
    figures: figuresOf(last?.row, [LOWEST, DISTANCE, BEARING, ...cone]),
    tables: [
      {
        id: 'targets',
        title: 'Places checked',
        columns: [named('Place'), LOWEST, DISTANCE, BEARING, quantity('radar', 'Radar', 'text'), ...cone],
        rows: sights.map(({ row }) => row),
      },
    ],
    plots: last?.plot ? [last.plot] : [],
    features: sights.flatMap(({ target, row }) => feature('target', row.name, pointGeometry(target), row)),
  };
}

function singleFigures(contours: readonly Contour[], hasTerrain: boolean): Partial<Findings> {
  const { key, label } = hasTerrain
    ? { key: 'lostPercent', label: 'Lost to terrain at' }
    : { key: 'rangeM', label: 'Range at' };
  const figures = contours
    .slice(0, 3)
    .map(({ row, altitudeM }, index) =>
      figure(
        index === 0 ? key : `${key}${index + 1}`,
        `${label} ${altitudeLabel(altitudeM)}`,
        hasTerrain ? 'percent' : 'distance',
        row[key]!,
        1,
      ),
    );
  return { figures };
}

function limitWarnings({ coverRangeM, minElevationDeg, coneDeg, maxRangeM, terrain }: RadarInput): string[] {
  const isLimited = (minElevationDeg ?? coneDeg ?? maxRangeM) !== undefined || terrain.length > 0;
  return coverRangeM !== undefined && isLimited
    ? [
        'The antenna height needed allows for the horizon of a smooth Earth only, not for terrain or the limits of elevation and range.',
      ]
    : [];
}

export const analysis = defineAnalysis({
  schema: radarSchema,
  command,
  editing,
  isSlow: ({ places, altitudesM, terrain }) => terrain.length > 0 || places.length * altitudesM.length > 12,

  async run(input, context) {
    const { earth } = context;
    const installed = await install(input, earth);
    const altitudesM = [...new Set(input.altitudesM)].sort((a, b) => a - b);
    const hasTerrain = input.terrain.length > 0;
    const sites = installed.map(({ radar, landscape }, index) => {
      const onProgress = (fraction: number): void =>
        context.onProgress?.((index + fraction) / installed.length);
      onProgress(0);
      const plane = planeOf(earth, radar, input.k);
      const {
        contours,
        missingPercent = null,
        warnings,
      } = contoursOf({ ...context, onProgress }, radar, altitudesM, input, landscape);
      const { coverRangeM, maxRangeM } = input;
      const needs =
        coverRangeM === undefined
          ? []
          : altitudesM.map((altitudeM) => ({
              name: `${radar.name}, ${altitudeLabel(altitudeM)} at ${formatLength(coverRangeM)}`,
              antennaNeededM: antennaNeededM(plane.radiusM, altitudeM, coverRangeM),
            }));
      const row = {
        name: radar.name,
        antennaM: radar.antennaM,
        minElevationDeg: lowestElevationDeg(plane, input),
        ...(maxRangeM !== undefined && { altitudeAtMaxRangeM: lowestAltitudeM(plane, maxRangeM, input) }),
        ...(hasTerrain && { missingTerrainPercent: missingPercent }),
      };
      return { radar, contours, warnings, needs, row };
    });
    const contours = sites.flatMap((site) => site.contours);
    const siteColumns = [
      quantity('antennaM', 'Antenna', 'altitude'),
      quantity('minElevationDeg', 'Lowest elevation', 'angle', 3),
      ...(input.maxRangeM === undefined
        ? []
        : [quantity('altitudeAtMaxRangeM', 'Lowest at maximum range', 'altitude')]),
      ...(hasTerrain ? [quantity('missingTerrainPercent', 'Without terrain data', 'percent')] : []),
    ];
    const contourColumns = [
      named('Contour'),
      quantity('rangeM', hasTerrain ? 'Greatest range' : 'Range', 'distance'),
      ...(contours.some(({ row }) => row.innerRangeM !== 0)
        ? [quantity('innerRangeM', 'Inner range', 'distance')]
        : []),
      AREA,
      ...(hasTerrain
        ? [quantity('lostAreaM2', 'Area lost', 'area'), quantity('lostPercent', 'Share lost', 'percent')]
        : []),
      quantity('altitudeM', 'Altitude', 'altitude'),
    ];
    return gather(
      {
        tables: [
          {
            id: 'coverage',
            title: 'Coverage',
            columns: contourColumns,
            rows: contours.map(({ row }) => row),
          },
        ],
      },
      targetFindings(installed, input, earth),
      sites.length > 1 ? jointCoverage(context, contours, altitudesM) : singleFigures(contours, hasTerrain),
      {
        tables: [
          {
            id: 'antenna-needed',
            title: 'Antenna height needed',
            columns: [named('To cover'), quantity('antennaNeededM', 'Antenna', 'altitude')],
            rows: sites.flatMap(({ needs }) => needs),
          },
          {
            id: 'radars',
            title: 'Radars',
            columns: [named('Radar'), ...siteColumns],
            rows: sites.map(({ row }) => row),
          },
        ],
        plots: sites.length === 1 ? [lowestAltitudePlot(earth, sites[0]!.radar, input, altitudesM)] : [],
        features: [
          ...sites.flatMap(({ radar, row }) => feature('radar', radar.name, pointGeometry(radar), row)),
          ...contours.flatMap(({ features }) => features),
        ],
        warnings: [...sites.flatMap(({ warnings }) => warnings), ...limitWarnings(input)],
      },
    );
  },

  async probe(input, { earth }, point) {
    const installed = await install(input, earth);
    const { row, plot } = sightOf(installed, input, earth, point);
    const { radar: seeing } = installed.find((each) => each.radar.name === row.radar)!;
    const reachM = rangeLimitsM(planeOf(earth, seeing, input.k), Math.max(...input.altitudesM), input)[1];
    if (row.lowestAltitudeM === null || row.distanceM > PROBED_REACH * reachM) return { figures: [] };
    return { figures: figuresOf(row, [LOWEST, { ...DISTANCE, label: `From ${row.radar}` }]), plot };
  },
});
