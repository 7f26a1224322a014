import { expect, test } from 'vitest';
import { linkedPoints } from '../../src/plots/link.ts';

const run = (places, key) => places.map(([lat, lon], x) => ({ x, y: 0, key, at: { lat, lon } }));
const found = (runs, lat, lon, reachDeg, key) =>
  linkedPoints(runs, { near: { lat, lon }, reachDeg, key }).map(({ at }) => at.lon);

const PACIFIC = run([170, 175, 179, -176, -170].map((lon) => [0, lon]));

test('a spot on a line finds the nearer sample across 180°, however close the zoom', () => {
  expect([-179.5, -178, 180, 172].flatMap((lon) => found([PACIFIC], 0, lon, 1e-6))).toEqual([
    179, -176, 179, 170,
  ]);
});

test('a spot beside the line counts only if the zoom makes it near', () => {
  expect([found([PACIFIC], 4, 175, 6), found([PACIFIC], 4, 175, 0.1)]).toEqual([[175], []]);
});

test('a line over the pole is followed', () => {
  const polar = run([
    [85, 0],
    [89, 0],
    [89, 180],
    [85, 180],
  ]);
  expect(found([polar], 89.5, -179, 0.01)).toEqual([180]);
});

test('a key picks its own line, or without a spot all of its points', () => {
  const [first, second] = [
    run(
      [
        [0, 0],
        [0, 10],
      ],
      'first',
    ),
    run(
      [
        [0, 1],
        [0, 11],
      ],
      'second',
    ),
  ];
  expect([
    found([first, second], 0, 0.2, 1, 'second'),
    linkedPoints([first, second], { key: 'first' }),
  ]).toEqual([[1], first]);
});
