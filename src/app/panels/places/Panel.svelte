<script lang="ts">
  import type { PanelProps } from '../../fields/panel-props.ts';
  import Sources from '../../fields/Sources.svelte';
  import { workspace } from '../../state/workspace.svelte.ts';

  let { id }: PanelProps<'places'> = $props();
</script>

{#each Object.keys(workspace.find(id)?.uses ?? {}) as key (key)}<Sources {key} />{/each}
