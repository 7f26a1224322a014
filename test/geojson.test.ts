import * as turf from '@turf/turf';
import geographiclib from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { circle, ellipsoid, footprint, greatCircle, InputError, outline, union } from '../src/geojson.ts';
import { analyse } from '../src/index.ts';
import {
  contains,
  expectWellFormed,
  flatArea,
  invalidByGeos,
  linesOf,
  needsGdal,
  pointsAlong,
} from './support/geometry.ts';
import { anyEarth, awkwardPlace, between, expectWithin, holds, withRole } from './support/reference.ts';

const { WGS84 } = geographiclib.Geodesic;

test('they draw just what the analyses draw', () =>
  holds(
    [anyEarth, awkwardPlace, awkwardPlace, between(1e3, 2e7), between(0, 80)],
    async (earth, from, to, radiusM, elevationDeg) => {
      const drawn = async (kind, input, role) =>
        withRole(await analyse(kind, input, { earth }), role)[0].geometry;
      expect(greatCircle([from.lon, from.lat], turf.point([to.lon, to.lat]), { earth }).geometry).toEqual(
        await drawn('route', { paths: [[from, to]] }, 'leg'),
      );
      expect(circle(from, radiusM, { earth }).geometry).toEqual(
        await drawn('ring', { places: [from], rangesM: [radiusM] }, 'ring'),
      );
      expect(footprint(to.lon, { earth, elevationDeg }).geometry).toEqual(
        await drawn(
          'footprint',
          { satellites: [{ lat: 0, lon: to.lon }], elevationsDeg: [elevationDeg] },
          'footprint',
        ),
      );
    },
    25,
  ));

test('a circle’s outline is its radius from its centre, to the tolerance, with no cuts', () =>
  holds([awkwardPlace, between(2e3, 1.9e7)], (centre, radiusM) => {
    const { geometry } = outline(circle(centre, radiusM, { toleranceM: 50 }));
    expectWellFormed(geometry);
    for (const { lat, lon } of pointsAlong(geometry))
      expectWithin(WGS84.Inverse(centre.lat, centre.lon, lat, lon).s12, radiusM, 50);
  }));

// The table of hard cases in docs/library.md.
test('the hard cases, with what Turf gives', (context) => {
  needsGdal(context);
  const lons = (feature) => turf.coordAll(feature).map(([lon]) => lon);
  const ours = [circle([179.95, 45], 10_000), circle([0, 89], 300_000), circle([20, 10], 15e6)];
  expect(invalidByGeos(ours.map(({ geometry }) => geometry))).toEqual([]);
  expect(ours[0].geometry.coordinates).toHaveLength(2);
  expect(Math.max(...lons(turf.circle([179.95, 45], 10)))).toBeGreaterThan(180);
  expect([ours[1], turf.circle([0, 89], 300)].map((each) => contains(each, { lat: 89.9, lon: 1 }))).toEqual([
    true,
    false,
  ]);
  expect(
    [ours[2], turf.circle([20, 10], 15_000)].map((each) => contains(each, { lat: 80, lon: 20 })),
  ).toEqual([true, false]);
  expect(greatCircle([0, 0], [180, 0]).properties).toMatchObject({
    distanceM: expect.closeTo(20_003_931.459, 2),
    warnings: [expect.stringMatching(/antipodal/)],
  });
  const widestStep = (feature) =>
    Math.max(
      ...linesOf(feature.geometry).flatMap((line) =>
        line.slice(1).map(([lon], at) => Math.abs(lon - line[at][0])),
      ),
    );
  expect([greatCircle, turf.greatCircle].map((draw) => widestStep(draw([-68, 50], [112, 50])))).toEqual([
    0, 180,
  ]);
  expect(() => turf.greatCircle([0, 0], [180, 0])).toThrow(/diametrically opposite|antipodal/i);
});

test('a union takes regions that are not cut, and says what it assumed', () => {
  const across = turf.polygon([
    [
      [170, 0],
      [-170, 0],
      [-170, 10],
      [170, 10],
      [170, 0],
    ],
  ]);
  const joined = union(turf.featureCollection([across, turf.bboxPolygon([160, 0, 175, 10])]));
  expect(flatArea(joined.geometry)).toBe(300);
  expect(joined.properties.warnings).toEqual([expect.stringMatching(/^Feature 1: .*across 180°/)]);
  expect(outline(joined).geometry.coordinates).toHaveLength(2);
  expect(outline(circle([0, 0], 3e7)).geometry).toEqual({ type: 'MultiLineString', coordinates: [] });
});

test('they work on an ellipsoid of one’s own, and carry properties', () => {
  const { properties } = greatCircle([0, 0], [90, 0], {
    earth: ellipsoid({ a: 3_396_190, f: 1 / 169.8 }),
    properties: { name: 'Mars' },
  });
  expect(properties).toMatchObject({ name: 'Mars', distanceM: expect.closeTo((Math.PI / 2) * 3_396_190, 3) });
});

test.each([
  [() => greatCircle([35, 139], [0, 0]), /latitude 139.*longitude comes first/],
  [() => greatCircle('BOS', [0, 0]), /BOS.*is no position/],
  [() => greatCircle([0, 0]), /is no position/],
  [() => greatCircle([NaN, 0], [0, 0]), /longitude/],
  [() => circle([0, 0], 5, { units: 'miles' }), /no option "units"/],
  [() => circle([0, 0], -1), /radius in metres, -1/],
  [() => circle([0, 0], 1000, { toleranceM: 0 }), /tolerance/],
  [() => circle([0, 0], 1000, { earth: 'flat' }), /no Earth called "flat"/],
  [() => footprint(10, { elevationDeg: 95 }), /elevation in degrees, 95/],
  [() => footprint('98W'), /longitude/],
  [() => union([]), /no regions/],
  [() => union([greatCircle([0, 0], [1, 1])]), /Feature 1 is a LineString/],
  [() => outline(null), /cannot be used/],
])('bad input is an InputError: %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
