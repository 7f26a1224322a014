// A pattern as a heat map, with the region's outline on it and the excesses marked.
import type { PatternDirection } from '../../../antenna/coordinates.ts';
import { MOUNT_TITLES } from '../../../antenna/mount.ts';
import type { Judgement } from '../../../antenna/pattern/judge.ts';
import { isPlane, planesOf, SCOPE_TITLES } from '../../../antenna/pattern/limit.ts';
import { pictureOf } from '../../../antenna/pattern/picture.ts';
import { peakOf } from '../../../antenna/pattern/samples.ts';
import { greatest, least } from '../../../base/lists.ts';
import {
  ALERT_CELL,
  BLANK_CELL,
  quantity,
  type HeatMap,
  type Plot,
  type Series,
} from '../../../engine/result.ts';
import { clamp } from '../../../geodesy/angles.ts';
import type { PatternCase } from './pattern-case.ts';
import { outlineOf, patternPlot, patternPoint, type Pattern } from './pattern.ts';

const SIDE_CELLS = 560;
/** Each gives the plot's six grid circles round values. */
const PLOT_RADII_DEG = [3, 6, 9, 12, 18, 24, 30, 45, 60, 90, 120, 180];
/** The close view shows at least this much, where the pattern has it. */
const NEAR_BEAM_DEG = 12;
const WIDEST_RANGE_DB = 70;

function heatMapOf({ rings }: PatternCase, { excesses }: Judgement, radiusDeg: number): HeatMap {
  const peaksDb = rings.map(peakOf);
  const most = 10 * Math.ceil(greatest(peaksDb) / 10);
  const lowest = Math.max(most - WIDEST_RANGE_DB, 10 * Math.floor(least(peaksDb) / 10) - 10);
  const gainsDb = pictureOf(rings, excesses, radiusDeg, SIDE_CELLS);
  const cells = new Uint8Array(gainsDb.length).fill(BLANK_CELL);
  for (let index = 0; index < cells.length; index++) {
    const gainDb = gainsDb[index]!;
    if (gainDb === Infinity) cells[index] = ALERT_CELL;
    else if (gainDb > -Infinity)
      cells[index] = 1 + Math.round((ALERT_CELL - 2) * clamp((gainDb - lowest) / (most - lowest), 0, 1));
  }
  return {
    ...quantity('gainDbi', 'Gain', 'decibels', 0),
    symbol: 'dBi',
    side: SIDE_CELLS,
    cells,
    least: lowest,
    most,
    alertLabel: 'Over the limit',
  };
}

/** The planes in which a limit applies, or the edges of the fan that they sweep. */
function planeSeries({ limit }: PatternCase, { coverage }: Pattern): Series[] {
  return limit.rules
    .filter(({ scope }) => isPlane(scope))
    .map(({ scope }): Series => {
      const edgesDeg = planesOf(scope, coverage, 0).filter(
        (planeDeg, _, all) => all.length > 2 && (planeDeg % 360 !== 0 || all[0] !== 0),
      );
      const parts = [...new Set(edgesDeg.map((planeDeg) => Number(planeDeg.toFixed(2)) % 360))].map(
        (planeDeg) => [{ x: 0, y: 0 }, patternPoint({ offAxisDeg: 180, planeDeg })],
      );
      return {
        name: SCOPE_TITLES[scope],
        mark: 'dashes',
        tone: scope === 'tangent' ? 'ink' : 'muted',
        parts,
      };
    });
}

/** A view that holds the worst direction, and the whole pattern too if that is much more. */
export function heatPlots(
  own: PatternCase,
  patterns: readonly Pattern[],
  judgement: Judgement,
  marker: PatternDirection | undefined,
): Plot[] {
  const { worst } = judgement;
  const radiusFor = (offAxisDeg: number): number =>
    PLOT_RADII_DEG.find((radiusDeg) => radiusDeg >= offAxisDeg) ?? 180;
  const wholeDeg = radiusFor(own.rings.at(-1)!.offAxisDeg);
  const wantedDeg = radiusFor(Math.max(NEAR_BEAM_DEG, 1.6 * (worst?.offAxisDeg ?? 0)));
  const closeDeg = Math.min(wholeDeg, wantedDeg > 60 ? NEAR_BEAM_DEG : wantedDeg);
  const outlines = patterns.map((pattern, index): Series => ({
    name: `${MOUNT_TITLES[pattern.mount]}${index === 0 ? ': within 3° of the arc' : ''}`,
    mark: index === 0 ? 'line' : 'dashes',
    tone: index === 0 ? 'ink' : index,
    parts: outlineOf(pattern),
  }));
  const viewOf = (id: string, title: string, radiusDeg: number): Plot => {
    const labelled = (direction: PatternDirection | undefined, name: string): Series[] =>
      direction && direction.offAxisDeg <= radiusDeg
        ? [{ name, mark: 'labels', tone: 'ink', parts: [[{ ...patternPoint(direction), name }]] }]
        : [];
    const plot = patternPlot([
      ...outlines,
      ...planeSeries(own, patterns[0]!),
      ...labelled(marker, 'Marker'),
      ...labelled(worst, 'Least margin'),
    ]);
    return {
      ...plot,
      id,
      title,
      x: { ...plot.x, domain: [-radiusDeg, radiusDeg] },
      heatMap: heatMapOf(own, judgement, radiusDeg),
    };
  };
  const whole = viewOf('gain', 'Gain', wholeDeg);
  if (closeDeg === wholeDeg) return [whole];
  const close = viewOf('gain-near', `Gain within ${closeDeg}° of the beam`, closeDeg);
  return wantedDeg > closeDeg ? [whole, close] : [close, whole];
}
