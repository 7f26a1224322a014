import { expect, test } from 'vitest';
import { loadAnalysis } from '../../../src/analyses/registry.ts';
import { fieldOf, shapeOf } from '../../../src/engine/input/field.ts';

const fieldIn = async (kind, key) => fieldOf(shapeOf((await loadAnalysis(kind)).schema)[key]);

test.each(['shadow', 'epfd'])('the satellite of %s is typed as a name or a longitude', async (kind) => {
  const { notation } = await fieldIn(kind, 'satelliteLon');
  expect(['Astra 1P', 'galaxy19', '98W', 'W 98', '-30'].map(notation.parse)).toEqual([
    19.2, -97, -98, -98, -30,
  ]);
  expect(() => notation.parse('Astra')).toThrow(/"Astra" is not .* Did you mean Astra 4A, Astra 1P/);
});

test('an envelope’s satellites are names and longitudes', async () => {
  const { notation } = await fieldIn('envelope', 'satelliteLons');
  expect(notation.parse('Eutelsat 8 West B, 13E 30W; Galaxy 19,-5')).toEqual([-8, 13, -30, -97, -5]);
});

test('one flag takes several names', async () => {
  const [flag] = (await fieldIn('station', 'satellites')).flag;
  expect(flag.read('Galaxy 19,Astra 1P,13E,-5').satellites.map(({ lon }) => lon)).toEqual([
    -97, 19.2, 13, -5,
  ]);
});

test('a fleet may be typed as it is said', async () => {
  const [flag] = (await fieldIn('station', 'satellites')).flag;
  const { satellites } = flag.read('139W 125W, 19,2E; Eutelsat 8 West B and 58°W');
  expect(satellites.map(({ lon }) => lon)).toEqual([-139, -125, 19.2, -8, -58]);
});

test('a name that is not listed brings its nearest sibling', async () => {
  const { notation } = await fieldIn('shadow', 'satelliteLon');
  expect(() => notation.parse('Astra 2E')).toThrow(/Did you mean Astra 2G\?/);
});
