// Adds an example to the work. All analyses share one Earth, so the user is asked before an example changes theirs.
import { check } from '../../engine/input/check.ts';
import type { ScenarioEntry } from '../../scenario/scenario.ts';
import { earthPhrase } from '../../text/earth-names.ts';
import { notices } from '../state/notices.svelte.ts';
import { renameSources } from '../state/scenario-entries.ts';
import { ui } from '../state/ui.svelte.ts';
import type { Entry, Work } from '../state/entry.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { EXAMPLES, type Example } from './examples.ts';

export type EarthSetting = Pick<Work, 'earth' | 'compare'>;

function listLayers({ kind, input, uses, title, sources = [] }: Example): ScenarioEntry[] {
  return [...sources, { kind, input, uses, name: title }];
}

/** Compares content, so that an example is still recognised after a reload. */
function isUntouchedExample({ kind, name, input, analysis }: Entry): boolean {
  return Object.values(EXAMPLES)
    .flat()
    .flatMap(listLayers)
    .some(
      (layer) =>
        layer.name === name &&
        layer.kind === kind &&
        JSON.stringify(check(analysis.schema, layer.input)) === JSON.stringify(input),
    );
}

export function ownEntries(): Entry[] {
  return workspace.work.entries.filter((entry) => entry !== workspace.sample && !isUntouchedExample(entry));
}

/** What the example names, and the user's choice where it names nothing. */
export function settingFor({ earth, compare }: Example): EarthSetting {
  return { earth: earth ?? workspace.work.earth, compare: compare ?? workspace.work.compare };
}

export function describeSetting({ earth, compare }: EarthSetting): string {
  return compare ? `${earth} compared with ${compare}` : earth;
}

async function add(example: Example, settings: Partial<Work>): Promise<void> {
  const [entries, ids]: [Entry[], Map<string | undefined, string>] = [[], new Map()];
  for (const layer of listLayers(example)) {
    entries.push(await workspace.entryOf({ ...layer, uses: renameSources(layer.uses, ids) }));
    ids.set(layer.id, entries.at(-1)!.id);
  }
  notices.dismiss('earth');
  ui.move = { type: 'entry', id: workspace.append(entries.at(-1)!, settings, entries.slice(0, -1)).id };
}

export async function openOnItsEarth(example: Example, setting = settingFor(example)): Promise<void> {
  const changesEarth = setting.earth !== workspace.work.earth;
  await add(example, { ...setting, units: example.units ?? workspace.work.units });
  if (!changesEarth) return;
  const scope = workspace.work.entries.length > 1 ? ', for every analysis' : '';
  notices.show({
    topic: 'earth',
    text: `The Earth model is now ${earthPhrase(setting.earth)}, as in the example’s source${scope}.`,
  });
}

export async function openOnUsersEarth(example: Example): Promise<void> {
  const [setting, { earth }] = [settingFor(example), workspace.work];
  await add(example, {});
  if (setting.earth === earth) return;
  notices.show({
    topic: 'earth',
    text: `“${example.title}” is on ${earth}, so its figures may differ from its source’s, which are on ${setting.earth}.`,
    actions: [
      { label: `Switch all to ${setting.earth}`, run: () => workspace.change({ earth: setting.earth }) },
    ],
  });
}

/** `ask` is given an example that would change the Earth or the comparison of the user's own analyses. */
export function exampleMenu(
  ask: (example: Example) => void,
): Record<string, { label: string; aside: string | undefined; run(): Promise<void> }[]> {
  async function open(example: Example): Promise<void> {
    const { earth, compare } = settingFor(example);
    if (ownEntries().length === 0) await openOnItsEarth(example, { earth, compare: example.compare });
    else if (earth === workspace.work.earth && compare === workspace.work.compare) await add(example, {});
    else ask(example);
  }
  return Object.fromEntries(
    Object.entries(EXAMPLES).map(([job, list]) => [
      job,
      list.map((example) => ({ label: example.title, aside: example.source, run: () => open(example) })),
    ]),
  );
}
