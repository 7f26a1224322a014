<script lang="ts" generics="Value extends string">
  import { sentenceOf } from '../../base/input-error.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    value: Value;
    /** A value alone is its own title. */
    options: readonly (Value | readonly [value: Value, title: string])[];
    /** It may throw. Without it, bind `value`. */
    onchange?: (value: Value) => unknown;
    explanation?: string | undefined;
    isLabelHidden?: boolean;
    /** The path of the field that it edits, so that it can show an error that names that field. */
    path?: string;
  }
  let { label, value = $bindable(), options, onchange, explanation, isLabelHidden, path }: Props = $props();

  const id = $props.id();
  let error = $state<string>();

  // The list has gone back to its value, so its error is out of date once anything changes.
  $effect(() => {
    void workspace.work;
    error = undefined;
  });

  async function choose(select: HTMLSelectElement): Promise<void> {
    error = undefined;
    try {
      if (onchange) await onchange(select.value as Value);
      else value = select.value as Value;
    } catch (thrown) {
      error = sentenceOf(thrown);
    }
    select.value = value;
  }
</script>

<Labelled {id} {path} {label} {explanation} {error} {isLabelHidden}>
  {#snippet control(attributes)}
    <select {...attributes} {value} onchange={(event) => choose(event.currentTarget)}>
      {#each options as each, index (index)}
        {@const [option, title] = typeof each === 'string' ? [each, each] : each}
        <option value={option}>{title}</option>
      {/each}
    </select>
  {/snippet}
</Labelled>
