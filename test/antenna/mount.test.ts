import { describe, expect, test } from 'vitest';
import { inclinationErrorDeg, poleErrorDeg } from '../../src/antenna/mount.ts';
import { analyse, antennaAngles, getEarth, lookAtGso, visibleArc } from '../../src/index.ts';
import {
  anyEarth,
  between,
  expectAngle,
  expectWithin,
  figureOf,
  holds,
  reference,
} from '../support/reference.ts';

const etsi = getEarth('etsi');

test('the reference antenna angles', () => {
  for (const row of reference('antenna-etsi')) {
    const mounting = {
      mount: row.mount,
      tiltDeg: row.tiltDeg,
      beamCentre: { lat: row.beamLat, lon: row.beamLon },
    };
    const found = antennaAngles(etsi, row, row.satLon, mounting, { lat: row.targetLat, lon: row.targetLon });
    expectAngle(found.inclinationDeg, row.wantInclinationDeg, 1e-6);
    expectWithin(found.offAxisDeg, row.wantOffAxisDeg, 1e-6);
    expectAngle(found.planeDeg, row.wantPlaneDeg, 1e-6);
  }
});

describe('ETSI TR 102 375', () => {
  test('Table 1: the satellites at 7°, and the station 138 km from under its own', () => {
    for (const [lat, lon] of [
      [5, 74.313],
      [30, 71.88],
      [70, 38.046],
    ])
      expectWithin(visibleArc(etsi, { lat, lon: 0 }, 7).eastLonDeg, lon, 5e-4);
    expectWithin(etsi.inverse({ lat: 1, lon: 0 }, { lat: 0, lon: 0.744 }).distanceM, 138_000, 700);
  });

  test('Table 9, with the signs of Eq. 47', async () => {
    const place = { lat: 36, lon: 0 };
    const satelliteLon = visibleArc(etsi, place, 7).eastLonDeg;
    expectWithin(satelliteLon, 70.553, 5e-4);
    expectWithin(lookAtGso(etsi, place, satelliteLon).azimuthDeg, 101.724, 5e-4);
    const input = {
      place,
      satelliteLon,
      tiltDeg: 22,
      beamCentre: { lat: 50, lon: 5 },
      poleAzimuthErrorDeg: 4,
      poleElevationErrorDeg: 3,
    };
    for (const [mount, wantDeg] of [
      ['az-el', 0],
      ['aligned', -52.07],
      ['polarizer', -74.724],
      ['equatorial', -52.7],
    ]) {
      expectWithin(
        figureOf(await analyse('shadow', { ...input, mount }, { earth: 'etsi' }), 'inclinationDeg'),
        wantDeg,
        5e-4,
      );
    }
    expectWithin(poleErrorDeg(4, 3, 36), 4.366, 5e-4);
  });

  test.each([
    [0, 0],
    [100, -0.321],
    [200, -0.454],
    [500, -0.718],
    [1000, -1.015],
    [1500, -1.243],
    [2000, -1.435],
    [3000, -1.758],
    [4000, -2.03],
  ])('Table 10: the dip at %d m', async (heightM, dipDeg) => {
    const result = await analyse(
      'envelope',
      { mount: 'aligned', southLat: 60, northLat: 60, heightM, useDip: true },
      { earth: 'etsi' },
    );
    expectWithin(figureOf(result, 'horizonDeg'), dipDeg, 5e-4);
  });

  test('Eq. 182: a leaning axis turns a high antenna the most', () => {
    const errorAt = (elevationDeg) => inclinationErrorDeg('az-el', { verticalErrorDeg: 2 }, 0, elevationDeg);
    expect(
      [errorAt(0), errorAt(60), errorAt(89), errorAt(90)].map((errorDeg) => errorDeg.toFixed(3)),
    ).toEqual(['2.000', '4.002', '90.000', '90.000']);
  });
});

test('an aligned mount lays the arc along its Az-axis, east first', () =>
  holds([anyEarth, between(-70, 70), between(-55, 55)], (name, lat, satelliteLon) => {
    const planeTo = (offsetDeg) =>
      antennaAngles(
        getEarth(name),
        { lat, lon: 0 },
        satelliteLon,
        { mount: 'aligned' },
        { lat: 0, lon: satelliteLon + offsetDeg },
      ).planeDeg;
    expectAngle(planeTo(0.001), 0, 1e-3);
    expectAngle(planeTo(-0.001), 180, 1e-3);
  }));

test('a satellite below the horizon is refused, with those that are not', async () => {
  await expect(
    analyse('shadow', { place: { lat: 50, lon: 0 }, satelliteLon: 120, mount: 'aligned' }),
  ).rejects.toThrow(/120°E is below the horizon.*between 76.4°W and 76.4°E/);
});
