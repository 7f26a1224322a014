<script lang="ts">
  import { placesOfFile } from '../../../analyses/shared/place-flags.ts';
  import type { Place } from '../../../places/place.ts';
  import { openFiles, pickFiles } from '../../files/open.svelte.ts';

  /** `noun` is in the plural. */
  let { noun, onload }: { noun: string; onload: (places: Place[]) => void } = $props();

  function choose(): void {
    const take = onload;
    pickFiles(true, (files) => openFiles(files, (file) => take(placesOfFile(file, noun))));
  }
</script>

<button onclick={choose}>Load {noun}…</button>
