import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, toCsv, toGeoJson, toKml } from '../../../src/index.ts';
import { expectWithin, figureOf, fileOf, reference, rowsOf, withRole } from '../../support/reference.ts';
import { maskXml, operatingXml, ORBITS, tle } from '../../support/samples.ts';

const fixture = (name) => fileOf(readFileSync(`test/fixtures/reference/epfd/${name}`), name);
const flatMask = (pfdDbwM2, ...attributes) =>
  fileOf(maskXml({ 0: { 0: { 0: pfdDbwM2 } } }, ...attributes), 'mask.xml');
const epfd = (input, options) => analyse('epfd', input, { earth: 'itu', ...options });
const levelsOf = (result) => rowsOf(result, 'timeline').map(({ epfdDbwM2 }) => epfdDbwM2);

const STUDY = {
  place: { lat: 42, lon: -71 },
  satelliteLon: -98,
  dishM: 1,
  frequencyHz: 17.8e9,
  walker: '60:48/8/1@1400km',
  pfdMask: flatMask(-170),
  stepS: 60,
  durationS: 60 * 40_000,
};
const SHORT = { ...STUDY, durationS: 60 * 500 };

test.each(reference('epfd/runs', 3))('the $run run matches its reference at every step', async (run) => {
  const { lat, lon, dishM, exclusionDeg, maskDeg, coFrequency, stepS } = run;
  const result = await epfd({
    ...{ place: { lat, lon }, satelliteLon: run.satLon, dishM, frequencyHz: run.ghz * 1e9 },
    ...{ orbits: fixture(run.orbits), pfdMask: fixture(run.mask), exclusionDeg, maskDeg, coFrequency },
    ...{ stepS, durationS: run.steps * stepS },
  });
  const [rows, wanted] = [rowsOf(result, 'timeline'), reference(`epfd/timeline-${run.run}`)];
  expect(rows.map(({ elapsedS }) => elapsedS)).toEqual(wanted.map(({ elapsedS }) => elapsedS));
  wanted.forEach(({ wantEpfdDbwM2 = 0 }, step) =>
    expectWithin(rows[step].epfdDbwM2 ?? 0, wantEpfdDbwM2, 0.001),
  );
});

test('one satellite through the beam follows the closed form', async () => {
  const [earthKm, orbitKm, wavelengths] = [6378.145, 7578.145, 17.8e9 / 299_792_458];
  const result = await epfd({
    ...STUDY,
    ...{ place: { lat: 0, lon: 0 }, satelliteLon: 0, walker: undefined, stepS: 0.1, durationS: 8 },
    orbits: fileOf(`${ORBITS[0]}\n${orbitKm},0,0,0,0,-0.2`, 'one.csv'),
    pfdMask: flatMask(-140, 'type="azimuth_elevation" refbw_khz="1000"'),
  });
  const j2 = 1.5 * 0.001082636 * (earthKm / orbitKm) ** 2;
  const rateDegS = Math.sqrt(398_601.2 / orbitKm ** 3) * (180 / Math.PI) * (1 + j2) ** 2 - 4.1780745823e-3;
  expect(levelsOf(result)).toHaveLength(80);
  for (const { elapsedS, epfdDbwM2 } of rowsOf(result, 'timeline')) {
    const angle = ((rateDegS * elapsedS - 0.2) * Math.PI) / 180;
    const offAxisDeg =
      (Math.atan2(orbitKm * Math.sin(angle), orbitKm * Math.cos(angle) - earthKm) * 180) / Math.PI;
    expectWithin(epfdDbwM2, -140 - 10 * Math.log10(25) - 0.0025 * (wavelengths * offAxisDeg) ** 2, 1e-6);
  }
  expectWithin(figureOf(result, 'worstElapsedS'), 0.2 / rateDegS, 0.05);
});

test('a louder mask takes the same off the margin, and turns a pass into a fail', async () => {
  const [quiet, loud] = [await epfd(STUDY), await epfd({ ...STUDY, pfdMask: flatMask(-140) })];
  expect([quiet, loud].map((result) => figureOf(result, 'passes'))).toEqual([true, false]);
  expectWithin(figureOf(quiet, 'marginDb') - figureOf(loud, 'marginDb'), 30, 1e-9);
  expect(loud.verdict).toMatch(/^Over the limit by [\d.]+ dB, at [\d.]+% of the time/);
  expect(Math.min(...rowsOf(quiet, 'limits').map(({ marginDb }) => marginDb ?? Infinity))).toBe(
    figureOf(quiet, 'marginDb'),
  );
  expect(JSON.stringify(quiet.notes)).toContain('not the Bureau’s examination');
});

test('a run too short for the rarest percentage says so, and gives no pass', async () => {
  const result = await epfd(SHORT);
  expect(figureOf(result, 'passes')).toBe(null);
  expect(result.warnings.join()).toContain('too short to resolve the limit’s rarest percentage, 99.971%');
});

