import { describe, expect, test } from 'vitest';
import { pairs, sum } from '../../src/base/lists.ts';
import { sweepDeg } from '../../src/geodesy/circles.ts';
import {
  arcLength,
  getEarth,
  intersectCircles,
  intersectGeodesicCircle,
  perpendicularFoot,
  tangentsToCircle,
} from '../../src/geodesy/index.ts';
import { spread } from '../../src/geodesy/numeric.ts';
import {
  anyAzimuth,
  anyLengthM,
  at,
  EARTHS,
  ELLIPSOIDS,
  expectAt,
  expectPoints,
  faa,
  FAA_M,
  pointOf,
  wantedPoints,
  wgs84,
} from '../support/constructions.ts';
import { anyEarth, awkwardPlace, between, expectWithin, holds } from '../support/reference.ts';

describe.each(ELLIPSOIDS)('the FAA’s cases on $name', (earth) => {
  test('two circles', () => {
    for (const row of faa('arc-intersection'))
      expectPoints(
        intersectCircles(earth, pointOf(row, 'a'), row.aRadiusM, pointOf(row, 'b'), row.bRadiusM),
        wantedPoints(row),
      );
  });

  test('a geodesic and a circle', () => {
    for (const row of faa('geodesic-arc-intersection'))
      expectPoints(
        intersectGeodesicCircle(earth, pointOf(row, 'start'), row.azDeg, pointOf(row, 'centre'), row.radiusM),
        wantedPoints(row),
      );
  });

  test('tangents from a point', () => {
    for (const row of faa('point-to-arc-tangents'))
      expectPoints(
        tangentsToCircle(earth, pointOf(row, 'point'), pointOf(row, 'centre'), row.radiusM),
        wantedPoints(row),
      );
  });

  test('tangents that are square to a geodesic touch the circle abeam of their feet', () => {
    for (const row of faa('perpendicular-tangents')) {
      for (const side of [1, 2]) {
        const [foot, touch] = [pointOf(row, `wantFoot${side}`), pointOf(row, `want${side}`)];
        expectAt(perpendicularFoot(earth, pointOf(row, 'start'), row.azDeg, touch), foot);
        const { azimuthDeg } = perpendicularFoot(earth, pointOf(row, 'start'), row.azDeg, foot);
        const nearest = perpendicularFoot(earth, foot, azimuthDeg + 90, pointOf(row, 'centre'));
        expectAt(nearest, touch);
        expectWithin(Math.abs(nearest.acrossM), row.radiusM, FAA_M);
      }
    }
  });

  test('arc lengths', () => {
    for (const row of faa('arc-length'))
      expectWithin(
        arcLength(earth, pointOf(row, 'centre'), row.radiusM, row.startAzDeg, row.endAzDeg, row.turn),
        row.wantLengthM,
        FAA_M,
      );
  });

  test('points on an arc', () => {
    for (const row of faa('point-on-arc')) {
      const { distanceM, azimuth1Deg } = earth.inverse(pointOf(row, 'centre'), pointOf(row, 'point'));
      const [toPointDeg, toEndDeg] = [azimuth1Deg, row.endAzDeg].map((toDeg) =>
        sweepDeg(row.startAzDeg, toDeg, row.turn),
      );
      const isOn = Math.abs(distanceM - row.radiusM) < FAA_M && toPointDeg <= toEndDeg;
      expect(String(isOn), `case ${row.case}`).toBe(row.wantOn);
    }
  });
});

describe.each(EARTHS)('on $name', (earth) => {
  test('concentric circles, equal or not, do not cross', () => {
    expect(intersectCircles(earth, at(10, 180), 5000, at(10, -180), 5000)).toEqual([]);
    expect(intersectCircles(earth, at(90, 0), 5000, at(90, 77), 6000)).toEqual([]);
    const restM = earth.inverse(earth.direct(at(90, 0), 180, 5e6), at(-90, 0)).distanceM;
    expect(intersectCircles(earth, at(90, 0), 5e6, at(-90, 0), restM)).toEqual([]);
  });

  test('the equator does not cross itself as a circle about a pole', () => {
    const { distanceM } = earth.inverse(at(0, 0), at(90, 0));
    expect(intersectGeodesicCircle(earth, at(0, 0), 90, at(90, 0), distanceM)).toEqual([]);
  });

  test('a meridian crosses a circle about a pole on both sides', () => {
    const { distanceM } = earth.inverse(at(80, 0), at(90, 0));
    expectPoints(
      intersectGeodesicCircle(earth, at(0, 180), 0, at(90, 0), distanceM),
      [at(80, 180), at(80, 0)],
      1e-5,
    );
  });

  test('the right-hand crossing comes first, and a tangent says which way to turn', () => {
    expect(
      intersectCircles(earth, at(0, 179.5), 1e5, at(0, -179.5), 1e5).map(({ lat }) => Math.sign(lat)),
    ).toEqual([-1, 1]);
    const tangents = tangentsToCircle(earth, at(0, 178), at(0, -179), 1e5);
    expect(tangents.map(({ lat, turn }) => [Math.sign(lat), turn])).toEqual([
      [1, 'right'],
      [-1, 'left'],
    ]);
  });

  test('what touches has one solution, and a millimetre either way has two or none', () =>
    holds(
      [awkwardPlace, anyAzimuth, anyLengthM, anyLengthM],
      (centre, azimuthDeg, radiusM, otherM) => {
        const touch = earth.direct(centre, azimuthDeg, radiusM);
        const outside = earth.direct(centre, azimuthDeg, radiusM + otherM);
        const inside = earth.direct(centre, azimuthDeg, radiusM / 2);
        const from = earth.direct(touch, touch.azimuthDeg + 90, otherM);
        for (const solve of [
          (moreM) => intersectCircles(earth, centre, radiusM, outside, otherM + moreM),
          (moreM) => intersectCircles(earth, centre, radiusM, inside, radiusM / 2 + moreM),
          (moreM) => intersectGeodesicCircle(earth, from, from.azimuthDeg, centre, radiusM + moreM),
          (moreM) => tangentsToCircle(earth, touch, centre, radiusM - moreM),
        ]) {
          expectPoints(solve(0), [touch], 1e-3);
          expect([solve(1e-3).length, solve(-1e-3).length]).toEqual([2, 0]);
        }
      },
      50,
    ));
});

