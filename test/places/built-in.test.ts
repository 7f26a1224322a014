import { expect, test } from 'vitest';
import { readBuiltIn, readScenario, runScenario, writeScenario } from '../../src/index.ts';
import { findRegions } from '../../src/places/built-in.ts';
import { invalidByGeos, needsGdal } from '../support/geometry.ts';
import { expectWithin } from '../support/reference.ts';

const scenario = (...analyses) => ({
  format: 'sightline-scenario',
  version: 2,
  earth: 'wgs84',
  units: 'km',
  analyses,
});

test('every country and state is valid, and all but the disputed have a code', async (context) => {
  needsGdal(context);
  const shapes = [...(await readBuiltIn('countries')).shapes, ...(await readBuiltIn('us-states')).shapes];
  expect(invalidByGeos(shapes.map(({ geometry }) => geometry))).toEqual([]);
  expect(
    shapes.filter(({ properties }) => !/^[A-Z]{2}$/.test(properties.code)).map(({ name }) => name),
  ).toEqual(['Indian Ocean Ter.', 'Kosovo', 'N. Cyprus', 'Siachen Glacier', 'Somaliland']);
});

test('a region is found by its name in full too', async () => {
  expect(await findRegions('south sudan')).toEqual([{ name: 'S. Sudan', layer: 'countries', isExact: true }]);
  expect((await findRegions('Georgia')).map(({ layer }) => layer)).toEqual(['countries', 'us-states']);
  expect((await findRegions('Australia')).map(({ name }) => name)).toEqual(['Australia']);
});

test('a reference to one is saved as that, says what it is, and takes a filter', async () => {
  const uses = { members: [{ layer: 'airports', where: 'iata = DEN|SLC' }], areas: [{ layer: 'colorado' }] };
  const text = writeScenario(
    scenario(
      {
        id: 'colorado',
        kind: 'places',
        input: {},
        uses: { shapes: [{ layer: 'us-states', where: 'code = CO' }] },
      },
      { kind: 'within', input: {}, uses },
    ),
  );
  expect(text.length).toBeLessThan(1500);
  const [state, result] = await runScenario(await readScenario(text));
  // The Census Bureau gives 269,601 km².
  expectWithin(state.tables[0].rows[0].areaM2 / 1e6, 269_601, 300);
  expect(result.verdict).toBe('1 of 2 places is inside Colorado.');
  expect(result.notes.map((note) => note.text).join()).toMatch(/Census Bureau.*1:10 million.*not airspace/);
});

test('a layer with its id comes first, and an unknown column is refused', async () => {
  const asking = (where) => ({
    kind: 'ring',
    input: { rangesM: [1e5] },
    uses: { places: [{ layer: 'airports', where }] },
  });
  const own = { id: 'airports', kind: 'places', hidden: true, input: { places: [{ lat: 1, lon: 2 }] } };
  expect((await runScenario(scenario(own, asking())))[0].input.places).toHaveLength(1);
  await expect(runScenario(scenario(asking('sise = large')))).rejects.toThrow(/Did you mean "size"/);
});

test('an airport on the shore, which the map’s scale puts in the sea, is flagged', async () => {
  const uses = {
    members: [{ layer: 'airports', where: 'iata = BOS|DEN' }],
    areas: [{ layer: 'countries', where: 'code = US' }],
  };
  const [{ tables }] = await runScenario(scenario({ kind: 'within', input: {}, uses }));
  expect(Object.fromEntries(tables[0].rows.map(({ name, nearEdge }) => [name, nearEdge]))).toEqual({
    BOS: true,
    DEN: false,
  });
});
