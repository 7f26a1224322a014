// One cut of a pattern against its limit.
import type { Coverage } from '../../../antenna/coverage.ts';
import { ON_LIMIT_DB } from '../../../antenna/pattern/judge.ts';
import { planesOf, type Limit } from '../../../antenna/pattern/limit.ts';
import { gainAt } from '../../../antenna/pattern/ring.ts';
import type { Ring } from '../../../antenna/pattern/samples.ts';
import { meetsPlanes } from '../../../antenna/plane-ranges.ts';
import { greatest, least, leastBy } from '../../../base/lists.ts';
import {
  asMargin,
  quantity,
  type Part,
  type PlotPoint,
  type Quantity,
  type Series,
} from '../../../engine/result.ts';
import { wrap180, wrap360 } from '../../../geodesy/angles.ts';
import { trimmed } from '../../../text/display.ts';
import type { PatternCase } from './pattern-case.ts';

/** The axis is of log φ, on which the limits are straight and the first side lobes have room. */
const MIN_PLOTTED_DEG = 0.3;
/** Nulls are cut off this far below the lowest of the limit. */
const DEEPEST_DB = 25;

interface Sample {
  readonly offAxisDeg: number;
  readonly levelDb: number;
  /** Null where no limit applies. */
  readonly limitDb: number | null;
  /** The limit's first curve, whether it applies here or not. */
  readonly curveDb: number | undefined;
}

/** The cut that is asked for, or if it was not measured the nearest that was. */
function measuredPlaneDeg(rings: readonly Ring[], wantedDeg: number): number {
  const offAxis = rings.filter(({ offAxisDeg }) => offAxisDeg > 0);
  if (offAxis.some((ring) => gainAt(ring, wantedDeg) !== undefined)) return wantedDeg;
  const planesDeg = offAxis.flatMap((ring) => [...ring.planesDeg]);
  return leastBy(planesDeg, (planeDeg) => Math.abs(wrap180(planeDeg - wantedDeg))) ?? 0;
}

function limitAt({ rules }: Limit, coverage: Coverage, offAxisDeg: number, planeDeg: number): number | null {
  // The worst direction may be on the region's very edge, and its α is rounded.
  const holds = (ranges: readonly number[]): boolean => meetsPlanes(ranges, planeDeg - 1e-4, planeDeg + 1e-4);
  const levels = rules.flatMap(({ scope, curve }) =>
    holds(planesOf(scope, coverage, offAxisDeg)) ? (curve(offAxisDeg) ?? []) : [],
  );
  return levels.length > 0 ? least(levels) : null;
}

/** A line that is broken wherever it has no value. */
function partsOf(
  samples: readonly Sample[],
  valueOf: (sample: Sample) => number | null | undefined,
): PlotPoint[][] {
  const parts: PlotPoint[][] = [[]];
  for (const sample of samples) {
    const y = valueOf(sample);
    if (typeof y === 'number') parts.at(-1)!.push({ x: sample.offAxisDeg, y });
    else if (parts.at(-1)!.length > 0) parts.push([]);
  }
  return parts.filter((part) => part.length > 0);
}

function seriesOf(samples: readonly Sample[], name: string): Series[] {
  const floorDb =
    Math.min(
      greatest(samples.map(({ levelDb }) => levelDb)),
      least(samples.flatMap(({ curveDb }) => curveDb ?? [])),
    ) - DEEPEST_DB;
  const over = partsOf(samples, ({ levelDb, limitDb }) =>
    limitDb !== null && levelDb > limitDb + ON_LIMIT_DB ? levelDb : null,
  );
  return [
    {
      name,
      mark: 'line',
      tone: 'main',
      parts: partsOf(samples, ({ levelDb }) => Math.max(floorDb, levelDb)),
    },
    { name: 'Limit', mark: 'line', tone: 'ink', parts: partsOf(samples, ({ limitDb }) => limitDb) },
    {
      name: 'Does not apply',
      mark: 'dashes',
      tone: 'muted',
      parts: partsOf(samples, ({ limitDb, curveDb }) => (limitDb === null ? curveDb : null)),
    },
    { name: 'Over', mark: 'dots', tone: 'alert', parts: [over.flat()] },
  ];
}

export function cutFindings(
  { rings, limit, densityDb = 0 }: PatternCase,
  coverage: Coverage,
  wantedDeg: number,
): Part {
  const planeDeg = wrap360(measuredPlaneDeg(rings, wantedDeg));
  const samples = rings.flatMap((ring): Sample[] => {
    const [{ offAxisDeg }, gainDbi] = [ring, gainAt(ring, planeDeg)];
    if (gainDbi === undefined) return [];
    return [
      {
        offAxisDeg,
        levelDb: gainDbi + densityDb,
        limitDb: limitAt(limit, coverage, offAxisDeg, planeDeg),
        curveDb: limit.rules[0]!.curve(offAxisDeg),
      },
    ];
  });
  const [label, symbol] = limit.densityUnit ? ['EIRP density', limit.densityUnit] : ['Gain', 'dBi'];
  const title = `Cut at α = ${trimmed(wrap180(planeDeg), 1)}°${limit.densityUnit ? `, for an input of ${trimmed(densityDb, 2)} ${symbol}` : ''}`;
  const level = (key: string, name: string): Quantity => ({ ...quantity(key, name, 'decibels', 2), symbol });
  const plotted = samples.filter(({ offAxisDeg }) => offAxisDeg >= MIN_PLOTTED_DEG);
  const x = { label: 'φ', measure: 'angle', log: true } as const;
  return {
    plots:
      plotted.length > 1
        ? [
            {
              id: 'gain-cut',
              title,
              view: 'xy',
              x,
              y: { label, measure: 'decibels', symbol },
              series: seriesOf(plotted, label),
            },
          ]
        : [],
    tables: [
      {
        id: 'gain-cut',
        title,
        bulky: true,
        keyedBy: 'offAxisDeg',
        columns: [
          quantity('offAxisDeg', 'φ', 'angle'),
          level('levelDb', label),
          level('limitDb', 'Limit'),
          asMargin(quantity('marginDb', 'Margin', 'decibels', 2)),
        ],
        rows: samples.map(({ offAxisDeg, levelDb, limitDb }) => ({
          offAxisDeg,
          levelDb,
          limitDb,
          marginDb: limitDb === null ? null : limitDb - levelDb,
        })),
      },
    ],
  };
}
