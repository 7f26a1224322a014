import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse, getEarth } from '../../src/index.ts';
import { parseDurationS } from '../../src/text/durations.ts';
import { sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';

test.each([
  ...['1h30min', '1h 30m', '1h30', '1 hour and 30 minutes', '1.5 hrs', '90 mins', '5,400s', '5.4e3s']
    .concat('01:30:00', 'PT1H30M')
    .map((text) => [text, 5400]),
  ['P1DT2H', 93_600],
  ['2 days, 1 sec', 172_801],
  ['1 week', 604_800],
  ['500ms', 0.5],
])('the duration %s', (text, seconds) => expect(parseDurationS(text)).toBe(seconds));

test.each(['90', '', 'P', 'P1M', '1 month', '30min1h', '1h 2h', '1h5', '-1h30min', '1,5h'])(
  '"%s" is not a duration',
  (text) => expect(() => parseDurationS(text)).toThrow(/is not a duration/),
);

test('1:30 could be hours or minutes', () =>
  expect(() => parseDurationS('1:30')).toThrow('1h30min or 1min30s'));

test.each(['WGS-84', 'WGS 84', 'wgs_1984', 'WGS–84', 'EPSG:4326'])('%s is WGS-84', (name) =>
  expect(getEarth(name).name).toBe('wgs84'),
);

test('the time "now" is kept as the instant, in a result and in a saved scenario', async () => {
  const beforeMs = Date.now() - 1000;
  const { input } = await analyse('alpha', { place: { lat: 0, lon: 0 }, walker: 'iridium', time: 'Now' });
  const path = join(temporaryFolder(), 'saved.json');
  await sightline(`alpha BOS --walker iridium --time now --duration 1h30min --earth WGS-84 --save ${path}`);
  const { earth, analyses } = JSON.parse(readFileSync(path, 'utf8'));
  expect([earth, analyses[0].input.durationS]).toEqual(['wgs84', 5400]);
  for (const { time } of [input, analyses[0].input]) {
    expect(Date.parse(time)).toBeGreaterThan(beforeMs);
    expect(Date.parse(time)).toBeLessThanOrEqual(Date.now());
  }
});
