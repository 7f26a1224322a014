<!-- Plain text for a dialog. Unlike `TextField`, it edits nothing in the work. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Labelled from './Labelled.svelte';

  type Props = { label: string; value: string; error?: string | undefined } & HTMLInputAttributes;

  let { label, value = $bindable(), error, ...rest }: Props = $props();

  const id = $props.id();
</script>

<Labelled {id} {label} {error}>
  {#snippet control(attributes)}<input {...attributes} {...rest} type="text" bind:value />{/snippet}
</Labelled>
