import { describe, expect, test } from 'vitest';
import { getEarth, tangentTurns } from '../../src/geodesy/index.ts';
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
} from '../support/constructions.ts';
import { anyEarth, awkwardPlace, between, expectWithin, holds } from '../support/reference.ts';

test.each(ELLIPSOIDS)('the FAA’s tangent arcs on $name', (earth) => {
  for (const row of faa('tangent-arc')) {
    const [found] = tangentTurns(
      earth,
      pointOf(row, 'a'),
      row.aAzDeg,
      pointOf(row, 'b'),
      row.bAzDeg,
      row.radiusM,
    );
    // The FAA gives no arc that starts before a or ends past b.
    const fits = found.start.distanceM >= 0 && found.end.distanceM <= 0;
    expect(fits ? found.turn : undefined, `case ${row.case}`).toBe(row.wantTurn);
    if (!fits) continue;
    expectAt(found.centre, pointOf(row, 'wantCentre'));
    expectAt(found.start, pointOf(row, 'want1'));
    expectAt(found.end, pointOf(row, 'want2'));
  }
});

describe.each(EARTHS)('on $name', (earth) => {
  test('a square corner on a pole is cut, or looped the other way, and so is the far one', () => {
    const turns = tangentTurns(earth, at(89, 180), 0, at(89, -90), 180, 1000);
    expect(
      turns.map(({ turn, sweepDeg, centre }) => [turn, Math.round(sweepDeg), Math.round(centre.lat)]),
    ).toEqual([
      ['right', 90, 90],
      ['left', 90, -90],
      ['left', 270, 90],
      ['right', 270, -90],
    ]);
    expectWithin(turns[0].lengthM, 500 * Math.PI, 1e-3);
  });

  test('opposite courses hold a half turn of half their spacing, and no wider one', () =>
    holds(
      [awkwardPlace, anyAzimuth, between(1000, 50_000)],
      (centre, azimuthDeg, radiusM) => {
        const [a, b] = [azimuthDeg, azimuthDeg + 180].map((outDeg) => earth.direct(centre, outDeg, radiusM));
        const near = (withRadiusM) =>
          tangentTurns(earth, a, a.azimuthDeg + 90, b, b.azimuthDeg + 90, withRadiusM).filter(
            (turn) => earth.inverse(turn.centre, centre).distanceM < 1e6,
          );
        expect(near(radiusM)).toMatchObject([{ turn: 'right', sweepDeg: expect.closeTo(180, 4) }]);
        // The spacing is all but constant here, so rounding moves the centre along the courses.
        expectAt(near(radiusM)[0].centre, centre, 0.2);
        expect([near(radiusM + 0.01).length, near(radiusM - 0.01).length]).toEqual([0, 2]);
      },
      10,
    ));

  test('there is no turn from a course onto itself', () =>
    expect(tangentTurns(earth, at(0, 0), 90, at(0, 10), 90, 1000)).toEqual([]));
});

test('a turn of any sweep, however slight, is found again from its two courses', () =>
  holds(
    [anyEarth, awkwardPlace, anyAzimuth, between(-2, 2.555), between(2, 6.8)],
    (name, centre, azimuthDeg, sweepPower, radiusPower) => {
      const [earth, sweepDeg, radiusM] = [getEarth(name), 10 ** sweepPower, 10 ** radiusPower];
      const [start, end] = [azimuthDeg, azimuthDeg - sweepDeg].map((outDeg) =>
        earth.direct(centre, outDeg, radiusM),
      );
      const [a, b] = [
        earth.direct(start, start.azimuthDeg - 90, -5e4),
        earth.direct(end, end.azimuthDeg - 90, 7e4),
      ];
      const turns = tangentTurns(earth, a, a.azimuthDeg, b, b.azimuthDeg, radiusM);
      const found = turns.find((turn) => earth.inverse(turn.centre, centre).distanceM < FAA_M);
      expect(found?.turn).toBe('left');
      expectWithin(found.start.distanceM, 5e4, FAA_M);
      expectWithin(found.end.distanceM, -7e4, FAA_M);
      expectWithin(found.sweepDeg, sweepDeg, FAA_DEG);
      for (const turn of turns) {
        for (const touch of [turn.start, turn.end])
          expectAt(
            earth.direct(touch, touch.azimuthDeg + (turn.turn === 'right' ? 90 : -90), radiusM),
            turn.centre,
            1e-3,
          );
      }
    },
  ));

test('a radius out of range is named', () =>
  expect(() => tangentTurns(getEarth(), at(0, 0), 0, at(1, 1), 90, 0)).toThrow(/radius is "0"/));
