// Which results are on the map, for its layers, its legend and its picture alike.
import type { ComparedScene } from '../../cartography/compared-scene.ts';
import type { Result } from '../../scenario/analyse.ts';
import { answerOf } from '../state/answers.ts';
import { notices } from '../state/notices.svelte.ts';
import { ui } from '../state/ui.svelte.ts';
import type { Entry } from '../state/entry.ts';
import { workspace } from '../state/workspace.svelte.ts';

export interface Shown {
  readonly entry: Entry;
  readonly result: Result;
  /** Only the one that answers is filled, and compared. */
  readonly isAnswering: boolean;
  /** A list is only the background to its selected member. */
  readonly isBackdrop: boolean;
  /** It is for earlier inputs, and is drawn as faintly as a backdrop. */
  readonly isStale: boolean;
}

/** In the order of the list, in which each is drawn over those before it. A selected member follows its list. */
export function shownResults(): Shown[] {
  const { entries, selected, member, answering } = workspace;
  return entries
    .flatMap((entry) => (entry === selected ? [entry, member] : entry))
    .flatMap((entry) => {
      if (!entry || entry.hidden) return [];
      const { result, standing } = answerOf(entry);
      if (!result) return [];
      // A slow analysis always trails a drag, and would flicker.
      const isStale = standing === 'stale' && ui.dragToleranceM === undefined;
      return [
        {
          entry,
          result,
          isAnswering: entry === answering && !isStale,
          isBackdrop: isStale || (entry === selected && member !== undefined),
          isStale,
        },
      ];
    });
}

type GapCode = typeof import('./gap.ts');

let gapCode = $state.raw<GapCode>();

/** Undefined until the comparison's code has loaded. That is reactive state, so callers then run again. */
export function comparisonOf({
  result,
  isAnswering,
}: Shown): { scene: ComparedScene; code: GapCode } | undefined {
  if (!isAnswering || !result.comparison) return undefined;
  if (gapCode) return { scene: gapCode.shownScene(result, result.comparison), code: gapCode };
  void notices.attempt(async () => (gapCode = await import('./gap.ts')), 'gap');
  return undefined;
}
