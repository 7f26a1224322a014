import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectWellFormed, invalidByGeos, linesOf, needsGdal, pointsAlong } from '../support/geometry.ts';
import { between, expectAngle, expectWithin, holds, NM, withRole } from '../support/reference.ts';
import {
  APPROACH,
  drawn,
  field,
  FINAL,
  localizer,
  offset,
  route,
  THRESHOLD,
  vor,
  waypoint,
  WGS84,
} from './records.ts';

const STATION = offset(1, 0);
/** Of a standard-rate turn at 180 kt. */
const RADIUS_NM = 3 / Math.PI;

const milesBetween = (from, to) => WGS84.inverse(from, to).distanceM / NM;
const courseBetween = (from, to) => WGS84.inverse(from, to).azimuth1Deg;

function legsOf(result) {
  return withRole(result, 'leg').map(({ properties, geometry }) => {
    const points = linesOf(geometry)
      .flat()
      .map(([lon, lat]) => ({ lat, lon }));
    const endDeg = WGS84.inverse(points.at(-2), points.at(-1)).azimuth2Deg;
    return { ...properties, geometry, points, start: points[0], end: points.at(-1), endDeg };
  });
}

/** The legs of a missed approach that starts at the threshold, heading east at 2,550 ft. Each starts where the last ends. */
async function missed(legs, more = []) {
  const result = await drawn([...field(), ...more, ...route('R09', '', [...FINAL, ...legs])]);
  const all = legsOf(result).slice(1);
  expect([result.warnings, all.length]).toEqual([[], legs.length + 1]);
  for (const [index, leg] of all.slice(1).entries())
    if (!leg.legType.startsWith('F')) expectWithin(milesBetween(all[index].end, leg.start), 0, 1e-4);
  return all.slice(1);
}

describe('fixed legs', () => {
  test('RF and AF legs stay on their radii, in the direction that is flown', async () => {
    const legs = legsOf(await drawn([...field(), ...APPROACH]));
    const [af, rf] = ['AF', 'RF'].map((type) => legs.find(({ legType }) => legType === type));
    for (const point of pointsAlong(rf.geometry)) expectWithin(milesBetween(offset(-11, 3), point), 3, 0.003);
    for (const point of pointsAlong(af.geometry)) expectWithin(milesBetween(STATION, point), 12, 0.003);
    expectWithin(rf.distanceM / NM, 3 * Math.PI, 0.01);
    expectWithin(af.distanceM / NM, 4 * Math.PI, 0.01);
    expectWithin(Math.min(...rf.points.map(({ lon }) => lon)), offset(-14, 3).lon, 1e-3);
    for (const { end, nominal } of [af, rf])
      expect([milesBetween(end, offset(-11, 0)) < 0.001, nominal]).toEqual([true, false]);
  });

  test('an AF leg is about the DME, where that is apart from its VOR', async () => {
    const lines = [...field().with(1, vor('MUP', offset(1, 0.1), 8, STATION)), ...APPROACH];
    for (const point of legsOf(await drawn(lines))[0].points)
      expectWithin(milesBetween(STATION, point), 12, 0.001);
  });

  test('a course takes the variation of its VOR or localizer, or else the airport’s, unless it is true', async () => {
    const from = (more) => ['FC', 'MUP', { course: 10, distance: 7, ...more }];
    const legs = await missed(
      [from({ navaid: 'MUP' }), from({ navaid: 'IMUP' }), from({}), from({ course: '010T' })],
      [localizer('IMUP', STATION, 3, -2)],
    );
    [18, 8, 15, 10].forEach((trueDeg, index) => {
      expectAngle(courseBetween(STATION, legs[index].end), trueDeg, 0.01);
      expectWithin(milesBetween(STATION, legs[index].end), 7, 0.001);
    });
  });

  test('a CF leg that starts off its course joins it, and is nominal', async () => {
    const [on] = await missed([['CF', 'MUP', { course: 85, distance: 1 }]]);
    const [off] = await missed([['CF', 'HOLDS', { course: 175, distance: 4, turn: 'R' }]]);
    expect([on.nominal, off.nominal]).toEqual([false, true]);
    expectAngle(off.endDeg, 180, 0.05);
    expectWithin(milesBetween(off.end, offset(4, -8)), 0, 0.001);
  });
});

