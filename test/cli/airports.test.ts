import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { expectWithin } from '../support/reference.ts';

const json = async (args) => JSON.parse((await sightline(`${args} --format json`)).stdout);

test('a guess is in the text, or else on standard error, and a code is no guess', async () => {
  const [text, data] = [await sightline('station Boston'), await sightline('station Boston --format json')];
  expect(text).toMatchObject({ stdout: expect.stringContaining('Boston, MA, United States'), stderr: '' });
  expect(data.stderr).toContain(JSON.parse(data.stdout).notes[0]);
  expect((await sightline('station bos --format csv')).stderr).toBe('');
});

test('a saved scenario still says what was chosen', async () => {
  const path = join(temporaryFolder(), 'saved.json');
  await sightline(['station', 'DEN', '--height-agl', '10m', '--save', path]);
  expect(await sightline(['run', path])).toMatchObject({
    stdout: expect.stringMatching(/DEN is Denver.*\n.*elevation, 1,655 m/),
    stderr: '',
  });
});

test('arguments that a shell has parted or left together', async () => {
  expect((await json('footprint 98W,133W')).input.satellites.map(({ lon }) => lon)).toEqual([-98, -133]);
  expect((await json('footprint 10,20')).input.satellites).toEqual([{ lat: 10, lon: 20 }]);
  expect((await json('station New York')).input.places).toHaveLength(1);
  expect(await json('approach KMCI 19L')).toEqual(await json('approach KMCI/19L'));
});

test('a missing runway names the flag that brings it', async () => {
  expect((await sightline('approach CYYC/35R')).stderr).toMatch(/exists.*not in the data.*--runways/);
  const result = await json('approach ZZZZ/36 --runways test/fixtures/faults/runways.csv');
  expect(result.courseDeg).toBe(0);
  expectWithin(result.input.threshold.lat, 10.00276, 5e-6);
});
