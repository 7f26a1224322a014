import { expect, test } from 'vitest';
import { KINDS, loadAnalysis } from '../../../src/analyses/registry.ts';
import { check } from '../../../src/engine/input/check.ts';
import { recheck } from '../../../src/engine/input/recheck.ts';
import { USUAL_INPUTS } from '../../support/inputs.ts';

const { schema } = await loadAnalysis('station');
const checked = check(schema, {
  places: [
    { lat: 1, lon: 2 },
    { lat: 3, lon: 4 },
  ],
});

test.each(KINDS)('it gives what check gives for %s', async (kind) => {
  const own = (await loadAnalysis(kind)).schema;
  expect(recheck(own, USUAL_INPUTS[kind], {})).toEqual(check(own, USUAL_INPUTS[kind]));
});

test('lists and records that an edit leaves alone are the same objects', () => {
  expect(recheck(schema, { ...checked, maskDeg: 5 }, checked).places).toBe(checked.places);
  const { places } = recheck(
    schema,
    { ...checked, places: checked.places.with(1, { lat: 5, lon: 190 }) },
    checked,
  );
  expect([places[0] === checked.places[0], places[1]]).toEqual([true, { lat: 5, lon: -170 }]);
});

test.each([
  [{ maskDeg: 100 }, /elevation mask/],
  [{ places: [] }, /at least 1/],
  [{ places: [checked.places[0], { lat: 95, lon: 0 }] }, /latitude 95°.*places\[1\]\.lat/],
])('%j is refused in the usual words', (patch, message) => {
  expect(() => recheck(schema, { ...checked, ...patch }, checked)).toThrow(message);
});
