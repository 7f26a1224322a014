<script lang="ts">
  import { sentenceOf } from '../../base/input-error.ts';
  import Labelled from '../fields/Labelled.svelte';
  import Select from '../fields/Select.svelte';
  import { exportPage, type PageForm } from '../files/export.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Modal from '../widgets/Modal.svelte';

  const FORMS: [PageForm, string][] = [
    ['brief', 'A report of one page'],
    ['report', 'The full report'],
    ['svg', 'A map sheet, as SVG'],
    ['png', 'A map sheet, as PNG at 300 dpi'],
  ];
  const PAPERS = ['A4', 'A3', 'Letter', 'Tabloid'].flatMap((name) =>
    ['landscape', 'portrait'].map((turn) => [`${name} ${turn}`, `${name}, ${turn}`] as const),
  );
  const FRAMINGS = [
    ['view', 'The present view'],
    ['results', 'The results'],
    ['named', 'A place, an area or a box'],
  ] as const;

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  let form = $state<PageForm>('brief');
  let title = $state('');
  let size = $state('A4 landscape');
  let framing = $state<(typeof FRAMINGS)[number][0]>(ui.sampleView ? 'view' : 'results');
  let named = $state('');
  let isSaving = $state(false);
  let error = $state<string>();

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [isSaving, error] = [true, undefined];
    try {
      const points = framing === 'view' ? ui.sampleView?.() : undefined;
      const extent = framing === 'named' ? named : points && { points, isTight: true };
      await exportPage(form, { title, size, extent });
      onclose();
    } catch (thrown) {
      error = sentenceOf(thrown);
    }
    isSaving = false;
  }
</script>

<Modal title="A page to print" widthPx={380} hasCloseButton {onclose}>
  <form class="stack" onsubmit={save}>
    <Labelled id="{id}-title" label="Title">
      {#snippet control(attributes)}
        <input {...attributes} type="text" placeholder="The layers’ names" bind:value={title} />
      {/snippet}
    </Labelled>
    <Select label="Page" value={form} options={FORMS} onchange={(value) => (form = value)} />
    {#if form === 'svg' || form === 'png'}
      <Select label="Paper" value={size} options={PAPERS} onchange={(value) => (size = value)} />
    {/if}
    {#if form !== 'report'}
      <Select
        label="The map shows"
        value={framing}
        options={FRAMINGS.slice(ui.sampleView ? 0 : 1)}
        onchange={(value) => (framing = value)}
      />
      {#if framing === 'named'}
        <Labelled id="{id}-extent" label="Place, country, state, layer, or west,south,east,north">
          {#snippet control(attributes)}<input
              {...attributes}
              type="text"
              required
              bind:value={named}
            />{/snippet}
        </Labelled>
      {/if}
    {/if}
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    <button type="submit" class="primary" disabled={isSaving}>{isSaving ? 'Drawing…' : 'Save'}</button>
  </form>
</Modal>
