import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { identify } from '../../src/scenario/recognise.ts';
import { fileOf } from '../support/reference.ts';

test('prose is no antenna pattern, whatever words it holds', async () => {
  const found = await identify(fileOf(readFileSync('README.md', 'utf8')), {}).catch((error) => error);
  expect(['attachment', 'routes', 'places']).not.toContain(found.type);
});

test('words that happen to be airport codes make no route', async () => {
  const prose = ['from to', 'are and', ...Array(30).fill('plain words')].join('\n');
  await expect(identify(fileOf(prose), {})).rejects.toThrow(
    /not a table of routes: 30 rows cannot be read, and 1 can/,
  );
});

test.each([
  ['<!DOCTYPE html>\n<html lang="en">', /is a web page/],
  ['BEGIN:VCALENDAR\r\nVERSION:2.0', /is a calendar/],
])('our own export %j is refused by its name', (text, message) =>
  expect(identify(fileOf(text), {})).rejects.toThrow(message),
);
