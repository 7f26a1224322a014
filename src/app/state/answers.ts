// The one place that decides whether a result may stand as the answer. The panel, dock, map and exports all ask here.
import { quoted } from '../../base/input-error.ts';
import { memoisedWeakly } from '../../base/memoised.ts';
import { withoutVerdicts } from '../../engine/verdicts.ts';
import type { Result } from '../../scenario/analyse.ts';
import { titleOf, type Entry } from './entry.ts';
import { refusals } from './refusals.svelte.ts';
import { outcomes, refreshOutcomes } from './results.svelte.ts';
import { workspace } from './workspace.svelte.ts';

export interface Answer {
  /**
   * `current` is the result of the fields as shown, and may be partial. `pending` is about to be replaced, too soon to
   * be worth marking. `stale` is for other inputs, or is missing, and must be marked so.
   */
  readonly standing: 'current' | 'pending' | 'stale';
  /** A stale one has no verdicts. */
  readonly result: Result | undefined;
  /** Why the fields as shown have no result. */
  readonly errors: readonly string[];
}

const withholdVerdicts = memoisedWeakly<Result, Result>(withoutVerdicts);

/** The entry, and every source that it waits for, however far back. */
export function withAwaited(entry: Entry): Entry[] {
  return [entry, ...(entry.derivation?.waitsFor.flatMap(withAwaited) ?? [])];
}

function findFaults(entry: Entry): string[] {
  const { fault, waitsFor = [] } = entry.derivation ?? {};
  if (fault) return [fault];
  const stuck = waitsFor.filter(
    (source) => findFaults(source).length > 0 || outcomes.get(source.id)?.wasCancelled,
  );
  if (waitsFor.length > 0)
    return stuck.map((source) => `It uses ${quoted(titleOf(source))}, which has no answer.`);
  const { error } = outcomes.get(entry.id) ?? {};
  return error ? [error.message] : [];
}

const styled = new WeakMap<Result, Result>();

/** The same object for as long as the style is the same, since what is drawn is kept by result. */
function withStyle(result: Result, { style }: Entry): Result {
  if (!style) return result;
  const [known, { units }] = [styled.get(result), workspace.work];
  if (known?.style !== style || known.units !== units) styled.set(result, { ...result, style, units });
  return styled.get(result)!;
}

export function answerOf(entry: Entry): Answer {
  const outcome = outcomes.get(entry.id);
  const hasFields = entry.id === workspace.selectedId || entry.id === workspace.member?.id;
  const refused = hasFields ? refusals.list.map(({ message }) => message) : [];
  const errors = [...new Set([...refused, ...findFaults(entry)])];
  const result = outcome?.result && withStyle(outcome.result, entry);
  if (errors.length === 0) {
    if (outcome?.answers(entry, workspace.work)) return { standing: 'current', result, errors };
    const isLong = withAwaited(entry).some(({ id }) => outcomes.get(id)?.isLong);
    if (!isLong && !outcome?.wasCancelled) return { standing: 'pending', result, errors };
  }
  return { standing: 'stale', result: result && withholdVerdicts(result), errors };
}

/** The result of the fields as shown. Throws if there is none, so that no stale one leaves the page. */
export function requireCurrent(entry: Entry): Result {
  const { standing, result, errors } = answerOf(entry);
  if (standing === 'current') return result!;
  const reason = outcomes.get(entry.id)?.wasCancelled
    ? 'Its run was cancelled. Run it again.'
    : 'It is still being computed. Try again when it is done.';
  throw new Error(`${quoted(titleOf(entry))} has no answer for its present inputs. ${errors[0] ?? reason}`);
}

let rewindsSeen = 0;

/** Brings the refused values and the results into line with the work. Call it after each change. */
export function followWork(dragToleranceM?: number): void {
  if (workspace.rewinds === rewindsSeen) refusals.retry();
  else refusals.release();
  rewindsSeen = workspace.rewinds;
  const { work, member, entries } = workspace;
  refreshOutcomes(work, member ? [member, ...entries] : entries, dragToleranceM);
}
