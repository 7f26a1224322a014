<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { messageOf } from '../../base/input-error.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { keeper } from '../state/storage.ts';
  import { forget, readHistory, type Version } from '../state/work-store.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Modal from '../widgets/Modal.svelte';

  const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  let { onclose }: { onclose: () => void } = $props();

  /** A version that is not in the history is the latest work of another tab, which is still using it. */
  async function load(): Promise<{ version: Version; isInUse: boolean }[]> {
    const [recent, history] = [await keeper.recent(), await readHistory()];
    return recent.map((version) => ({
      version,
      isInUse: !history.some(({ revision }) => revision === version.revision),
    }));
  }

  let listed = $state.raw(load());
  let toDelete = $state.raw<Version>();

  function reopen(version: Version): void {
    onclose();
    void notices.attempt(() => keeper.reopen(version));
  }

  const remove = ({ revision }: Version): void => void (listed = forget(revision).then(load));
</script>

<Modal title="Recent work" widthPx={520} hasCloseButton {onclose}>
  {#await listed then items}
    <p class="soft">
      {items.length > 0
        ? 'Opening one of these puts your present work in this list.'
        : 'Nothing yet. Your work comes here when a link or a scenario takes its place.'}
    </p>
    <ul>
      {#each items as { version, isInUse } (version.revision)}
        <li class="inline">
          <button class="quiet open" onclick={() => reopen(version)}>
            <strong class="clipped">{version.title}</strong>
            <span class="soft">
              {version.timeMs ? TIME.format(version.timeMs) : 'Set aside earlier'}{version.isEdited
                ? ''
                : ', opened and not edited'}{isInUse ? ', in another tab' : ''}
            </span>
          </button>
          {#if toDelete === version}
            <button onclick={() => remove(version)}>Delete for good</button>
          {:else if !isInUse}
            <IconButton label="Delete {version.title}" icon={Trash2} onclick={() => (toDelete = version)} />
          {/if}
        </li>
      {/each}
    </ul>
  {:catch error}
    <p class="error" role="alert">The browser’s storage cannot be read ({messageOf(error)}).</p>
  {/await}
</Modal>

<style>
  li {
    border-top: 1px solid var(--line);
  }
  .open {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding: 6px 4px;
    text-align: left;
  }
  strong {
    font-weight: 600;
  }
</style>
