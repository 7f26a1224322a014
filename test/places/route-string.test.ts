import { expect, test } from 'vitest';
import { analyse, findPlace } from '../../src/index.ts';
import { findPaths, findPathsInWords } from '../../src/places/paths.ts';
import { expectWithin, rowsOf } from '../support/reference.ts';

const navaid = (ident, lat, lon) => ({ name: 'Dover', lat, lon, properties: { ident } });
const navaids = [
  navaid('BPK', -30, 150),
  navaid('BPK', 51.75, -0.11),
  navaid('CLN', 51.85, 1.15),
  navaid('FAR', -20, 20),
];
const notesOf = (path, wanted) =>
  path
    .flatMap(({ notes = [] }) => notes.filter(({ level }) => level === wanted).map(({ text }) => text))
    .join(' ');

test.each([
  ['5220N', 52, -20],
  ['44E60', 44, 160],
  ['50N70', 50, -170],
  ['N5050', 50.5, -50],
  ['5275S', -52, 75],
  ['07W20', -7, -120],
])('%s is an oceanic point', async (text, lat, lon) => {
  expect(await findPlace(text)).toMatchObject({ lat, lon });
});

test.each([
  'EINN-5220N-5330N-CYQX',
  'EINN 52N020W 53N030W CYQX',
  'einn 5220n 5330n cyqx',
  'N0450F350 EINN/24 DCT 5200N02000W/M082F370 IFR C/53N030W/M082F370F390 CYQX/03',
  'EINN 5200N 02000W DCT 530000N0300000W CYQX',
])('%s is 3,219.8 km', async (text) => {
  for (const paths of [await findPaths(text), await findPathsInWords(text.split(' '))]) {
    const legs = rowsOf(await analyse('route', { paths }), 'legs');
    expectWithin(
      legs.reduce((sum, { distanceM }) => sum + distanceM, 0),
      3_219_800,
      50,
    );
    expect(notesOf(paths[0], 'doubt')).toBe('');
  }
});

test.each([
  ['EGLL BPK CLN EHAM', [], /"BPK", "CLN"/],
  ['EGLL DCT BPK180040 EHAM', [], /"BPK180040"/],
  ['BPK UL9 EHAM', [], /"BPK"/],
  ['EGLL DOVER CLN EHAM', navaids, /placed: "DOVER"\./],
])('the fixes of %s are named, and not guessed', async (text, navaids, message) => {
  await expect(findPaths(text, { navaids })).rejects.toThrow(message);
});

test('navaids place the fixes, the nearest of each ident, and airways are named', async () => {
  const [path] = await findPaths('EGLL BPK7F BPK Q295 CLN EHAM', { navaids });
  expect(path.slice(1, 3)).toMatchObject([
    { name: 'BPK', lat: 51.75 },
    { name: 'CLN', lat: 51.85 },
  ]);
  expect(notesOf(path, 'guess')).toMatch(/^BPK.*Of 2 with that ident/);
  expect(notesOf(path, 'doubt')).toMatch(/^Airways.*"BPK7F", "Q295"/);
  expect((await findPaths('EGLL-BPK-EHAM', { navaids }))[0][1].lat).toBe(51.75);
});

test('a fix far off the way, and three letters taken as an airport, are doubted', async () => {
  expect(notesOf((await findPaths('EGLL FAR EHAM', { navaids }))[0], 'doubt')).toMatch(/"FAR" is far off/);
  expect(notesOf((await findPaths('EGLL DCT BPK'))[0], 'doubt')).toMatch(/"BPK" was taken as an airport/);
});

test('a bearing and distance is measured from the navaid', async () => {
  const [[, { lat }]] = await findPaths('EGLL BPK180060 EHAM', { navaids });
  expectWithin(lat, 51.75 - 1, 0.01);
});

test.each(['LHR BPK AMS', 'EGLL TO EHAM', 'EGLL DCT Paris', 'EGLL EHAM EDDF'])(
  'navaids leave %s alone',
  async (text) => {
    expect(await findPaths(text, { navaids })).toEqual(await findPaths(text));
  },
);
