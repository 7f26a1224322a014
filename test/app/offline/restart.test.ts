import { beforeEach, expect, test, vi } from 'vitest';
import { USUAL_INPUTS } from '../../support/inputs.ts';
import { emptyBrowser, newTab } from '../../support/page.ts';

let reload;
beforeEach(() => {
  vi.unstubAllGlobals();
  emptyBrowser();
  reload = vi.fn();
  vi.stubGlobal('location', { reload });
});

async function started() {
  const tab = {
    ...(await newTab()),
    ...(await import('../../../src/app/offline/restart.ts')),
    ...(await import('../../../src/app/state/runway-file.svelte.ts')),
    ...(await import('../../../src/app/state/procedure-file.svelte.ts')),
    ...(await import('../../../src/app/state/basemap.svelte.ts')),
  };
  if (!(await tab.keeper.restore())) tab.keeper.takeAsSaved();
  return tab;
}

const add = ({ workspace }, kind) => workspace.add(kind, USUAL_INPUTS[kind]);
const kindsIn = ({ workspace }) => workspace.work.entries.map(({ kind }) => kind);
const press = ({ notices }, label) =>
  notices.list
    .flatMap(({ actions = [] }) => actions)
    .findLast((action) => action.label === label)
    .run();

test('an update saves the last edit, and one made while it is under way', async () => {
  const tab = await started();
  await add(tab, 'ring');
  await tab.restart(() => add(tab, 'radar'));
  expect([reload.mock.calls.length, kindsIn(await started())]).toEqual([1, ['ring', 'radar']]);
});

test('an update is refused while the work cannot be stored', async () => {
  const tab = await started();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('The quota is used up.', 'QuotaExceededError');
  });
  const takeOver = vi.fn();
  await add(tab, 'ring');
  await tab.restart(takeOver);
  expect([takeOver.mock.calls, reload.mock.calls, tab.notices.list.at(-1).text]).toEqual([
    [],
    [],
    expect.stringMatching(/not updated.*would be lost/),
  ]);

  put.mockRestore();
  await press(tab, 'Try again');
  expect([takeOver.mock.calls.length, reload.mock.calls.length, kindsIn(await started())]).toEqual([
    1,
    1,
    ['ring'],
  ]);
});

test('an update names the files that it would close, and asks first', async () => {
  const tab = await started();
  tab.ownRunways.file = { name: 'runways.csv', bytes: new Uint8Array() };
  vi.stubGlobal('localStorage', {
    getItem: (key) => (key === tab.BASEMAP_KEY ? '{"fileName":"alps.pmtiles"}' : null),
  });
  tab.ownProcedures.loaded = new tab.ProcedureFile({ name: 'FAACIFP18', bytes: new Uint8Array() }, []);
  tab.basemaps.credit = 'Alps';
  await tab.restart(vi.fn());
  expect([reload.mock.calls, tab.notices.list.at(-1).text]).toEqual([
    [],
    expect.stringContaining('runways.csv and FAACIFP18 and alps.pmtiles'),
  ]);
  await press(tab, 'Update anyway');
  expect(reload).toHaveBeenCalledOnce();
});

test("an update keeps this tab's work though another has gone on from it, and keeps the other's too", async () => {
  const tab = await started();
  await add(tab, 'ring');
  await tab.keeper.save();
  const other = await started();
  other.workspace.remove(other.workspace.selectedId);
  await add(other, 'radar');
  await other.keeper.save();

  await tab.restart(vi.fn());
  const next = await started();
  expect([kindsIn(next), (await next.keeper.recent()).map(({ title }) => title)]).toEqual([
    ['ring'],
    [expect.stringMatching(/^Radar/)],
  ]);
});
