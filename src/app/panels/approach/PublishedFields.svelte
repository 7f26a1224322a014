<script lang="ts">
  import type { Input } from '../../../analyses/registry.ts';
  import { InputError, quoted } from '../../../base/input-error.ts';
  import { Airport } from '../../../procedures/airport.ts';
  import type { PublishedApproach } from '../../../procedures/approach-input.ts';
  import { transitionsOf } from '../../../procedures/procedure.ts';
  import { titleOf } from '../../../procedures/title.ts';
  import { airportOptions, approachOptions } from '../../fields/approach-options.ts';
  import Combobox from '../../fields/Combobox.svelte';
  import Field from '../../fields/Field.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import Select from '../../fields/Select.svelte';
  import type { Option } from '../../fields/suggestions.ts';
  import { ownProcedures, type ProcedureFile } from '../../state/procedure-file.svelte.ts';
  import ApproachSelect from './ApproachSelect.svelte';

  type Props = Pick<PanelProps<'approach'>, 'input' | 'fields'> & {
    moveTo: (patch: Partial<Input<'approach'>>) => void;
    take: (approach: PublishedApproach) => void;
  };
  let { input, fields, moveTo, take }: Props = $props();

  const { name, source, records } = $derived(input.procedure!);
  const [code = '', ident = ''] = $derived(name.split('/'));
  const transitions = $derived(transitionsOf(new Airport(code, records), ident));
  const { loaded } = $derived(ownProcedures);

  async function suggest(file: ProcedureFile, text: string): Promise<Option[]> {
    const approaches = await approachOptions(file, text, take);
    const options = approaches.length > 0 ? approaches : await airportOptions(file, text, take);
    if (options.length > 0) return options;
    throw new InputError(
      `${file.file.name} has no approach at ${quoted(text)}. Give an airport's code or name.`,
    );
  }
</script>

{#if loaded}
  <div class="pair">
    <Combobox label="Airport" value={code} isEager suggest={(text) => suggest(loaded, text)} />
    <ApproachSelect {code} {name} {take} />
  </div>
{:else}
  <p class="soft">{titleOf(ident)} at {code}, from {source}. Open a file of procedures to choose another.</p>
{/if}
{#if transitions.length > 0}
  <Select
    label="Transition"
    value={input.transition?.toUpperCase() ?? ''}
    options={[['', 'All'], ...transitions]}
    onchange={(transition) => moveTo({ transition: transition || undefined })}
  />
{/if}
{#if input.threshold.name?.includes('/')}
  <div class="pair unwrapped">
    <Field of={fields.thresholdM} placeholder="above sea" />
    <Field of={fields.glideDeg} />
    <Field of={fields.tchM} />
  </div>
{/if}
