import type { PatternDirection } from '../../antenna/coordinates.ts';
import { envelopeOf } from '../../antenna/envelope.ts';
import { plotPoint } from '../../antenna/pattern-region.ts';
import { defineAnalysis } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { patternFields } from '../../engine/parts/pattern-fields.ts';
import {
  mountsOf,
  patternFindings,
  patternOf,
  patternPlot,
  type Pattern,
} from '../../engine/parts/pattern.ts';
import { explained, figure, gather, quantity, type Series } from '../../engine/result.ts';
import { meanRadiusM } from '../../geodesy/earth.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { bisect, least } from '../../geodesy/numeric.ts';
import { horizonElevationDeg } from '../../geodesy/vertical-plane.ts';
import { visibleArc } from '../../orbit/gso.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { envelopeSchema } from './input.ts';

/** At φ = 180° these are 0.16° apart. */
const CUTS = 7200;

/** The region does not depend on the pattern that is judged in it. */
const NO_PATTERN = Object.fromEntries(Object.keys(patternFields).map((key) => [key, undefined]));

const remembered = contentCache<{ pattern: Pattern; innerContour: PatternDirection[] } | undefined>(8);

export const analysis = defineAnalysis({
  schema: envelopeSchema,
  command,
  editing,
  stage: 'replaces-map',
  isSlow: () => true,

  async run(given, { earth, onProgress }) {
    const dipDeg = horizonElevationDeg({ radiusM: meanRadiusM(earth), observerM: given.heightM });
    const input = { ...given, horizonDeg: given.useDip ? dipDeg : given.horizonDeg };
    const { southLat, northLat, heightM } = input;
    const mounts = mountsOf(input);
    const found = mounts.flatMap((mount, index) => {
      onProgress?.(index / mounts.length);
      const settings = { ...input, ...NO_PATTERN, mount, overlays: [], marker: undefined, cutStepDeg: 0 };
      return (
        remembered([earth.name, settings], () => {
          const swept = envelopeOf(earth, settings, settings);
          return (
            swept && {
              pattern: patternOf(mount, swept.region, CUTS, input.upsideDown),
              innerContour: swept.innerContour,
            }
          );
        }) ?? []
      );
    });
    const pointingDeg = Math.max(input.minElevationDeg, input.horizonDeg);
    const limitLat = bisect(
      (lat) => visibleArc(earth, { lat, lon: 0, heightM }, pointingDeg) !== undefined,
      0,
      90,
    );
    const reach = `A satellite is visible at ${Number(pointingDeg.toFixed(3))}° or more only within ${limitLat.toFixed(1)}° of the equator.`;
    if (!found[0]) {
      const mend =
        input.leastDistanceM > 0
          ? 'Widen the range, or lower the least distance or the elevation.'
          : 'Widen the range, or lower the minimum elevation.';
      throw new InputError(
        `No satellite is visible from latitudes ${southLat}° to ${northLat}°. ${reach} ${mend}`,
      );
    }
    const { innerContour } = found[0];
    const inner: Series = {
      name: 'Inner contour',
      mark: 'dots',
      tone: 'alert',
      parts: [innerContour.map(plotPoint).map(([x, y]) => ({ x, y }))],
    };
    const leastOffAxisDeg =
      innerContour.length > 0 ? least(innerContour.map(({ offAxisDeg }) => offAxisDeg)) : null;
    const patterns = found.map(({ pattern }) => pattern);
    const main = patternFindings(patterns, input, []);

    const closeDeg = Math.ceil(2 * Math.max(3, input.leastOffsetDeg));
    const plot = patternPlot([inner]);
    const closeUp = {
      ...plot,
      id: 'inner-contour',
      title: `Inner contour, at ${input.leastOffsetDeg}° of longitude`,
      x: { ...plot.x, domain: [-closeDeg, closeDeg] as const },
    };
    return gather(
      input.pattern && (await (await import('./check.ts')).checkFindings(earth, input, patterns)),
      {
        figures: [
          explained(
            figure('leastOffAxisDeg', `Least φ at ${input.leastOffsetDeg}° offset`, 'angle', leastOffAxisDeg),
            'The nearest to the main beam that a neighbouring satellite can appear.',
          ),
        ],
      },
      main,
      {
        figures: [figure('horizonDeg', 'Horizon used', 'angle', input.horizonDeg, 3)],
        plots: [closeUp],
        tables: [
          {
            id: 'inner-contour',
            title: 'Inner contour',
            bulky: true,
            keyedBy: 'planeDeg',
            columns: [quantity('planeDeg', 'Cut α', 'angle', 0), quantity('offAxisDeg', 'Least φ', 'angle')],
            rows: innerContour.map((direction) => ({ ...direction })),
          },
        ],
        warnings:
          Math.max(-southLat, northLat) > limitLat ? [`${reach} The latitudes beyond add nothing.`] : [],
      },
    );
  },
});
