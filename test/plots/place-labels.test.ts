import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels } from '../../src/plots/place-labels.ts';
import { between, holds } from '../support/reference.ts';

const FRAME = { left: 0, top: 0, width: 500, height: 180 };
const overlap = (a, b) =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

test('no name lies on another, on a named point or outside the frame', () => {
  const label = fc.record({ at: fc.tuple(between(0, 500), between(60, 120)), width: between(20, 110) });
  return holds(
    [fc.array(label, { maxLength: 200, size: 'max' })],
    (labels) => {
      const boxes = placeLabels(labels, [], FRAME).map(({ box }) => box);
      const dots = labels.map(({ at: [x, y] }) => ({ left: x - 2, top: y - 2, width: 4, height: 4 }));
      const faults = boxes.filter(
        (box) =>
          [...boxes, ...dots].some((other) => other !== box && overlap(box, other)) ||
          Math.min(box.left, box.top, 500 - box.left - box.width, 180 - box.top - box.height) < -1e-9,
      );
      expect(faults).toEqual([]);
    },
    25,
  );
});

test('six close satellites are all named, clear of their arc', () => {
  const labels = [200, 212, 230, 238, 262, 300].map((x) => ({ at: [x, 90], width: 60 }));
  const placed = placeLabels(
    labels,
    [
      [
        [0, 90],
        [500, 90],
      ],
    ],
    FRAME,
  );
  expect(placed.map(({ box }) => box.top > 90 || box.top + box.height < 90)).toEqual(labels.map(() => true));
});
