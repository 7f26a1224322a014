import { expose, wrap } from 'comlink';
import { afterAll, expect, test } from 'vitest';
import { carryInputErrors } from '../../../src/app/worker/input-errors.ts';
import { InputError } from '../../../src/base/input-error.ts';

carryInputErrors();
const { port1, port2 } = new MessageChannel();
expose(
  {
    refuse: () => Promise.reject(new InputError('Give a step.', { fields: ['stepS'], path: ['stepS'] })),
    fail: () => Promise.reject(new RangeError('Too deep')),
  },
  port1,
);
const worker = wrap(port2);
afterAll(() => port1.close());

test('an input error leaves a worker with its fields', async () => {
  const error = await worker.refuse().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ sentence: 'Give a step.', fields: ['stepS'], path: ['stepS'] });
});

test('any other error keeps its name and message', () =>
  expect(worker.fail()).rejects.toMatchObject({ name: 'RangeError', message: 'Too deep' }));
