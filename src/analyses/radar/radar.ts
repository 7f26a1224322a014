import { defineAnalysis } from '../../engine/analysis.ts';
import { partOf } from '../../engine/identity.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { groundChosen } from '../../engine/parts/radar.ts';
import { AREA } from '../../engine/quantities.ts';
import { feature, figure, gather, named, quantity, rowsOf, type Part } from '../../engine/result.ts';
import { antennaNeededM, lowestAltitudeM, lowestElevationDeg, planeOf } from '../../radio/radar-horizon.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatLength } from '../../text/display.ts';
import { command } from './command.ts';
import { altitudeLabel, contoursOf, jointCoverage, type Contour } from './coverage.ts';
import { editing } from './editing.ts';
import { radarSchema, type RadarInput } from './input.ts';
import { install } from './install.ts';
import { lowestAltitudePlot } from './lowest-altitude-plot.ts';
import type { Role } from './roles.ts';
import { probe, targetFindings } from './targets.ts';

function singleFigures(contours: readonly Contour[], hasTerrain: boolean): Part {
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
  members: listOfPlaces('radar'),
  comparing: {
    subjects: ({ altitudesM }) => ({
      lowestAltitudeM: 'the lowest visible altitude',
      lostPercent: `the share lost to terrain at ${altitudeLabel(Math.min(...altitudesM))}`,
    }),
    unmeasured: ['union', 'overlap', 'smooth-coverage'],
  },
  isSlow: ({ places, altitudesM, terrain }) => terrain.length > 0 || places.length * altitudesM.length > 12,

  async run(input, context) {
    const { earth } = context;
    const installed = await install(input, earth);
    const altitudesM = [...new Set(input.altitudesM)].sort((a, b) => a - b);
    const hasTerrain = input.terrain.length > 0;
    const sites = installed.map(({ identity, radar, landscape }, index) => {
      const onProgress = (fraction: number): void =>
        context.onProgress?.((index + fraction) / installed.length);
      onProgress(0);
      const plane = planeOf(earth, radar, input.k);
      const {
        contours,
        missingPercent = null,
        warnings,
      } = contoursOf({ ...context, onProgress }, { identity, value: radar }, altitudesM, input, landscape);
      const { coverRangeM, maxRangeM } = input;
      const needs =
        coverRangeM === undefined
          ? []
          : altitudesM.map((altitudeM) => ({
              identity: partOf(identity, altitudeM),
              row: {
                name: `${radar.name}, ${altitudeLabel(altitudeM)} at ${formatLength(coverRangeM)}`,
                antennaNeededM: antennaNeededM(plane, altitudeM, coverRangeM),
              },
            }));
      const row = {
        name: radar.name,
        antennaM: radar.antennaM,
        minElevationDeg: lowestElevationDeg(plane, input),
        ...(maxRangeM !== undefined && { altitudeAtMaxRangeM: lowestAltitudeM(plane, maxRangeM, input) }),
        ...(hasTerrain && { missingTerrainPercent: missingPercent }),
      };
      return { identity, radar, contours, warnings, needs, row };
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
    return gather<Role>(
      {
        tables: [
          {
            id: 'coverage',
            title: 'Coverage',
            columns: contourColumns,
            ...rowsOf(contours),
          },
        ],
      },
      !hasTerrain && groundChosen(input.places, input),
      targetFindings(installed, input, earth),
      sites.length > 1 ? jointCoverage(context, contours, altitudesM) : singleFigures(contours, hasTerrain),
      {
        tables: [
          {
            id: 'antenna-needed',
            title: 'Antenna height needed',
            columns: [named('To cover'), quantity('antennaNeededM', 'Antenna', 'altitude')],
            ...rowsOf(sites.flatMap(({ needs }) => needs)),
          },
          {
            id: 'radars',
            title: 'Radars',
            columns: [named('Radar'), ...siteColumns],
            ...rowsOf(sites),
          },
        ],
        plots: sites.length === 1 ? [lowestAltitudePlot(earth, sites[0]!.radar, input, altitudesM)] : [],
        features: [
          ...sites.flatMap((site) => feature('radar', site, pointGeometry(site.radar))),
          ...contours.flatMap(({ features }) => features),
        ],
        warnings: [...sites.flatMap(({ warnings }) => warnings), ...limitWarnings(input)],
      },
    );
  },

  probe,
});
