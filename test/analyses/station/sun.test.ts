import { expect, test } from 'vitest';
import { toCsv } from '../../../src/export/csv.ts';
import { analyse } from '../../../src/scenario/analyse.ts';
import { expectWithin, figureOf, reference, rowsOf } from '../../support/reference.ts';

const WASHINGTON = { name: 'Washington', lat: 38.9072, lon: -77.0369 };
const ASKED = {
  places: [WASHINGTON],
  satellites: [{ lon: -101 }],
  sunOutagesYear: 2027,
  dishM: 2.4,
  frequencyHz: 4e9,
};

const yearOf = (more, options) => analyse('station', { ...ASKED, ...more }, options);
const dayOf = (sunDay, place, lon, more) =>
  analyse('station', { places: [place], satellites: [{ lon }], sunDay, ...more });
const outagesOf = (result) => rowsOf(result, 'sun-outages');
const notesOf = ({ notes }) => notes.map(({ text }) => text).join('\n');
const trackOf = ({ plots }) => plots[0].series.find(({ name }) => name.startsWith('Sun, '));

test('outages agree with PyEphem’s', async () => {
  const rows = reference('sun-outages');
  for (const { lat, lon, satLon, dishM, ghz, year } of new Map(rows.map((row) => [row.lat, row])).values()) {
    const wanted = rows.filter((row) => row.lat === lat);
    const found = outagesOf(
      await yearOf({
        places: [{ lat, lon }],
        satellites: [{ lon: satLon }],
        dishM,
        frequencyHz: ghz * 1e9,
        sunOutagesYear: year,
      }),
    );
    expect(found).toHaveLength(wanted.length);
    found.forEach(({ start, peak, end, durationS, separationDeg }, index) => {
      expectWithin(Date.parse(peak), Date.parse(wanted[index].wantPeakUtc), 1000);
      expectWithin(separationDeg, wanted[index].wantSeparationDeg, 0.001);
      expectWithin(durationS, wanted[index].wantDurationS, 1);
      expectWithin(Date.parse(end) - Date.parse(start), 1000 * durationS, 1000);
    });
  }
});

test('the outages are the answer, the first table and two plots, with local times if a zone is given', async () => {
  const result = await yearOf({ timeZone: 'America/New_York' });
  expect(result.verdict).toBe('14 sun outages in 2027: 2 to 8 March and 5 to 11 October');
  expectWithin(figureOf(result, 'longestOutageS'), 656.2, 1);
  expect(toCsv(result)).toMatch(
    /^name,start,peak,end,localStart,localPeak,localEnd,durationS,separationDeg,earth/,
  );
  expect([0, 7].map((index) => outagesOf(result)[index].localPeak)).toEqual([
    '2027-03-02T14:08:22-05:00',
    '2027-10-05T14:44:41-04:00',
  ]);
  const dots = result.plots.slice(1).flatMap(({ series }) => series.at(-1).parts.flat());
  expect(dots.map(({ key }) => key)).toEqual(result.tables[0].identities.map(({ key }) => key));
  expect(dots[0]).toMatchObject({ x: Date.UTC(2027, 2, 2), y: outagesOf(result)[0].durationS });
  expect(trackOf(result).name).toBe('Sun, 8 October 2027 (New York)');
  expect(notesOf(result)).toMatch(/that of the longest outage/);
});

test('in a list, each station has its own outages and columns, and none of a satellite that it cannot see', async () => {
  const places = [
    WASHINGTON,
    { name: 'Pole', lat: 90, lon: 0 },
    { name: 'Washington', lat: 0, lon: -101 },
  ].map((place, index) => ({ ...place, properties: { callsign: `E${index}` } }));
  const satellites = [{ lon: -101 }, { lon: -30 }, { lon: 100 }];
  const all = await yearOf({ places, satellites });
  for (const select of ['E0', 'E1', 'E2']) {
    const own = outagesOf(await yearOf({ places, satellites }, { select }));
    expect(outagesOf(all).filter(({ callsign }) => callsign === select)).toEqual(own);
    expect([...new Set(own.map(({ name }) => name))]).toEqual(select === 'E1' ? [] : ['101°W', '30°W']);
  }
  expect(notesOf(all)).toMatch(/cannot see has no outages/);
});

test('a satellite behind the skyline or below the mask has none', async () => {
  const horizon = [0, 180].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 45 }));
  for (const more of [{ horizon }, { maskDeg: 40 }]) {
    const result = await yearOf(more);
    expect([result.verdict, outagesOf(result)]).toEqual(['No sun outages in 2027', []]);
    expect(result.warnings[0]).toMatch(/not visible/);
  }
});

test('with none chosen, the well-known satellites in view have them', async () => {
  const result = await yearOf({ satellites: [], wellKnown: true });
  const namesIn = (id) => new Set(rowsOf(result, id).map(({ name }) => name));
  expect(namesIn('sun-outages')).toEqual(namesIn('satellites'));
});

