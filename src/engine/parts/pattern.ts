// How the shadow and the envelope report a region of an antenna's pattern.
import type { Coverage } from '../../antenna/coverage.ts';
import { MOUNT_TITLES, type Mount } from '../../antenna/mount.ts';
import { plotPoint, polygonsOfCuts, type PatternRegion } from '../../antenna/pattern-region.ts';
import { wrap360 } from '../../geodesy/angles.ts';
import { sum } from '../../geodesy/numeric.ts';
import { regionContains, signedArea, type Point } from '../../shapes/planar.ts';
import { stretchOf } from '../identity.ts';
import { figure, quantity, rowsOf, type Part, type Plot, type Series } from '../result.ts';
import type { Installation } from './installation.ts';

export interface Pattern {
  readonly mount: Mount;
  /** Ranges of φ on evenly spaced cuts, clockwise from α = 0. */
  readonly cuts: readonly number[][];
  readonly polygons: Point[][][];
  readonly coverage: Coverage;
}

export function patternOf(
  mount: Mount,
  region: PatternRegion,
  cutCount: number,
  upsideDown: boolean,
): Pattern {
  const cuts = region.cuts(cutCount, upsideDown);
  return { mount, cuts, polygons: polygonsOfCuts(cuts), coverage: region.coverage(upsideDown) };
}

export function mountsOf({ mount: first, overlays }: Installation): Mount[] {
  return [...new Set([first, ...overlays])];
}

export function patternPlot(series: readonly Series[]): Plot {
  return {
    id: 'pattern',
    title: 'On the antenna pattern',
    view: 'pattern',
    x: { label: 'φ cos α', measure: 'angle' },
    y: { label: 'φ sin α', measure: 'angle' },
    series,
  };
}

/** The first pattern is the one reported. The others are drawn beside it. */
export function patternFindings(
  patterns: readonly Pattern[],
  input: Installation,
  extraSeries: readonly Series[],
): Part {
  const { cuts, polygons } = patterns[0]!;
  const { marker, cutStepDeg } = input;
  const firstCut = Math.floor(-180 / cutStepDeg) + 1;
  const planesDeg = Array.from(
    { length: Math.floor(180 / cutStepDeg) - firstCut + 1 },
    (_, index) => (firstCut + index) * cutStepDeg,
  );
  const ranges = planesDeg.flatMap((planeDeg) => {
    const bounds = cuts[Math.round((wrap360(-planeDeg) * cuts.length) / 360) % cuts.length]!;
    // Rounded outwards, so that a range never leaves out a direction that it should hold.
    const range = (start: number): { fromOffAxisDeg: number; toOffAxisDeg: number } => ({
      fromOffAxisDeg: Math.floor(10 * bounds[start]!) / 10,
      toOffAxisDeg: Math.ceil(10 * bounds[start + 1]!) / 10,
    });
    return bounds.flatMap((from, index) =>
      index % 2 === 0
        ? [
            {
              identity: stretchOf({ key: `cut ${planeDeg}` }, from, bounds[index + 1]!),
              row: { planeDeg, ...range(index) },
            },
          ]
        : [],
    );
  });
  const inside = marker && regionContains({ type: 'MultiPolygon', coordinates: polygons }, plotPoint(marker));
  const regions = patterns.map(({ mount: name, polygons: own }, index): Series => ({
    name: MOUNT_TITLES[name],
    mark: 'region',
    tone: patterns.length > 1 ? index : 'main',
    parts: own.flat().map((ring) => ring.map(([x, y]) => ({ x, y }))),
  }));
  const markerSeries = (marker ? [plotPoint(marker)] : []).map(([x, y]): Series => ({
    name: 'Marker',
    mark: 'labels',
    tone: 'ink',
    parts: [[{ x, y, name: inside ? 'Inside' : 'Outside' }]],
  }));
  return {
    // MultiPolygon coordinates in (φ cos α, φ sin α).
    data: { polygons },
    verdict:
      marker &&
      `φ = ${marker.offAxisDeg}°, α = ${marker.planeDeg}° ${inside ? 'is inside: it can face the arc.' : 'is outside: it never faces the arc.'}`,
    figures: [
      figure('areaDeg2', 'Area on the pattern', 'squareDegrees', sum(polygons.flat().map(signedArea))),
      figure(
        'greatestOffAxisDeg',
        'Greatest φ',
        'angle',
        cuts.reduce((most, bounds) => Math.max(most, bounds.at(-1) ?? 0), 0),
        1,
      ),
      ...(marker ? [figure('markerInside', 'Marker inside', 'text', inside!)] : []),
    ],
    plots: [patternPlot([...regions, ...extraSeries, ...markerSeries])],
    tables: [
      {
        id: 'cuts',
        title: 'Pattern cuts that face the arc',
        columns: [
          quantity('planeDeg', 'Cut α', 'angle', Number.isInteger(cutStepDeg) ? 0 : 2),
          quantity('fromOffAxisDeg', 'From φ', 'angle', 1),
          quantity('toOffAxisDeg', 'To φ', 'angle', 1),
        ],
        ...rowsOf(ranges),
      },
    ],
  };
}
