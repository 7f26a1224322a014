// How often each level is exceeded, against the limit.
import { quantity, type Part, type PlotPoint, type Series } from '../../engine/result.ts';
import { spread } from '../../geodesy/numeric.ts';
import { curveLevelDbwM2, tightestPoint, type CheckedPoint } from '../../radio/compliance.ts';
import { bandwidthGainDb, binsOf, levelOfDb, USUAL_BANDWIDTH_KHZ } from '../../radio/distribution.ts';
import { rarestPercent, type Curve, type Limit } from '../../radio/limit.ts';
import { histogramIn, type Run, type Tally } from '../../radio/simulation.ts';
import { formatNumber } from '../../text/display.ts';
import { EPFD_AXIS, flux } from './quantities.ts';
import { checkedPoints } from './verdict.ts';

/** The lowest levels, up to this share of the steps, are left out of the plot, where they would only stretch it. */
const UNPLOTTED_SHARE = 0.005;

const COLUMNS = [
  flux('epfdDbwM2', 'EPFD in 40 kHz, from'),
  quantity('steps', 'Steps', 'count'),
  quantity('percentExceeded', 'Exceeded for', 'percent', 6),
  quantity('percentNotExceeded', 'Not exceeded for', 'percent', 6),
];

/** Levels are converted to 40 kHz. A level that is never exceeded, 0% on a log axis, is drawn at the axis's foot. */
function plotted(
  { bandwidthKhz }: Pick<Curve, 'bandwidthKhz'>,
  levelDbwM2: number,
  percentExceeded: number,
  footPercent: number,
): PlotPoint {
  return { x: levelDbwM2 - bandwidthGainDb(bandwidthKhz), y: Math.max(footPercent, percentExceeded) };
}

function limitLine(curve: Curve, footPercent: number): PlotPoint[] {
  const corners = curve.points
    .slice(0, -1)
    .map(([level, percent]) => plotted(curve, level, 100 - percent, footPercent));
  const tail = spread(Math.log(corners.at(-1)?.y ?? 100), Math.log(footPercent), 12).map(Math.exp);
  return [
    ...corners,
    ...tail
      .slice(corners.length > 0 ? 1 : 0)
      .map((percent) => plotted(curve, curveLevelDbwM2(curve, percent), percent, footPercent)),
  ];
}

function limitSeries(limit: Limit, tally: Tally, footPercent: number): Series[] {
  const points = checkedPoints(limit, tally);
  const dotOf = (point: CheckedPoint): PlotPoint => ({
    ...plotted(point, point.limitDbwM2, 100 - point.percentNotExceeded, footPercent),
    key: `limit point ${points.indexOf(point)}`,
  });
  const shown = points.filter(({ bandwidthKhz }) => bandwidthKhz === limit.curves[0]!.bandwidthKhz);
  const tightest = tightestPoint(points);
  const marked = tightest && { ...dotOf(tightest), name: `Margin ${formatNumber(tightest.marginDb!, 1)} dB` };
  return [
    {
      name: `Limit, Table ${limit.table.name}`,
      mark: 'line',
      tone: 'alert',
      parts: [limitLine(limit.curves[0]!, footPercent)],
    },
    { name: 'Tabulated points', mark: 'dots', tone: 'alert', parts: [shown.map(dotOf)] },
    { name: 'Least margin', mark: 'labels', tone: 'ink', parts: [marked ? [marked] : []] },
  ];
}

export function distributionPart(run: Run, limit: Limit | undefined, tally: Tally): Part {
  const { steps } = tally;
  const bins = binsOf(histogramIn(run, tally, USUAL_BANDWIDTH_KHZ));
  const rows = bins.map((each) => {
    const percentExceeded = (100 * each.stepsAbove) / steps;
    return {
      epfdDbwM2: levelOfDb(each.bin),
      steps: each.steps,
      percentExceeded,
      percentNotExceeded: 100 - percentExceeded,
    };
  });
  const rarest = limit ? 100 - rarestPercent(limit) || 100 : 100;
  const footPercent = 10 ** Math.floor(Math.log10(Math.min(100 / run.steps, rarest, 10) / 2));
  const counting = (bins[0]?.steps ?? 0) + (bins[0]?.stepsAbove ?? 0);
  const line = bins
    .filter((each) => each.steps > 0 && each.stepsAbove <= (1 - UNPLOTTED_SHARE) * counting)
    .flatMap((each) =>
      [each.steps + each.stepsAbove, each.stepsAbove].map((above) => ({
        x: levelOfDb(each.bin),
        y: Math.max(footPercent, (100 * above) / steps),
        key: String(levelOfDb(each.bin)),
      })),
    );
  return {
    tables: [
      {
        id: 'distribution',
        title: 'Distribution',
        bulky: true,
        keyedBy: 'epfdDbwM2',
        columns: COLUMNS,
        rows,
      },
    ],
    plots: [
      {
        id: 'distribution',
        title: 'Distribution against the limit',
        view: 'xy',
        x: EPFD_AXIS,
        y: { label: 'Time exceeded', measure: 'percent', log: true, domain: [footPercent, 100] },
        series: [
          { name: 'This run', mark: 'line', tone: 'main', parts: [line] },
          ...(limit ? limitSeries(limit, tally, footPercent) : []),
        ],
      },
    ],
  };
}
