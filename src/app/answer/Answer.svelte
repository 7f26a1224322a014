<script lang="ts">
  import type { Values } from '../../engine/input/field.ts';
  import { wordVerdict } from '../../engine/verdicts.ts';
  import { leadSentence } from '../../export/differences.ts';
  import { settingsOf } from '../../export/record.ts';
  import type { Note } from '../../places/note.ts';
  import { describeFiltering } from '../../scenario/filtered.ts';
  import { counted } from '../../text/display.ts';
  import { withoutMentions } from '../../text/mentions.ts';
  import { answerOf, withAwaited } from '../state/answers.ts';
  import { refusals } from '../state/refusals.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Figures from './Figures.svelte';
  import MemberBar from './MemberBar.svelte';
  import Progress from './Progress.svelte';

  const MAX_WARNINGS = 4;
  const MAX_NOTES = 4;
  const MAX_FOLDED = 500;

  let { whole }: { whole: Entry } = $props();

  const entry = $derived(workspace.member ?? whole);
  const list = $derived(workspace.listLength > 1 ? whole.analysis.members : undefined);
  const outcome = $derived(outcomes.get(entry.id));
  const running = $derived(
    [entry, ...withAwaited(whole)].map(({ id }) => outcomes.get(id)).find((each) => each?.isBusy),
  );
  const answer = $derived(answerOf(entry));
  const result = $derived(answer.result);
  const isStale = $derived(answer.standing === 'stale');
  /** With no value beside it, a label such as "Within the limit" would read as the verdict. */
  const figures = $derived(
    (result?.figures ?? []).filter(
      ({ value, isUnread }) => !isUnread && (value !== null || !(isStale || result?.shareDone !== undefined)),
    ),
  );
  const errors = $derived(answer.errors.length > 0 ? answer.errors : answerOf(whole).errors);
  /** A field announces its own error. */
  const isAtField = $derived(ui.errorFieldId !== undefined || refusals.list.length > 0);
  const warnings = $derived(isStale ? [] : [...new Set(result?.warnings.map(withoutMentions))]);
  /** From the result's own input, so that they are what was computed. */
  const settings = $derived(
    result ? settingsOf(entry.analysis.schema, result.input as Values, workspace.work.units) : [],
  );
  /** Guesses come first, since all but the first few notes are folded away. */
  const notes = $derived(
    ((!isStale && result?.notes) || []).toSorted(
      (a, b) => Number(b.level === 'guess') - Number(a.level === 'guess'),
    ),
  );
</script>

{#snippet listed(some: readonly Note[])}
  <ul class="soft chosen" aria-label="Notes">
    {#each some as { text, level } (text)}<li class:note={level === 'guess'}>
        {withoutMentions(text)}
      </li>{/each}
  </ul>
{/snippet}

{#if running}<Progress outcome={running} />{/if}
<section class="stack" class:stale={isStale} aria-label="Answer" aria-busy={running !== undefined}>
  {#if list}<MemberBar entry={whole} {list} />{/if}
  {#if outcome?.wasCancelled && !outcome.isBusy}
    <p class="row" role="status">
      Cancelled{isStale ? '' : ' part of the way through'}.
      <button onclick={() => outcome.runAgain()}>Run again</button>
    </p>
  {/if}
  {#if isStale && result}<h2>Out of date: these figures are for earlier inputs</h2>{/if}
  {#each errors as error (error)}<p class="error note" role={isAtField ? undefined : 'alert'}>
      {error}
    </p>{/each}
  {#if result}
    {#if result.comparison && !isStale}<p
        class="lead"
        {@attach (lead) => lead.scrollIntoView({ block: 'nearest' })}
      >
        {leadSentence(result, workspace.work.units)}
      </p>{/if}
    {#if result.filter && !isStale}<p class="soft">
        {describeFiltering(result.filter)}
      </p>{/if}
    {#if result.verdict}<h2>{wordVerdict(result, workspace.work.units)}</h2>{/if}
    <Figures {figures} compared={result.comparison?.figures} />
    {#each warnings.slice(0, MAX_WARNINGS) as warning (warning)}<p class="note">{warning}</p>{/each}
    {#if warnings.length > MAX_WARNINGS}
      <details class="note">
        <summary>{warnings.length - MAX_WARNINGS} more warnings</summary>
        {#each warnings.slice(MAX_WARNINGS, MAX_FOLDED) as warning (warning)}<p>{warning}</p>{/each}
      </details>
    {/if}
    {#if notes.length > 0}{@render listed(notes.slice(0, MAX_NOTES))}{/if}
    {#if notes.length > MAX_NOTES}
      <details class="soft">
        <summary>{counted(notes.length - MAX_NOTES, 'more note')}</summary>
        {@render listed(notes.slice(MAX_NOTES, MAX_FOLDED))}
      </details>
    {/if}
    {#if settings.length > 0}<p class="soft chosen" aria-label="Settings" role="note">
        {settings.join(' · ')}
      </p>{/if}
  {/if}
</section>

<style>
  section {
    position: relative;
    align-content: start;
    min-height: 56px;
    padding: 12px 14px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    margin-bottom: -4px;
    overflow-wrap: anywhere;
  }
  .stale :global(dd) {
    color: var(--soft);
    text-decoration: line-through 1px;
  }
  .lead {
    scroll-margin-top: 100px;
    padding: 8px 12px;
    border-left: 3px solid var(--accent);
    border-radius: 0 6px 6px 0;
    background: var(--wash);
    font-size: 1.08rem;
    text-wrap: pretty;
    font-weight: 600;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  @media (max-width: 760px) {
    section.stack {
      gap: 6px;
      padding-block: 8px;
    }
    .lead {
      padding: 4px 8px;
      font-size: 0.95rem;
    }
  }
  .note {
    padding: 7px 10px;
    border-radius: 6px;
    background: var(--note-wash);
    font-size: 0.95rem;
    overflow-wrap: anywhere;
  }
  .chosen {
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }
  .chosen .note {
    margin-bottom: 6px;
    color: var(--ink);
  }
  .error {
    background: var(--alert-wash);
  }
</style>
