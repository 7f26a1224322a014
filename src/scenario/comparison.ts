import type { Analysis } from '../engine/analysis.ts';
import { compareFindings, type Compared, type Contrast } from '../engine/compare.ts';
import { gapPlot } from '../engine/gap-plot.ts';
import {
  gapSubject,
  keepWidest,
  measureGap,
  measureWidestM,
  pairDrawings,
  type Drawings,
  type Gap,
} from '../engine/gap.ts';
import type { Values } from '../engine/input/field.ts';
import { leadOf, type Lead } from '../engine/lead.ts';
import type { Feature, Findings, Plot } from '../engine/result.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Earth } from '../geodesy/earth.ts';
import { formatNumber } from '../text/display.ts';
import { earthPhrase } from '../text/earth-names.ts';
import type { ReleasedNames } from './released-names.ts';

export interface Comparison extends Findings, ReleasedNames, Compared {
  readonly earth: string;
  /** Absent if no figure differs. */
  readonly lead?: Lead | undefined;
  /** Absent if both Earths draw the same lines. */
  readonly gap?: Gap | undefined;
  /** What a sentence calls the line with the greatest gap. */
  readonly gapSubject?: string | undefined;
  /** The analysis's own words for the answers that turned between yes and no. */
  readonly reversalClause?: string | undefined;
}

export type OnEarth = Findings & ReleasedNames & { readonly earth: string };

const MAX_LISTED_GAPS = 1000;

function listGaps({ comparing }: Analysis, drawings: readonly Drawings[], earth: Earth): Contrast[] {
  const listed = comparing?.listedGap;
  if (!listed) return [];
  const all = drawings.filter(({ pair }) => pair[0].properties.role === listed.role);
  const scope = all.length > MAX_LISTED_GAPS ? `, of the ${formatNumber(MAX_LISTED_GAPS)} widest` : '';
  const kept = keepWidest(all, MAX_LISTED_GAPS);
  return measureWidestM(kept, earth).map((value, index) => ({
    ...listed,
    label: listed.label + scope,
    rowKey: kept[index]!.pair[0].identity.key,
    value,
  }));
}

/** What a second Earth adds to a result. */
export function comparisonParts(
  analysis: Analysis,
  input: Values,
  first: OnEarth,
  second: OnEarth,
): { comparison: Comparison; plots: readonly Plot[] } {
  const { subjects, lines = {}, unmeasured = [] } = analysis.comparing ?? {};
  const earth = getEarth(first.earth);
  const measured = ({ features }: Findings): Feature[] =>
    features.filter(({ properties }) => !unmeasured.includes(properties.role));
  const drawings = pairDrawings(measured(first), measured(second), earth);
  const [gap, contrasts] = [measureGap(drawings, earth), listGaps(analysis, drawings, earth)];
  const compared = compareFindings(first, second, analysis.members?.of(input) ?? [], contrasts);
  return {
    comparison: {
      ...second,
      ...compared,
      reversalClause: analysis.comparing?.describeReversals?.(compared.summary.reversals),
      lead: leadOf(
        first.figures,
        second.figures,
        typeof subjects === 'function' ? subjects(input) : subjects,
      ),
      gap,
      gapSubject: gap && gapSubject(gap, measured(first), lines),
    },
    plots: gap ? [...first.plots, gapPlot(gap, earthPhrase(second.earth))] : first.plots,
  };
}
