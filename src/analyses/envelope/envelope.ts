import type { PatternDirection } from '../../antenna/coordinates.ts';
import { envelopeOf } from '../../antenna/envelope.ts';
import { InputError } from '../../base/input-error.ts';
import { least } from '../../base/lists.ts';
import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { withExplanation, figure, gather, quantity, type Part } from '../../engine/result.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { bisect } from '../../geodesy/numeric.ts';
import { horizonElevationDeg } from '../../geodesy/vertical-plane.ts';
import { visibleArc } from '../../orbit/gso.ts';
import { facts } from '../../places/note.ts';
import { patternFields } from '../shared/pattern/pattern-fields.ts';
import {
  mountsOf,
  patternFindings,
  patternOf,
  patternPlot,
  patternPoint,
  type Pattern,
} from '../shared/pattern/pattern.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { envelopeSchema, type EnvelopeInput } from './input.ts';

/** Enough that neighbouring cuts are only 0.16° apart at the edge of the plot, where φ = 180°. */
const CUTS = 7200;

const NO_PATTERN = Object.fromEntries(Object.keys(patternFields).map((key) => [key, undefined]));

interface MountEnvelope {
  readonly pattern: Pattern;
  readonly innerContour: PatternDirection[];
}

const envelopeCache = contentCache<MountEnvelope | undefined>(8);

/** One for each mount, or none if no satellite is visible from the latitudes. */
function envelopesOf(input: EnvelopeInput, { earth, onProgress }: Context): MountEnvelope[] {
  const mounts = mountsOf(input);
  return mounts.flatMap((mount, index) => {
    onProgress?.(index / mounts.length);
    // Fields that do not change the region are cleared, so that changing them reuses the cached one.
    const settings = { ...input, ...NO_PATTERN, mount, overlays: [], marker: undefined, cutStepDeg: 0 };
    const envelope = envelopeCache([earth.name, settings], () => {
      const swept = envelopeOf(earth, settings, settings);
      if (!swept) return undefined;
      return {
        pattern: patternOf(mount, swept.region, CUTS, input.upsideDown),
        innerContour: swept.innerContour,
      };
    });
    return envelope ?? [];
  });
}

/** The highest latitude from which the antenna can point at a satellite, and a sentence that gives it. */
function visibilityLimit(
  earth: Earth,
  { heightM, minElevationDeg, horizonDeg }: EnvelopeInput,
): { limitLat: number; sentence: string } {
  const pointingDeg = Math.max(minElevationDeg, horizonDeg);
  const seesArc = (lat: number): boolean =>
    visibleArc(earth, { lat, lon: 0, heightM }, pointingDeg) !== undefined;
  const limitLat = bisect(seesArc, 0, 90);
  const sentence = `A satellite is visible at ${Number(pointingDeg.toFixed(3))}° or more only within ${limitLat.toFixed(1)}° of the equator.`;
  return { limitLat, sentence };
}

function nothingVisibleError(
  { southLat, northLat, leastDistanceM }: EnvelopeInput,
  reason: string,
): InputError {
  const advice =
    leastDistanceM > 0
      ? 'Widen the range, or lower the least distance or the elevation.'
      : 'Widen the range, or lower the minimum elevation.';
  return new InputError(
    `No satellite is visible from latitudes ${southLat}° to ${northLat}°. ${reason} ${advice}`,
  );
}

function innerContourFindings(contour: readonly PatternDirection[], leastOffsetDeg: number): Part {
  const leastOffAxisDeg = contour.length > 0 ? least(contour.map(({ offAxisDeg }) => offAxisDeg)) : null;
  const plot = patternPlot([
    { name: 'Inner contour', mark: 'dots', tone: 'alert', parts: [contour.map(patternPoint)] },
  ]);
  const halfWidthDeg = Math.ceil(2 * Math.max(3, leastOffsetDeg));
  return {
    figures: [
      withExplanation(
        figure('leastOffAxisDeg', `Least φ at ${leastOffsetDeg}° offset`, 'angle', leastOffAxisDeg),
        'The nearest to the main beam that a neighbouring satellite can appear.',
      ),
    ],
    plots: [
      {
        ...plot,
        id: 'inner-contour',
        title: `Inner contour, at ${leastOffsetDeg}° of longitude`,
        x: { ...plot.x, domain: [-halfWidthDeg, halfWidthDeg] },
      },
    ],
    tables: [
      {
        id: 'inner-contour',
        title: 'Inner contour',
        bulky: true,
        keyedBy: 'planeDeg',
        columns: [quantity('planeDeg', 'Cut α', 'angle', 0), quantity('offAxisDeg', 'Least φ', 'angle')],
        rows: contour.map((direction) => ({ ...direction })),
      },
    ],
  };
}

export const analysis = defineAnalysis({
  schema: envelopeSchema,
  command,
  editing,
  stage: 'replaces-map',
  isSlow: () => true,

  async run(given, context) {
    const { earth } = context;
    const dipDeg = horizonElevationDeg({ radiusM: meanRadiusM(earth), observerM: given.heightM });
    const input = { ...given, horizonDeg: given.useDip ? dipDeg : given.horizonDeg };
    const envelopes = envelopesOf(input, context);
    const { limitLat, sentence } = visibilityLimit(earth, input);
    if (!envelopes[0]) throw nothingVisibleError(input, sentence);
    const patterns = envelopes.map(({ pattern }) => pattern);
    const { figures, ...innerContour } = innerContourFindings(
      envelopes[0].innerContour,
      input.leastOffsetDeg,
    );
    const passesLimit = Math.max(-input.southLat, input.northLat) > limitLat;
    return gather(
      input.pattern && (await (await import('./check.ts')).checkFindings(earth, input, patterns)),
      { figures },
      patternFindings(patterns, input),
      innerContour,
      {
        figures: [figure('horizonDeg', 'Horizon used', 'angle', input.horizonDeg, 3)],
        notes: facts(
          input.pattern &&
            `The antenna is taken to point no lower than ${input.minElevationDeg}° of elevation.`,
        ),
        warnings: passesLimit ? [`${sentence} The latitudes beyond add nothing.`] : [],
      },
    );
  },
});
