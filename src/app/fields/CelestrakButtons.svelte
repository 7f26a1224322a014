<script lang="ts">
  import type { SourceFile } from '../../files/source-file.ts';
  import { CELESTRAK_GROUPS, fetchCelestrak, type CelestrakGroup } from '../../orbit/celestrak.ts';
  import { chooseFiles } from '../files/open.svelte.ts';
  import { lastingCache } from '../state/browser-cache.ts';
  import { notices } from '../state/notices.svelte.ts';

  let { groups, onload }: { groups: readonly CelestrakGroup[]; onload: (file: SourceFile) => void } =
    $props();

  let isLoading = $state(false);

  async function load(group: CelestrakGroup): Promise<void> {
    const take = onload;
    isLoading = true;
    await notices.attempt(async () => {
      const { file, warnings } = await fetchCelestrak(group, { cache: lastingCache });
      for (const text of warnings) notices.show({ text, stays: true });
      take(file);
    });
    isLoading = false;
  }
</script>

<div class="row">
  <button onclick={chooseFiles}>Open a TLE or OMM file…</button>
</div>
<div class="row" role="group" aria-label="Load from CelesTrak">
  <span class="soft">{isLoading ? 'Loading from CelesTrak…' : 'Load from CelesTrak:'}</span>
  {#each groups as group (group)}<button disabled={isLoading} onclick={() => load(group)}>
      {CELESTRAK_GROUPS[group]}
    </button>{/each}
</div>
