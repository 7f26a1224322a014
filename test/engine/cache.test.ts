import { expect, test, vi } from 'vitest';
import { contentCache } from '../../src/engine/cache.ts';
import { analyse } from '../../src/index.ts';
import { fileOf, withRole } from '../support/reference.ts';

const ALPHA = { place: { lat: 45, lon: 0 }, walker: 'iridium', exclusionDeg: 10, durationS: 600 };

function wreck(value) {
  if (typeof value === 'object' && value !== null)
    for (const key of Object.keys(value)) value[key] = typeof value[key] === 'object' ? wreck(value[key]) : 0;
  return value;
}

test('a value is computed once, and the least recently used is dropped', () => {
  const cache = contentCache(2);
  const compute = vi.fn(() => ({ points: [[1, 2]] }));
  for (const content of ['a', 'b', 'a', 'c', 'a']) wreck(cache(content, compute));
  expect([cache('a', compute), compute.mock.calls.length]).toEqual([{ points: [[1, 2]] }, 3]);
  cache('b', compute);
  expect(compute).toHaveBeenCalledTimes(4);
});

test.each([
  ['alpha', ALPHA],
  ['footprint', { satellites: [{ lat: 0, lon: 10 }] }],
  ['envelope', { mount: 'aligned', southLat: 50, northLat: 52 }],
  ['station', { places: [{ lat: 40, lon: 0 }], wellKnown: true, time: '2026-01-01' }],
  ['accuracy', {}],
])('what a caller does to one %s result does not reach the next', async (kind, input) => {
  const first = await analyse(kind, input);
  const expected = structuredClone(first);
  wreck(first);
  wreck(await analyse(kind, input));
  expect(await analyse(kind, input)).toEqual(expected);
});

test('an exclusion zone stays as it was under a second run', async () => {
  const first = await analyse('alpha', ALPHA, { earth: 'itu' });
  const expected = structuredClone(withRole(first, 'exclusion-zone'));
  const second = await analyse('alpha', ALPHA, { earth: 'itu', compare: 'wgs84' });
  withRole(second, 'exclusion-zone')[0].geometry.coordinates.length = 0;
  expect([expected.length, withRole(first, 'exclusion-zone')]).toEqual([1, expected]);
});

test('an error names its own file, though another had the same bytes', async () => {
  const failures = ['first.tle', 'second.tle'].map((name) =>
    analyse('alpha', { place: ALPHA.place, elements: fileOf('nothing here', name) }).catch(
      ({ message }) => message,
    ),
  );
  expect(await Promise.all(failures)).toEqual([
    expect.stringMatching(/first/),
    expect.stringMatching(/second/),
  ]);
});
