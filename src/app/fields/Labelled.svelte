<script lang="ts">
  import type { Snippet } from 'svelte';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Help from '../widgets/Help.svelte';

  interface Props {
    id: string;
    label: string;
    explanation?: string | undefined;
    path?: string | undefined;
    error?: string | undefined;
    isLabelHidden?: boolean | undefined;
    control: Snippet<[{ id: string; 'aria-invalid': boolean; 'aria-describedby': string | undefined }]>;
  }
  let { id, label, explanation, path, error, isLabelHidden, control }: Props = $props();

  // A value can be well formed and still make the analysis fail. That error belongs here too.
  const failure = $derived(outcomes.get(workspace.selectedId ?? '')?.error);
  const message = $derived(error ?? (ui.errorFieldId === id ? failure?.message : undefined));
  $effect(() => {
    if (path !== undefined && failure?.path === path) ui.errorFieldId = id;
  });
</script>

<div class="stack field" class:wrong={message}>
  <div class="inline label" class:unseen={isLabelHidden}>
    <label for={id}>{label}</label>
    <Help {explanation} about={label} />
  </div>
  {@render control({
    id,
    'aria-invalid': message !== undefined,
    'aria-describedby': message && `${id}-error`,
  })}
  {#if message}<p class="error" id="{id}-error" role="alert">{message}</p>{/if}
</div>

<style>
  .field {
    flex: 1;
    gap: 2px;
    min-width: 0;
  }
  .label {
    gap: 2px;
    min-height: 18px;
    color: var(--soft);
    font-size: 0.9rem;
  }
</style>
