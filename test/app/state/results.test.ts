import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { USUAL_INPUTS } from '../../support/inputs.ts';
import { emptyBrowser, follow, startedTab } from '../../support/page.ts';
import { figureOf } from '../../support/reference.ts';

const TOKYO = { name: 'Tokyo', lat: 35.7, lon: 139.7 };
let tab, outcome;
const answer = () => tab.answerOf(tab.workspace.selected);
const run = () => [...tab.runs][0];

async function edit(patch) {
  tab.workspace.edit(tab.workspace.selectedId, patch);
  await follow(tab);
}

async function finish() {
  await run().finish();
  await follow(tab);
}

beforeEach(async () => {
  emptyBrowser();
  tab = await startedTab();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { id } = await tab.workspace.add('epfd', { ...USUAL_INPUTS.epfd, map: false });
  await follow(tab);
  outcome = tab.outcomes.get(id);
  await finish();
});
afterEach(() => vi.useRealTimers());

test('only a change of the input or of the Earth runs it again', async () => {
  tab.workspace.update(tab.workspace.selectedId, { name: 'Renamed' });
  tab.workspace.change({ units: 'nm' });
  await follow(tab);
  expect([tab.runs.size, answer().standing]).toEqual([0, 'current']);
  tab.workspace.change({ earth: 'itu' });
  await follow(tab);
  expect([tab.runs.size, answer().standing]).toEqual([1, 'pending']);
  await finish();
  expect(answer()).toMatchObject({ standing: 'current', result: { earth: 'itu' } });
});

test('the old result loses its verdict once the new run is slow', async () => {
  await edit({ dishM: 2 });
  expect(answer().result.verdict).toMatch(/limit/);
  vi.advanceTimersByTime(400);
  expect(answer()).toMatchObject({ standing: 'stale', result: { verdict: undefined }, errors: [] });
});

test('a failure leaves a stale result, with the error and no pass, until the input is mended', async () => {
  await edit({ place: TOKYO });
  await finish();
  const { standing, result, errors } = answer();
  expect([standing, result.verdict, errors]).toEqual([
    'stale',
    undefined,
    [expect.stringMatching(/horizon/)],
  ]);
  expect(result.tables[0].rows.every(({ passes }) => passes === null)).toBe(true);
  expect(() => tab.requireCurrent(tab.workspace.selected)).toThrow(/EPFD: Tokyo.*no answer.*horizon/);
  await edit({ satelliteLon: 140 });
  await finish();
  expect(answer()).toMatchObject({ standing: 'current', errors: [] });
});

test('a run that is overtaken is stopped, and neither its end nor its late report is the answer', async () => {
  await edit({ dishM: 2 });
  const overtaken = run();
  await edit({ dishM: 3 });
  await edit({ dishM: 5 });
  vi.advanceTimersByTime(800);
  await follow(tab);
  expect([run().input.dishM, outcome.wasCancelled]).toEqual([5, false]);
  await finish();
  await overtaken.report();
  expect([answer().standing, answer().result.input.dishM, answer().result.shareDone]).toEqual([
    'current',
    5,
    undefined,
  ]);
});

test('a cancelled run keeps its partial result, and stays cancelled through an export and a reload', async () => {
  await edit({ dishM: 2 });
  await run().report();
  outcome.cancel();
  await outcome.idle();
  const partial = await outcome.exact();
  expect([partial.shareDone < 1, figureOf(partial, 'passes'), tab.runs.size]).toEqual([true, null, 0]);

  await tab.keeper.save();
  tab = await startedTab();
  await follow(tab);
  outcome = tab.outcomes.get(tab.workspace.selectedId);
  expect([outcome.wasCancelled, tab.runs.size, answer().standing]).toEqual([true, 0, 'stale']);
  outcome.runAgain();
  await follow(tab);
  await finish();
  expect([outcome.wasCancelled, answer().standing]).toEqual([false, 'current']);
});

test('Cancel stops the run that was waiting its turn too', async () => {
  await edit({ dishM: 2 });
  await edit({ dishM: 3 });
  outcome.cancel();
  await outcome.idle();
  expect([tab.runs.size, outcome.wasCancelled, answer().standing]).toEqual([0, true, 'stale']);
});

test('deleting an analysis stops its run, and undoing that starts it again', async () => {
  await edit({ dishM: 2 });
  tab.workspace.remove(tab.workspace.selectedId);
  await follow(tab);
  expect(tab.runs.size).toBe(0);
  tab.workspace.undo();
  await follow(tab);
  expect(run().input.dishM).toBe(2);
});
