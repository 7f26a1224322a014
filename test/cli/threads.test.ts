import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';

const EPFD =
  'epfd BOS --satellite 98W --dish 1m --frequency 17.8GHz --walker oneweb --made-up-mask --format json';

test('an EPFD run gives the same on any number of threads', async () => {
  const [alone, shared] = await Promise.all(
    [1, 3].map((count) => sightline(`${EPFD} --step 5s --duration 8d --threads ${count}`)),
  );
  expect(JSON.parse(alone.stdout).steps).toBe(138_240);
  expect(shared.stdout === alone.stdout).toBe(true);
});

test('--plan gives the step and the length, and runs nothing', async () => {
  const plan = JSON.parse(
    (await sightline(`${EPFD.replace('oneweb', '87.9:774/18/1@1200km')} --plan`)).stdout,
  );
  expect([plan.stepS, Math.round(plan.steps / 1e5), plan.maxEpfdDbwM2]).toEqual([4.256, 238, undefined]);
});
