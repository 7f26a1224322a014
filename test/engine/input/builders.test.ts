import { expect, test } from 'vitest';
import { loadAnalysis } from '../../../src/analyses/registry.ts';
import { fieldOf, schemaAt } from '../../../src/engine/input/field.ts';

test.each([
  ['station', ['dishM'], '2.4', 'such as 2.4m.'],
  ['station', ['dishM'], 'large', 'such as 1.2m.'],
  ['station', ['aboveGroundM'], '12', 'such as 12m.'],
  ['radar', ['antennaM'], '30', 'such as 30m.'],
  ['radar', ['altitudesM'], '3000', 'such as 3000ft, or a flight level'],
  ['approach', ['fixes', 0, 'minimumM'], '2600', 'such as 2600ft'],
  ['approach', ['fixes', 0, 'distanceM'], '4.9', 'such as 4.9nm.'],
  ['ring', ['rangesM'], '100', 'such as 100nm.'],
  ['footprint', ['heightM'], '550', 'such as 550km.'],
  ['triangle', ['slantRangeM'], '80', 'such as 80km.'],
])('%s’s %j suggests a unit that suits it for %s', async (kind, path, typed, suggestion) => {
  const { notation } = fieldOf(schemaAt((await loadAnalysis(kind)).schema, path));
  expect(() => notation.parse(typed)).toThrow(suggestion);
});
