import { expect, test } from 'vitest';
import { KINDS, loadAnalysis } from '../../../src/analyses/registry.ts';
import { fieldOf, shapeOf } from '../../../src/engine/input/field.ts';
import { analyse, InputError, readScenario } from '../../../src/index.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION } from '../../../src/scenario/scenario.ts';
import { USUAL_INPUTS } from '../../support/inputs.ts';

const HERE = { lat: 10, lon: 20 };
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

test.each([
  [
    { places: [HERE], maskDeg: 95 },
    ['maskDeg'],
    'The elevation mask 95° is out of range. Give -90° to 90° (`maskDeg`).',
  ],
  [
    { places: [HERE, { lat: 1 }] },
    ['places', 1, 'lon'],
    'The longitude is missing. Give -360° to 360° (`places[1].lon`).',
  ],
  [{ places: [] }, ['places'], 'The list of stations has 0 items. Give at least 1 (`places`).'],
  [{ places: HERE }, ['places'], 'The stations, given as an object, cannot be used. Give a list (`places`).'],
  [{ places: [HERE], mask: 5 }, [], 'There is no field "mask". Did you mean "maskDeg"?'],
])('%j is refused with its path', async (input, path, message) => {
  const error = await failureOf(analyse('station', input));
  expect([error instanceof InputError, error.path, error.message]).toEqual([true, path, message]);
});

test.each(KINDS)(
  'every field of %s is declared, and no wrong value brings out zod’s text or a flag',
  async (kind) => {
    const shape = shapeOf((await loadAnalysis(kind)).schema);
    for (const [key, schema] of Object.entries(shape)) {
      expect(fieldOf(schema)?.label, key).toBeTruthy();
      for (const wrong of [null, 'x', NaN, -1e30, {}, [null], [{}], [[{}]], [{ name: 5 }]]) {
        const error = await failureOf(analyse(kind, { ...USUAL_INPUTS[kind], [key]: wrong }));
        expect(error, `${key}: ${JSON.stringify(wrong)}`).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^["A-Z].*[.?]$/);
        expect(error.message).not.toMatch(/Invalid|expected|received|Too (big|small)|undefined|\[object| --/);
      }
    }
  },
);

test('a scenario’s own fields are worded too', async () => {
  const read = (more) =>
    failureOf(
      readScenario(JSON.stringify({ format: 'sightline-scenario', version: 1, analyses: [], ...more })),
    );
  expect((await read({ units: 'yards' })).message).toMatch(/"yards". Use km, nm, mi/);
  expect((await read({ version: '1' })).message).toMatch(/version.*"1"/);
  expect(
    (await read({ analyses: [{ kind: 'ring', input: { places: [HERE], rangesM: [-1] } }] })).path,
  ).toEqual(['analyses', 0, 'input', 'rangesM', 0]);
});

test.each([
  ['station', { places: [HERE, { lat: 1 }] }, ['places[1].lon']],
  ['ring', { places: [HERE] }, ['rangesM', 'speedMps', 'durationsS']],
  ['radar', { ...USUAL_INPUTS.radar, altitudesM: [-5] }, ['belowSea', 'altitudesM[0]']],
])('a refusal of %s carries its fields, within a scenario too', async (kind, input, fields) => {
  const error = await failureOf(analyse(kind, input));
  expect([error.fields, error.sentence.includes('`')]).toEqual([fields, false]);
  const scenario = { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, analyses: [{ kind, input }] };
  expect(await failureOf(readScenario(JSON.stringify(scenario)))).toMatchObject({
    sentence: `In analysis 1, "${kind}": ${error.sentence}`,
    fields,
  });
});
