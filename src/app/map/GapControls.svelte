<script lang="ts">
  import type { Gap } from '../../engine/gap.ts';
  import { gapView } from '../state/gap-view.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';

  let { gap }: { gap: Gap } = $props();

  const answeringId = $derived(workspace.answering?.id);
  $effect(() => {
    void answeringId;
    return () => (gapView.before = undefined);
  });

  async function travel(): Promise<void> {
    const { viewOfGap } = await import('./gap.ts');
    const { before } = gapView;
    gapView.before = before ? undefined : ui.view;
    ui.move = { type: 'view', view: before ?? viewOfGap(gap, ui.isGlobe) };
  }
</script>

<div>
  <button aria-pressed={gapView.isTrueScale} onclick={() => (gapView.isTrueScale = !gapView.isTrueScale)}>
    True scale
  </button>
  <button onclick={() => notices.attempt(travel)}>
    {gapView.before ? 'Zoom back out' : 'Zoom to the greatest gap'}
  </button>
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    margin: 4px 0;
  }
  button {
    min-height: 26px;
    padding: 0 8px;
  }
  /* Beside the legend's title, since another row would hide the result. */
  @media (max-width: 760px) {
    div {
      position: absolute;
      top: 3px;
      right: 4px;
      gap: 4px;
      margin: 0;
    }
    button {
      min-height: 24px;
      padding: 0 6px;
    }
  }
</style>
