// How the shadow and the envelope report a pattern against a limit. It loads only for an input that has a pattern.
import type { Coverage } from '../../../antenna/coverage.ts';
import {
  judge,
  ON_LIMIT_DB,
  combineJudgements,
  WIDEST_GAP_DEG,
  type Judgement,
} from '../../../antenna/pattern/judge.ts';
import { isPlane, planesOf, SCOPE_TITLES, type Scope } from '../../../antenna/pattern/limit.ts';
import { WIDEST_JOIN_DEG } from '../../../antenna/pattern/ring.ts';
import { pairs } from '../../../base/lists.ts';
import {
  asMargin,
  asRequirement,
  withExplanation,
  figuresOf,
  gather,
  nameQuantity,
  quantity,
  rowsOf,
  type Figure,
  type Findings,
  type Row,
  type Table,
} from '../../../engine/result.ts';
import { facts, type Note } from '../../../places/note.ts';
import { abridgedList, formatNumber, trimmed } from '../../../text/display.ts';
import { mention } from '../../../text/mentions.ts';
import { roundTowards } from '../../../text/rounding.ts';
import type { Installation } from './installation.ts';
import { patternCaseOf, type PatternCase } from './pattern-case.ts';
import { cutFindings } from './pattern-cut.ts';
import { obstaclesToPass } from './pattern-evidence.ts';
import type { PatternInput } from './pattern-fields.ts';
import { heatPlots } from './pattern-heat.ts';
import type { Pattern } from './pattern.ts';

const MARGIN = withExplanation(
  asMargin(quantity('marginDb', 'Least margin', 'decibels', 2)),
  'The least of the limit minus the pattern. Negative is over the limit.',
);
const DIRECTION = [
  quantity('worstOffAxisDeg', 'At φ', 'angle', 2),
  quantity('worstPlaneDeg', 'At α', 'angle', 1),
];
const SHARES = [
  withExplanation(
    asRequirement(quantity('overPercent', 'Over the limit', 'percent', 2)),
    'Of the measured directions in which the limit applies, by solid angle.',
  ),
  withExplanation(
    asRequirement(quantity('unmeasuredPercent', 'Not measured', 'percent', 1)),
    'Of the directions in which the limit applies, by solid angle.',
  ),
];
const HIGHEST_DENSITY = withExplanation(
  quantity('highestDensityDbw', 'Highest input density', 'decibels', 2),
  'The most at the antenna’s input that keeps every measured direction within the limit.',
);
/** A smaller share is only rounding. */
const MIN_PERCENT = 1e-4;
const PASSES = { ...quantity('passes', 'Passes', 'text'), alertIf: false };

function unmeasuredPercentOf({ whole, measured }: Judgement): number {
  const percent = whole > 0 ? 100 * (1 - measured / whole) : 0;
  return percent < MIN_PERCENT ? 0 : percent;
}

/** `hasLevel` is false for a limit on EIRP density with no input density given, which leaves no margin to report. */
function rowOf(judgement: Judgement, hasLevel: boolean): Row {
  const { worst, measured, over } = judgement;
  return {
    marginDb: worst && hasLevel ? worst.marginDb : null,
    worstOffAxisDeg: worst?.offAxisDeg ?? null,
    worstPlaneDeg: worst?.planeDeg ?? null,
    overPercent: worst && hasLevel ? Math.min(100, (100 * over) / measured) : null,
    unmeasuredPercent: unmeasuredPercentOf(judgement),
  };
}

function marginsTable(parts: readonly (Judgement & { scope: Scope })[], hasLevel: boolean): Table {
  const items = parts.map((part) => ({
    identity: { key: part.scope },
    row: { name: SCOPE_TITLES[part.scope], ...rowOf(part, hasLevel) },
  }));
  return {
    id: 'margins',
    title: 'Margins',
    columns: [nameQuantity('Where'), MARGIN, ...DIRECTION, ...SHARES],
    ...rowsOf(items),
  };
}

function headline(
  { limit }: PatternCase,
  judgement: Judgement,
  hasLevel: boolean,
  highestDb: number | undefined,
  passes: boolean | null,
): Figure[] {
  const highest = limit.densityUnit ? [{ ...HIGHEST_DENSITY, symbol: limit.densityUnit }] : [];
  const leading = hasLevel ? [MARGIN, ...DIRECTION, ...highest] : [...highest, ...DIRECTION, MARGIN];
  return [
    ...figuresOf({ ...rowOf(judgement, hasLevel), highestDensityDbw: highestDb ?? null }, [
      ...leading,
      ...SHARES,
    ]),
    { ...PASSES, value: passes },
  ];
}

/** A share that is not measured. Rounding never makes it 0% or 100%. */
function shareText(percent: number): string {
  if (percent > 99.9 && percent < 100) return 'over 99.9%';
  return percent < 0.1 ? 'under 0.1%' : `${trimmed(roundTowards(percent, 1, 'up'), 1)}%`;
}

