<script lang="ts">
  import { untrack } from 'svelte';
  import type { LengthUnit } from '../../geodesy/lengths.ts';
  import Select from '../fields/Select.svelte';
  import TextInput from '../fields/TextInput.svelte';
  import type { Question } from '../files/open.svelte.ts';
  import Modal from '../widgets/Modal.svelte';

  let { question }: { question: Question } = $props();

  const { fileName, message, preview, about, sheets, answer } = untrack(() => question);
  const { header = [], rows = [], suggested = {} } = preview ?? {};
  let latColumn = $state(suggested.latColumn ?? '');
  let lonColumn = $state(suggested.lonColumn ?? '');
  let heightColumn = $state(suggested.heightColumn ?? '');
  let crs = $state('');
  let sheet = $state(sheets?.read ?? '');
  const chosen = $derived(about === 'height' ? [heightColumn] : [latColumn, lonColumn]);
  const isOtherSheet = $derived(about === 'sheet' || sheet !== (sheets?.read ?? ''));
  const hasColumns = $derived(!preview || (latColumn !== '' && lonColumn !== '' && latColumn !== lonColumn));
  // Other columns may hold degrees, and then no system is needed.
  const lacksCrs = $derived(
    about === 'crs' && crs.trim() === '' && (!preview || latColumn === suggested.latColumn),
  );
  const canLoad = $derived(isOtherSheet || (hasColumns && !lacksCrs));

  function load(): void {
    if (isOtherSheet) answer({ sheet });
    else
      answer({
        ...(preview && { latColumn, lonColumn }),
        ...(about === 'crs' && { crs: crs.trim() || undefined }),
      });
  }

  const withUnit = (heightUnit: LengthUnit): void => answer({ heightColumn, heightUnit });
</script>

<Modal title="Reading {fileName}" widthPx={680} onclose={() => answer(undefined)}>
  <p>{message}</p>
  {#if sheets && sheets.names.length > 1 && (!sheets.noun || about === 'sheet')}
    <Select label={sheets.noun ? 'Layer' : 'Sheet'} bind:value={sheet} options={sheets.names} />
  {/if}
  {#if preview && !isOtherSheet}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="preview" tabindex="0" role="group" aria-label="The first rows">
      <table>
        <thead>
          <tr>
            {#each header as heading, column (column)}<th class:chosen={chosen.includes(heading)}>
                {heading}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as cells, row (row)}
            <tr>
              {#each header as heading, column (column)}<td class:chosen={chosen.includes(heading)}>
                  {cells[column]}
                </td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  {#if about !== 'height' || isOtherSheet}
    {#if preview && !isOtherSheet}
      <div class="pair">
        <Select
          label={about === 'crs' ? 'Northing column' : 'Latitude column'}
          bind:value={latColumn}
          options={[['', 'Choose…'], ...header]}
        />
        <Select
          label={about === 'crs' ? 'Easting column' : 'Longitude column'}
          bind:value={lonColumn}
          options={[['', 'Choose…'], ...header]}
        />
      </div>
    {/if}
    {#if about === 'crs' && !isOtherSheet}
      <TextInput
        label="Coordinate system"
        spellcheck="false"
        placeholder="An EPSG code, or the text of a .prj"
        bind:value={crs}
        onkeyup={({ key }) => key === 'Enter' && canLoad && load()}
      />
    {/if}
    <div class="row">
      <button class="primary" disabled={!canLoad} onclick={load}> Load </button>
      <button onclick={() => answer(undefined)}>Cancel</button>
    </div>
  {:else}
    <Select label="Height column" bind:value={heightColumn} options={header} />
    <div class="row">
      <button onclick={() => withUnit('m')}>Metres</button>
      <button onclick={() => withUnit('ft')}>Feet</button>
      <button onclick={() => answer({ heightColumn: '' })}>Leave heights out</button>
      <button onclick={() => answer(undefined)}>Cancel</button>
    </div>
  {/if}
</Modal>

<style>
  .preview {
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  table {
    min-width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 3px 8px;
    text-align: left;
    white-space: nowrap;
  }
  .chosen {
    background: var(--chosen);
  }
</style>
