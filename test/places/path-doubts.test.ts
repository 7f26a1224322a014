import { expect, test } from 'vitest';
import { findPaths, findPathsInWords } from '../../src/places/paths.ts';

const namesOf = (paths) => paths.map((path) => path.map(({ name }) => name).join('-')).join();
const doubtsOf = (paths) =>
  paths
    .flat()
    .flatMap(({ notes = [] }) => notes.filter(({ level }) => level === 'doubt').map(({ text }) => text));
const bothWays = async (text) => [await findPaths(text), await findPathsInWords(text.split(' '))];

test.each([
  ['EGLL DCT EHAM', 'EGLL-EHAM'],
  ['lhr dct ams', 'LHR-AMS'],
  ['EGLL-DCT-EHAM', 'EGLL-EHAM'],
  ['EGLL DCT EHAM EDDF DCT LOWW', 'EGLL-EHAM-EDDF-LOWW'],
  ['EGLL DCT 52N002E DCT EHAM', 'EGLL-52N002E-EHAM'],
  ['NAS-DCT-GGT', 'NAS-DCT-GGT'],
  ['NAS to DCT to GGT', 'NAS-DCT-GGT'],
  ['NAS DCT', 'NAS-DCT'],
])('%s is %s', async (text, names) => {
  for (const paths of await bothWays(text)) expect([namesOf(paths), doubtsOf(paths)]).toEqual([names, []]);
});

test.each([
  ['EGLL-BPK-CLN-EHAM', [/"BPK".*navaid/, /"CLN".*navaid/]],
  ['EGLL-BPK-EHAM', [/"BPK".*navaid/]],
  ['LHR BPK AMS', []],
  ['EGLL UB18 EHAM', [/"UB18".*airway/]],
  ['EINN to 53/20 to 54/30 to CYQX', [/"53\/20".*east.*53N\/20W/, /"54\/30"/]],
  ['EINN to 53N/20W to CYQX', []],
  ['EDDF to 53/20 to UUEE', []],
])('the doubts about %s', async (text, doubts) => {
  for (const paths of await bothWays(text))
    expect(doubtsOf(paths)).toEqual(doubts.map((each) => expect.stringMatching(each)));
});
