<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Globe from '@lucide/svelte/icons/globe';
  import { notices } from '../state/notices.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Check from '../widgets/Check.svelte';

  let { whole }: { whole: Entry } = $props();

  const entry = $derived(workspace.member ?? whole);
  const result = $derived(outcomes.get(entry.id)?.result);
  const saved = $derived(ui.exportsMember ? entry : whole);
  const hasEvents = $derived(outcomes.get(saved.id)?.result?.tables.some(({ event }) => event));

  const save = (format: 'geojson' | 'kml' | 'gpkg' | 'ics'): Promise<void> =>
    notices.attempt(async () => {
      const { exportCalendar, exportGeometry } = await import('../files/export.ts');
      await (format === 'ics' ? exportCalendar(saved) : exportGeometry(format, saved));
    });

  function frameRing(): void {
    const geometry = result!.features.find(({ properties }) => properties.role === 'station')?.geometry;
    const [lon = 0, lat = 0] = geometry?.type === 'Point' ? geometry.coordinates : [];
    ui.move = { type: 'ring', station: { lat, lon } };
  }
</script>

{#if result && result.features.length > 0}
  {#if ui.hasMap && result.spaceLines.some(({ role }) => role === 'gso-ring')}
    <p><button onclick={frameRing}><Globe size={15} />Frame the GSO ring</button></p>
  {/if}
  <div class="row" role="group" aria-label="Export this analysis">
    <button onclick={() => save('geojson')}><Download size={15} />GeoJSON</button>
    <button onclick={() => save('kml')}><Download size={15} />KML</button>
    <button onclick={() => save('gpkg')}><Download size={15} />GeoPackage</button>
    {#if hasEvents}<button onclick={() => save('ics')}><Download size={15} />Calendar</button>{/if}
    {#if workspace.member}<Check
        label="Only this {whole.analysis.members!.noun}"
        checked={ui.exportsMember}
        onchange={(isOn) => (ui.exportsMember = isOn)}
      />{/if}
  </div>
{/if}

<style>
  p {
    padding: 0 14px 12px;
  }
  div {
    padding: 8px 14px;
    border-top: 1px solid var(--line);
  }
  button {
    padding: 0 8px;
  }
  /* A newcomer must find GeoJSON without scrolling, where there is room to keep it in view. */
  @media (min-width: 761px) and (min-height: 700px) {
    div {
      position: sticky;
      bottom: 0;
      background: var(--paper);
    }
  }
</style>
