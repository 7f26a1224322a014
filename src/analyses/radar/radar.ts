import { defineAnalysis } from '../../engine/analysis.ts';

import { listOfPlaces } from '../../engine/members.ts';
import { undergroundWarnings } from '../../engine/parts/ground.ts';
import { limitNotes } from '../../engine/parts/radar-limits.ts';
import { groundAssumptions, ownHeightNotes } from '../../engine/parts/radar.ts';

import { feature, figure, gather, type Part } from '../../engine/result.ts';

import { pointGeometry } from '../../shapes/geometry.ts';

import { command } from './command.ts';
import { altitudeLabel, coverageTable, jointCoverage, rangeCutSentence, type Contour } from './coverage.ts';
import { editing } from './editing.ts';
import { radarSchema, type RadarInput } from './input.ts';
import { install } from './install.ts';
import { lowestAltitudePlot } from './lowest-altitude-plot.ts';
import type { Role } from './roles.ts';
import { siteFindings, siteTables } from './sites.ts';
import { probe, targetFindings } from './targets.ts';

const SMOOTH_EARTH = 'Without terrain, the Earth round a radar is smooth and at sea level.';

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
  offers: { as: 'areas', role: 'coverage' },
  comparing: {
    subjects: ({ altitudesM }) => ({
      lowestAltitudeM: 'the lowest visible altitude',
      lostPercent: `the share lost to terrain at ${altitudeLabel(Math.min(...altitudesM))}`,
    }),
    lines: { coverage: 'the edge of the coverage' },
    unmeasured: ['union', 'overlap', 'smooth-coverage'],
  },
  isSlow: ({ places, altitudesM, terrain }) => terrain.length > 0 || places.length * altitudesM.length > 12,

  async run(input, context) {
    const { earth } = context;
    const installed = await install(input, earth);
    const altitudesM = [...new Set(input.altitudesM)].sort((a, b) => a - b);
    const hasTerrain = input.terrain.length > 0;
    const sites = installed.map((each, index) => {
      const onProgress = (fraction: number): void =>
        context.onProgress?.((index + fraction) / installed.length);
      onProgress(0);
      return siteFindings({ ...context, onProgress }, each, altitudesM, input);
    });
    const contours = sites.flatMap((site) => site.contours);
    const grounds = installed.map(({ radar: { name }, groundM }) => ({ name, groundM }));
    const findings = gather<Role>(
      limitNotes(input),
      { tables: [coverageTable(contours, hasTerrain)] },
      ownHeightNotes(input.places, input, hasTerrain),
      !hasTerrain && groundAssumptions(input.places, input),
      {
        notes: hasTerrain ? [] : [{ text: SMOOTH_EARTH, level: 'fact' }],
        warnings: altitudesM.flatMap((altitudeM) => undergroundWarnings(altitudeM, grounds)),
      },
      targetFindings(installed, input, earth),
      sites.length > 1 ? jointCoverage(context, contours, altitudesM) : singleFigures(contours, hasTerrain),
      {
        tables: siteTables(sites, input),
        plots: sites.length === 1 ? [lowestAltitudePlot(earth, sites[0]!.radar, input, altitudesM)] : [],
        features: [
          ...sites.flatMap((site) => feature('radar', site, pointGeometry(site.radar))),
          ...contours.flatMap(({ features }) => features),
        ],
        warnings: [...sites.flatMap(({ warnings }) => warnings), ...limitWarnings(input)],
      },
    );
    const sentences = [findings.verdict, rangeCutSentence(contours, input)].filter(Boolean);
    return { ...findings, verdict: sentences.join('. ') || undefined };
  },

  probe,
});
