<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../text/display.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { titleOf } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Modal from '../widgets/Modal.svelte';
  import type { Example } from './examples.ts';
  import {
    describeSetting,
    openOnItsEarth,
    openOnUsersEarth,
    ownEntries,
    settingFor,
  } from './open-example.ts';

  let { example, onclose }: { example: Example; onclose: () => void } = $props();

  const asked = untrack(() => example);
  const [mine, its] = [workspace.work, settingFor(asked)];
  const [first, ...others] = ownEntries();
  const isSameEarth = its.earth === mine.earth;

  function answer(open: (example: Example) => Promise<void>): void {
    onclose();
    void notices.attempt(() => open(asked));
  }
</script>

<Modal title="Which Earth?" widthPx={420} {onclose}>
  <p>
    “{asked.title}” uses <strong>{describeSetting(its)}</strong>. Your work uses
    <strong>{describeSetting(mine)}</strong>, and all analyses share that choice.
  </p>
  <p class="soft">
    {isSameEarth
      ? 'If you keep yours, the example opens without its comparison.'
      : 'If you keep yours, the example’s figures may differ from its source’s.'}
    If you switch, “{titleOf(first!)}”{others.length > 0 ? ` and ${counted(others.length, 'other')}` : ''} will
    change too.
  </p>
  <div class="row">
    <button class="primary" onclick={() => answer(openOnUsersEarth)}>Keep mine</button>
    <button onclick={() => answer(openOnItsEarth)}>Switch everything</button>
    <button onclick={onclose}>Cancel</button>
  </div>
</Modal>
