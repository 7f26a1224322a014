import { describe, expect, test } from 'vitest';
import { withoutVerdicts } from '../../../../src/engine/verdicts.ts';
import { analyse } from '../../../../src/index.ts';
import { figureOf, fileOf, rowsOf } from '../../../support/reference.ts';

const DISH = { mount: 'aligned', dishM: 3, frequencyHz: 14.25e9 };
const shadow = (input) =>
  analyse('shadow', { place: { lat: 40, lon: 10 }, satelliteLon: 10, ...DISH, ...input });
const quiet = (offAxisDeg) => Math.max(-20, Math.min(45, 26 - 25 * Math.log10(offAxisDeg)));
const EVERY_HALF = Array.from({ length: 361 }, (_, index) => index / 2);

function cuts(gainDbi = quiet, planesDeg = [0, 90, 180, 270], anglesDeg = EVERY_HALF) {
  const rows = anglesDeg.flatMap((deg) => planesDeg.map((planeDeg) => [deg, planeDeg, gainDbi(deg)].join()));
  return fileOf(['offAxisDeg,planeDeg,gainDbi', ...rows].join('\n'));
}
const LOBED = cuts((deg) => (deg === 20 ? 5 : quiet(deg)));

describe('a pattern that is under the limit wherever it was measured', () => {
  test('passes, says what was assumed, and loses that pass when stale', async () => {
    const result = await shadow({ pattern: cuts() });
    expect([figureOf(result, 'passes'), figureOf(withoutVerdicts(result), 'passes')]).toEqual([true, null]);
    expect(result.notes.map(({ text }) => text).join()).toMatch(/down to 0° of elevation.* no error/);
  });

  test.each([
    [{ pattern: LOBED, offsetDeg: 30 }, /the cut at α = \d+° is 8.53 dB over the limit at φ = 20°/],
    [
      { pattern: cuts(quiet, [0, 180]), limit: 'fcc-25.209' },
      /nothing was measured in the perpendicular plane/,
    ],
    [
      { pattern: cuts((deg) => (deg < 1 ? 45 : quiet(deg)), undefined, [0, 0.9, 3, 5]) },
      /joined between its samples, the pattern is .* at φ = 1(\.0\d)?°/,
    ],
    [
      { pattern: cuts((deg) => (deg < 1 ? 45 : quiet(deg)), undefined, [0, 2, 3, 5]) },
      /joined between its samples, the pattern is .* at φ = 1(\.\d+)?°/,
    ],
    [{ pattern: cuts((deg) => quiet(deg) - 45) }, /reach only 0 dB, so they may not be absolute/],
    [{ pattern: cuts(), dishM: 0.3 }, /not for a dish of under 50 wavelengths/],
    [{ pattern: cuts(), polarisation: 'cross' }, /the limit is co-polar/],
    [{ pattern: 'made-up-ellipse', frequencyHz: 6e9, dishM: 2.6 }, /is for 14.25 GHz, not 6 GHz/],
  ])('has no verdict, case %#', async (input, reason) => {
    const result = await shadow(input);
    expect(result.verdict).toMatch(/^No verdict on /);
    expect(result.verdict).toMatch(reason);
    expect(figureOf(result, 'passes')).toBeNull();
  });

  test('says that its highest density would not pass', async () =>
    expect((await shadow({ pattern: LOBED, offsetDeg: 30, limit: 's524' })).verdict).toMatch(
      /where it was measured\. That density would not pass: the cut at/,
    ));

  test('complies at no listed latitude while it has no verdict', async () => {
    const result = await analyse('envelope', {
      southLat: 40,
      northLat: 41,
      ...DISH,
      pattern: cuts(),
      dishM: 0.3,
    });
    expect([figureOf(result, 'passes'), rowsOf(result, 'latitudes')]).toEqual([null, []]);
  });
});

test('a failure stands, whatever is in doubt', async () =>
  expect(figureOf(await shadow({ pattern: LOBED, dishM: 0.3 }), 'passes')).toBe(false));

test('a gap in a pattern is named', async () => {
  const pattern = cuts(quiet, undefined, [...EVERY_HALF.filter((deg) => deg <= 48), 180]);
  expect((await shadow({ pattern, isSymmetric: true })).warnings.join()).toContain(
    'from φ = 0° to 180° with a gap from 48° to 180°, so',
  );
});
