<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { withoutMentions } from '../../text/mentions.ts';
  import { currentStage } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace, type Entry } from '../state/workspace.svelte.ts';
  import Check from '../widgets/Check.svelte';
  import DataTable from './DataTable.svelte';
  import Differences from './Differences.svelte';
  import Figures from './Figures.svelte';
  import MemberBar from './MemberBar.svelte';
  import Progress from './Progress.svelte';
  import RingButton from './RingButton.svelte';

  const MOST_WARNINGS = 4;
  const MOST_NOTES = 500;

  let { whole }: { whole: Entry } = $props();

  let exportsMember = $state(false);
  const entry = $derived(workspace.member ?? whole);
  const exported = $derived(exportsMember ? entry : whole);
  const list = $derived(workspace.listLength > 1 ? whole.analysis.members : undefined);
  const outcome = $derived(outcomes.get(entry.id));
  const error = $derived(outcome?.error ?? outcomes.get(whole.id)?.error);
  const result = $derived(outcome?.result);
  const warnings = $derived([...new Set(result?.warnings.map(withoutMentions))]);
  const plots = $derived(
    currentStage() === 'below-map' ? [] : (result?.plots.slice(currentStage() ? 1 : 0) ?? []),
  );
  const plotCard = import('../plots/PlotCard.svelte');

  const exporting = (work: (files: typeof import('../files/export.ts')) => unknown): Promise<void> =>
    notices.attempt(async () => work(await import('../files/export.ts')));
  const saveTable = (id: string): Promise<void> =>
    exporting((files) => files.exportTable(entry, result!, id));
</script>

<section class="stack" aria-label="Answer" aria-busy={outcome?.isBusy || outcomes.get(whole.id)?.isBusy}>
  {#if list}<MemberBar entry={whole} {list} />{/if}
  {#if outcome}<Progress {outcome} />{/if}
  {#if error && !ui.blamed}<p class="error note" role="alert">
      {error.message}
    </p>{/if}
  {#if result}
    {#if outcome?.error}<p class="soft">This is the last good result.</p>{/if}
    {#if result.verdict}<h2>{result.verdict}</h2>{/if}
    <Figures figures={result.figures} compared={result.comparison?.figures} />
    {#each warnings.slice(0, MOST_WARNINGS) as warning (warning)}<p class="note">{warning}</p>{/each}
    {#if warnings.length > MOST_WARNINGS}
      <details class="note">
        <summary>{warnings.length - MOST_WARNINGS} more warnings</summary>
        {#each warnings.slice(MOST_WARNINGS, 500) as warning (warning)}<p>{warning}</p>{/each}
      </details>
    {/if}
    {#if result.notes.length > 0}
      <ul class="soft chosen" aria-label="Notes">
        {#each result.notes.slice(0, MOST_NOTES) as { text, level } (text)}
          <li class:note={level === 'guess'}>{text}</li>
        {/each}
      </ul>
    {/if}
    {#if result.features.length > 0}
      <div class="row" role="group" aria-label="Export this analysis">
        <button onclick={() => exporting((files) => files.exportGeometry('geojson', exported))}>
          <Download size={15} />GeoJSON
        </button>
        <button onclick={() => exporting((files) => files.exportGeometry('kml', exported))}>
          <Download size={15} />KML
        </button>
        {#if list && workspace.member}<Check
            label="Only this {list.noun}"
            checked={exportsMember}
            onchange={(isOn) => (exportsMember = isOn)}
          />{/if}
        {#if ui.hasMap && result.spaceLines.some(({ role }) => role === 'gso-ring')}<RingButton
            {result}
          />{/if}
      </div>
    {/if}
    {#if result.comparison}<Differences
        {result}
        comparison={result.comparison}
        entryId={entry.id}
        onsave={() => saveTable('comparison')}
      />{/if}
    {#await plotCard then { default: PlotCard }}
      {#each plots as plot (plot.id)}<PlotCard {entry} {result} {plot} />{/each}
    {/await}
    {#each result.tables as table (table.id)}
      <DataTable {table} entryId={entry.id} onsave={() => saveTable(table.id)} />
    {/each}
  {/if}
</section>

<style>
  section {
    position: relative;
    gap: 12px;
    padding: 12px 14px 20px;
    border-top: 1px solid var(--line);
  }
  h2 {
    margin-bottom: -6px;
    overflow-wrap: anywhere;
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
  .error {
    background: var(--alert-wash);
  }
</style>
