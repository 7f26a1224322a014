<script lang="ts">
  import { untrack } from 'svelte';
  import type { LengthUnit } from '../../geodesy/lengths.ts';
  import Select from '../fields/Select.svelte';
  import type { Question } from '../files/open.svelte.ts';
  import Modal from '../widgets/Modal.svelte';

  let { question }: { question: Question } = $props();

  const { fileName, message, preview, about, answer } = untrack(() => question);
  const { header, rows, suggested } = preview;
  const columns = header.map((heading) => [heading, heading] as const);
  let latColumn = $state(suggested.latColumn ?? '');
  let lonColumn = $state(suggested.lonColumn ?? '');
  let heightColumn = $state(suggested.heightColumn ?? '');
  const chosen = $derived(about === 'position' ? [latColumn, lonColumn] : [heightColumn]);
  const withUnit = (heightUnit: LengthUnit): void => answer({ heightColumn, heightUnit });
</script>

<Modal label="Reading {fileName}" onclose={() => answer(undefined)}>
  <div class="stack">
    <h2>Reading {fileName}</h2>
    <p>{message}</p>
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
    {#if about === 'position'}
      <div class="pair">
        <Select
          label="Latitude column"
          value={latColumn}
          options={[['', 'Choose…'], ...columns]}
          onchange={(choice) => (latColumn = choice)}
        />
        <Select
          label="Longitude column"
          value={lonColumn}
          options={[['', 'Choose…'], ...columns]}
          onchange={(choice) => (lonColumn = choice)}
        />
      </div>
      <div class="row">
        <button
          class="primary"
          disabled={!latColumn || !lonColumn || latColumn === lonColumn}
          onclick={() => answer({ latColumn, lonColumn })}
        >
          Load
        </button>
        <button onclick={() => answer(undefined)}>Cancel</button>
      </div>
    {:else}
      <Select
        label="Height column"
        value={heightColumn}
        options={columns}
        onchange={(choice) => (heightColumn = choice)}
      />
      <div class="row">
        <button onclick={() => withUnit('m')}>Metres</button>
        <button onclick={() => withUnit('ft')}>Feet</button>
        <button onclick={() => answer({ heightColumn: '' })}>Leave heights out</button>
        <button onclick={() => answer(undefined)}>Cancel</button>
      </div>
    {/if}
  </div>
</Modal>

<style>
  .stack {
    width: min(680px, 100vw - 56px);
  }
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