test('a dish with no curve has a distribution, no verdict, and a list of those that have one', async () => {
  const result = await epfd({ ...SHORT, dishM: 1.5 });
  expect([figureOf(result, 'passes'), figureOf(result, 'marginDb')]).toEqual([null, null]);
  expect(rowsOf(result, 'distribution').length).toBeGreaterThan(10);
  expect(result.warnings.join()).toContain('1, 2, 5 m');
});

test('the shares of the worst moment add up to its EPFD', async () => {
  const result = await epfd({ ...SHORT, coFrequency: 3 });
  const rows = rowsOf(result, 'worst');
  const power = rows.reduce((total, { epfdDbwM2 }) => total + 10 ** (epfdDbwM2 / 10), 0);
  expectWithin(10 * Math.log10(power), figureOf(result, 'maxEpfdDbwM2'), 1e-9);
  expectWithin(
    rows.reduce((total, { sharePercent }) => total + sharePercent, 0),
    100,
    1e-9,
  );
  expect(withRole(result, 'interferer')).toHaveLength(rows.length);
});

test('operating parameters give what the same fields would, and min_duration is warned of', async () => {
  const operating = fileOf(
    operatingXml(
      '<min_exclude c="0"><exclusion_zone_angle a="0">12</exclusion_zone_angle></min_exclude><max_co_freq a="0">2</max_co_freq><min_duration a="0">60</min_duration><min_elev a="0"><elev_angle b="0">15</elev_angle></min_elev>',
    ),
  );
  const filed = await epfd({ ...SHORT, operating });
  expect(levelsOf(filed)).toEqual(
    levelsOf(await epfd({ ...SHORT, exclusionDeg: 12, coFrequency: 2, maskDeg: 15 })),
  );
  expect(levelsOf(filed)).not.toEqual(levelsOf(await epfd(SHORT)));
  expect(filed.warnings.join()).toContain('min_duration');
});

test('element sets are read, and the result says how they are moved', async () => {
  const result = await epfd({ ...SHORT, walker: undefined, elements: fileOf(tle()), durationS: 86_400 });
  expect(figureOf(result, 'satelliteCount')).toBe(1);
  expect(levelsOf(result).filter(Boolean).length).toBeGreaterThan(5);
  expect(JSON.stringify(result.notes)).toContain('starts where SGP4 has it');
});

test('a long timeline keeps the greatest of each interval', async () => {
  const result = await epfd({ ...STUDY, walker: '60:4/2/1@1400km', durationS: 60 * 100_001 });
  expect(figureOf(result, 'steps')).toBe(100_001);
  expect(levelsOf(result).length).toBeLessThan(100_001);
  expect(levelsOf(result).reduce((a, b) => Math.max(a, b ?? -Infinity), -Infinity)).toBe(
    figureOf(result, 'maxEpfdDbwM2'),
  );
});

test('a cell of the map has the margin of a run at its station', async () => {
  const mapped = await epfd({ ...SHORT, map: true, mapSpacingDeg: 45, mapDurationS: SHORT.durationS });
  const rows = rowsOf(mapped, 'map');
  expect(withRole(mapped, 'margin-cell')).toHaveLength(rows.length);
  const { lat, lon, marginDb } = rows.at(-1);
  expect(figureOf(await epfd({ ...SHORT, place: { lat, lon } }), 'marginDb')).toBe(marginDb);
});

test('a run shows its distribution as it builds, and can be stopped', async () => {
  const [stop, partials] = [new AbortController(), []];
  const onPartial = (partial) => partials.push(partial) === 2 && stop.abort();
  await expect(epfd({ ...STUDY, durationS: 6e8 }, { onPartial, signal: stop.signal })).rejects.toThrow(
    /abort/i,
  );
  expect(partials.map((partial) => figureOf(partial, 'passes'))).toEqual([null, null]);
  expect(partials[1].plots[0].id).toBe('distribution');
});

test('a partial result passes no point, counts only its own steps, and says so in each export', async () => {
  const stop = new AbortController();
  let partial;
  const onPartial = (some) => ((partial = some), stop.abort());
  await epfd({ ...STUDY, durationS: 6e8 }, { onPartial, signal: stop.signal }).catch(() => undefined);
  expect(new Set(rowsOf(partial, 'limits').map(({ passes }) => passes))).toEqual(new Set([null]));
  expect(figureOf(partial, 'durationS')).toBeCloseTo(6e8 * partial.shareDone);
  const rows = toCsv(partial, 'limits').trim().split('\n').slice(1);
  for (const text of [...rows, partial.warnings[0], toKml(partial), JSON.stringify(toGeoJson(partial))])
    expect(text).toMatch(/Partial: only \d+% of the run/);
  expect(toCsv(await epfd(SHORT), 'limits')).not.toMatch(/partial/i);
});

test('a satellite below the horizon is refused, with those that are above it', () =>
  expect(epfd({ ...SHORT, satelliteLon: 100 })).rejects.toThrow(/below the horizon.*Choose one between/));
