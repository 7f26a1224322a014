import { readFileSync } from 'node:fs';
import { createStore, get, keys, set } from 'idb-keyval';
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
  if (!(await tab.keeper.restore())) tab.keeper.takeAsSaved();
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

test('a long list is stored once, apart from the work, and comes back whole, as the latest work and as earlier work', async () => {
  const places = Array.from({ length: 20_000 }, (_, index) => ({
    lat: index / 300,
    lon: 1 / (index + 1),
    properties: { site: `Zürich ${index}`, dishM: index % 2 ? null : 2.4 },
  }));
  const first = await started();
  await first.workspace.add('places', { places });
  await first.keeper.save();
  first.workspace.duplicate(first.workspace.selected, 'Twin');
  await first.keeper.save();
  const contentKeys = async () => (await keys(store())).filter((key) => key.startsWith('content'));
  const stored = await get('work', store());
  expect([stored.version, JSON.stringify(stored).length < 1000, (await contentKeys()).length]).toEqual([
    2,
    true,
    1,
  ]);

  const { workspace, keeper } = await started();
  const opened = () => JSON.stringify(workspace.toScenario().analyses[0].input.places);
  expect(opened() === JSON.stringify(places)).toBe(true);
  await keeper.replace({ ...workspace.toScenario(), analyses: [] });
  await keeper.restorePrevious();
  expect(opened() === JSON.stringify(places)).toBe(true);
  for (const { id } of workspace.work.entries) workspace.remove(id);
  await keeper.save();
  expect(await contentKeys()).toEqual([]);
});

test('a store that the first release wrote opens whole', async () => {
  const scenario = await readScenario(readFileSync('test/fixtures/scenario-v1.json', 'utf8'));
  await set('work', scenario, store());
  await set('revision', '1 0.5', store());
  const { analyses } = (await started()).workspace.toScenario();
  expect(analyses.map(({ input }) => input)).toEqual(scenario.analyses.map(({ input }) => input));
});

test('work that cannot be read is left as it is', async () => {
  const newer = { format: 'sightline-scenario', version: 3, analyses: ['precious'] };
  await set('work', newer, store());
  const tab = await started();
  await addTo(tab, 'ring');
  expect([await get('work', store()), tab.keeper.isStuck, textsOf(tab)]).toEqual([
    newer,
    true,
    expect.stringMatching(/newer Sightline/),
  ]);

  await tab.notices.list[0].actions[0].run();
  expect([kindsIn(await get('work', store())), await titlesIn(tab)]).toEqual([['ring'], ['Earlier work']]);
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

const linkTo = (name) => ({
  format: 'sightline-scenario',
  version: 1,
  earth: 'wgs84',
  units: 'km',
  analyses: [{ kind: 'triangle', name, input: { altitudeM: 1, elevationDeg: 1, observerM: 0, k: 1 } }],
});
const titlesIn = async ({ keeper }) => (await keeper.recent()).map(({ title }) => title);

test('work outlasts any number of links, and comes back first', async () => {
  const tab = await started();
  await tab.workspace.add('ring', USUAL_INPUTS.ring);
  for (let count = 1; count <= 60; count++) await tab.keeper.replace(linkTo(`Link ${count}`));
  const titles = await titlesIn(tab);
  expect([titles.length, titles[0], titles.at(-1)]).toEqual([50, 'Link 59', 'Ring: 4 places']);
  await tab.keeper.restorePrevious();
  expect([kindsIn((await started()).workspace.toScenario()), (await titlesIn(tab))[0]]).toEqual([
    ['ring'],
    'Link 60',
  ]);
});

test('a second tab that only looks, or opens a link, neither stops the first nor alarms it', async () => {
  const first = await started();
  await addTo(first, 'ring');
  const second = await started();
  await second.keeper.save();
  await addTo(first, 'radar');
  await second.keeper.replace(linkTo('Link'));
  await addTo(first, 'route');
  expect([textsOf(first), kindsIn(await get('work', store())), await titlesIn(first)]).toEqual([
    '',
    ['ring', 'radar', 'route'],
    ['Link'],
  ]);
});

test('two tabs that edit in turn keep one version each', async () => {
  const first = await started();
  await addTo(first, 'ring');
  const second = await started();
  for (const kind of ['radar', 'route'])
    for (const tab of [first, second]) await addTo(tab, tab === first ? kind : 'triangle');
  expect([await titlesIn(second), await titlesIn(first), textsOf(second)]).toEqual([
    ['Ring: 4 places; Radar: 4 places; Route: 4 paths'],
    [expect.stringMatching(/^Ring: 4 places; Triangle.*; Triangle/)],
    expect.stringMatching(/Another tab/),
  ]);
});

test('what the first release kept and set aside are both in the history', async () => {
  await set('work', linkTo('Latest'), store());
  await set('revision', '1700000000000 0.5', store());
  await set('previous', linkTo('Set aside'), store());
  const tab = await started();
  await tab.keeper.replace(linkTo('Link'));
  const recent = await tab.keeper.recent();
  expect(recent).toMatchObject([{ title: 'Latest', timeMs: 1.7e12 }, { title: 'Set aside' }]);
  await tab.keeper.reopen(recent[1]);
  expect([tab.workspace.work.entries[0].name, textsOf(tab)]).toEqual(['Set aside', '']);
});

test('an undo after going back to one’s own work leaves that work in the history', async () => {
  const tab = await started();
  await addTo(tab, 'route');
  await tab.keeper.replace(linkTo('Link'), true);
  await tab.keeper.restorePrevious();
  tab.workspace.undo();
  await tab.keeper.save();
  const reloaded = await started();
  expect([reloaded.workspace.work.entries[0].name, await titlesIn(reloaded), textsOf(tab)]).toEqual([
    'Link',
    ['Route: 4 paths'],
    '',
  ]);
});

test('an analysis that was undone is in the history once, though redo is gone', async () => {
  const tab = await started();
  for (const kind of ['ring', 'route']) await addTo(tab, kind);
  for (let presses = 0; presses < 3; presses++) {
    tab.workspace.undo();
    await tab.keeper.save();
  }
  expect(await titlesIn(await started())).toEqual(['Ring: 4 places; Route: 4 paths']);
});

test('one’s own work comes back before a link that was changed, until an analysis is added to that', async () => {
  const tab = await started();
  await addTo(tab, 'route');
  await tab.keeper.replace(linkTo('First'), true);
  tab.workspace.change({ units: 'nm' });
  await tab.keeper.replace(linkTo('Second'), true);
  await tab.keeper.restorePrevious();
  expect([kindsIn(tab.workspace.toScenario()), await titlesIn(tab)]).toEqual([
    ['route'],
    ['Second', 'First'],
  ]);

  await tab.keeper.replace(linkTo('Third'), true);
  await addTo(tab, 'ring');
  await tab.keeper.replace(linkTo('Fourth'), true);
  await tab.keeper.restorePrevious();
  expect(kindsIn(tab.workspace.toScenario())).toEqual(['triangle', 'ring']);
});
