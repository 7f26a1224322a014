// References and filters in the app's state, with no page.
import { beforeEach, expect, test } from 'vitest';
import { movedTo } from '../../../src/engine/editing.ts';
import { emptyBrowser, follow, startedTab } from '../../support/page.ts';

const SITES = ['CA', 'CA', 'NJ'].map((state, index) => ({
  name: `S${index}`,
  lat: 30 + index,
  lon: -100,
  properties: { state },
}));
let tab, workspace, sites, rings;

const namesIn = ({ id }) =>
  tab
    .answerOf(workspace.find(id))
    .result.input.places.map(({ name }) => name)
    .join();
const ringsOf = (layer, where) =>
  workspace.add('ring', { rangesM: [1e5] }, { uses: { places: [{ layer, where }] } });

beforeEach(async () => {
  emptyBrowser();
  tab = await startedTab();
  ({ workspace } = tab);
  sites = await workspace.add('places', { places: SITES });
  rings = await ringsOf(sites.id);
  await follow(tab);
});

test('a list is held once, and its dependants follow its filter', async () => {
  expect(workspace.selected.input.places).toBe(sites.input.places);
  workspace.setFilter(sites.id, 'state = NJ');
  await follow(tab);
  expect([namesIn(sites), namesIn(rings), workspace.work.entries[1].input.places]).toEqual(['S2', 'S2', []]);
  workspace.setFilter(sites.id, 'state = TX');
  await follow(tab);
  expect(tab.answerOf(workspace.selected)).toMatchObject({
    standing: 'current',
    errors: [],
    result: { features: [] },
  });
});

test('a style, a name and a colour recompute nothing', async () => {
  const results = () => [...tab.outcomes.values()].map(({ result }) => result);
  const before = results();
  for (const { id } of [sites, rings])
    workspace.update(id, { style: { colourBy: 'state' }, name: 'N', colour: '#000000' });
  await follow(tab);
  expect(results().map((result, index) => result === before[index])).toEqual([true, true]);
});

test('moving a place edits its source, and leaves those that a filter hides', async () => {
  workspace.setFilter(sites.id, 'state = NJ');
  await follow(tab);
  workspace.edit(rings.id, { places: [movedTo(workspace.selected.input.places[0], { lat: 1, lon: 2 })] });
  expect(workspace.work.entries.map(({ input }) => input.places.map(({ lat }) => lat))).toEqual([
    [30, 31, 1],
    [],
  ]);
});

test('a click does not replace the one record that a filter leaves', async () => {
  workspace.setFilter(sites.id, 'state = NJ');
  await follow(tab);
  const { work } = workspace;
  await tab.useTarget({ place: { lat: 0, lon: 0 } }, 'map');
  expect(workspace.work).toBe(work);
});

test('clearing a field lets go of its source, and deletes nothing from it', async () => {
  workspace.edit(rings.id, { places: [] });
  await follow(tab);
  expect([namesIn(sites), namesIn(rings)]).toEqual(['S0,S1,S2', '']);
  workspace.edit(rings.id, { places: [SITES[0]] });
  expect(workspace.selected.uses).toBeUndefined();
});

test('deleting a source copies what passes into its dependants, in one step of undo', async () => {
  workspace.setFilter(sites.id, 'state = CA');
  await follow(tab);
  const { work } = workspace;
  workspace.remove(sites.id);
  await follow(tab);
  expect([namesIn(rings), workspace.selected.uses]).toEqual(['S0,S1', undefined]);
  workspace.undo();
  expect(workspace.work).toBe(work);
});

test('a dependant waits for its source’s run, and has no answer while that is cancelled', async () => {
  workspace.edit(rings.id, { rangesM: [1e5, 2e5, 3e5] });
  const second = await ringsOf(rings.id, 'role = centre, state = NJ');
  workspace.update(rings.id, { hidden: true });
  await follow(tab);
  expect(tab.answerOf(workspace.selected).standing).not.toBe('current');
  tab.outcomes.get(rings.id).cancel();
  await follow(tab);
  expect(tab.answerOf(workspace.selected).errors).toEqual([expect.stringMatching(/uses "Ring.*no answer/)]);
  tab.outcomes.get(rings.id).runAgain();
  await follow(tab);
  await [...tab.runs][0].finish();
  await follow(tab);
  expect([tab.answerOf(workspace.selected).standing, namesIn(second)]).toEqual(['current', 'S2']);
});

test('a cycle is refused, and changes nothing', () => {
  const { work } = workspace;
  expect(() => workspace.setReferences(sites.id, 'places', [{ layer: rings.id }])).toThrow(/cycle/);
  expect(workspace.work).toBe(work);
});

test('references, filters, styles and order outlast a reload', async () => {
  workspace.update(sites.id, { where: 'state = CA', style: { colourBy: 'state' } });
  workspace.move(sites.id, 1);
  await tab.keeper.save();
  const before = workspace.toScenario().analyses;
  tab = await startedTab();
  ({ workspace } = tab);
  await follow(tab);
  expect([workspace.toScenario().analyses, namesIn(workspace.entries[0])]).toEqual([before, 'S0,S1']);
});

test('the selected member of a filtered list is the same after a reload', async () => {
  workspace.setFilter(rings.id, 'lat > 30');
  await follow(tab);
  workspace.selectMember(workspace.members[0].identity.key);
  await tab.keeper.save();
  tab = await startedTab();
  await follow(tab);
  expect(tab.workspace.member.input.places).toMatchObject([{ name: 'S1' }]);
});

test('a source cannot be deleted while a layer waits for its result', async () => {
  workspace.edit(rings.id, { rangesM: [1e5, 2e5, 3e5] });
  await ringsOf(rings.id, 'role = centre');
  await follow(tab);
  expect(() => workspace.remove(rings.id)).toThrow(/no answer to leave/);
});

test('removing a field’s own last place keeps its reference to an empty source', async () => {
  workspace.setFilter(sites.id, 'state = TX');
  for (const places of [[SITES[0]], []]) workspace.edit(rings.id, { places });
  expect(workspace.selected.uses.places).toHaveLength(1);
});
