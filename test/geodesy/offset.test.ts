import { describe, expect, test } from 'vitest';
import { abeamOf } from '../../src/geodesy/curves.ts';
import { getEarth, parallelOffset, perpendicularFoot } from '../../src/geodesy/index.ts';
import { intersectionNear } from '../../src/geodesy/intersections.ts';
import { zerosBetween } from '../../src/geodesy/numeric.ts';
import { footNear } from '../../src/geodesy/perpendicular.ts';
import {
  anyAzimuth,
  at,
  EARTHS,
  ELLIPSOIDS,
  expectAt,
  expectPoints,
  faa,
  FAA_DEG,
  FAA_M,
  pointOf,
  wantedPoints,
} from '../support/constructions.ts';
import { anyEarth, awkwardPlace, between, expectAngle, expectWithin, holds } from '../support/reference.ts';

describe.each(ELLIPSOIDS)('the FAA’s loci on $name', (earth) => {
  /** A locus of the row, once its ends are seen to be the table's. */
  function locusOf(row, name) {
    const from = pointOf(row, `${name}Start`);
    const { distanceM: lengthM, azimuth1Deg } = earth.inverse(from, pointOf(row, `${name}End`));
    const [startM, endM] = [row[`${name}StartOffsetM`], row[`${name}EndOffsetM`]];
    const curve = parallelOffset(earth, from, azimuth1Deg, startM, (endM - startM) / lengthM);
    expectAt(curve(0), pointOf(row, `${name}EdgeStart`));
    expectAt(curve(lengthM), pointOf(row, `${name}EdgeEnd`));
    const holdsAt = (alongM) => alongM > -FAA_M && alongM < lengthM + FAA_M;
    return { curve, lengthM, holdsAt, footOf: (point) => perpendicularFoot(earth, from, azimuth1Deg, point) };
  }

  test('points on one', () => {
    for (const row of faa('point-on-locus')) {
      const [{ curve, holdsAt, footOf }, point] = [locusOf(row, 'a'), pointOf(row, 'point')];
      const { alongM } = footOf(point);
      expect(String(holdsAt(alongM) && earth.inverse(curve(alongM), point).distanceM < FAA_M)).toBe(
        row.wantOn,
      );
    }
  });

  test('its course', () => {
    for (const row of faa('locus-course')) {
      const { curve, footOf } = locusOf(row, 'a');
      const foot = footOf(pointOf(row, 'point'));
      expectAt(foot, pointOf(row, 'wantFoot'));
      expectAngle(curve(foot.alongM).azimuthDeg, row.wantCourseDeg, FAA_DEG);
    }
  });

  test('a perpendicular to one', () => {
    for (const row of faa('locus-perpendicular-intercept')) {
      const foot = footNear(earth, locusOf(row, 'a').curve, pointOf(row, 'point'), 0);
      expectAt(foot, pointOf(row, 'want'));
      expectWithin(Math.abs(foot.acrossM), row.wantDistM, FAA_M);
    }
  });

  test('where one meets a geodesic', () => {
    for (const row of faa('locus-geodesic-intersection')) {
      const [{ curve, holdsAt }, from] = [locusOf(row, 'a'), pointOf(row, 'start')];
      const line = earth.line(from, earth.inverse(from, pointOf(row, 'end')).azimuth1Deg);
      const crossing = intersectionNear(earth, [curve, line], 0, 0);
      expectPoints(holdsAt(crossing?.distance1M) ? [crossing] : [], [pointOf(row, 'want') ?? []].flat());
    }
  });

  test('where two meet', () => {
    for (const row of faa('locus-intersection')) {
      const [a, b] = [locusOf(row, 'a'), locusOf(row, 'b')];
      const crossing = intersectionNear(earth, [a.curve, b.curve], 0, 0);
      const meets = a.holdsAt(crossing?.distance1M) && b.holdsAt(crossing?.distance2M);
      expectPoints(meets ? [crossing] : [], [pointOf(row, 'want') ?? []].flat());
    }
  });

  test('where one meets a circle', () => {
    for (const row of faa('locus-arc-intersection')) {
      const { curve, lengthM } = locusOf(row, 'a');
      const outsideM = (alongM) =>
        earth.inverse(curve(alongM), pointOf(row, 'centre')).distanceM - row.radiusM;
      const breaksM = [0, ...abeamOf(earth, curve, pointOf(row, 'centre'), 0, lengthM), lengthM];
      expectPoints(zerosBetween(outsideM, breaksM, 1e-6).map(curve), wantedPoints(row));
    }
  });

  test('an arc that touches two', () => {
    for (const row of faa('locus-tangent-arc')) {
      for (const [name, touch] of [
        ['a', 'want1'],
        ['b', 'want2'],
      ]) {
        const foot = footNear(earth, locusOf(row, name).curve, pointOf(row, 'wantCentre'), 0);
        expectAt(foot, pointOf(row, touch));
        expectWithin(foot.acrossM, row.wantTurn === 'right' ? row.radiusM : -row.radiusM, FAA_M);
      }
    }
  });
});

test.each(EARTHS)('beside the equator runs a parallel, across 180°, on $name', (earth) => {
  const curve = parallelOffset(earth, at(0, 170), 90, -earth.inverse(at(0, 0), at(60, 0)).distanceM);
  const point = curve((earth.equatorialRadiusM * Math.PI) / 9);
  expectAt(point, at(60, -170), 1e-5);
  expectAngle(point.azimuthDeg, 90, 1e-9);
});

test('it keeps its distance, and its azimuth points along it', () =>
  holds(
    [anyEarth, awkwardPlace, anyAzimuth, between(-5e6, 5e6), between(-1.9e7, 1.9e7)],
    (name, from, azimuthDeg, offsetM, alongM) => {
      const earth = getEarth(name);
      const curve = parallelOffset(earth, from, azimuthDeg, offsetM);
      const point = curve(alongM);
      const foot = perpendicularFoot(earth, from, azimuthDeg, point);
      expectWithin(foot.acrossM, offsetM, 1e-3);
      expectWithin(foot.alongM, alongM, 1e-3);
      expectAngle(earth.inverse(point, curve(alongM + 1)).azimuth1Deg, point.azimuthDeg, FAA_DEG);
    },
  ));
