<script lang="ts">
  import { sentenceOf } from '../../base/input-error.ts';
  import Select from '../fields/Select.svelte';
  import TextInput from '../fields/TextInput.svelte';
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
    <TextInput label="Title" placeholder="The layers’ names" bind:value={title} />
    <Select label="Page" bind:value={form} options={FORMS} />
    {#if form === 'svg' || form === 'png'}
      <Select label="Paper" bind:value={size} options={PAPERS} />
    {/if}
    {#if form !== 'report'}
      <Select label="The map shows" bind:value={framing} options={FRAMINGS.slice(ui.sampleView ? 0 : 1)} />
      {#if framing === 'named'}
        <TextInput
          label="Place, country, state, layer, or west,south,east,north"
          required
          bind:value={named}
        />
      {/if}
    {/if}
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    <button type="submit" class="primary" disabled={isSaving}>{isSaving ? 'Drawing…' : 'Save'}</button>
  </form>
</Modal>
