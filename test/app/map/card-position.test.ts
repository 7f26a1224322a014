import { expect, test } from 'vitest';
import { besidePointerPx } from '../../../src/app/map/card-position.ts';

test('a card stays on a phone’s map wherever the pointer is', () => {
  for (let pointerPx = 0; pointerPx <= 360; pointerPx++) {
    const startPx = besidePointerPx(pointerPx, 330, 360);
    expect(startPx).toBeGreaterThanOrEqual(0);
    expect(startPx + 330).toBeLessThanOrEqual(360);
  }
});

test('with room, it leaves the pointer clear', () =>
  expect([100, 950].map((pointerPx) => besidePointerPx(pointerPx, 200, 1000))).toEqual([114, 736]));
