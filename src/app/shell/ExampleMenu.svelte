<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Menu from '../widgets/Menu.svelte';
  import { EXAMPLES, type Example } from './examples.ts';

  /** An example joins the work. Its Earth applies to every analysis, so a change of Earth is announced. */
  async function openExample({
    title,
    kind,
    input,
    earth = workspace.work.earth,
    compare,
    units = workspace.work.units,
  }: Example): Promise<void> {
    const changesEarth = earth !== workspace.work.earth;
    const entry = await workspace.entryOf({ kind, input, name: title });
    ui.move = { type: 'entry', id: workspace.append(entry, { earth, compare, units }).id };
    if (changesEarth)
      notices.show({ topic: 'earth', text: `The Earth model is now ${earth}, as in the example’s source.` });
  }

  const examples = Object.fromEntries(
    Object.entries(EXAMPLES).map(([source, list]) => [
      source,
      list.map((example) => ({ label: example.title, run: () => openExample(example) })),
    ]),
  );
</script>

<Menu label="Examples" icon={BookOpen} groups={examples} />
