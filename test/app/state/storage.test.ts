import { readFileSync } from 'node:fs';
import { createStore, get, set } from 'idb-keyval';
import { beforeEach, expect, test, vi } from 'vitest';
import { readScenario } from '../../../src/index.ts';
import { USUAL_INPUTS } from '../../support/inputs.ts';
import { emptyBrowser, newTab } from '../../support/page.ts';

beforeEach(emptyBrowser);

const store = () => createStore('sightline', 'work');
const kindsIn = (scenario) => scenario.analyses.map(({ kind }) => kind);
const textsOf = ({ notices }) => notices.list.map(({ text }) => text).join();

async function started() {
  const tab = await newTab();
  const stored = await tab.keeper.load();
  if (stored) await tab.workspace.open(stored);
  return tab;
}

async function addTo({ workspace, keeper }, kind) {
  await workspace.add(kind, USUAL_INPUTS[kind]);
  await keeper.save();
}

test('work comes back in the next visit, with its columns', async () => {
  const first = await started();
  await addTo(first, 'station');
  const { workspace } = await started();
  expect(workspace.toScenario()).toEqual(first.workspace.toScenario());
  expect(workspace.toScenario().analyses[0].input.places[1].properties).toEqual({ callsign: 'E2' });
});

test('a store that the first release wrote opens whole', async () => {
  const scenario = await readScenario(readFileSync('test/fixtures/scenario-v1.json', 'utf8'));
  await set('work', scenario, store());
  await set('revision', '1 0.5', store());
  const { analyses } = (await started()).workspace.toScenario();
  expect(analyses.map(({ input }) => input)).toEqual(scenario.analyses.map(({ input }) => input));
});

test('work that cannot be read is left as it is', async () => {
  const newer = { format: 'sightline-scenario', version: 2, analyses: ['precious'] };
  await set('work', newer, store());
  const tab = await started();
  await addTo(tab, 'ring');
  expect([await get('work', store()), tab.keeper.isStuck, textsOf(tab)]).toEqual([
    newer,
    true,
    expect.stringMatching(/newer Sightline/),
  ]);
});

test('an edit made during a write is written too', async () => {
  const tab = await started();
  await Promise.all([addTo(tab, 'ring'), addTo(tab, 'radar')]);
  await vi.waitFor(async () => expect(kindsIn(await get('work', store())).sort()).toEqual(['radar', 'ring']));
});

test('a full store says so, and the next write mends it', async () => {
  const tab = await started();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('The quota is used up.', 'QuotaExceededError');
  });
  await addTo(tab, 'ring');
  expect([tab.keeper.isStuck, textsOf(tab)]).toEqual([true, expect.stringMatching(/not being kept/)]);
  put.mockRestore();
  await tab.keeper.save();
  expect([tab.keeper.isStuck, textsOf(tab), kindsIn(await get('work', store()))]).toEqual([
    false,
    '',
    ['ring'],
  ]);
});
