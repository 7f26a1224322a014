// Writes made-up ARINC 424 records. Nothing here is taken from a published file.
import { analyse, findApproach, getEarth } from '../../src/index.ts';
import { fileOf, NM } from '../support/reference.ts';

export const WGS84 = getEarth();

/** Each field is given by its first column. */
export function record(fields) {
  let text = 'SUSA'.padEnd(123) + '000012601';
  for (const [column, value = ''] of Object.entries(fields))
    text = text.slice(0, column - 1) + value + text.slice(column - 1 + String(value).length);
  return text;
}

const digits = (value, count, perUnit = 1) =>
  value === undefined || typeof value === 'string'
    ? value
    : String(Math.round(value * perUnit)).padStart(count, '0');

export function position({ lat, lon }, decimals = 2) {
  const angle = (degrees, sides, width) => {
    const [unit, all] = [10 ** decimals, Math.round(Math.abs(degrees) * 3600 * 10 ** decimals)];
    const parts = [
      digits(Math.floor(all / 3600 / unit), width),
      digits(Math.floor(all / 60 / unit) % 60, 2),
      digits(all % (60 * unit), 2 + decimals),
    ];
    return sides[degrees < 0 ? 1 : 0] + parts.join('');
  };
  return angle(lat, 'NS', 2) + angle(lon, 'EW', 3);
}

const variation = (degrees) => (degrees < 0 ? 'W' : 'E') + digits(Math.abs(degrees), 4, 10);
const own = (kind, fields) => record({ 5: 'P', 7: 'ZZZZ', 11: 'K3', 13: kind, ...fields });

export const header = (cycle = '2601') => `HDR01MADE-UP        001P01320000000${cycle}`.padEnd(132);
export const airport = (at, variationDeg) =>
  own('A', { 22: '0', 33: position(at), 52: variation(variationDeg), 94: 'MADE-UP FIELD' });
export const waypoint = (name, at, fields) =>
  own('C', { 14: name, 20: 'K3', 22: '0', 33: position(at), ...fields });
export const runway = (name, at, elevationFt, tchFt) =>
  own('G', {
    14: name,
    22: '0',
    23: '09114',
    28: name === 'RW09' ? '0850' : '2650',
    33: position(at),
    67: digits(elevationFt, 5),
    76: digits(tchFt, 2),
  });
export const localizer = (name, at, glideDeg, variationDeg) =>
  own('I', {
    14: name,
    22: '0',
    28: 'RW09',
    33: position(at),
    88: digits(glideDeg, 3, 100),
    91: variation(variationDeg),
  });
export const pathPoint = (ident, at, glideDeg, tchFt) =>
  own('P', {
    14: ident,
    20: 'RW09',
    27: '1',
    38: position(at, 4),
    67: digits(glideDeg, 4, 100),
    103: digits(tchFt, 6, 10),
    109: 'F',
  });
export const vor = (name, at, variationDeg, dme = at) =>
  record({
    5: 'D',
    14: name,
    20: 'K3',
    22: '0',
    33: position(at),
    56: position(dme),
    75: variation(variationDeg),
  });

const kindOf = (name) =>
  name.startsWith('RW') ? 'PG' : name.length === 3 ? 'D' : name.length === 4 ? 'PI' : 'PC';
const refer = (name, column, region, kind) =>
  name && { [column]: name, [region]: 'K3', [kind]: kindOf(name) };

/** Courses are magnetic, distances in NM, and `limit` is the code and the altitudes: `+ 04100`. */
export function route(ident, transition, legs) {
  return legs.map(([type, fix, more = {}], index) =>
    own('F', {
      14: ident,
      20: transition ? `A${transition}` : ident[0],
      27: digits(10 * (index + 1), 3),
      ...refer(fix, 30, 35, 37),
      39: '0',
      43: more.role,
      44: more.turn,
      48: type,
      ...refer(more.navaid, 51, 55, 79),
      57: digits(more.radius, 6, 1000),
      63: digits(more.radial, 4, 10),
      67: digits(more.range, 4, 10),
      71: digits(more.course, 4, 10),
      75: digits(more.distance, 4, 10),
      83: more.limit,
      103: more.descent && `-${digits(more.descent, 3, 100)}`,
      ...refer(more.centre, 107, 113, 115),
    }),
  );
}

export const THRESHOLD = { lat: 38.5, lon: -100.5 };

/** Nautical miles east and north of a point, along one geodesic. */
export function offset(east, north, from = THRESHOLD) {
  const { lat, lon } = WGS84.direct(
    from,
    (Math.atan2(east, north) * 180) / Math.PI,
    Math.hypot(east, north) * NM,
  );
  return { lat, lon };
}

/** Runway 09 points due east, 2,500 ft up. The variation is 5° east at the airport, and 8° east at its VOR, MUP. */
export function field(origin = THRESHOLD) {
  const at = (east, north) => offset(east, north, origin);
  const station = at(1, 0);
  const points = {
    NORTH: at(-5, 6),
    BENDS: at(-11, 6),
    PIVOT: at(-11, 3),
    INTRO: at(-11, 0),
    FINAL: at(-5, 0),
    HOLDS: at(4, -8),
    ARCUS: offset(-6, -6 * Math.sqrt(3), station),
  };
  return [
    header(),
    vor('MUP', station, 8),
    airport(at(0.75, 0), 5),
    ...Object.entries(points).map(([name, point]) => waypoint(name, point)),
    runway('RW09', origin, 2500, 50),
    runway('RW27', at(1.5, 0), 2490, 50),
  ];
}

export const FINAL = [
  ['IF', 'INTRO', { role: 'I', limit: '+ 05000' }],
  ['TF', 'FINAL', { role: 'F', course: 84.9, distance: 6, limit: '+ 04100' }],
  ['TF', 'RW09', { role: 'M', course: 84.9, distance: 5, limit: '  02550', descent: 3 }],
];

export const APPROACH = [
  ...route('R09', 'ARCUS', [
    ['IF', 'ARCUS', { role: 'A', limit: '+ 06000' }],
    ['AF', 'INTRO', { turn: 'R', navaid: 'MUP', course: 202, radial: 262, range: 12, limit: '+ 05000' }],
  ]),
  ...route('R09', 'NORTH', [
    ['IF', 'NORTH', { role: 'A', limit: 'B 0900007000' }],
    ['TF', 'BENDS', { course: 264.9, distance: 6, limit: '+ 06000' }],
    ['RF', 'INTRO', { turn: 'L', centre: 'PIVOT', radius: 3, course: 84.9, distance: 9.4, limit: '+ 05000' }],
  ]),
  ...route('R09', '', [
    ...FINAL,
    ['CA', '', { course: 85, limit: '+ 03200' }],
    ['DF', 'HOLDS', { turn: 'R', limit: '+ 05000' }],
    ['HM', 'HOLDS', { turn: 'R', course: 175, distance: 4, limit: '+ 05000' }],
  ]),
];

export const fileWith = (lines) => fileOf(`${lines.join('\n')}\n`, 'made-up.txt');

/** On a day of the file's cycle. */
export async function drawn(lines, input = {}, name = 'ZZZZ/R09', options = {}) {
  return analyse(
    'approach',
    { ...(await findApproach(name, fileWith(lines))), time: '2026-02-01', ...input },
    options,
  );
}
