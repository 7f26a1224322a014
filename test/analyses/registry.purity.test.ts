import { afterEach, expect, test, vi } from 'vitest';
import { KINDS } from '../../src/analyses/registry.ts';
import { analyse } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';

const NOW_MS = Date.parse('2026-06-01T12:00:00Z');
const UNDATED_STATION = { ...USUAL_INPUTS.station, time: undefined };

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

function deeplyFrozen(value) {
  if (typeof value !== 'object' || value === null) return value;
  Object.values(value).forEach(deeplyFrozen);
  return Object.freeze(value);
}

function setClock(time, timeZone) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(time) });
  vi.stubEnv('TZ', timeZone);
}

/** The modules are loaded afresh, since a cached value would hide what a run depends on. */
async function freshRun(kind, given) {
  vi.resetModules();
  const { loadAnalysis } = await import('../../src/analyses/registry.ts');
  const { getEarth } = await import('../../src/geodesy/earth-models.ts');
  const analysis = await loadAnalysis(kind);
  const input = deeplyFrozen(analysis.schema.parse(given));
  return analysis.run(input, Object.freeze({ earth: getEarth('wgs84'), nowMs: NOW_MS }));
}

test.each([
  ...KINDS.map((kind) => [kind, kind, USUAL_INPUTS[kind]]),
  ['station with no time', 'station', UNDATED_STATION],
])('%s depends only on its input and its context', async (_, kind, given) => {
  const fetch = vi.fn(() => {
    throw new Error('An analysis used the network.');
  });
  vi.stubGlobal('fetch', fetch);
  setClock('2025-02-03T04:05:06Z', 'Pacific/Kiritimati');
  const first = await freshRun(kind, given);
  setClock('2029-10-11T22:23:24Z', 'America/St_Johns');
  expect(await freshRun(kind, given)).toEqual(first);
  expect(fetch).not.toHaveBeenCalled();
});

test('a station with no time is analysed for the start of the present day, in UTC', async () => {
  setClock('2028-03-04T23:00:00Z', 'Pacific/Kiritimati');
  const [undated, dated] = await Promise.all([
    analyse('station', UNDATED_STATION),
    analyse('station', { ...UNDATED_STATION, time: '2028-03-04' }),
  ]);
  expect(undated.tables).toEqual(dated.tables);
});
