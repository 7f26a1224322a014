import { expect, test } from 'vitest';
import { sinCosDeg, wrap180, wrap360 } from '../../src/geodesy/angles.ts';
import {
  directToLatitude,
  directToLongitude,
  fromEcef,
  getEarth,
  radiiOfCurvature,
  toEcef,
} from '../../src/index.ts';
import {
  anyEarth,
  anywhere,
  awkwardPlace,
  between,
  expectAngle,
  expectWithin,
  holds,
} from '../support/reference.ts';

test('sines and cosines match the built-in ones, and are exact at right angles', async () => {
  expect([0, 90, 180, -90, 720].map(sinCosDeg).map(({ sin, cos }) => [sin + 0, cos])).toEqual([
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
    [0, 1],
  ]);
  await holds(
    [between(-180, 180)],
    (angleDeg) => {
      expectWithin(sinCosDeg(angleDeg).sin, Math.sin((angleDeg * Math.PI) / 180), 7e-16);
      expectWithin(sinCosDeg(angleDeg).cos, Math.cos((angleDeg * Math.PI) / 180), 7e-16);
    },
    2000,
  );
  expect([wrap180(262), wrap180(-180), wrap360(-1e-20), wrap360(360), wrap360(-90)]).toEqual([
    -98, -180, 0, 0, 270,
  ]);
});

test('Earth-centred coordinates have the axes of WGS-84', () => {
  expectWithin(toEcef(getEarth(), { lat: 90, lon: 0 }).z, 6_356_752.314245, 1e-6);
  expectWithin(toEcef(getEarth(), { lat: 0, lon: 90, heightM: 100 }).y, 6_378_237, 1e-9);
});

test('they go there and back, from below the sea to beyond the GSO', () =>
  holds(
    [anyEarth, awkwardPlace, between(0, 8)],
    (name, place, power) => {
      const earth = getEarth(name);
      const heightM = 10 ** power - 500;
      const back = fromEcef(earth, toEcef(earth, { ...place, heightM }));
      expectWithin(back.heightM, heightM, 1e-6);
      expect(earth.inverse(place, back).distanceM).toBeLessThan(1e-6);
    },
    1000,
  ));

test('radii of curvature at the equator and the pole', () => {
  const equator = radiiOfCurvature(getEarth(), 0, 90);
  expectWithin(equator.meridianM, 6_335_439.327, 1e-3);
  expectWithin(equator.alongAzimuthM, 6_378_137, 1e-6);
  expectWithin(radiiOfCurvature(getEarth(), 90).gaussianM, 6_399_593.626, 1e-3);
});

test("the direct problem with the end's longitude known: Volpe Eq. 77, corrected", () => {
  const sphere = getEarth('sphere');
  const end = directToLongitude(sphere, { lat: 42, lon: 0 }, 50, 41.790643);
  expectWithin(end.lat, 54.917594, 1e-6);
  expectWithin((end.distanceM / sphere.equatorialRadiusM) * (180 / Math.PI), 30, 1e-6);
  expect(() => directToLongitude(sphere, { lat: 42, lon: 0 }, 0, 10)).toThrow(/meridian/);
});

test("with the end's latitude known there are two answers, or none", () => {
  expect(
    directToLatitude(getEarth('sphere'), { lat: 42, lon: 0 }, 50, 54.917594).map(({ lon }) =>
      Number(lon.toFixed(2)),
    ),
  ).toEqual([41.79, 61.07]);
  expect(directToLatitude(getEarth(), { lat: 42, lon: 0 }, 50, 70)).toEqual([]);
});

test('both find the end of any geodesic', () =>
  holds([anyEarth, anywhere, between(1, 179), between(1e4, 1.5e7)], (name, from, azimuthDeg, distanceM) => {
    const earth = getEarth(name);
    const end = earth.direct(from, azimuthDeg, distanceM);
    expectWithin(directToLongitude(earth, from, azimuthDeg, end.lon).distanceM, distanceM, 0.01);
    const nearest = directToLatitude(earth, from, azimuthDeg, end.lat).sort(
      (a, b) => Math.abs(a.distanceM - distanceM) - Math.abs(b.distanceM - distanceM),
    )[0];
    expectAngle(nearest.lon, end.lon, 1e-5);
  }));
