import { readFileSync } from 'node:fs';
import magvar from 'magvar';
import { describe, expect, test } from 'vitest';
import runwayTable from '#data/runways';
import { analyse, findRunway, getEarth } from '../../src/index.ts';
import { airportOf, majorAirports, minorAirports } from '../../src/places/airports.ts';
import { linesOf } from '../../src/places/data-table.ts';
import { endOfRow } from '../../src/places/runway-end.ts';
import { expectAngle, expectWithin, figureOf } from '../support/reference.ts';

const FT = 0.3048;
const earth = getEarth();
const approach = async (text, file?) => analyse('approach', await findRunway(text, file));
const courseOf = async (text, file?) => figureOf(await approach(text, file), 'courseDeg');
const turnDeg = (angleDeg) => Math.abs((((angleDeg % 360) + 540) % 360) - 180);

describe('the built-in runways', () => {
  const rows = linesOf(runwayTable).map((line) => line.split('\t'));
  const ends = rows.map(([icao, ...fields]) => ({ icao, ...endOfRow(fields) }));

  test('each is refused with a reason, or fits its number and its airport', async () => {
    const airports = new Map(
      [...linesOf(await majorAirports()), ...linesOf(await minorAirports())]
        .map((line) => airportOf(line.split('\t')))
        .map((airport) => [airport.icao, airport]),
    );
    const faults = ends.filter(({ icao, designator, refusal, at, farEnd, headingDeg }) => {
      if (refusal) return !/inconsistent, since .+|not in the data/.test(refusal);
      const courseDeg = farEnd ? earth.inverse(at, farEnd).azimuth1Deg : headingDeg;
      if (!(courseDeg >= -180 && earth.inverse(airports.get(icao), at).distanceM <= 10_000)) return true;
      const number = /^\d\d?(?!\d)/.exec(designator);
      if (!number) return false;
      const { lat, lon } = at;
      const { declination } = magvar.magneticField(lat, lon, 0, 2025);
      const northsDeg = Math.abs(lat) > 60 ? [declination, 0, Math.sign(lat) * lon] : [declination];
      return northsDeg.every((northDeg) => turnDeg(courseDeg - northDeg - 10 * Number(number[0])) > 30);
    });
    expect(faults).toEqual([]);
  });

  test('the manual gives their counts', () => {
    const manual = readFileSync('docs/reference/built-in.md', 'utf8').replaceAll('\n', ' ');
    const count = (pattern) => rows.filter((row) => pattern.test(row.join('\t'))).length;
    const counts = [
      ends.length,
      ends.filter(({ refusal }) => !refusal).length,
      ...[
        /swapped/,
        /displaced threshold already/,
        /wrong sign/,
        /ft out/,
        /no far end/,
        /its elevation/,
      ].map(count),
      ...[/not fit/, /since its ends are|at one point/, /from its airport/, /not in the data/].map(count),
    ];
    for (const each of counts) expect(manual).toContain(` ${each.toLocaleString('en')} `);
  });

  test('swapped ends are put back, and keep their elevations', async () => {
    const result = await approach('KAPC/19R');
    expectAngle(figureOf(result, 'courseDeg'), 200, 0.5);
    expectWithin(figureOf(result, 'thresholdM') / FT, 30, 1e-9);
    expect(result.notes.at(-1).text).toMatch(/swapped/);
  });

  test.each([
    ['OMDB/12R', 25.2528362, 55.3643761],
    ['KLGB/30', 33.810756, -118.142843],
  ])('the threshold of %s is displaced only once', async (name, lat, lon) => {
    expectWithin(earth.inverse((await findRunway(name)).threshold, { lat, lon }).distanceM, 0, 0.1);
  });

  test('an end far from its airport is refused, and does not turn the other end', async () => {
    await expect(findRunway('KCLE/06R')).rejects.toThrow(/inconsistent.*13 km from its airport.*`runways`/);
    expectAngle(await courseOf('KCLE/24L'), 230, 0.01);
    expect((await approach('KCLE/24L')).warnings).toEqual([expect.stringMatching(/published heading/)]);
  });

  test('an end that the data lacks is said to exist', async () => {
    await expect(findRunway('CYYC/35R')).rejects.toThrow(/exists.*not in the data.*`runways`/);
  });

  test('a length that does not fit is a warning, or a refusal if it is far out', async () => {
    expect((await approach('KPHL/09R')).warnings).toEqual([expect.stringMatching(/may be 1,505 ft out/)]);
    await expect(findRunway('KORD/09R')).rejects.toThrow(/7,965 ft apart and its length is 11,260 ft/);
  });

  test('numbers from true north pass, however large the declination', async () => {
    expectAngle(await courseOf('BGTL/08T'), 85, 0.5);
    expectAngle(await courseOf('CYRB/35T'), 347, 0.5);
  });

  test('a runway is found by any code and spelling', async () => {
    for (const text of ['KMCI 19L', 'kmci rwy 19l', 'MCI / RW19L'])
      expect(await findRunway(text)).toEqual(await findRunway('KMCI/19L'));
    expect(await courseOf('SPJC/16L')).toBe(await courseOf('SPIM/16L'));
    await expect(findRunway('KMCI 19L 01R')).rejects.toThrow(/no runway "19L 01R"/);
    await expect(findRunway('Lima/10L')).rejects.toThrow(/not an airport code. Did you mean LIM /);
  });
});

