<script lang="ts">
  import { messageOf } from '../../../base/input-error.ts';
  import type { PublishedApproach } from '../../../procedures/approach-input.ts';
  import Select from '../../fields/Select.svelte';
  import { inputOf } from '../../files/procedures.ts';
  import { ownProcedures } from '../../state/procedure-file.svelte.ts';

  interface Props {
    code: string | undefined;
    /** Of the present approach, or of its runway. */
    name: string;
    take: (approach: PublishedApproach) => void;
  }
  let { code, name, take }: Props = $props();

  const { loaded } = $derived(ownProcedures);
  const listing = $derived(loaded?.has(code) ? loaded.approachesAt(code) : undefined);
</script>

{#if listing}
  {#await listing}
    <p class="soft" aria-busy="true">Reading {code}…</p>
  {:then approaches}
    {@const isListed = approaches.some((each) => each.name === name)}
    <Select
      label="Procedure"
      value={name}
      options={[
        ...(isListed ? [] : [[name, 'Choose…'] as const]),
        ...approaches.map((each) => [each.name, each.title] as const),
      ]}
      onchange={(chosen) => take(inputOf(approaches.find((each) => each.name === chosen)!))}
    />
  {:catch error}
    <p class="error note" role="alert">{messageOf(error)}</p>
  {/await}
{/if}
