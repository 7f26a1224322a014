<script lang="ts">
  import type { Snippet } from 'svelte';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Help from '../widgets/Help.svelte';

  interface Props {
    id: string;
    label: string;
    term?: string | undefined;
    error?: string | undefined;
    isLabelHidden?: boolean | undefined;
    control: Snippet<[{ id: string; 'aria-invalid': boolean; 'aria-describedby': string | undefined }]>;
  }
  let { id, label, term, error, isLabelHidden, control }: Props = $props();

  // A value can be well formed and still make the analysis fail. That error belongs here too.
  const message = $derived(
    error ?? (ui.blamed === id ? outcomes.get(workspace.selectedId ?? '')?.error : undefined),
  );
</script>

<div class="field" class:wrong={message}>
  <div class="label" class:unseen={isLabelHidden}>
    <label for={id}>{label}</label>
    <Help {term} about={label} />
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
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    flex: 1;
    gap: 2px;
    min-width: 0;
  }
  .label {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 18px;
    color: var(--soft);
    font-size: 0.9rem;
  }
</style>
