// How the shadow and the envelope report a region of an antenna's pattern.
import type { PatternDirection } from '../../../antenna/coordinates.ts';
import type { Coverage } from '../../../antenna/coverage.ts';
import { MOUNT_TITLES, type Mount } from '../../../antenna/mount.ts';
import { plotPoint, polygonsOfCuts, type PatternRegion } from '../../../antenna/pattern-region.ts';
import { pairs, sum } from '../../../base/lists.ts';
import { stretchOf } from '../../../engine/identity.ts';
import {
  figure,
  quantity,
  rowsOf,
  type Figure,
  type Item,
  type Part,
  type Plot,
  type PlotPoint,
  type Series,
  type Table,
} from '../../../engine/result.ts';
import { wrap360 } from '../../../geodesy/angles.ts';
import { regionContains, signedArea, type Point } from '../../../shapes/planar.ts';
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

/** Where a direction falls on a pattern plot. */
export function patternPoint(direction: PatternDirection): PlotPoint {
  const [x, y] = plotPoint(direction);
  return { x, y };
}

/** The rings of a region, as the parts of a series. */
export function outlineOf({ polygons }: Pattern): PlotPoint[][] {
  return polygons.flat().map((ring) => ring.map(([x, y]) => ({ x, y })));
}

/** The ranges of φ that the region covers on the cut nearest to α = `planeDeg`. */
function rangesOnCut({ cuts }: Pattern, planeDeg: number): Item[] {
  const boundsDeg = cuts[Math.round((wrap360(-planeDeg) * cuts.length) / 360) % cuts.length]!;
  return pairs(boundsDeg)
    .filter((_, index) => index % 2 === 0)
    .map(([fromDeg, toDeg]) => ({
      identity: stretchOf({ key: `cut ${planeDeg}` }, fromDeg, toDeg),
      // Rounded outwards, so that a range never leaves out a direction that it should hold.
      row: {
        planeDeg,
        fromOffAxisDeg: Math.floor(10 * fromDeg) / 10,
        toOffAxisDeg: Math.ceil(10 * toDeg) / 10,
      },
    }));
}

function cutsTable(pattern: Pattern, cutStepDeg: number): Table {
  const firstCut = Math.floor(-180 / cutStepDeg) + 1;
  const planesDeg = Array.from(
    { length: Math.floor(180 / cutStepDeg) - firstCut + 1 },
    (_, index) => (firstCut + index) * cutStepDeg,
  );
  return {
    id: 'cuts',
    title: 'Pattern cuts that face the arc',
    columns: [
      quantity('planeDeg', 'Cut α', 'angle', Number.isInteger(cutStepDeg) ? 0 : 2),
      quantity('fromOffAxisDeg', 'From φ', 'angle', 1),
      quantity('toOffAxisDeg', 'To φ', 'angle', 1),
    ],
    ...rowsOf(planesDeg.flatMap((planeDeg) => rangesOnCut(pattern, planeDeg))),
  };
}

/** Whether the user's marker is inside the region: in words, as a figure and on the plot. */
function markerFindings(
  { polygons }: Pattern,
  marker: PatternDirection,
): { verdict: string; figure: Figure; series: Series } {
  const isInside = regionContains({ type: 'MultiPolygon', coordinates: polygons }, plotPoint(marker));
  const point = { ...patternPoint(marker), name: isInside ? 'Inside' : 'Outside' };
  return {
    verdict: `φ = ${marker.offAxisDeg}°, α = ${marker.planeDeg}° ${isInside ? 'is inside: it can face the arc.' : 'is outside: it never faces the arc.'}`,
    figure: figure('markerInside', 'Marker inside', 'text', isInside),
    series: { name: 'Marker', mark: 'labels', tone: 'ink', parts: [[point]] },
  };
}

/** The first pattern is the one reported. The others are drawn beside it. */
export function patternFindings(
  patterns: readonly Pattern[],
  input: Installation,
  extraSeries: readonly Series[] = [],
): Part {
  const reported = patterns[0]!;
  const { cuts, polygons } = reported;
  const marker = input.marker && markerFindings(reported, input.marker);
  const greatestOffAxisDeg = cuts.reduce((most, boundsDeg) => Math.max(most, boundsDeg.at(-1) ?? 0), 0);
  const regions = patterns.map((pattern, index): Series => ({
    name: MOUNT_TITLES[pattern.mount],
    mark: 'region',
    tone: patterns.length > 1 ? index : 'main',
    parts: outlineOf(pattern),
  }));
  return {
    // MultiPolygon coordinates in (φ cos α, φ sin α).
    data: { polygons },
    verdict: marker?.verdict,
    figures: [
      figure('areaDeg2', 'Area on the pattern', 'squareDegrees', sum(polygons.flat().map(signedArea))),
      figure('greatestOffAxisDeg', 'Greatest φ', 'angle', greatestOffAxisDeg, 1),
      ...(marker ? [marker.figure] : []),
    ],
    plots: [patternPlot([...regions, ...extraSeries, ...(marker ? [marker.series] : [])])],
    tables: [cutsTable(reported, input.cutStepDeg)],
  };
}
