<!-- The surface that radars stand on: the world's ground, or a smooth Earth at a height. -->
<script lang="ts">
  import type { GroundModel } from '../../terrain/ground-model.ts';
  import { NOTATIONS } from '../../text/notations.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { Bound } from './bound.ts';
  import TerrainCredit from './TerrainCredit.svelte';
  import TextField from './TextField.svelte';

  let { of: bound }: { of: Bound<GroundModel> } = $props();

  const { value } = $derived(bound);
  const isWorld = $derived(value === 'world');

  const choose = (ground: 'world' | undefined): Promise<void> => notices.attempt(() => bound.set(ground));
</script>

<div class="row" role="group" aria-label="Ground">
  <button aria-pressed={isWorld} onclick={() => choose('world')}>World’s ground</button>
  <button aria-pressed={!isWorld} onclick={() => isWorld && choose(undefined)}>Smooth Earth</button>
  {#if isWorld}<TerrainCredit />{/if}
</div>
{#if !isWorld}
  <TextField
    label="Level of the smooth Earth"
    placeholder="sea level"
    path={bound.path}
    value={typeof value === 'number' ? value : undefined}
    notation={NOTATIONS.height}
    onchange={bound.set}
  />
{/if}
