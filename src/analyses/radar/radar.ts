import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { feature, figure, gather, type Part } from '../../engine/result.ts';
import { facts, type Note } from '../../places/note.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import type { Height } from '../../terrain/ground-model.ts';
import { abridgedList } from '../../text/display.ts';
import { undergroundWarnings } from '../shared/ground.ts';
import { describeGround, describeRadars, isSmooth } from '../shared/radar/install-radars.ts';
import { limitNotes } from '../shared/radar/radar-limits.ts';
import { labelAltitude, listAltitudes } from './altitudes.ts';
import { command } from './command.ts';
import { coverageTable, rangeCutSentence, type Contour } from './coverage.ts';
import { editing } from './editing.ts';
import { radarSchema, type RadarInput } from './input.ts';
import { install } from './install.ts';
import { lowestAltitudePlot } from './lowest-altitude-plot.ts';
import { networkFindings } from './network.ts';
import type { Role } from './roles.ts';
import { siteFindings, siteTables } from './sites.ts';
import { probe, targetFindings } from './targets.ts';

/** Of a network's time, about this share goes on the radars one by one, and the rest on overlaying them. */
const SITES_SHARE = 0.7;

function singleFigures(contours: readonly Contour[], input: RadarInput): Part {
  const figures = contours.slice(0, 3).map(({ row, altitude }, index) => {
    const [at, suffix] = [labelAltitude(altitude), index === 0 ? '' : index + 1];
    return typeof row.lostPercent === 'number'
      ? figure(`lostPercent${suffix}`, `Lost to terrain at ${at}`, 'percent', row.lostPercent, 1)
      : figure(
          `rangeM${suffix}`,
          `Range at ${at}${isSmooth(input) ? '' : ', at best'}`,
          'distance',
          row.rangeM!,
          1,
        );
  });
  return { figures };
}

function limitWarnings(input: RadarInput): string[] {
  const { coverRangeM, minElevationDeg, coneDeg, maxRangeM, rangeColumn, minElevationColumn } = input;
  const isLimited =
    (minElevationDeg ?? coneDeg ?? maxRangeM ?? rangeColumn ?? minElevationColumn) !== undefined ||
    !isSmooth(input);
  return coverRangeM !== undefined && isLimited
    ? [
        'The antenna height needed allows for the horizon of a smooth Earth only, not for terrain or the limits of elevation and range.',
      ]
    : [];
}

/** A list such as "1000ft, 3000ft AGL" may have been meant as all above the ground. */
function describeReferences(altitudes: readonly Height[], input: RadarInput): Note[] {
  const aboveSea = altitudes.filter(({ above }) => above === 'sea').map(labelAltitude);
  if (aboveSea.length === altitudes.length) return [];
  return facts(
    aboveSea.length > 0 && `Without AGL, an altitude is above sea level: ${abridgedList(aboveSea)}.`,
    isSmooth(input) && 'An altitude AGL is measured from that smooth Earth.',
  );
}

/** The context for a step that takes the progress from one fraction to another. */
function narrowProgress(context: Context, from: number, to: number): Context {
  return { ...context, onProgress: (fraction) => context.onProgress?.(from + fraction * (to - from)) };
}

export const analysis = defineAnalysis({
  schema: radarSchema,
  command,
  editing,
  members: listOfPlaces('radar'),
  offers: (input) => ({
    as: 'areas',
    caveats: ({ label }) => [
      ...(label ? [`This counts radar coverage at ${label}.`] : []),
      describeGround(input),
    ],
    ...(input.places.length > 1
      ? { role: 'radar-count', highest: 'radarCount', counted: 'radar' }
      : { role: 'coverage' }),
  }),
  comparing: {
    subjects: (input) => ({
      lowestAltitudeM: 'the lowest visible altitude',
      lostPercent: `the share lost to terrain at ${labelAltitude(listAltitudes(input)[0]!)}`,
    }),
    lines: { coverage: 'the edge of the coverage' },
    unmeasured: ['union', 'overlap', 'radar-count', 'smooth-coverage'],
  },
  isSlow: (input) =>
    !isSmooth(input) ||
    input.places.length * listAltitudes(input).length > 12 ||
    input.places.length * input.targets.length > 2000,

  async run(input, context) {
    const { earth } = context;
    const installed = await install(input, earth);
    const altitudes = listAltitudes(input);
    const share = (installed.length > 1 ? SITES_SHARE : 1) / installed.length;
    const sites = installed.map((each, index) => {
      context.onProgress?.(index * share);
      return siteFindings(
        narrowProgress(context, index * share, (index + 1) * share),
        each,
        altitudes,
        input,
      );
    });
    const contours = sites.flatMap((site) => site.contours);
    const grounds = installed.map(({ radar: { name }, groundM }) => ({ name, groundM }));

    const findings = gather<Role>(
      limitNotes(input),
      { tables: [coverageTable(contours, altitudes, isSmooth(input))] },
      await describeRadars(input.places, installed, input),
      {
        notes: [...facts(describeGround(input)), ...describeReferences(altitudes, input)],
        warnings: altitudes.flatMap(({ heightM, above }) =>
          above === 'sea' ? undergroundWarnings(heightM, grounds) : [],
        ),
      },
      targetFindings(installed, input, earth),
      sites.length > 1
        ? networkFindings(
            narrowProgress(context, SITES_SHARE, 1),
            sites.map((site) => site.contours),
            altitudes,
          )
        : singleFigures(contours, input),
      {
        tables: siteTables(sites, input),
        plots: sites.length === 1 ? [lowestAltitudePlot(earth, installed[0]!, altitudes)] : [],
        features: [
          ...sites.flatMap((site) => feature('radar', site, pointGeometry(site.radar))),
          ...contours.flatMap(({ features }) => features),
        ],
        warnings: [...sites.flatMap(({ warnings }) => warnings), ...limitWarnings(input)],
      },
    );
    const sentences = [findings.verdict, rangeCutSentence(contours, altitudes, input)].filter(Boolean);
    return { ...findings, verdict: sentences.join('. ') || undefined };
  },

  probe,
});
