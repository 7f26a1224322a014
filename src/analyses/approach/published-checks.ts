// Which of a published approach's limits the path is held against, and what is left unchecked.
import { facts, type Note } from '../../places/note.ts';
import type { FlownLeg } from '../../procedures/fly.ts';
import { isReversal } from '../../procedures/leg.ts';
import type { Leg, Procedure } from '../../procedures/procedure.ts';
import { abridgedList, trimmed } from '../../text/display.ts';
import type { ApproachInput } from './input.ts';
import { boundsOf, limitsAt, type PublishedFix } from './published-fixes.ts';
import type { Checked } from './verdict.ts';

const MAX_NAMED = 4;

/** Why the limits that were checked are not all that there are, each as a clause. */
export function obstaclesOf(
  { damagedRecords, finalCategories }: Procedure,
  legs: readonly Leg[],
  distancesM: ReadonlyMap<Leg, number>,
): string[] {
  const unchecked = legs.filter((leg) => {
    const { coding, fix, fixName, segment } = leg;
    if (segment !== 'final') return false;
    if (!coding) return true;
    const { minimumM, maximumM } = limitsAt(leg);
    if (!fixName || (minimumM ?? maximumM) === undefined || isReversal(coding.type)) return false;
    return !fix || !distancesM.has(leg);
  });
  const names = [...new Set(unchecked.map(({ fixName, line }) => fixName ?? `line ${line}`))];
  return [
    names.length > 0 && `the path cannot be checked at ${abridgedList(names, MAX_NAMED)}`,
    damagedRecords.length > 0 && `line ${damagedRecords[0]!.line} is damaged`,
    finalCategories.length > 0 && `only the final for ${finalCategories[0]} is checked`,
  ].filter((clause) => clause !== false);
}

/** Empty if the glide angle is the published one. Older saved work has that angle only in its legs. */
export function angleSentence({ glideDeg, procedure }: ApproachInput, final: readonly FlownLeg[]): string {
  const publishedDeg =
    procedure!.glideDeg ?? final.findLast(({ leg }) => leg.coding?.descentDeg)?.leg.coding!.descentDeg;
  if (publishedDeg === glideDeg) return '';
  const published =
    publishedDeg === undefined ? 'a published one' : `the published ${trimmed(publishedDeg, 3)}°`;
  return `This glide angle, ${trimmed(glideDeg, 3)}°, is not ${published}.`;
}

/** The glide path is flown on the final alone. A transition counts only if the path would be under its minimum. */
export function checkedFixes(fixes: readonly PublishedFix[]): Checked[] {
  const checked = fixes.flatMap((fix) =>
    fix.pathAltitudeM === null || (fix.segment !== 'final' && !fix.belowMinimum)
      ? []
      : {
          ...fix,
          ...boundsOf(fix, fix.pathAltitudeM),
          altitudeM: fix.pathAltitudeM,
          baroAltitudeM: fix.baroAltitudeM!,
        },
  );
  // A fix that several routes pass counts once.
  const keyOf = ({ name, minimumM, altitudeM }: Checked): string =>
    `${name} ${minimumM} ${Math.round(altitudeM)}`;
  const distinct = new Map<string, Checked>();
  for (const fix of checked)
    if ((fix.maximumM ?? Infinity) <= (distinct.get(keyOf(fix))?.maximumM ?? Infinity))
      distinct.set(keyOf(fix), fix);
  return [...distinct.values()];
}

export function transitionNotes(fixes: readonly PublishedFix[]): Note[] {
  const text = 'The glide path is flown on the final, so it is not held against the maxima of transitions.';
  return facts(
    fixes.some(({ aboveMaximum, maximumM }) => aboveMaximum === null && maximumM !== null) && text,
  );
}

/** Holds, procedure turns and the legs before them have no fixed distance to go. */
export function unreachedNotes(fixes: readonly PublishedFix[]): Note[] {
  const reached = new Set(
    fixes.filter(({ pathAltitudeM }) => pathAltitudeM !== null).map(({ name }) => name),
  );
  const unreached = fixes.filter(
    ({ name, limit, segment }) => limit && segment !== 'missed' && !reached.has(name),
  );
  const names = abridgedList([...new Set(unreached.map(({ name }) => name))], MAX_NAMED);
  return facts(names && `The path does not reach ${names}, so no limit is checked there.`);
}
