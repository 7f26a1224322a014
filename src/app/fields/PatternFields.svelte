<script lang="ts">
  import { withLimit, withPattern, type PatternInput } from '../../analyses/shared/pattern/pattern-fields.ts';
  import { LIMIT_TITLES, type LimitName } from '../../antenna/pattern/names.ts';
  import { chooseSource } from '../files/open.svelte.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import Fold from '../widgets/Fold.svelte';
  import type { BoundFields } from './bound.ts';
  import Field from './Field.svelte';
  import FileField from './FileField.svelte';
  import Select from './Select.svelte';

  interface Props {
    id: string;
    input: PatternInput;
    fields: BoundFields<PatternInput>;
    set(patch: PatternInput): void;
  }
  let { id, input, fields, set }: Props = $props();

  const { pattern, limit = 's580' } = $derived(input);
  const isOwn = $derived(typeof limit === 'object');
  const limitsGain = $derived(limit === 's580' || limit === 's465' || limit === 'fcc-25.209');
  const limits = $derived<[string, string][]>([
    ...Object.entries(LIMIT_TITLES),
    ...(typeof limit === 'object' ? [['own', limit.name] satisfies [string, string]] : []),
    ['open', 'My own table…'],
  ]);
  const file = $derived({
    ...fields.pattern,
    value:
      typeof pattern === 'string'
        ? { name: fields.pattern.field.choices![pattern]!, bytes: new Uint8Array() }
        : pattern,
  });
  /** The fields about the file come into view when the answer waits on one of them. */
  const isAsked = $derived(
    ['gains', 'peakGainDbi', 'polarisation', 'patternSet'].includes(outcomes.get(id)?.error?.path ?? ''),
  );

  const setLimit = (next: PatternInput['limit']): void => set(withLimit(next));

  function chooseLimit(choice: string): void {
    if (choice === 'open') chooseSource(setLimit);
    else if (choice !== 'own') setLimit(choice as LimitName);
  }
</script>

<FileField of={file} onchange={(chosen) => set(withPattern(chosen))} />
{#if pattern}
  {#if typeof pattern === 'object'}
    <Fold
      title="How to read the file"
      isInUse={isAsked ||
        Boolean(
          input.gains ?? input.peakGainDbi ?? input.polarisation ?? input.patternSet ?? input.isSymmetric,
        )}
    >
      <Field
        of={fields.gains}
        none="As the file says"
        onchange={(gains) => set({ gains, ...(gains !== 'relative' && { peakGainDbi: undefined }) })}
      />
      {#if input.gains !== 'absolute'}<Field of={fields.peakGainDbi} placeholder="for relative gains" />{/if}
      <div class="pair">
        <Field of={fields.polarisation} none="The file’s main one" />
        <Field of={fields.patternSet} />
      </div>
      <Field of={fields.isSymmetric} />
    </Fold>
  {/if}
  <Select
    label={fields.limit.field.label}
    explanation={fields.limit.field.explanation}
    path="limit"
    value={isOwn ? 'own' : String(limit)}
    options={limits}
    onchange={chooseLimit}
  />
  <div class="pair">
    {#if limit === 's580' || limit === 's465'}<Field of={fields.dishM} placeholder="as in 1.2 m" />{/if}
    {#if !isOwn}<Field of={fields.frequencyHz} placeholder="as in 14.25 GHz" />{/if}
    {#if !limitsGain}<Field of={fields.densityDbw} />{/if}
    <Field of={fields.cutDeg} />
  </div>
  {#if limit === 'fcc-25.218'}<Field of={fields.isAnalog} />{/if}
  {#if isOwn}<Field of={fields.isEverywhere} />{/if}
{:else if typeof limit === 'object'}
  <FileField of={{ ...fields.limit, value: limit }} onchange={setLimit} />
  <p class="soft">The limit waits for a pattern to judge.</p>
{/if}
