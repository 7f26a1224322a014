import { describe, expect, test } from 'vitest';
import { least } from '../../src/base/lists.ts';
import { getEarth, perpendicularFoot } from '../../src/geodesy/index.ts';
import { spread } from '../../src/geodesy/numeric.ts';
import { anyEarth, awkwardPlace, between, expectAngle, expectWithin, holds } from '../support/reference.ts';
import {
  anyAzimuth,
  at,
  EARTHS,
  ELLIPSOIDS,
  expectAt,
  faa,
  FAA_DEG,
  FAA_M,
  pointOf,
  wgs84,
} from '../support/constructions.ts';

describe.each(ELLIPSOIDS)('the FAA’s cases on $name', (earth) => {
  test('perpendicular intercepts', () => {
    for (const row of faa('perpendicular-intercept')) {
      const foot = perpendicularFoot(earth, pointOf(row, 'start'), row.azDeg, pointOf(row, 'point'));
      expectAt(foot, pointOf(row, 'want'));
      expectWithin(Math.abs(foot.acrossM), row.wantDistM, FAA_M);
      expectAngle(earth.inverse(pointOf(row, 'point'), foot).azimuth1Deg, row.wantAzDeg, FAA_DEG);
    }
  });

  test('points on a geodesic', () => {
    for (const row of faa('point-on-geodesic')) {
      const path = earth.inverse(pointOf(row, 'start'), pointOf(row, 'end'));
      const { alongM, acrossM } = perpendicularFoot(
        earth,
        pointOf(row, 'start'),
        path.azimuth1Deg,
        pointOf(row, 'point'),
      );
      const isOn = Math.abs(acrossM) < FAA_M && alongM > -FAA_M && alongM < path.distanceM + FAA_M;
      expect(String(isOn), `case ${row.case}`).toBe(row.wantOn);
    }
  });
});

describe.each(EARTHS)('on $name', (earth) => {
  const quarterM = earth.inverse(at(0, 0), at(90, 0)).distanceM;

  test('right is positive and behind is negative, across 180°', () => {
    const foot = perpendicularFoot(earth, at(0, -179), 90, at(-1, 179));
    expectAt(foot, at(0, 179), 1e-6);
    expectWithin(foot.alongM, (-2 * Math.PI * earth.equatorialRadiusM) / 180, 1e-6);
    expectWithin(foot.acrossM, earth.inverse(at(0, 0), at(1, 0)).distanceM, 1e-6);
  });

  test('a foot on a pole', () =>
    expectAt(perpendicularFoot(earth, at(80, 0), 0, at(85, 90)), at(90, 0), 1e-5));

  test('a point at the start is its own foot', () =>
    expect(perpendicularFoot(earth, at(90, 10), 30, at(90, -70))).toMatchObject({
      alongM: 0,
      acrossM: expect.closeTo(0, 7),
    }));

  test('all of the equator is equally near a pole, so the start answers', () => {
    const foot = perpendicularFoot(earth, at(0, 25), 90, at(90, 0));
    expect(foot.alongM).toBe(0);
    expectWithin(foot.acrossM, -quarterM, 1e-6);
    expectAt(perpendicularFoot(earth, at(0, 25), 90, at(89.99, -120)), at(0, -120), 1e-3);
  });
});

test('the foot leads back to the point, at a right angle', () =>
  holds(
    [anyEarth, awkwardPlace, anyAzimuth, awkwardPlace],
    (name, from, azimuthDeg, point) => {
      const earth = getEarth(name);
      const foot = perpendicularFoot(earth, from, azimuthDeg, point);
      expectAt(earth.direct(from, azimuthDeg, foot.alongM), foot, 1e-6);
      expectAt(earth.direct(foot, foot.azimuthDeg + 90, foot.acrossM), point, 1e-3);
      expect(Math.abs(foot.acrossM)).toBeLessThan(10_100_000);
    },
    1000,
  ));

test('near the geodesic’s own pole, no sampled dip in the distance is nearer', () =>
  holds(
    [awkwardPlace, anyAzimuth, between(-2e7, 2e7), between(9.9e6, 1.01e7)],
    (from, azimuthDeg, alongM, acrossM) => {
      const line = wgs84.line(from, azimuthDeg);
      const point = wgs84.direct(line(alongM), line(alongM).azimuthDeg + 90, acrossM);
      const dipsM = spread(-2e7, 2e7, 100)
        .map((sampleM) => wgs84.inverse(line(sampleM), point).distanceM)
        .filter((distanceM, index, all) => distanceM < all[index - 1] && distanceM < all[index + 1]);
      const foot = perpendicularFoot(wgs84, from, azimuthDeg, point);
      expect(Math.abs(foot.acrossM)).toBeLessThan(least(dipsM) + 1e-3);
      expectAt(wgs84.direct(foot, foot.azimuthDeg + 90, foot.acrossM), point, 1e-3);
    },
  ));