describe('open legs', () => {
  test.each(['CA', 'VA'])('%s climbs at 200 ft/NM', async (type) => {
    const [leg] = await missed([[type, '', { course: 85, limit: '+ 03150' }]]);
    expect(leg).toMatchObject({ nominal: true, name: `${type} to 3,150 ft (nominal)` });
    expectWithin(milesBetween(leg.end, offset(3, 0)), 0, 0.001);
  });

  test.each(['FA', 'FM'])('%s starts at its fix', async (type) => {
    const [leg] = await missed([[type, 'MUP', { course: 355, limit: '+ 03150' }]]);
    expectWithin(milesBetween(leg.end, offset(0, 3, STATION)), 0, 0.001);
  });

  test.each(['CI', 'VI'])('%s ends on the next leg’s course', async (type) => {
    const [, next] = await missed([
      [type, '', { course: 115 }],
      ['CF', 'HOLDS', { course: 175, distance: 6 }],
    ]);
    expectAngle(courseBetween(offset(4, -8), next.start), 0, 0.01);
    expect(next.nominal).toBe(true);
  });

  test('an intercept can be of an arc', async () => {
    const [, next] = await missed([
      ['VI', '', { course: 175 }],
      ['AF', 'ARCUS', { turn: 'R', navaid: 'MUP', course: 150, range: 12 }],
    ]);
    expectWithin(milesBetween(STATION, next.start), 12, 0.001);
  });

  test.each([
    ['CD', ''],
    ['VD', ''],
    ['FD', 'HOLDS'],
  ])('%s ends at its DME range', async (type, fix) => {
    const [leg] = await missed([[type, fix, { course: 120, navaid: 'MUP', distance: 14 }]]);
    expectWithin(milesBetween(STATION, leg.end), 14, 0.001);
  });

  test.each(['CR', 'VR'])('%s ends on its radial', async (type) => {
    const [leg] = await missed([[type, '', { course: 142, navaid: 'MUP', radial: 132 + 23 }]]);
    expectAngle(courseBetween(STATION, leg.end), 163, 0.01);
  });

  test('VM turns the way that is coded, even the long way round', async () => {
    const [left, right] = [
      (await missed([['VM', '', { course: 355 }]]))[0],
      (await missed([['VM', '', { course: 355, turn: 'R' }]]))[0],
    ];
    expectWithin((right.distanceM - left.distanceM) / NM, Math.PI * RADIUS_NM, 0.01);
    expectAngle(right.endDeg, 0, 0.05);
  });

  test('DF after an open leg reaches its fix from anywhere, with no corner', () =>
    holds(
      [between(-4, 6), between(-4, 4), fc.constantFrom('L', 'R', undefined)],
      async (east, north, turn) => {
        const legs = [
          ['CA', '', { course: 85, limit: '+ 02750' }],
          ['DF', 'THERE', { turn }],
        ];
        const [, { end, points }] = await missed(legs, [waypoint('THERE', offset(east, north))]);
        expectWithin(milesBetween(end, offset(east, north)), 0, 0.001);
        for (let index = 2; index < points.length; index++)
          expectAngle(
            courseBetween(points[index - 1], points[index]),
            courseBetween(points[index - 2], points[index - 1]),
            15,
          );
      },
      25,
    ));
});

describe('reversals', () => {
  test.each([
    ['HM', 'R', 4, 4],
    ['HF', 'L', 'T010', 3],
    ['HA', 'R', 'T015', 4.5],
  ])('%s is a racetrack', async (type, turn, distance, sideNm) => {
    const [, hold] = await missed([
      ['DF', 'HOLDS'],
      [type, 'HOLDS', { turn, course: 85, distance }],
    ]);
    const fix = offset(4, -8);
    expect([hold.end, hold.nominal]).toEqual([hold.start, true]);
    expectAngle(hold.endDeg, 90, 0.05);
    expectWithin(hold.distanceM / NM, 2 * sideNm + 2 * Math.PI * RADIUS_NM, 0.001);
    const lats = hold.points.map(({ lat }) => lat);
    expectWithin(
      turn === 'R' ? Math.min(...lats) : Math.max(...lats),
      offset(0, (turn === 'R' ? -2 : 2) * RADIUS_NM, fix).lat,
      1e-3,
    );
  });

  test.each([
    ['R', 220, 10, -1],
    ['L', 310, 5, 1],
  ])('a procedure turn to the %s stays within its limit', async (turn, course, distance, side) => {
    const fix = offset(-5, 0);
    const [leg] = legsOf(
      await drawn([
        ...field(),
        ...route('R09', 'FINAL', [['PI', 'FINAL', { turn, course, distance }]]),
        ...route('R09', '', FINAL),
      ]),
    );
    expectAngle(courseBetween(leg.start, leg.points[1]), 270, 0.05);
    expectAngle(leg.endDeg, 90, 0.05);
    expect(Math.max(...leg.points.map((point) => milesBetween(fix, point)))).toBeLessThan(distance);
    expect(Math.max(...leg.points.map(({ lat }) => side * (lat - fix.lat)))).toBeGreaterThan(1 / 60);
  });
});

test('an approach across 180°, or near a pole, is valid', async (context) => {
  const origins = [THRESHOLD, { lat: -16.7, lon: -179.9 }, { lat: 89.5, lon: 0 }];
  const results = await Promise.all(origins.map((origin) => drawn([...field(origin), ...APPROACH])));
  const geometries = results.flatMap(({ features }) => features.map(({ geometry }) => geometry));
  geometries.forEach(expectWellFormed);
  expect(results.map((result) => legsOf(result).length)).toEqual([8, 8, 8]);
  expect(geometries.some(({ type }) => type === 'MultiLineString')).toBe(true);
  needsGdal(context);
  expect(invalidByGeos(geometries)).toEqual([]);
});
