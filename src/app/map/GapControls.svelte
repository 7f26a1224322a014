<script lang="ts">
  import type { Gap } from '../../engine/gap.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  let { gap }: { gap: Gap } = $props();

  const answeringId = $derived(workspace.answering?.id);
  $effect(() => {
    void answeringId;
    return () => (ui.viewBeforeGap = undefined);
  });

  async function travel(): Promise<void> {
    const { viewOfGap } = await import('./gap.ts');
    const before = ui.viewBeforeGap;
    ui.viewBeforeGap = before ? undefined : ui.view;
    ui.move = { type: 'view', view: before ?? viewOfGap(gap, ui.isGlobe) };
  }
</script>

<div>
  <button aria-pressed={ui.isGapTrueScale} onclick={() => (ui.isGapTrueScale = !ui.isGapTrueScale)}>
    True scale
  </button>
  <button onclick={() => notices.attempt(travel)}>
    {ui.viewBeforeGap ? 'Zoom back out' : 'Zoom to the greatest gap'}
  </button>
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    margin: 4px 0;
  }
  button {
    min-height: max(26px, var(--finger));
    padding: 0 8px;
  }
  /* On a phone they stand in the panel, since the map has no room for them. */
  @media (max-width: 760px) {
    div {
      margin: 4px 14px;
    }
    button {
      flex: auto;
    }
  }
</style>
