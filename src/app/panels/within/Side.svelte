<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import X from '@lucide/svelte/icons/x';
  import type { Values } from '../../../engine/input/field.ts';
  import { loadBuiltIns } from '../../../scenario/built-in-sources.ts';
  import type { Reference } from '../../../scenario/references.ts';
  import { counted } from '../../../text/display.ts';
  import { regionOptions } from '../../fields/built-in-options.ts';
  import Combobox from '../../fields/Combobox.svelte';
  import Sources from '../../fields/Sources.svelte';
  import { openFiles, pickFiles } from '../../files/open.svelte.ts';
  import { linkLoaded } from '../../state/actions.ts';
  import { asStored } from '../../state/entry.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import IconButton from '../../widgets/IconButton.svelte';

  /** Chooses one side of a `within`: its members, or its areas. */
  let { id, key, heading }: { id: string; key: 'members' | 'areas'; heading: string } = $props();

  const entry = $derived(workspace.find(id));
  const own = $derived(entry ? ((asStored(entry).input as Values)[key] as unknown[]) : []);

  async function use(reference: Reference): Promise<void> {
    await loadBuiltIns([reference.layer]);
    workspace.setReferences(id, key, [...(entry!.uses?.[key] ?? []), reference]);
  }

  function load(): void {
    pickFiles(true, (files) =>
      openFiles(files, (file) => void notices.attempt(() => linkLoaded(key, file, files[0]!.name))),
    );
  }

  const dropOwn = (): void => workspace.update(id, { input: { ...asStored(entry!).input, [key]: [] } });
</script>

<div class="stack tight" role="group" aria-label={heading}>
  <h3 class="soft">{heading}</h3>
  {#if own.length > 0}
    <p class="inline">
      <span>{counted(own.length, key.slice(0, -1))} of its own</span>
      <IconButton label="Remove its own {key}" icon={X} onclick={dropOwn} />
    </p>
  {/if}
  <Sources {key} isOffered />
  <div class="inline">
    <Combobox
      label="Add a country or a state to the {key}"
      isLabelHidden
      isFinder
      placeholder="Add a country or a US state"
      suggest={(text) => regionOptions(text, use)}
    />
    <IconButton label="Load {key} from a file" icon={FolderOpen} onclick={load} />
  </div>
</div>

<style>
  h3 {
    font-size: 0.9rem;
    font-weight: 400;
  }
  span {
    flex: 1;
  }
</style>
