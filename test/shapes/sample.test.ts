import { expect, test } from 'vitest';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { geodesicCurve } from '../../src/shapes/geodesic.ts';
import { lineGeometry, samplingFor } from '../../src/shapes/geometry.ts';
import { pointsAlong } from '../support/geometry.ts';
import { anywhere, awkwardPlace, between, holds } from '../support/reference.ts';

test('a smooth curve keeps any tolerance with fewer vertices', async () => {
  const earth = getEarth('sphere');
  const counts = { smooth: 0, tested: 0 };
  await holds(
    [awkwardPlace, anywhere, between(1, 5)],
    (from, to, power) => {
      const { geodesic, line, curve } = geodesicCurve(earth, from, to);
      const sampling = samplingFor({ earth, toleranceM: 10 ** power }, geodesic.distanceM, 2);
      const geometry = lineGeometry(curve, { ...sampling, isSmooth: true });
      const straysM = pointsAlong(geometry, 1e6).map(
        (point) => earth.inverse(point, line(earth.inverse(from, point).distanceM)).distanceM,
      );
      expect(Math.max(...straysM)).toBeLessThan(sampling.toleranceM);
      counts.smooth += geometry.coordinates.flat(2).length;
      counts.tested += lineGeometry(curve, sampling).coordinates.flat(2).length;
    },
    200,
  );
  expect(counts.smooth).toBeLessThan(0.9 * counts.tested);
});
