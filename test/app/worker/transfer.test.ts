import { expose, wrap } from 'comlink';
import { afterAll, expect, test } from 'vitest';
import { receiveAnalysis, sendAnalysis } from '../../../src/app/worker/transfer.ts';
import { analyse } from '../../../src/index.ts';

const { port1, port2 } = new MessageChannel();
expose({ sendAnalysis }, port1);
const worker = wrap(port2);
afterAll(() => port1.close());

const grid = (count, lon) =>
  Array.from({ length: count }, (_, index) => ({ lat: (index % 140) - 70, lon: lon + index / 100 }));
const JOBS = [
  ['route', { paths: grid(1500, 0).map((from) => [from, { lat: 10, lon: 100 }]) }, { compare: 'sphere' }],
  ['places', { places: grid(9000, -120) }, {}],
  ['ring', { places: grid(3, 20), rangesM: [1e6] }, { compare: 'itu' }],
];

test('jobs that overlap in one worker each arrive whole', async () => {
  const results = await Promise.all(JOBS.map((job) => receiveAnalysis(worker, ...job)));
  for (const [index, job] of JOBS.entries())
    expect(
      JSON.stringify(results[index]) === JSON.stringify({ ...(await analyse(...job)), input: job[1] }),
    ).toBe(true);
});

test('a long list comes in parts, and a failure spoils no other job', async () => {
  const sizes = [];
  await sendAnalysis(...JOBS[1], undefined, (_, items) => sizes.push(items.length));
  expect(Math.max(...sizes)).toBeLessThanOrEqual(3000);

  const progress = [];
  const [failed, done] = await Promise.allSettled([
    receiveAnalysis(worker, 'ring', { places: grid(1, 0), rangesM: [-1] }, {}),
    receiveAnalysis(worker, 'ring', JOBS[2][1], { onProgress: (fraction) => void progress.push(fraction) }),
  ]);
  expect([failed.reason.message, done.value.features.length, progress]).toEqual([
    expect.stringMatching(/out of range/),
    7,
    [0],
  ]);
});

test('a long list is checked unless the page says that it has been', async () => {
  const places = grid(9000, -120);
  const [checked, unchecked] = await Promise.all(
    [true, false].map((isChecked) => receiveAnalysis(worker, 'places', { places }, { isChecked })),
  );
  expect(JSON.stringify(checked) === JSON.stringify(unchecked)).toBe(true);
  const faulty = { places: [...places, { lat: 91, lon: 0 }] };
  await expect(receiveAnalysis(worker, 'places', faulty, {})).rejects.toThrow(/out of range/);
});