test('the largest dish has outages at both equinoxes, and the smallest one every day', async () => {
  const large = await yearOf({ dishM: 100, frequencyHz: 300e9 });
  expect(large.plots).toHaveLength(3);
  expect(figureOf(large, 'longestOutageS')).toBeLessThan(130);
  const small = await yearOf({ dishM: 0.2, frequencyHz: 1.55e9, sunOutagesYear: 2028 });
  expect(small.verdict).toBe('366 sun outages in 2028: 1 January to 31 December');
  expect(small.warnings[0]).toMatch(/beam is 68° wide/);
});

test('at 180°, outages span midnight UTC, and pair up between Earths', async () => {
  const result = await yearOf(
    { places: [{ lat: -16.8, lon: 180 }], satellites: [{ lon: 179.6 }] },
    { compare: 'sphere' },
  );
  expect(outagesOf(result).some(({ start, end }) => start.slice(0, 10) < end.slice(0, 10))).toBe(true);
  const { unpaired, greatest } = result.comparison.summary;
  expect(unpaired).toEqual([]);
  expect(Math.abs(greatest.find(({ key }) => key === 'separationDeg').difference)).toBeLessThan(0.05);
});

test('the Sun is due south at apparent noon, which the equation of time gives', async () => {
  // On 3 November a sundial is 16 min 27 s fast.
  const result = await dayOf('2027-11-03', { lat: 51.4779, lon: 0 }, 0);
  const [{ time, sunElevationDeg }] = rowsOf(result, 'sun-azimuth');
  expectWithin(Date.parse(time), Date.parse('2027-11-03T11:43:33Z'), 2000);
  expectWithin(sunElevationDeg, 90 - 51.4779 - 15.05, 0.05);
  expect(result.verdict).toMatch(/^On 3 November 2027 the Sun has the azimuth of 0°E at 11:43:3\d \(UTC\)$/);
});

test('there is no time if the Sun passes on the other side, or is set or hidden, or the satellite is overhead', async () => {
  expect(rowsOf(await dayOf('2027-12-21', { lat: -12, lon: 0 }, 0), 'sun-azimuth')).toEqual([]);
  expect(rowsOf(await dayOf('2027-12-21', { lat: 0, lon: 0 }, 0), 'sun-azimuth')).toEqual([]);
  expect((await dayOf('2027-12-21', WASHINGTON, -140)).verdict).toMatch(/never in view/);
  const horizon = [0, 180].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 30 }));
  expect((await dayOf('2027-12-21', WASHINGTON, -101, { horizon })).verdict).toMatch(/never in view/);
});

test('the track is one arc, a circle under the midnight sun, and nothing in the polar night', async () => {
  const [sydney] = trackOf(await dayOf('2027-06-21', { lat: -33.87, lon: 151.21 }, 156)).parts;
  for (const { y } of [sydney[0], sydney.at(-1)]) expectWithin(y, 0, 1e-3);
  const [circle, ...more] = trackOf(await dayOf('2027-06-21', { lat: 90, lon: 0 }, 0)).parts;
  expect(more).toEqual([]);
  for (const { y } of circle) expectWithin(y, 23.43, 0.02);
  expect(notesOf(await dayOf('2027-12-21', { lat: 78.2, lon: 15.4 }, 15))).toMatch(/does not rise/);
});

test('beside the date line, the day is the one that the time zone keeps', async () => {
  const result = await dayOf('2027-06-01', { lat: -13.83, lon: -171.76 }, 180, { timeZone: 'Pacific/Apia' });
  expect(rowsOf(result, 'sun-azimuth')[0].localTime).toMatch(/^2027-06-01T1/);
});

test('the table of every day has the chosen day’s time', async () => {
  const result = await yearOf({ sunDay: '2027-07-04' });
  expect(rowsOf(result, 'sun-azimuth-year')).toHaveLength(365);
  expect(rowsOf(result, 'sun-azimuth-year')).toContainEqual(rowsOf(result, 'sun-azimuth')[0]);
});

test.each([
  [{ dishM: undefined }, /Give the dish’s diameter and the frequency/],
  [{ satellites: [] }, /Choose one, by its longitude/],
  [{ sunOutagesYear: 27 }, /27 is out of range. Give 1950 to 2100/],
  [{ sunDay: '2027-02-30' }, /"2027-02-30" is not a day/],
  [{ sunDay: '1900-01-01' }, /out of range/],
  [{ timeZone: 'BST' }, /not a time zone/],
  [{ sunOutagesYear: undefined, timeZone: 'UTC' }, /only for the Sun’s times/],
  [{ dishM: 0.3, frequencyHz: 4e8 }, /less than a wavelength/],
  [{ places: Array(40_000).fill(WASHINGTON) }, /at most 300,000/],
])('bad input %# is refused', (more, message) => expect(yearOf(more)).rejects.toThrow(message));
