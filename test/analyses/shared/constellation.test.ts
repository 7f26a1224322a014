import * as satellite from 'satellite.js';
import { expect, test } from 'vitest';
import { readElements } from '../../../src/orbit/elements/read.ts';
import { localFrame, lookAt } from '../../../src/geodesy/frames.ts';
import { analyse, getEarth } from '../../../src/index.ts';
import { earthAngleRad, earthFixed } from '../../../src/orbit/orbiter.ts';
import { sgp4Constellation } from '../../../src/orbit/sgp4.ts';
import { sweepFrom } from '../../../src/orbit/sweep.ts';
import { walkerConstellation } from '../../../src/orbit/walker.ts';
import {
  awkwardPlace,
  between,
  expectAngle,
  expectWithin,
  figureOf,
  fileOf,
  holds,
  rowsOf,
  withRole,
} from '../../support/reference.ts';
import { tle } from '../../support/samples.ts';

const NOON = '2026-04-27T12:00:00Z';
const place = { lat: 42.36, lon: -71.06 };

test("look angles agree with satellite.js's own transforms", async () => {
  const [, first, second] = tle().split('\n');
  const date = new Date('2026-04-28T03:04:05Z');
  const { position } = satellite.propagate(satellite.twoline2satrec(first, second), date);
  const observer = {
    latitude: satellite.degreesToRadians(place.lat),
    longitude: satellite.degreesToRadians(place.lon),
    height: 0,
  };
  const want = satellite.ecfToLookAngles(observer, satellite.eciToEcf(position, satellite.gstime(date)));
  const [{ properties }] = withRole(
    await analyse('alpha', { place, elements: fileOf(tle()), time: date.toISOString(), maskDeg: -90 }),
    'satellite',
  );
  expectAngle(properties.azimuthDeg, satellite.radiansToDegrees(want.azimuth), 1e-5);
  expectWithin(properties.elevationDeg, satellite.radiansToDegrees(want.elevation), 1e-5);
  expect(properties.noradId).toBe(12345);
});

test('skipping time loses no visible sample, on any kind of orbit', async () => {
  const orbits = [
    {},
    { inclination: 97.6, motion: 15.9, drag: ' 90000-3' },
    { inclination: 0.1, motion: 14 },
    { inclination: 63.4, motion: 2.006, eccentricity: '7200000' },
    { inclination: 28, motion: 12, eccentricity: '1200000' },
    { inclination: 9, motion: 1.0027 },
    { inclination: 140, motion: 13.1 },
  ];
  const { sets } = await readElements(fileOf(orbits.map(tle).join('')));
  const orbiters = [
    ...sgp4Constellation(sets, []).orbiters,
    ...walkerConstellation('53:2/2/1@550km').orbiters,
  ];
  const timeline = { startMs: Date.parse(NOON), stepS: 20, steps: 4320 };
  let samples = 0;
  await holds(
    [awkwardPlace, between(-3, 60)],
    (station, maskDeg) => {
      const frame = localFrame(getEarth(), station);
      const sweep = sweepFrom(frame, maskDeg, timeline);
      for (const orbiter of orbiters) {
        const found = [];
        sweep(orbiter, (step) => found.push(step));
        const plain = [...Array(timeline.steps).keys()].filter((step) => {
          const timeMs = timeline.startMs + step * 20_000;
          const angle = earthAngleRad(timeMs);
          return (
            lookAt(frame, earthFixed(orbiter.stateAt(timeMs).positionKm, Math.cos(angle), Math.sin(angle)))
              .elevationDeg >= maskDeg
          );
        });
        expect(found).toEqual(plain);
        samples += found.length;
      }
    },
    25,
  );
  expect(samples).toBeGreaterThan(10_000);
});

test('a sun-synchronous Walker orbit turns its plane once a year', () => {
  const [orbiter] = walkerConstellation('98.19:1/1/0@700km').orbiters;
  const nodeDeg = (days) => {
    const { positionKm: r, velocityKmS: v } = orbiter.stateAt(Date.UTC(2026, 0, 1 + days));
    return (Math.atan2(r.y * v.z - r.z * v.y, r.x * v.z - r.z * v.x) * 180) / Math.PI;
  };
  expectWithin((nodeDeg(10) - nodeDeg(0)) / 10, 360 / 365.2422, 0.002);
  expect(() => walkerConstellation('53:100/7/1@550km')).toThrow(/evenly/);
});

test("a study's counts agree with its snapshots", async () => {
  const input = { place: { lat: 1.3, lon: 103.8 }, walker: 'iridium', maskDeg: 8, exclusionDeg: 20 };
  const study = await analyse('alpha', { ...input, durationS: 7200, stepS: 120 });
  const rows = rowsOf(study, 'timeline');
  expect(rows).toHaveLength(60);
  for (const [step, row] of rows.entries()) {
    const now = await analyse('alpha', { ...input, elapsedS: 120 * step });
    expect([row.visible, row.usable]).toEqual([figureOf(now, 'visibleCount'), figureOf(now, 'usableCount')]);
  }
  expectWithin(
    figureOf(study, 'noneUsablePercent'),
    (100 * rows.filter(({ usable }) => usable === 0).length) / 60,
    1e-9,
  );
  expect(figureOf(study, 'noneUsablePercent')).toBeGreaterThan(0);
  expect(rowsOf(study, 'distribution').reduce((total, row) => total + row.samples, 0)).toBe(
    figureOf(study, 'visibleSamples'),
  );
});

test('old elements and decayed satellites are reported', async () => {
  const elements = fileOf(tle() + tle({ name: 'FALLING', id: '22222', motion: 16.4, drag: ' 50000-1' }));
  const fresh = await analyse('alpha', { place, elements });
  expect([figureOf(fresh, 'time'), fresh.warnings]).toEqual([NOON, []]);
  const late = await analyse('alpha', { place, elements, time: '2026-06-01' });
  expect(late.warnings.join()).toMatch(/Skipped 1 record: line 5 \(FALLING\).*two weeks/);
  expect(JSON.stringify(late.features)).not.toMatch(/FALLING/);
});

test('a station lists inclined geostationary satellites where they really are', async () => {
  const elements = fileOf(
    [0, 90, 180, 270]
      .map((node, index) =>
        tle({ name: `GEO ${index}`, id: `3000${index}`, inclination: 12, node, anomaly: 0, motion: 1.0027 }),
      )
      .join(''),
  );
  const rows = rowsOf(await analyse('station', { places: [place], elements }), 'satellites');
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) expectWithin(row.satLat, 12, 0.1);
});
