import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { booleanClockwise, booleanPointInPolygon } from '@turf/turf';
import { expect } from 'vitest';
import { onPath } from '../../scripts/chromium.ts';

export function linesOf({ type, coordinates }) {
  return {
    Point: [],
    LineString: [coordinates],
    MultiLineString: coordinates,
    Polygon: coordinates,
    MultiPolygon: coordinates.flat(),
  }[type];
}

const onEdge = (a, b) =>
  (Math.abs(a[0]) === 180 && a[0] === b[0]) || (Math.abs(a[1]) === 90 && a[1] === b[1]);

/** Points along the straight segments, as a plotting tool would join them, leaving out the cuts. */
export function pointsAlong(geometry, most = 150) {
  const segments = linesOf(geometry)
    .flatMap((line) => line.slice(1).map((to, index) => [line[index], to]))
    .filter(([from, to]) => !onEdge(from, to));
  return segments
    .filter((_, index) => index % Math.ceil(segments.length / most) === 0)
    .flatMap(([from, to]) =>
      [0.3, 0.5, 0.8].map((share) => ({
        lon: from[0] + share * (to[0] - from[0]),
        lat: from[1] + share * (to[1] - from[1]),
      })),
    );
}

/** Range, decimals, no jump across the map, closed rings, and their winding. */
export function expectWellFormed(geometry) {
  for (const line of linesOf(geometry)) {
    const isSound = ([lon, lat, ...rest], index) =>
      rest.length === 0 &&
      Math.abs(lon) <= 180 &&
      Math.abs(lat) <= 90 &&
      Number(lon.toFixed(7)) === lon &&
      Number(lat.toFixed(7)) === lat &&
      (index === 0 || Math.abs(lon - line[index - 1][0]) <= 90);
    expect(line.filter((point, index) => !isSound(point, index))).toEqual([]);
  }
  for (const rings of { Polygon: [geometry.coordinates], MultiPolygon: geometry.coordinates }[
    geometry.type
  ] ?? []) {
    rings.forEach((ring, index) => {
      expect(ring.at(-1)).toEqual(ring[0]);
      expect(booleanClockwise(ring.map(([lon, lat]) => [lon - ring[0][0], lat - ring[0][1]]))).toBe(
        index > 0,
      );
    });
  }
}

export const contains = (geometry, { lat, lon }) => booleanPointInPolygon([lon, lat], geometry);

export function temporaryFolder() {
  return mkdtempSync(join(process.env.SIGHTLINE_TEST_FOLDER ?? tmpdir(), 'case-'));
}

/** CI must have GDAL. Elsewhere a test that needs it is skipped, with this reason shown. */
export function needsGdal({ skip }) {
  if (!process.env.CI) skip(!onPath('ogrinfo'), 'GDAL is not installed');
}

export function invalidByGeos(geometries) {
  const path = join(temporaryFolder(), 'shapes.geojson');
  const features = geometries.map((geometry, index) => ({
    type: 'Feature',
    properties: { index },
    geometry,
  }));
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
  const sql = 'SELECT ST_IsValidReason(geometry) AS reason FROM shapes';
  const reasons = [
    ...execFileSync('ogrinfo', ['-q', '-dialect', 'sqlite', '-sql', sql, path], {
      encoding: 'utf8',
    }).matchAll(/reason \(String\) = (.*)/g),
  ].map((match) => match[1]);
  expect(reasons).toHaveLength(geometries.length);
  return reasons.filter((reason) => reason !== 'Valid Geometry');
}

/** In square degrees, holes taken away. */
export function flatArea(geometry) {
  const doubled = (ring) =>
    ring
      .map(([lon, lat]) => [lon - ring[0][0], lat - ring[0][1]])
      .reduce((total, [x, y], index, all) => total + all.at(index - 1)[0] * y - x * all.at(index - 1)[1], 0);
  return geometry ? linesOf(geometry).reduce((total, ring) => total + doubled(ring) / 2, 0) : 0;
}
