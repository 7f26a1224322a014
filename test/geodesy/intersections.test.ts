import { describe, expect, test } from 'vitest';
import { getEarth, intersectGeodesics } from '../../src/geodesy/index.ts';
import { nearestIntersection } from '../../src/geodesy/intersections.ts';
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
  wgs84,
} from '../support/constructions.ts';
import {
  anyEarth,
  awkwardPlace,
  between,
  expectAngle,
  expectWithin,
  holds,
  reference,
} from '../support/reference.ts';

test.each(ELLIPSOIDS)('the FAA’s course intersections on $name', (earth) => {
  for (const row of faa('course-intersection')) {
    const [nearest] = intersectGeodesics(earth, pointOf(row, 'a'), row.aAzDeg, pointOf(row, 'b'), row.bAzDeg);
    expectAt(nearest, pointOf(row, 'want'));
    expectWithin(Math.abs(nearest.distance1M), row.wantDistAM, FAA_M);
    expectWithin(Math.abs(nearest.distance2M), row.wantDistBM, FAA_M);
    expectAngle(nearest.azimuth1Deg + (nearest.distance1M > 0 ? 180 : 0), row.wantAzToADeg, FAA_DEG);
    expectAngle(nearest.azimuth2Deg + (nearest.distance2M > 0 ? 180 : 0), row.wantAzToBDeg, FAA_DEG);
  }
});

test('IntersectTool’s nearest crossings: anywhere, nearly parallel, nearly antipodal and by the poles', () => {
  for (const row of reference('intersect-wgs84')) {
    const [nearest] = intersectGeodesics(
      wgs84,
      at(row.lat1, row.lon1),
      row.azimuth1Deg,
      at(row.lat2, row.lon2),
      row.azimuth2Deg,
    );
    expectWithin(nearest.distance1M, row.wantDistance1M, FAA_M);
    expectWithin(nearest.distance2M, row.wantDistance2M, FAA_M);
  }
});

describe.each(EARTHS)('on $name', (earth) => {
  test('meridians meet at both poles, the nearer first, though they are a metre apart', () => {
    for (const lon of [-170, 179.99999]) {
      const [first, second, ...rest] = intersectGeodesics(earth, at(-10, 180), 0, at(-20, lon), 0);
      expectAt(first, at(-90, 0));
      expectAt(second, at(90, 0));
      expect([first.distance1M < 0, second.distance1M > 0, rest]).toEqual([true, true, []]);
    }
  });

  test('lines from one point cross there, on a pole too', () => {
    expect(intersectGeodesics(earth, at(5, 180), 10, at(5, -180), 10.001)[0]).toMatchObject({
      distance1M: 0,
      distance2M: 0,
    });
    const crossings = intersectGeodesics(earth, at(90, 0), 180, at(90, 40), 180);
    expectPoints(crossings, [at(90, 0), at(-90, 0)]);
  });

  test('lines from antipodes', () =>
    expectPoints(intersectGeodesics(earth, at(0, 0), 90, at(0, 180), 0), [at(0, 0), at(0, 180)]));

  test('a geodesic does not cross itself, either way round', () =>
    holds([awkwardPlace, anyAzimuth, between(-1.9e7, 1.9e7)], (from, azimuthDeg, alongM) => {
      const on = earth.direct(from, azimuthDeg, alongM);
      expect(intersectGeodesics(earth, from, azimuthDeg, on, on.azimuthDeg)).toEqual([]);
      expect(nearestIntersection(earth, from, azimuthDeg, on, on.azimuthDeg + 180)).toBeUndefined();
    }));

  // Vincenty's series are a micrometre out, which moves a crossing at 0.0001° by half a metre.
  test('nearly parallel and nearly opposite courses meet where they were made to', () =>
    holds(
      [
        awkwardPlace,
        anyAzimuth,
        between(earth.name === 'vincenty' ? -2 : -4, 0),
        between(-9e6, 9e6),
        between(-9e6, 9e6),
      ],
      (crossing, azimuthDeg, power, back1M, back2M) => {
        for (const bendDeg of [10 ** power, 180 - 10 ** power]) {
          const a = earth.direct(crossing, azimuthDeg, back1M);
          const b = earth.direct(crossing, azimuthDeg + bendDeg, back2M);
          expectAt(intersectGeodesics(earth, a, a.azimuthDeg, b, b.azimuthDeg)[0], crossing);
        }
      },
    ));
});

test('each crossing is on both lines, and the quick way gives the first', () =>
  holds(
    [anyEarth, awkwardPlace, anyAzimuth, awkwardPlace, between(1, 89)],
    (name, from1, azimuth1Deg, from2, azimuth2Deg) => {
      const earth = getEarth(name);
      const crossings = intersectGeodesics(earth, from1, azimuth1Deg, from2, azimuth2Deg);
      for (const crossing of crossings) {
        expectAt(earth.direct(from1, azimuth1Deg, crossing.distance1M), crossing, 1e-5);
        expectAt(earth.direct(from2, azimuth2Deg, crossing.distance2M), crossing, 1e-5);
      }
      if (earth.flattening === 0) expect(crossings).toHaveLength(2);
      expectAt(nearestIntersection(earth, from1, azimuth1Deg, from2, azimuth2Deg), crossings[0]);
    },
    300,
  ));
