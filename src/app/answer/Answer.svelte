<script lang="ts">
  import { leadSentence } from '../../export/differences.ts';
  import type { Note } from '../../places/note.ts';
  import { counted } from '../../text/display.ts';
  import { withoutMentions } from '../../text/mentions.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace, type Entry } from '../state/workspace.svelte.ts';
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
  const error = $derived(outcome?.error ?? outcomes.get(whole.id)?.error);
  const result = $derived(outcome?.result);
  const warnings = $derived([...new Set(result?.warnings.map(withoutMentions))]);
  /** Guesses come first, since all but the first few notes are folded away. */
  const notes = $derived(
    (result?.notes ?? []).toSorted((a, b) => Number(b.level === 'guess') - Number(a.level === 'guess')),
  );
</script>

{#snippet listed(some: readonly Note[])}
  <ul class="soft chosen" aria-label="Notes">
    {#each some as { text, level } (text)}<li class:note={level === 'guess'}>{text}</li>{/each}
  </ul>
{/snippet}

<section class="stack" aria-label="Answer" aria-busy={outcome?.isBusy || outcomes.get(whole.id)?.isBusy}>
  {#if list}<MemberBar entry={whole} {list} />{/if}
  {#if outcome}<Progress {outcome} />{/if}
  {#if error && !ui.errorFieldId}<p class="error note" role="alert">
      {error.message}
    </p>{/if}
  {#if result}
    {#if outcome?.error}<p class="soft">This is the last good result.</p>{/if}
    {#if result.comparison}<p class="lead" {@attach (lead) => lead.scrollIntoView({ block: 'nearest' })}>
        {leadSentence(result, workspace.work.units)}
      </p>{/if}
    {#if result.verdict}<h2>{result.verdict}</h2>{/if}
    <Figures figures={result.figures} compared={result.comparison?.figures} />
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
