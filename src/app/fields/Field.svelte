<script lang="ts" generics="Value">
  import type { Notation } from '../../text/notations.ts';
  import Check from '../widgets/Check.svelte';
  import type { Bound } from './bound.ts';
  import Select from './Select.svelte';
  import TextField from './TextField.svelte';

  /** The control for a declared field. Its label, help, notation and choices all come from the declaration. */
  interface Props {
    of: Bound<Value>;
    /** Where the panel can say better what an empty field means. */
    placeholder?: string | undefined;
    /** For a field in a grid whose heading says what it is. */
    hiddenLabel?: string;
    /** Lets a choice be left empty, under this title. */
    none?: string;
    /** For a choice among things that only the panel knows, such as a file's columns. */
    options?: readonly string[];
    onchange?: Bound<Value>['set'];
  }
  let { of: bound, placeholder, hiddenLabel, none, options, onchange }: Props = $props();

  const { path, field, value } = $derived(bound);
  const set = $derived(onchange ?? bound.set);
  const shared = $derived({ label: hiddenLabel ?? field.label, explanation: field.explanation });
</script>

{#if field.choices || options}
  <Select
    {...shared}
    path={none && path}
    value={String(value ?? '')}
    options={[...(none ? [['', none] as const] : []), ...(options ?? Object.entries(field.choices!))]}
    onchange={(choice) => set((choice || undefined) as Value)}
  />
{:else if field.notation}
  <TextField
    {...shared}
    {path}
    {value}
    notation={field.notation as Notation<Value>}
    placeholder={placeholder ?? field.whenAbsent ?? field.example}
    isLabelHidden={hiddenLabel !== undefined}
    onchange={set}
  />
{:else}
  <Check {...shared} checked={Boolean(value)} onchange={(isOn) => set(isOn as Value)} />
{/if}
