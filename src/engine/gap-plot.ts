import { greatest } from '../geodesy/numeric.ts';
import type { Gap, GapLine, GapPoint } from './gap.ts';
import type { Plot, PlotPoint, Series } from './result.ts';

const MOST_SERIES = 6;
const MOST_POINTS_PER_SERIES = 2000;

function widestM({ points }: GapLine): number {
  return greatest(points.map(({ gapM }) => Math.abs(gapM)));
}

/** An outline has no start of its own, so it is followed from its northernmost point. */
function fromNorth(points: readonly GapPoint[]): GapPoint[] {
  const lengthM = points.at(-1)!.alongM;
  const top = points.reduce((best, { from }, index) => (from.lat > points[best]!.from.lat ? index : best), 0);
  const startM = points[top]!.alongM;
  return [
    ...points.slice(top, -1).map((point) => ({ ...point, alongM: point.alongM - startM })),
    ...points.slice(0, top + 1).map((point) => ({ ...point, alongM: point.alongM - startM + lengthM })),
  ];
}

/** A line that starts where the one before ended, as a route's next leg does, carries on its distances. */
function laidOut(lines: readonly GapLine[]): GapLine[] {
  let end: GapPoint | undefined;
  return lines.map((line) => {
    if (line.isClosed) return { ...line, points: fromNorth(line.points) };
    const { lat, lon } = line.points[0]!.from;
    const startM = end && Math.hypot(end.from.lat - lat, end.from.lon - lon) < 1e-6 ? end.alongM : 0;
    const points = line.points.map((point) => ({ ...point, alongM: startM + point.alongM }));
    end = points.at(-1);
    return { ...line, points };
  });
}

function plotPoint({ alongM, gapM, from }: GapPoint): PlotPoint {
  return { x: alongM, y: gapM, at: from };
}

/** `earth` names the second Earth. */
export function gapPlot(gap: Gap, earth: string): Plot {
  const all = laidOut(gap.lines);
  const widest = all.toSorted((a, b) => widestM(b) - widestM(a)).slice(0, MOST_SERIES);
  const lines = all.filter((line) => widest.includes(line));
  const peak = widest[0]!.points.find(({ gapM }) => Math.abs(gapM) === gap.greatest.gapM)!;
  const isRound = lines.every(({ isClosed }) => isClosed);
  const series = lines.map(({ name, points }, index): Series => {
    const stride = Math.ceil(points.length / MOST_POINTS_PER_SERIES);
    const shown = points.filter((point, at) => at % stride === 0 || point === peak);
    const isAlone = lines.length === 1;
    return {
      name,
      mark: isAlone ? 'area' : 'line',
      tone: isAlone ? 'main' : index,
      parts: [shown.map(plotPoint)],
    };
  });
  const scope = all.length > lines.length ? `: the ${lines.length} widest` : '';
  return {
    id: 'gap',
    title: `Gap to ${earth}${scope}`,
    view: 'xy',
    x: { label: isRound ? 'Round the outline from its north' : 'Along the line', measure: 'distance' },
    y: {
      label: isRound ? 'Gap, outwards' : 'Gap',
      measure: gap.greatest.gapM < 1000 ? 'height' : 'distance',
    },
    series: [
      ...series,
      { name: 'Greatest', mark: 'labels', tone: 'ink', parts: [[{ ...plotPoint(peak), name: 'Greatest' }]] },
    ],
  };
}
