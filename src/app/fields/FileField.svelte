<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { SourceFile } from '../../files/source-file.ts';
  import { chooseSource } from '../files/open.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import type { Bound } from './bound.ts';
  import Labelled from './Labelled.svelte';

  interface Props {
    of: Bound<SourceFile>;
    /** The analysis cannot do without it, so it can be replaced but not removed. */
    isRequired?: boolean;
    /** On the button while there is no file. */
    whenAbsent?: string;
    onchange?: Bound<SourceFile>['set'];
  }
  let { of: bound, isRequired = false, whenAbsent = 'Open a file…', onchange }: Props = $props();

  const id = $props.id();
  const { path, field, value } = $derived(bound);
  const set = $derived(onchange ?? bound.set);
</script>

<Labelled {id} {path} label={field.label} explanation={field.explanation}>
  {#snippet control(attributes)}
    <div class="inline">
      <button
        id={attributes.id}
        aria-describedby={attributes['aria-describedby']}
        title={value ? `${value.name}. Press to choose another file.` : undefined}
        onclick={() => chooseSource(set)}
      >
        <span class="clipped">{value?.name ?? whenAbsent}</span>
      </button>
      {#if value && !isRequired}
        <IconButton label="Remove {value.name}" icon={X} onclick={() => set(undefined)} />
      {/if}
    </div>
  {/snippet}
</Labelled>

<style>
  button {
    flex: 1;
    justify-content: flex-start;
    min-width: 0;
  }
</style>