function verdictOf(
  { limit, densityDb }: PatternCase,
  judgement: Judgement,
  highestDb: number | undefined,
  obstacles: readonly string[],
): string {
  const { worst } = judgement;
  if (!worst) return `Not judged: no direction in which ${limit.title} applies was measured.`;
  const reasons = obstacles.join('; ');
  const where = unmeasuredPercentOf(judgement) > 0 ? ', where it was measured' : '';
  if (densityDb === undefined)
    return `Meets ${limit.title} up to an input density of ${formatNumber(highestDb!, 2)} ${limit.densityUnit}${where}.${reasons && ` That density would not pass: ${reasons}.`}`;
  if (reasons) return `No verdict on ${limit.title}: ${reasons}.`;
  return worst.marginDb >= -ON_LIMIT_DB ? `Passes ${limit.title}${where}.` : `Fails ${limit.title}.`;
}

/** The off-axis angles that a pattern spans, and its gaps. */
function extentOf(rings: PatternCase['rings']): string {
  const anglesDeg = rings.map(({ offAxisDeg }) => offAxisDeg);
  const span = (fromDeg: number, toDeg: number): string => `${trimmed(fromDeg, 2)}° to ${trimmed(toDeg, 2)}°`;
  const gaps = pairs(anglesDeg)
    .filter(([fromDeg, toDeg]) => toDeg - fromDeg > WIDEST_GAP_DEG)
    .map(([fromDeg, toDeg]) => `from ${span(fromDeg, toDeg)}`);
  const whole = `from φ = ${span(anglesDeg[0]!, anglesDeg.at(-1)!)}`;
  return gaps.length > 0
    ? `${whole} with ${gaps.length > 1 ? 'gaps' : 'a gap'} ${abridgedList(gaps)}`
    : whole;
}

/** The defaults that shape the region, which a user may never have seen. */
function installationNotes(input: Installation): Note[] {
  const errorsDeg = [
    input.verticalErrorDeg,
    input.poleAzimuthErrorDeg,
    input.poleElevationErrorDeg,
    input.fieldErrorDeg,
  ];
  const aim = errorsDeg.some(Boolean) ? '' : ' The mount is taken to be set up with no error.';
  return facts(`The arc is protected down to ${trimmed(input.horizonDeg, 2)}° of elevation.${aim}`);
}

function unmeasuredWarnings(
  { rings, limit }: PatternCase,
  coverage: Coverage,
  judgement: Judgement,
): string[] {
  const percent = unmeasuredPercentOf(judgement);
  if (percent === 0) return [];
  const isCuts = rings.every(({ planesDeg }) => planesDeg.length < 360 / WIDEST_JOIN_DEG);
  const tangentDeg = planesOf('tangent', coverage, 0)[0]!;
  const plane =
    !judgement.worst && isPlane(limit.rules[0]!.scope)
      ? ` On this mount the tangent plane lies at α = ${trimmed(tangentDeg, 1)}°.`
      : '';
  return [
    `The pattern is judged only ${isCuts ? 'along its cuts' : 'where it has gains'}, ${extentOf(rings)}, so ${shareText(percent)} of the region was not measured.${plane}${isCuts ? ` A round dish can be taken as the same in every plane${mention('isSymmetric')}.` : ''}`,
  ];
}

export interface PatternCheck extends PatternCase {
  readonly findings: Findings<never>;
  /** Some of the directions in which the limit applies were measured. */
  readonly isJudged: boolean;
  /** All of them were. */
  readonly isMeasured: boolean;
  readonly fails: boolean;
  /** It is under the limit where it was measured, but that is not enough for a pass. */
  readonly isInDoubt: boolean;
}

/** The first of the patterns is the one judged. The others are outlined beside it. */
export async function checkPattern(
  input: PatternInput & Installation,
  patterns: readonly Pattern[],
): Promise<PatternCheck> {
  const own = await patternCaseOf(input);
  const { rings, limit, densityDb } = own;
  const { coverage } = patterns[0]!;
  const parts = limit.rules.map((rule) => judge(rings, rule, coverage, densityDb ?? 0));
  const whole = combineJudgements(parts);
  const { worst } = whole;
  // Rounded down, so that the density as it is shown complies too.
  const highestDb = worst && Math.floor(100 * ((densityDb ?? 0) + worst.marginDb + ON_LIMIT_DB / 2)) / 100;
  const hasLevel = densityDb !== undefined;
  const fails = worst !== undefined && hasLevel && worst.marginDb < -ON_LIMIT_DB;
  const obstacles = worst && !fails ? obstaclesToPass(own, coverage, parts, densityDb ?? highestDb!) : [];
  const isInDoubt = obstacles.length > 0;
  const cutDeg = input.cutDeg ?? input.marker?.planeDeg ?? worst?.planeDeg ?? 0;
  const [heat, ...otherHeat] = heatPlots(
    own,
    patterns,
    hasLevel ? whole : { ...whole, excesses: [] },
    input.marker,
  );
  const findings = gather(
    {
      verdict: verdictOf(own, whole, highestDb, obstacles),
      figures: headline(own, whole, hasLevel, highestDb, worst && hasLevel && !isInDoubt ? !fails : null),
      data: { limit: limit.title },
      plots: [heat!],
      tables: parts.length > 1 ? [marginsTable(parts, hasLevel)] : [],
      notes: [...own.notes, ...installationNotes(input)],
      warnings: unmeasuredWarnings(own, coverage, whole),
    },
    cutFindings({ ...own, densityDb: densityDb ?? highestDb ?? 0 }, coverage, cutDeg),
    { plots: otherHeat },
  );
  return {
    ...own,
    findings,
    isJudged: worst !== undefined,
    isMeasured: unmeasuredPercentOf(whole) === 0,
    fails,
    isInDoubt,
  };
}
