import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap180 } from '../../src/geodesy/angles.ts';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { localFrame, lookAt, toEcef } from '../../src/geodesy/frames.ts';
import { angleBetweenDeg, subtract } from '../../src/geodesy/vector.ts';
import { gsoPosition } from '../../src/orbit/gso.ts';
import { meanNoonMs, outagesOf, timesAtAzimuthMs } from '../../src/orbit/sun-passes.ts';
import { sunEphemeris } from '../../src/orbit/sun.ts';
import { DAY_MS } from '../../src/text/times.ts';
import { awkwardPlace, between, expectAngle, expectWithin, holds } from '../support/reference.ts';

const earth = getEarth('wgs84');
const sun = sunEphemeris();
const YEAR = [Date.UTC(2028, 0), Date.UTC(2029, 0)];

test('outages begin and end at the beam’s edge, peak between, and none is missed', () =>
  holds(
    [awkwardPlace, between(-85, 85), fc.oneof(between(0.267, 2), between(2, 35.3))],
    (place, offsetDeg, reachDeg) => {
      const [station, satellite] = [toEcef(earth, place), gsoPosition(earth, place.lon + offsetDeg)];
      const separationAt = (timeMs) =>
        angleBetweenDeg(subtract(sun(timeMs), station), subtract(satellite, station));
      const outages = outagesOf(sun, station, satellite, reachDeg, YEAR);
      const faulty = outages.filter(
        ({ startMs, peakMs, endMs, separationDeg }) =>
          !(startMs < peakMs && peakMs < endMs) ||
          [startMs, endMs].some((timeMs) => Math.abs(separationAt(timeMs) - reachDeg) > 1e-5) ||
          [-200, 200].some((shiftMs) => separationAt(peakMs + shiftMs) < separationDeg),
      );
      expect(faulty).toEqual([]);
      const missed = [];
      for (let timeMs = YEAR[0] + DAY_MS / 2; timeMs < YEAR[1] - DAY_MS / 2;) {
        const spareDeg = separationAt(timeMs) - reachDeg;
        if (spareDeg < -1e-5 && !outages.some(({ startMs, endMs }) => startMs <= timeMs && timeMs <= endMs))
          missed.push(timeMs);
        // The Sun takes 240 s to move a degree.
        timeMs += Math.max(5000, 235_000 * Math.abs(spareDeg));
      }
      expect(missed).toEqual([]);
    },
    30,
  ));

test('an outage across the new year is whole, and is in one year only', () => {
  const [station, satellite] = [toEcef(earth, { lat: 50, lon: 180 }), gsoPosition(earth, 180)];
  const [before, after] = [[Date.UTC(2027, 0), YEAR[0]], YEAR].map((year) =>
    outagesOf(sun, station, satellite, 20, year),
  );
  expect(after[0].startMs).toBeLessThan(YEAR[0]);
  expect(after[0].peakMs).toBeGreaterThan(YEAR[0]);
  expect(after[0].pass).toBe(before.at(-1).pass + 1);
});

test('the Sun has an azimuth at just those times that a search of the whole day finds', () =>
  holds([awkwardPlace, between(0, 360), fc.integer({ min: 0, max: 365 })], (place, azimuthDeg, day) => {
    const frame = localFrame(earth, place);
    const noonMs = meanNoonMs(YEAR[0] + day * DAY_MS, place.lon);
    const offAt = (timeMs) => wrap180(lookAt(frame, sun(timeMs)).azimuthDeg - azimuthDeg);
    const searched = [];
    for (let timeMs = noonMs - DAY_MS / 2; timeMs < noonMs + DAY_MS / 2; timeMs += 60_000) {
      const [from, to] = [offAt(timeMs), offAt(timeMs + 60_000)];
      if (from * to < 0 && Math.abs(from - to) < 180) searched.push(timeMs + 30_000);
    }
    const found = timesAtAzimuthMs(sun, frame, azimuthDeg, noonMs);
    expect(found).toHaveLength(searched.length);
    found.forEach((timeMs, index) => {
      expectWithin(timeMs, searched[index], 30_000);
      expectAngle(offAt(timeMs), 0, 1e-5);
    });
  }));
