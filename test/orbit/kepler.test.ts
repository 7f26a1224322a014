import { expect, test } from 'vitest';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { localFrame, lookAt } from '../../src/geodesy/frames.ts';
import { norm, subtract } from '../../src/geodesy/vector.ts';
import { alphaFrom } from '../../src/orbit/alpha.ts';
import {
  greatestSpeedMps,
  ITU_RADIUS_M,
  motionOf,
  positionAt,
  secularRates,
} from '../../src/orbit/kepler.ts';
import { between, expectWithin, holds, reference } from '../support/reference.ts';

const CIRCLE = { eccentricity: 0, nodeLonDeg: 0, perigeeDeg: 0, anomalyDeg: 0 };

test('a sun-synchronous orbit turns once a year, and a Molniya orbit keeps its perigee', () => {
  const { nodeDegS } = secularRates({ ...CIRCLE, semiMajorM: ITU_RADIUS_M + 705_000, inclinationDeg: 98.2 });
  expectWithin(nodeDegS * 365.2422 * 86_400, 360, 1);
  expectWithin(
    secularRates({ semiMajorM: 26_560e3, eccentricity: 0.7, inclinationDeg: 63.43495 }).perigeeDegS,
    0,
    1e-12,
  );
});

test('an orbit starts at its true anomaly, and never outruns its greatest speed', () =>
  holds(
    [between(0.01, 0.8), between(0, 180), between(-360, 360), between(0, 1e6)],
    (eccentricity, inclinationDeg, anomalyDeg, timeS) => {
      const motion = motionOf({ ...CIRCLE, semiMajorM: 4e7, eccentricity, inclinationDeg, anomalyDeg });
      const radiusM =
        (4e7 * (1 - eccentricity ** 2)) / (1 + eccentricity * Math.cos((anomalyDeg * Math.PI) / 180));
      expectWithin(norm(positionAt(motion, 0)), radiusM, 0.001);
      expect(norm(subtract(positionAt(motion, timeS + 1), positionAt(motion, timeS)))).toBeLessThan(
        greatestSpeedMps(motion),
      );
    },
  ));

/** ITU-R document 4A/653. Each step's satellites share its weight, which is the mean of picking one at random. */
test('STEAM-2 has its published distribution of alpha', () => {
  const earth = getEarth('itu');
  const motions = Array.from({ length: 1600 }, (_, index) => {
    const plane = Math.floor(index / 50);
    const phases = { nodeLonDeg: 11.25 * plane, anomalyDeg: 7.2 * index + 1.9 * plane };
    return motionOf({ ...CIRCLE, semiMajorM: ITU_RADIUS_M + 1_150_000, inclinationDeg: 53, ...phases });
  });
  const rows = reference('steam2-alpha-cdf');
  const stations = [...new Set(rows.map(({ lat }) => lat))].map((lat) => ({
    lat,
    frame: localFrame(earth, { lat, lon: 0 }),
    alphaOf: alphaFrom(earth, { lat, lon: 0 }),
    steps: [],
  }));
  for (let timeS = 0; timeS < 1e6; timeS += 331) {
    const near = motions
      .map((motion) => positionAt(motion, timeS))
      .filter(({ x, y }) => x > 0 && Math.abs(y) < 1.3e6);
    for (const { frame, alphaOf, steps } of stations) {
      const high = near.filter((position) => lookAt(frame, position).elevationDeg >= 40);
      const alphasDeg = high
        .map((position) => Math.abs(alphaOf(position).alphaDeg))
        .filter((each) => each >= 22);
      if (alphasDeg.length > 0) steps.push(alphasDeg);
    }
  }
  for (const { lat, alphaDeg, wantFractionAtOrBelow } of rows) {
    const { steps } = stations.find((station) => station.lat === lat);
    const shares = steps.map(
      (alphasDeg) => alphasDeg.filter((each) => each <= alphaDeg).length / alphasDeg.length,
    );
    expectWithin(shares.reduce((a, b) => a + b) / steps.length, wantFractionAtOrBelow, 0.01);
  }
});
