import { expect, test } from 'vitest';
import { inclinationErrorDeg, MOUNTS } from '../../src/antenna/mount.ts';
import { lookAt, localFrame } from '../../src/geodesy/frames.ts';
import { analyse, antennaAngles, getEarth, lookAtGso, visibleArc } from '../../src/index.ts';
import { gsoPosition } from '../../src/orbit/gso.ts';
import { contains, invalidByGeos, needsGdal } from '../support/geometry.ts';
import { expectWithin, figureOf, reference, rowsOf, SEED } from '../support/reference.ts';

const etsi = getEarth('etsi');
const envelope = (input) => analyse('envelope', input, { earth: 'etsi' });
const RAD = Math.PI / 180;
const drawn = [];

function gapDeg(polygons, [x, y]) {
  if (contains({ type: 'MultiPolygon', coordinates: polygons }, { lon: x, lat: y })) return 0;
  const toEdge = ([ax, ay], [bx, by]) => {
    const share = Math.max(
      0,
      Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)),
    );
    return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
  };
  return Math.min(
    ...polygons.flat().flatMap((ring) => ring.slice(1).map((to, index) => toEdge(ring[index], to))),
  );
}

/** Directions that the antenna can reach, by plain vector geometry. Half of all choices are at a limit. */
function reachable(input, count) {
  let seed = SEED;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (least, most) =>
    random() < 0.5 ? least + random() * (most - least) : random() < 0.5 ? least : most;
  const points = [];
  while (points.length < count) {
    const nearZenith = random() < 0.1 && input.southLat <= 0 && input.northLat >= 1;
    const station = {
      lat: nearZenith ? Math.max(input.southLat, random() - 0.5) : pick(input.southLat, input.northLat),
      lon: 0,
    };
    const reachDeg = visibleArc(etsi, station, input.minElevationDeg)?.halfWidthDeg;
    if (reachDeg === undefined) continue;
    const satelliteLon = nearZenith ? random() - 0.5 : pick(-reachDeg, reachDeg);
    if (etsi.inverse(station, { lat: 0, lon: satelliteLon }).distanceM < input.leastDistanceM) continue;
    const lat = pick(-3, 3);
    const isUp = (lon) =>
      lookAt(localFrame(etsi, station), gsoPosition(etsi, lon, lat)).elevationDeg >= input.horizonDeg;
    if (!isUp(0)) continue;
    let endDeg = 0;
    for (let stepDeg = 64; stepDeg > 1e-4; stepDeg /= 2) if (isUp(endDeg + stepDeg)) endDeg += stepDeg;
    const { offAxisDeg, planeDeg } = antennaAngles(etsi, station, satelliteLon, input, {
      lat,
      lon: pick(-endDeg, endDeg),
    });
    const errorDeg = inclinationErrorDeg(
      input.mount,
      input,
      station.lat,
      lookAtGso(etsi, station, satelliteLon).elevationDeg,
    );
    const turnedDeg =
      planeDeg - input.offsetDeg + pick(-errorDeg, errorDeg) + (input.upsideDown && random() < 0.5 ? 180 : 0);
    points.push([offAxisDeg * Math.cos(turnedDeg * RAD), offAxisDeg * Math.sin(turnedDeg * RAD)]);
  }
  return points;
}

test.each(reference('envelope-etsi'))(
  'the reference envelope: $mount, $southLat to $northLat',
  async (row) => {
    const result = await envelope({ mount: row.mount, southLat: row.southLat, northLat: row.northLat });
    expectWithin(figureOf(result, 'areaDeg2') / row.wantAreaDeg2, 1, 0.06);
    const [xs, ys] = [0, 1].map((axis) => result.polygons.flat(2).map((point) => point[axis]));
    [
      [Math.min(...xs), row.wantMinX],
      [Math.max(...xs), row.wantMaxX],
      [Math.min(...ys), row.wantMinY],
      [Math.max(...ys), row.wantMaxY],
    ].forEach(([found, want]) => expectWithin(found, want, 1.5));
  },
);

