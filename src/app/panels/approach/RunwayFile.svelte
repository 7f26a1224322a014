<script lang="ts">
  import type { SourceFile } from '../../../files/source-file.ts';
  import { chooseSource } from '../../files/open.svelte.ts';
  import { ownRunways } from '../../state/runway-file.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import Chip from '../../widgets/Chip.svelte';

  let { onchange }: { onchange: () => unknown } = $props();

  async function use(file: SourceFile | undefined): Promise<void> {
    // A file that is not one of runways is refused now, rather than at each search.
    if (file) (await import('../../../places/runway-file.ts')).endsInFile(file, []);
    ownRunways.file = file;
    await onchange();
  }

  const choose = (): void => chooseSource(use);
</script>

{#if ownRunways.file}
  <Chip text={ownRunways.file.name} onremove={() => notices.attempt(() => use(undefined))} />
{:else}
  <button title="OurAirports’ runways.csv, ahead of the built-in data" onclick={choose}>Runways file…</button>
{/if}
