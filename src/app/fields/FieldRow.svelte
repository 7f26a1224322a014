<!-- Declared fields side by side, as far as the panel has room. -->
<script lang="ts">
  import type { Bound } from './bound.ts';
  import Field from './Field.svelte';

  /** A field that does not apply is given as false. */
  let { of: fields }: { of: readonly (Bound<unknown> | false)[] } = $props();
</script>

<div class="pair">
  {#each fields.filter((each) => each !== false) as field (field.path)}<Field of={field} />{/each}
</div>
