import { describe, expect, test } from 'vitest';
import { KINDS, loadAnalysis } from '../../src/analyses/registry.ts';
import { check } from '../../src/engine/input/check.ts';
import { labelsOfMembers, membersAt, listPatch } from '../../src/engine/members.ts';
import { analyse } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { figureOf, rowsOf } from '../support/reference.ts';

const { station } = USUAL_INPUTS;
const LISTED = ['station', 'route', 'footprint', 'ring', 'radar', 'accuracy', 'places'];

test('every analysis of several places has a list to select from', async () => {
  const analyses = await Promise.all(KINDS.map(loadAnalysis));
  expect(KINDS.filter((_, index) => analyses[index].members)).toEqual(expect.arrayContaining(LISTED));
});

describe.each(LISTED)('%s', (kind) => {
  test('marks its rows with their members, and answers for one alone', async () => {
    const { members, schema } = await loadAnalysis(kind);
    const keys = members.of(check(schema, USUAL_INPUTS[kind])).map(({ identity }) => identity.key);
    const [whole, one] = await Promise.all(
      [undefined, '#2'].map((select) => analyse(kind, USUAL_INPUTS[kind], { select })),
    );
    expect(new Set(whole.features.flatMap(({ identity }) => identity.member ?? []))).toEqual(new Set(keys));
    expect(one.features.some(({ identity }) => identity.member === keys[1])).toBe(true);
    expect(one.tables.flatMap(({ rows }) => rows).length).toBeLessThan(
      whole.tables.flatMap(({ rows }) => rows).length,
    );
  });
});

test('a station is found by a cell of its row, and has its own arc, sky plot and look angles', async () => {
  const result = await analyse('station', { places: station.places }, { select: 'e2' });
  expect([rowsOf(result, 'arcs').map(({ callsign }) => callsign), result.plots[0].id]).toEqual([
    ['E2'],
    'sky',
  ]);
  expect([figureOf(result, 'widthDeg') > 160, rowsOf(result, 'satellites').length > 5]).toEqual([true, true]);
});

test('a name that several share, or none, is refused with what to give', async () => {
  await expect(analyse('station', station, { select: 'Teleport' })).rejects.toThrow(
    /matches 3 stations.*#2 for Teleport \(E2\)/,
  );
  await expect(analyse('station', station, { select: 'E9' })).rejects.toThrow(/"E9" matches no station/);
  await expect(analyse('triangle', USUAL_INPUTS.triangle, { select: 'A' })).rejects.toThrow(/no list/);
});

test('a shared name is followed by the column that tells them apart, or else by the position', () => {
  const twins = [1, 2].map((lat) => ({ name: 'Twin', lat, lon: 0 }));
  const described = twins.map((twin) => ({ ...twin, properties: { state: 'ME', id: `N${twin.lat}` } }));
  expect(labelsOfMembers(membersAt([...described, { name: 'Own', lat: 3, lon: 0 }]))).toEqual([
    'Twin (N1)',
    'Twin (N2)',
    'Own',
  ]);
  expect(labelsOfMembers(membersAt(twins))).toEqual(['Twin (1°N 0°E)', 'Twin (2°N 0°E)']);
});

test('a click leaves a list as it is, and a drag moves one member with its columns', async () => {
  for (const kind of ['station', 'ring', 'footprint', 'route']) {
    const { editing, schema } = await loadAnalysis(kind);
    expect(
      editing.click(check(schema, USUAL_INPUTS[kind]), { place: { lat: 1, lon: 2 } }),
      kind,
    ).toBeUndefined();
  }
  const { editing, members } = await loadAnalysis('station');
  const patch = editing.handles(members.only(station, 1))[0].move({ lat: 3, lon: 4 });
  const notes = [{ level: 'doubt', text: 'Teleport has been moved from 0.5, 20, where its file puts it.' }];
  const properties = { callsign: 'E2', movedFrom: '0.5, 20' };
  expect(listPatch(members, station, 1, patch).places).toEqual(
    station.places.with(1, { name: 'Teleport', lat: 3, lon: 4, properties, notes }),
  );
});
