import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, hasSpareWidth } from '../../../src/app/dock/arrange.ts';
import { holds } from '../../support/reference.ts';

const LAPTOP = { widthPx: 950, heightPx: 260 };

test('plots stand side by side where they fit, and fill the width', () => {
  expect(arrange(['square', 'wide', 'wide'], LAPTOP)).toEqual(
    [284, 333, 333].map((widthPx) => ({ widthPx, heightPx: 260 })),
  );
});

test('a lone round plot leaves room for another on a laptop, and not on a phone', () => {
  expect([LAPTOP, { widthPx: 390, heightPx: 215 }].map((room) => hasSpareWidth(['square'], room))).toEqual([
    true,
    false,
  ]);
});

test('every plot gets a box that is no wider than the dock, even before the dock is measured', () => {
  const room = fc.record({ widthPx: fc.nat(2500), heightPx: fc.nat(1400) });
  return holds(
    [fc.array(fc.constantFrom('square', 'wide'), { maxLength: 6 }), room],
    (shapes, { widthPx, heightPx }) => {
      const boxes = arrange(shapes, { widthPx, heightPx });
      expect(boxes.map((box) => box.widthPx >= 0 && box.widthPx <= widthPx)).toEqual(shapes.map(() => true));
    },
  );
});
