// The one place that decides whether a result may stand as the answer. The panel, dock, map and exports all ask here.
import { withoutVerdicts } from '../../engine/verdicts.ts';
import { quoted } from '../../geodesy/input-error.ts';
import type { Result } from '../../scenario/analyse.ts';
import { refusals } from './refusals.svelte.ts';
import { outcomes, refreshOutcomes } from './results.svelte.ts';
import { titleOf, workspace, type Entry } from './workspace.svelte.ts';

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

const unjudged = new WeakMap<Result, Result>();

function unjudgedOf(result: Result): Result {
  if (!unjudged.has(result)) unjudged.set(result, withoutVerdicts(result));
  return unjudged.get(result)!;
}

export function answerOf(entry: Entry): Answer {
  const outcome = outcomes.get(entry.id);
  const hasFields = entry.id === workspace.selectedId || entry.id === workspace.member?.id;
  const refused = hasFields ? refusals.list.map(({ message }) => message) : [];
  const errors = [...new Set([...refused, ...(outcome?.error ? [outcome.error.message] : [])])];
  const result = outcome?.result;
  if (errors.length === 0) {
    if (outcome?.answers(entry, workspace.work)) return { standing: 'current', result, errors };
    if (!outcome?.isLong && !outcome?.wasCancelled) return { standing: 'pending', result, errors };
  }
  return { standing: 'stale', result: result && unjudgedOf(result), errors };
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
  refreshOutcomes(workspace.work, workspace.member, dragToleranceM);
}
