import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fetchCelestrak } from '../../src/orbit/celestrak.ts';
import { memoryCache, mockServer, sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { OMM } from '../support/samples.ts';

const HOUR_MS = 3_600_000;
const WHOLE = JSON.stringify([OMM, OMM]);
const whole = (response) => response.end(WHOLE);
const textOf = ({ file }) => new TextDecoder().decode(file.bytes);

/** Gives each reply in turn, and then the last one again. */
async function celestrak(...replies) {
  const mock = await mockServer((_, response) =>
    (replies[mock.requests.length - 1] ?? replies.at(-1))(response),
  );
  onTestFinished(mock.close);
  const kept = memoryCache();
  const ask = (group, hours, cache = kept) =>
    fetchCelestrak(group, { cache, baseUrl: mock.url, nowMs: hours * HOUR_MS });
  return { ...mock, kept, ask };
}

const cutOff = (status) => (response) =>
  response.writeHead(status, { 'content-length': WHOLE.length }).write('[{"A":', () => response.destroy());

test('is asked once in two hours, for OMM', async () => {
  const { ask, requests } = await celestrak(whole);
  for (const hours of [0, 1.9, 2.1]) expect((await ask('oneweb', hours)).warnings).toEqual([]);
  expect(requests).toEqual(Array(2).fill('/NORAD/elements/gp.php?GROUP=oneweb&FORMAT=json'));
});

test.each([
  ...[301, 403, 404, 500].map((status) => [
    `HTTP ${status}`,
    (response) => response.writeHead(status, { location: '/elsewhere' }).end('No.'),
  ]),
  ['cut short', cutOff(200)],
  ['cut short', (response) => response.end(WHOLE.slice(0, -1))],
  ['cut short', (response) => response.end()],
  ['"[]"', (response) => response.end('[]')],
  ['No GP data', (response) => response.end('No GP data found')],
  ['answered nothing', (response) => response.destroy()],
])('after a bad reply (%s) the earlier copy serves, and it is left alone', async (said, reply) => {
  const { ask, requests } = await celestrak(whole, reply);
  await ask('geo', 0);
  for (const hours of [3, 4.9]) {
    const answer = await ask('geo', hours);
    expect([textOf(answer), answer.warnings]).toEqual([WHOLE, [expect.stringContaining(said)]]);
  }
  expect(requests).toHaveLength(2);
  for (const hours of [6, 7]) await expect(ask('starlink', hours)).rejects.toThrow(/will not be asked again/);
  expect(requests).toHaveLength(3);
});

test.each([
  ['whole', (response) => response.writeHead(403).end('No.')],
  ['cut off', cutOff(403)],
])('a 403 that is %s applies to every group, for two hours', async (_, refuse) => {
  const { ask, requests } = await celestrak(whole, refuse, whole);
  await ask('oneweb', 0);
  for (const group of ['geo', 'starlink']) await expect(ask(group, 1)).rejects.toThrow(/HTTP 403/);
  expect((await ask('oneweb', 1.5)).warnings).toEqual([]);
  expect((await ask('oneweb', 2.5)).warnings[0]).toMatch(/HTTP 403/);
  expect(requests).toHaveLength(2);
  expect(textOf(await ask('starlink', 3.1))).toBe(WHOLE);
});

test.each([
  ['fails', () => Promise.reject(new Error('Full.'))],
  ['keeps nothing', async () => undefined],
])('is not asked when the cache %s', async (_, set) => {
  const { ask, requests, kept } = await celestrak(whole);
  await ask('geo', 0);
  expect((await ask('geo', 3, { ...kept, set })).warnings[0]).toMatch(/was not asked.*saved earlier/);
  await expect(ask('oneweb', 3, { ...kept, set })).rejects.toThrow(/was not asked/);
  expect(requests).toHaveLength(1);
});

test('a download that does not fit in the cache is used, and is not repeated', async () => {
  const { ask, requests, kept } = await celestrak(whole);
  const set = (key, bytes) =>
    bytes.length > 200 ? Promise.reject(new Error('Full.')) : kept.set(key, bytes);
  const answer = await ask('geo', 0, { ...kept, set });
  expect([textOf(answer), answer.warnings]).toEqual([WHOLE, [expect.stringMatching(/not saved/)]]);
  await expect(ask('geo', 1, { ...kept, set })).rejects.toThrow(/will not be asked again/);
  expect(requests).toHaveLength(1);
});

test('a damaged cache is replaced', async () => {
  const { ask, kept } = await celestrak(whole);
  for (const key of ['geo.json', 'geo.request.json']) await kept.set(`celestrak/${key}`, Buffer.from('[{'));
  expect(textOf(await ask('geo', 0))).toBe(WHOLE);
});

test('a request that reached nobody starts no wait', async () => {
  const [closed, open] = [await celestrak(whole), await celestrak(whole)];
  closed.close();
  await expect(closed.ask('geo', 0, open.kept)).rejects.toThrow(/could not be reached/);
  expect(textOf(await open.ask('geo', 0))).toBe(WHOLE);
});

test('the command does not ask when its cache folder cannot be made', async () => {
  const { url, requests } = await celestrak(whole);
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const { status, stderr } = await sightline('alpha BOS --celestrak geo', {
    env: { SIGHTLINE_CACHE: file, SIGHTLINE_CELESTRAK_URL: url },
  });
  expect([status, requests]).toEqual([1, []]);
  expect(stderr).toMatch(/was not asked.*SIGHTLINE_CACHE/s);
});

test('the 403 for a group that has not updated holds that group alone', async () => {
  const said =
    'GP data has not updated since your last successful\ndownload of GROUP=geo at 2026-01-01 00:00:00 UTC.';
  const { ask, requests } = await celestrak((response) => response.writeHead(403).end(said), whole);
  for (const hours of [0, 1]) await expect(ask('geo', hours)).rejects.toThrow(/has not updated/);
  expect(textOf(await ask('starlink', 1))).toBe(WHOLE);
  expect(requests).toHaveLength(2);
});