const POLARIZER = { tiltDeg: 22, beamCentre: { lat: 50, lon: 5 } };
const SERVICES = [
  { southLat: -74, northLat: 74 },
  { southLat: 0, northLat: 20, minElevationDeg: 30, offsetDeg: 12 },
  {
    southLat: -60,
    northLat: -40,
    horizonDeg: -2,
    minElevationDeg: 3,
    upsideDown: true,
    verticalErrorDeg: 3,
    poleAzimuthErrorDeg: 4,
    poleElevationErrorDeg: 3,
    fieldErrorDeg: 2,
  },
  { southLat: -15, northLat: 25, leastDistanceM: 900_000, verticalErrorDeg: 1 },
  { southLat: -6, northLat: 6, horizonDeg: -2, minElevationDeg: 0 },
  { southLat: 70, northLat: 89, minElevationDeg: 0 },
];

test.each(MOUNTS.flatMap((mount) => SERVICES.map((service) => ({ mount, ...service }))))(
  'every reachable direction is inside: $mount, $southLat to $northLat',
  async (service) => {
    const result = await envelope({ ...POLARIZER, ...service });
    expect(
      Math.max(...reachable(result.input, 2500).map((point) => gapDeg(result.polygons, point))),
    ).toBeLessThanOrEqual(0.25);
    drawn.push({ type: 'MultiPolygon', coordinates: result.polygons });
  },
);

test('the envelopes are valid polygons', (context) => {
  needsGdal(context);
  expect(invalidByGeos(drawn)).toEqual([]);
});

test('an offset turns the envelope', async () => {
  const service = { mount: 'equatorial', southLat: 35, northLat: 65 };
  const [plain, turned] = await Promise.all([envelope(service), envelope({ ...service, offsetDeg: 25 })]);
  const [cos, sin] = [Math.cos(-25 * RAD), Math.sin(-25 * RAD)];
  for (const [x, y] of plain.polygons.flat(2))
    expect(gapDeg(turned.polygons, [x * cos - y * sin, x * sin + y * cos])).toBeLessThan(0.25);
  expectWithin(figureOf(turned, 'areaDeg2') / figureOf(plain, 'areaDeg2'), 1, 0.005);
});

test('keeping away from the sub-satellite point shrinks an azimuth-elevation envelope', async () => {
  const service = { mount: 'az-el', southLat: -30, northLat: 30, satelliteLons: [10] };
  const [near, far] = await Promise.all([envelope(service), envelope({ ...service, leastDistanceM: 3e6 })]);
  expect(figureOf(far, 'areaDeg2')).toBeLessThan(0.95 * figureOf(near, 'areaDeg2'));
});

test('the table of cuts, the marker and the inner contour', async () => {
  const service = { mount: 'aligned', southLat: 35, northLat: 65 };
  const result = await envelope({ ...service, marker: { offAxisDeg: 40, planeDeg: 90 } });
  expect(figureOf(result, 'markerInside')).toBe(false);
  expect(
    figureOf(await envelope({ ...service, marker: { offAxisDeg: 20, planeDeg: 0 } }), 'markerInside'),
  ).toBe(true);
  const [upright] = rowsOf(result, 'cuts').filter(({ planeDeg }) => planeDeg === 90);
  expect([upright.fromOffAxisDeg, Math.floor(upright.toOffAxisDeg)]).toEqual([0, 3]);
  // From the ground, 3° of longitude looks a little larger, least so when the satellite is farthest.
  expectWithin(figureOf(result, 'leastOffAxisDeg'), 3.05, 0.03);
});

test('latitudes that see nothing are refused', async () => {
  await expect(envelope({ mount: 'aligned', southLat: 80, northLat: 88 })).rejects.toThrow(
    /latitudes 80° to 88°.*within 74.4°/,
  );
});
