import { greatest } from '../base/lists.ts';
import type { Gap, GapLine, GapPoint } from './gap.ts';
import type { Plot, PlotPoint, Series } from './result.ts';

const MAX_SERIES = 6;
const MAX_POINTS_PER_SERIES = 2000;

function widestM({ points }: { points: readonly PlotPoint[] }): number {
  return greatest(points.map(({ y }) => Math.abs(y)));
}

/**
 * An outline has no natural start, so it is plotted clockwise from its northernmost point. x is a percentage of its
 * length, so that concentric contours line up.
 */
function roundOutline(points: readonly GapPoint[]): PlotPoint[] {
  const lengthM = points.at(-1)!.alongM;
  const top = points.reduce((best, { from }, index) => (from.lat > points[best]!.from.lat ? index : best), 0);
  const placed =
    (turns: number) =>
    ({ alongM, gapM, from }: GapPoint): PlotPoint => ({
      x: 100 * (turns + (points[top]!.alongM - alongM) / lengthM),
      y: gapM,
      at: from,
    });
  return [...points.slice(top).map(placed(1)), ...points.slice(1, top + 1).map(placed(0))].reverse();
}

/** A line that starts where the one before ended, as a route's next leg does, carries on its distances. */
function plottedLines(lines: readonly GapLine[]): { name: string; points: PlotPoint[] }[] {
  let end: PlotPoint | undefined;
  return lines.map(({ name, isClosed, points }) => {
    if (isClosed) return { name, points: roundOutline(points) };
    const { lat, lon } = points[0]!.from;
    const startM = end && Math.hypot(end.at!.lat - lat, end.at!.lon - lon) < 1e-6 ? end.x : 0;
    const placed = points.map(({ alongM, gapM, from }) => ({ x: startM + alongM, y: gapM, at: from }));
    end = placed.at(-1);
    return { name, points: placed };
  });
}

/** `earth` names the second Earth. */
export function gapPlot(gap: Gap, earth: string): Plot {
  const { role, key } = gap.greatest;
  const isOutline = gap.lines.find((line) => line.role === role && line.key === key)!.isClosed;
  const all = plottedLines(gap.lines.filter(({ isClosed }) => isClosed === isOutline));
  const widest = all.toSorted((a, b) => widestM(b) - widestM(a)).slice(0, MAX_SERIES);
  const lines = all.filter((line) => widest.includes(line));
  const peak = widest[0]!.points.find(({ y }) => Math.abs(y) === gap.greatest.gapM)!;
  const series = lines.map(({ name, points }, index): Series => {
    const stride = Math.ceil(points.length / MAX_POINTS_PER_SERIES);
    const shown = points.filter((point, at) => at % stride === 0 || point === peak);
    const isAlone = lines.length === 1;
    return {
      name,
      mark: isAlone ? 'area' : 'line',
      tone: isAlone ? 'main' : index,
      parts: [shown],
    };
  });
  const scope = all.length > lines.length ? `: the ${lines.length} widest` : '';
  return {
    id: 'gap',
    title: `Gap to ${earth}${scope}`,
    view: 'xy',
    x: isOutline
      ? { label: 'Round the outline, clockwise from its top', measure: 'percent', domain: [0, 100] }
      : { label: 'Along the line', measure: 'distance' },
    y: {
      label: isOutline ? 'Gap, outwards' : 'Gap',
      measure: gap.greatest.gapM < 1000 ? 'height' : 'distance',
    },
    series: [
      ...series,
      { name: 'Greatest', mark: 'labels', tone: 'ink', parts: [[{ ...peak, name: 'Greatest' }]] },
    ],
  };
}