const signChanges = (values) => pairs(values).filter(([a, b]) => a * b < 0).length;

test('circles of any size through a point cross there, and as often as sampling finds', () =>
  holds(
    [anyEarth, awkwardPlace, between(0, 360), between(1, 1.97e7), between(0, 360), between(1, 1.97e7)],
    (name, point, azimuth1Deg, radius1M, azimuth2Deg, radius2M) => {
      const earth = getEarth(name);
      const [centre1, centre2] = [
        earth.direct(point, azimuth1Deg, radius1M),
        earth.direct(point, azimuth2Deg, radius2M),
      ];
      const outsideM = (place) => earth.inverse(place, centre2).distanceM - radius2M;
      for (const [crossings, samples] of [
        [
          intersectCircles(earth, centre1, radius1M, centre2, radius2M),
          spread(0, 360, 60).map((deg) => earth.direct(centre1, deg, radius1M)),
        ],
        [
          intersectGeodesicCircle(earth, centre1, centre1.azimuthDeg, centre2, radius2M),
          spread(-2e7, 2e7, 60).map(earth.line(centre1, centre1.azimuthDeg)),
        ],
      ]) {
        expect(crossings.some((crossing) => earth.inverse(crossing, point).distanceM < FAA_M)).toBe(true);
        expect(crossings.length).toBeGreaterThanOrEqual(signChanges(samples.map(outsideM)));
        for (const crossing of crossings) expectWithin(outsideM(crossing), 0, 1e-5);
      }
    },
  ));

test('a tangent leads back to its point, and passes the centre at the radius', () =>
  holds(
    [anyEarth, awkwardPlace, anyAzimuth, anyLengthM, between(1, 1.9e7)],
    (name, centre, azimuthDeg, radiusM, awayM) => {
      const earth = getEarth(name);
      const touch = earth.direct(centre, azimuthDeg, radiusM);
      const from = earth.direct(touch, touch.azimuthDeg + 90, awayM);
      const tangents = tangentsToCircle(earth, from, centre, radiusM);
      expect(tangents).toHaveLength(2);
      for (const tangent of tangents) {
        expectAt(earth.direct(tangent, tangent.azimuthDeg, -tangent.distanceM), from, 1e-3);
        expectAt(
          earth.direct(tangent, tangent.azimuthDeg + (tangent.turn === 'right' ? 90 : -90), radiusM),
          centre,
          1e-3,
        );
      }
    },
  ));

test('an arc about a pole is as long as its parallel, and a vast one as its chords', () => {
  const { distanceM } = wgs84.inverse(at(0, 0), at(90, 0));
  expectWithin(arcLength(wgs84, at(-90, 0), distanceM, 350, 80, 'right'), (Math.PI * 6_378_137) / 2, 1e-6);
  const points = spread(10, 75, 5000).map((azimuthDeg) => wgs84.direct(at(30, 179), azimuthDeg, 1.5e7));
  const chordsM = sum(pairs(points).map(([a, b]) => wgs84.inverse(a, b).distanceM));
  expectWithin(arcLength(wgs84, at(30, 179), 1.5e7, 75, 10, 'left'), chordsM, FAA_M);
});

test('bad input is named', () => {
  expect(() => intersectCircles(wgs84, at(0, 0), -5, at(1, 1), 5)).toThrow(/radius is "-5"/);
  expect(() => tangentsToCircle(wgs84, at(0, 0), at(1, 1), 2e7)).toThrow(/at most 19837000 m/);
  expect(() => intersectGeodesicCircle(wgs84, at(0, 0), NaN, at(1, 1), 5)).toThrow(/azimuth/);
  expect(() => arcLength(wgs84, at(0, 0), 5, 0, 10, 'R')).toThrow(/"R".*left or right/);
});