describe("a user's runways.csv", () => {
  const text = readFileSync('test/fixtures/faults/runways.csv', 'utf8');
  const fileOf = (content) => ({ name: 'runways.csv', bytes: new TextEncoder().encode(content) });
  const withRows = (...rows) => fileOf([text.split('\n')[0], ...rows].join('\n'));
  const row = (ends, { airport = 'ZZZZ', closed = 0 } = {}) =>
    `1,1,${airport},9000,150,ASP,1,${closed},${ends}`;

  test.each([
    ['as it is', text],
    ['with a mark and Windows line ends', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['with old Mac line ends', text.replaceAll('\n', '\r')],
    ['with semicolons and no quotes', text.replaceAll(',', ';').replaceAll('"', '')],
    ['under a title', `Runways\n\n${text}`],
    ['with an exponent', text.replace('10.0248', '1.00248E+01')],
    ['with no headings', text.replace(',180,', ',,').replace(',0,1000', ',,1000')],
  ])('gives an airport of its own, %s', async (_, content) => {
    const { threshold } = await findRunway('zzzz/36', fileOf(content));
    expectWithin(threshold.lat, 10.00276, 5e-6);
    expectAngle(await courseOf('ZZZZ/36', fileOf(content)), 0, 1e-9);
  });

  test('goes ahead of the built-in data, which supplies the rest and says so', async () => {
    const file = withRows(row('17L,51.1483,-113.99,3606,,,35R,51.1236,-113.99,3560,,', { airport: 'CYYC' }));
    expectAngle(await courseOf('YYC/35R', file), 0, 1e-9);
    expect((await approach('CYYC/17L', file)).warnings).toEqual([]);
    expect((await approach('CYYC/29', file)).notes).toEqual([
      { text: expect.stringMatching(/built-in data, since runways.csv/), level: 'guess' },
    ]);
  });

  test('is repaired by the same rules', async () => {
    expectAngle(await courseOf('ZZZZ/36', withRows(row('18,10,20,510,180,,36,10.0248,20,500,0,'))), 0, 1e-9);
    const unsigned = row('17L,51.1483,113.99,3606,,,35R,51.1236,-113.99,3560,,', { airport: 'CYYC' });
    expect((await findRunway('CYYC/17L', withRows(unsigned))).threshold.lon).toBe(-113.99);
  });

  test.each([
    [row('09,10.0248,20,510,,,36,10,20,500,,'), /does not fit those numbers/],
    [row('18,10,20,510,0,,36,10.0248,20,500,180,'), /does not fit those numbers/],
    [row('18,10.01,20,510,,,36,10,20,500,,'), /length is 9,000 ft/],
    [row('18,10,20,510,,,36,10,20,500,,'), /one point/],
    [row('18,10.0248,20,510,,,36,10,20,500,,9500'), /beyond its far end/],
    [row('18,,,,,,36,10,20,500,90,'), /heading of 90°/],
    [row('18,,,,,,36,10,20,500,,'), /neither its heading nor its far end/],
    [row('18,10.0248,20,510,,,36,ten,20,500,,'), /he_latitude_deg is "ten"/],
    [row('18,10.0248,20,510,,,36,10,20,500'), /18 cells where the header has 20/],
  ])('refuses %s', (line, reason) => expect(findRunway('ZZZZ/36', withRows(line))).rejects.toThrow(reason));

  test('an open runway goes before a closed one, which is warned of', async () => {
    const closed = row('18,10.0248,21,510,,,36,10,21,500,,', { closed: 1 });
    const both = withRows(closed, row('18,10.0248,20,510,,,36,10,20,500,,'));
    expect((await findRunway('ZZZZ/36', both)).threshold.lon).toBe(20);
    expect((await approach('ZZZZ/36', withRows(closed))).warnings).toEqual([expect.stringMatching(/closed/)]);
  });

  test('another kind of file is refused', async () => {
    await expect(findRunway('KMCI/19L', fileOf('name,lat,lon\nA,1,2'))).rejects.toThrow(
      /no column "airport_ident"/,
    );
  });
});
