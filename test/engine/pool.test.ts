import { expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { jobServer, outputsOf } from '../../src/engine/pool.ts';

const scaling = {
  name: 'scaling',
  start: (factor) => (piece) => {
    if (piece < 0) throw new InputError(`${piece} is negative.`, { fields: ['piece'] });
    return factor * piece;
  },
};

/** Each thread is slower than the one before, and the one at `diesAt` never starts. */
function fakeThreads(count, diesAt = -1) {
  const threads = {
    count,
    started: 0,
    stopped: 0,
    start(onReply, onDeath) {
      const index = threads.started++;
      const serve = jobServer({ scaling: async () => scaling }, (reply) => setTimeout(onReply, index, reply));
      if (index === diesAt) setTimeout(onDeath, 0, new Error('Out of memory'));
      return { send: index === diesAt ? () => undefined : serve, stop: () => threads.stopped++ };
    },
  };
  return threads;
}

async function all(pieces, threads) {
  const outputs = [];
  for await (const output of outputsOf(scaling, 3, pieces, threads)) outputs.push(output);
  return outputs;
}

const PIECES = Array.from({ length: 60 }, (_, index) => index);

test.each([0, 1, 2, 5])('outputs come in order from %i threads, which are then stopped', async (count) => {
  const threads = fakeThreads(count);
  expect(await all(PIECES, threads)).toEqual(PIECES.map((piece) => 3 * piece));
  expect([threads.started, threads.stopped]).toEqual(count < 2 ? [0, 0] : [count - 1, count - 1]);
});

test('only a few pieces are read ahead', async () => {
  let read = 0;
  function* endless() {
    for (;;) yield read++;
  }
  const threads = fakeThreads(2);
  for await (const output of outputsOf(scaling, 1, endless(), threads)) if (output === 20) break;
  expect(read).toBeLessThanOrEqual(45);
  expect(threads.stopped).toBe(1);
});

test('bad input in a piece, or the death of a thread, fails the job', async () => {
  await expect(all([1, -2, 3], fakeThreads(2))).rejects.toThrow(
    new InputError('-2 is negative.', { fields: ['piece'] }),
  );
  const threads = fakeThreads(3, 1);
  await expect(all(PIECES, threads)).rejects.toThrow('Out of memory');
  expect(threads.stopped).toBe(2);
});

test('an input error keeps its fields when it comes from another thread', () =>
  expect(all([-1], fakeThreads(2))).rejects.toMatchObject({
    sentence: '-1 is negative.',
    fields: ['piece'],
  }));
