// What a pattern needs to pass, beyond being under its limit wherever it was measured.
import type { Coverage } from '../../../antenna/coverage.ts';
import type { Judgement } from '../../../antenna/pattern/judge.ts';
import { isPlane, SCOPE_TITLES, type Scope } from '../../../antenna/pattern/limit.ts';
import { tightestUnseen } from '../../../antenna/pattern/unseen.ts';
import { formatNumber, trimmed } from '../../../text/display.ts';
import type { PatternCase } from './pattern-case.ts';

/** The published limits' own pieces meet only to within this, so a suggested excess must be greater. */
const SLACK_DB = 0.1;

function unseenReasons({ rings, limit }: PatternCase, coverage: Coverage, densityDb: number): string[] {
  const unseen = tightestUnseen(rings, limit.rules, coverage);
  if (!unseen || unseen.marginDb - densityDb >= -SLACK_DB) return [];
  const excess = `${formatNumber(densityDb - unseen.marginDb, 2, 'up')} dB over the limit at φ = ${trimmed(unseen.offAxisDeg, 2)}°`;
  return [
    unseen.cutDeg === undefined
      ? `joined between its samples, the pattern is ${excess}`
      : `the cut at α = ${trimmed(unseen.cutDeg, 1)}° is ${excess}, and is the nearest to directions that count and were not measured`,
  ];
}

/** Why a pattern that is under its limit at `densityDb` cannot be passed, each as a clause. Empty if it can. */
export function obstaclesToPass(
  own: PatternCase,
  coverage: Coverage,
  parts: readonly (Judgement & { scope: Scope })[],
  densityDb: number,
): string[] {
  return [
    ...own.obstacles,
    ...parts
      .filter(({ scope, worst }) => isPlane(scope) && !worst)
      .map(({ scope }) => `nothing was measured in the ${SCOPE_TITLES[scope].toLowerCase()}`),
    ...unseenReasons(own, coverage, densityDb),
  ];
}
