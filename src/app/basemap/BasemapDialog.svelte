<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { messageOf } from '../../base/input-error.ts';
  import TextInput from '../fields/TextInput.svelte';
  import Modal from '../widgets/Modal.svelte';
  import type { Choice } from './open.ts';
  import type { Remembered } from './remembered.ts';

  interface Props {
    last: Remembered | undefined;
    /** Undefined chooses the offline map. It resolves with whether the choice was applied. */
    onchoose: (choice: Choice | undefined, cancel: AbortSignal) => Promise<boolean>;
    onclose: () => void;
  }
  let { last, onchoose, onclose }: Props = $props();

  let address = $state(untrack(() => last?.address ?? ''));
  let credit = $state(untrack(() => last?.credit ?? ''));
  let error = $state<string>();
  /** The choice that is being opened. */
  let pending = $state.raw<{ origin: string | File | undefined }>();
  /** Another address can be given without waiting for a slow one. */
  const isOpening = $derived(pending?.origin === address || pending?.origin instanceof File);
  let chooser: HTMLInputElement;

  const closing = new AbortController();
  onDestroy(() => closing.abort());

  async function choose(origin: string | File | undefined): Promise<void> {
    const mine = { origin };
    [pending, error] = [mine, undefined];
    try {
      if (await onchoose(origin === undefined ? undefined : { origin, credit }, closing.signal)) onclose();
    } catch (failure) {
      error = messageOf(failure);
    }
    if (pending === mine) pending = undefined;
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void choose(address);
  }

  function onchange(): void {
    const file = chooser.files?.[0];
    if (file) void choose(file);
    // The same file can then be chosen again.
    chooser.value = '';
  }
</script>

<Modal title="Your own basemap" widthPx={480} {onclose}>
  <form class="stack" aria-busy={pending !== undefined} {onsubmit}>
    <TextInput
      label="Address of a style, tiles or a PMTiles file"
      {error}
      inputmode="url"
      autocomplete="off"
      spellcheck="false"
      bind:value={address}
    />
    <ul class="soft">
      <li>https://example.com/style.json</li>
      <li>{'https://{s}.example.com/{z}/{x}/{y}.png'}</li>
      <li>https://example.com/alps.pmtiles</li>
    </ul>
    <TextInput
      label="Credit, if the map gives none"
      maxlength={300}
      placeholder="© OpenStreetMap contributors"
      bind:value={credit}
    />
    <div class="row">
      <button class="primary" disabled={isOpening || !address.trim()}>
        {isOpening ? 'Opening…' : 'Show it'}
      </button>
      <button type="button" onclick={() => chooser.click()}>PMTiles file…</button>
      {#if last}<button type="button" onclick={() => choose(undefined)}>Use the offline map</button>{/if}
      <button type="button" class="quiet" onclick={onclose}>Cancel</button>
    </div>
    <p class="soft">
      {#if last?.fileName}The last one was the file {last.fileName}.{/if}
      The address stays in this browser, and never goes into a link or a scenario. A file is read where it lies.
    </p>
    <input bind:this={chooser} type="file" accept=".pmtiles" hidden {onchange} />
  </form>
</Modal>

<style>
  ul {
    margin-top: -4px;
    padding-left: 9px;
  }
</style>
