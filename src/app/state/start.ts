import type { Values } from '../../engine/input/field.ts';
import { warningsOf, type Scenario, type ScenarioEntry } from '../../scenario/scenario.ts';
import { notices } from './notices.svelte.ts';
import { keeper } from './storage.ts';
import { ui } from './ui.svelte.ts';
import { workspace } from './workspace.svelte.ts';

/** What a first visit shows. With the list on, it has lines of sight to named satellites wherever it is moved. */
const SAMPLE = {
  kind: 'station',
  input: {
    places: [{ name: 'Madrid', lat: 40.4165, lon: -3.7026 }],
    maskDeg: 5,
    satellites: [{ name: 'Astra 1P', lon: 19.2 }],
    wellKnown: true,
  },
} satisfies ScenarioEntry;

/** The sample's satellite suits Madrid, and the user never chose it. So it goes when the station does. */
function amendSampleEdit({ places, satellites }: Values, patch: Values): object {
  const given: Values = workspace.sample!.input;
  const isAsGiven = JSON.stringify([places, satellites]) === JSON.stringify([given.places, given.satellites]);
  const isMoved = Array.isArray(patch.places) && patch.places.length === 1;
  return isMoved && isAsGiven ? { satellites: [], ...patch } : patch;
}

/** Opens a scenario in place of the present work, which can be had back even after a reload. */
export async function replaceWork(scenario: Scenario, source: string, isBorrowed = false): Promise<void> {
  const hadWork = workspace.work.entries.some((entry) => entry !== workspace.sample);
  await keeper.replace(scenario, isBorrowed);
  // The sender may have selected an analysis without moving the map to it.
  const id = scenario.selection && workspace.answering?.id;
  if (id && scenario.view)
    ui.move = { type: 'view', view: scenario.view, next: { type: 'reveal', id, unless: 'some' } };

  const details = warningsOf(scenario);
  if (details.length > 0) notices.show({ topic: 'unused', text: `Some of ${source} is not used.`, details });
  if (hadWork)
    notices.show({
      topic: 'opened',
      text: `Opened ${source} in place of your work.`,
      // If the store is off, only the undo history still has the work.
      actions: [
        {
          label: 'Back to my work',
          run: () => (keeper.isStuck ? workspace.undo() : keeper.restorePrevious()),
        },
      ],
    });
}

/** The address is cleared afterwards, so that a reload keeps later edits. */
export async function followLink(): Promise<void> {
  const fragment = location.hash;
  if (!fragment.startsWith('#s=')) return;
  await notices.attempt(async () => {
    // If this cannot be loaded, the link stays in the address for the reload.
    const { readLink } = await import('../../scenario/scenario-file.ts');
    history.replaceState(null, '', location.pathname + location.search);
    await replaceWork(await readLink(fragment), 'the link', true);
  });
}

/** Stored work, then a link over it, or else something to look at. */
export async function start(): Promise<void> {
  const hasStored = await keeper.restore();
  if (!hasStored) keeper.takeAsSaved();
  workspace.past = [];
  await followLink();
  if (hasStored || workspace.past.length > 0) return;
  workspace.sample = await workspace.add(SAMPLE.kind, {
    ...SAMPLE.input,
    time: new Date().toISOString().slice(0, 10),
  });
  workspace.amendSampleEdit = amendSampleEdit;
  workspace.past = [];
  keeper.takeAsSaved();
}
