import { expect, test } from 'vitest';
import { MOUNT_TITLES } from '../../../src/antenna/mount.ts';
import { sweptStretchesOf } from '../../../src/antenna/pattern/stretches.ts';
import { analyse } from '../../../src/index.ts';
import { figureOf, fileOf, rowsOf } from '../../support/reference.ts';

const everyFifth = (count) => Array.from({ length: count }, (_, index) => 5 * index);
const sorted = (values) => [...new Set(values)].sort((a, b) => a - b);

/** 20 dB under a limit that starts beyond the main lobe, but for a lobe that is 0.2° wide. */
function envelope(mount, [southLat, northLat], [lobeDeg, lobePlaneDeg]) {
  const rows = sorted([...everyFifth(37), lobeDeg]).flatMap((offAxisDeg) =>
    sorted([...everyFifth(72), lobePlaneDeg - 0.1, lobePlaneDeg, lobePlaneDeg + 0.1]).map((planeDeg) => {
      const isLobe = offAxisDeg === lobeDeg && planeDeg === lobePlaneDeg;
      return [offAxisDeg, planeDeg, offAxisDeg === 0 ? 40 : isLobe ? 5 : -20].join();
    }),
  );
  const pattern = fileOf(['offAxisDeg,planeDeg,gainDbi', ...rows].join('\n'), 'pattern.csv');
  const limit = fileOf('offAxisDeg,limitDbi\n5,0\n180,0\n', 'limit.csv');
  return analyse('envelope', { southLat, northLat, mount, pattern, limit });
}

const failingRanges = (result, mount) =>
  rowsOf(result, 'latitudes').filter(({ name, complies }) => name === MOUNT_TITLES[mount] && !complies);

test('a lobe that faces the arc only between two samples is found, and the rest passes', async () => {
  const lobe = [147, 151.7];
  const result = await envelope('aligned', [-64, 25], lobe);
  const [{ southLat, northLat }, ...others] = failingRanges(result, 'aligned');
  expect([figureOf(result, 'passes'), others]).toEqual([false, []]);
  expect(southLat).toBeGreaterThan(-50);
  expect(northLat).toBeLessThan(-45);

  const rest = await envelope('aligned', [northLat, 25], lobe);
  expect(figureOf(rest, 'passes')).toBe(true);
  expect(failingRanges(rest, 'aligned')).toHaveLength(1);
});

test('a lobe at the very edge of the envelope gives a verdict that agrees with the latitudes', async () => {
  const result = await envelope('az-el', [-27, 71], [167, 148]);
  const within = failingRanges(result, 'az-el').filter(
    ({ southLat, northLat }) => northLat > -27 && southLat < 71,
  );
  expect(figureOf(result, 'passes')).toBe(within.length === 0);
});

test('a span that is known to fail is never inside a stretch that holds', () =>
  expect(sweptStretchesOf([0, 50, 100], () => true, [20, 30])).toEqual([
    [0, 19, true],
    [19, 31, false],
    [31, 100, true],
  ]));
