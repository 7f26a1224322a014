<script lang="ts">
  import { nameOf } from '../../../places/place.ts';
  import { counted } from '../../../text/display.ts';
  import { addAndShow } from '../../state/actions.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import { TOOL_KINDS, toolFor } from '../../tools/index.ts';
  import type { PanelProps, Tool } from '../../tools/tool.ts';
  import Chip from '../../widgets/Chip.svelte';

  let { input }: PanelProps<'places'> = $props();

  const picked = $derived(ui.pickedPlace);
  const kinds = $derived(
    TOOL_KINDS.filter((kind) => (picked ? toolFor(kind).create : toolFor(kind).createAll)),
  );

  async function inputFor(tool: Tool): Promise<ReturnType<NonNullable<Tool['createAll']>>> {
    return picked
      ? tool.create!({ place: picked })
      : tool.createAll!(input.places.map(({ name, lat, lon, heightM }) => ({ name, lat, lon, heightM })));
  }
</script>

{#if input.places.length > 0}
  <div class="row">
    {#if picked}
      Use <Chip text={nameOf(picked)} onremove={() => (ui.pickedPlace = undefined)} /> as:
    {:else}
      Analyse all {counted(input.places.length, 'place')}:
    {/if}
  </div>
  <div class="row" role="group" aria-label="Analyse">
    {#each kinds as kind (kind)}
      {@const tool = toolFor(kind)}
      <button
        title={tool.purpose}
        onclick={() => notices.attempt(async () => addAndShow(kind, await inputFor(tool)))}
      >
        <tool.icon size={15} />{tool.title}
      </button>
    {/each}
  </div>
{/if}
