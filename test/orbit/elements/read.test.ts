import { expect, test } from 'vitest';
import { readElements } from '../../../src/orbit/elements/read.ts';
import { fileOf } from '../../support/reference.ts';
import { OMM, tle } from '../../support/samples.ts';

const read = (content) => readElements(fileOf(content));
const xml = (record) =>
  `<?xml version="1.0"?>\n<ndm><omm><body><segment><data>${Object.entries(record)
    .map(([key, value]) => `<${key}>${value}</${key}>`)
    .join('')}</data></segment></body></omm></ndm>`;

test.each([
  ['three lines', tle()],
  [
    'a 0 before the name, CRLF, a comment and trailing columns',
    `# made up\r\n0 ${tle().trim().replaceAll('\n', '\r\n')}   0.0 1440.0\r\n`,
  ],
  ['UTF-16', Buffer.from(`\ufeff${tle()}`, 'utf16le')],
  ['JSON', JSON.stringify([OMM])],
  [
    'JSON of strings, as one object',
    JSON.stringify(OMM, (_, value) => (typeof value === 'number' ? String(value) : value)),
  ],
  ['CSV', `${Object.keys(OMM).join()}\n${Object.values(OMM).join()}\n`],
  [
    'CSV with semicolons and decimal commas',
    `${Object.keys(OMM).join(';').toLowerCase()}\n${Object.values(OMM).join(';').replaceAll('.', ',')}\n`,
  ],
  ['XML', xml(OMM)],
])('%s', async (_, content) => {
  const { sets, skipped } = await read(content);
  expect(skipped).toEqual([]);
  expect(sets).toMatchObject([
    {
      name: 'TESTSAT',
      noradId: 12345,
      epochMs: Date.UTC(2026, 3, 27, 12),
      revolutionsPerDay: 15.06,
      eccentricity: 0.00015,
      nodeDeg: 120,
      dragPerEarthRadius: 0.0001,
    },
  ]);
});

test('two lines, and Alpha-5', async () => {
  const { sets } = await read(['T0000', 'A0001', 'Z9999'].map((id) => tle({ name: '', id })).join(''));
  expect(sets.map(({ noradId }) => noradId)).toEqual([270_000, 100_001, 339_999]);
});

test('bad records are skipped, with their lines and causes', async () => {
  const text =
    tle() +
    tle().replace('53.0000', '54.0000') +
    tle().replace(/\n2 .*/, '') +
    tle().replace('120.0000', '12O.0000') +
    tle({ name: 'LAST' });
  const { sets, skipped } = await read(text);
  expect(sets.map(({ name }) => name)).toEqual(['TESTSAT', 'LAST']);
  expect(skipped.map(({ line, cause }) => `${line} ${cause}`)).toEqual([
    expect.stringMatching(/^5 .*checksum/),
    '8 its line 2 is missing',
    expect.stringMatching(/^10 .*node.*not a number/),
  ]);
  const omm = await read(
    JSON.stringify([OMM, { ...OMM, ECCENTRICITY: 1.5 }, { ...OMM, BSTAR: null }], null, 1),
  );
  expect(omm.skipped.map(({ line, cause }) => [line, cause])).toEqual([
    [14, 'its eccentricity, 1.5, is out of range'],
    [26, 'it has no BSTAR'],
  ]);
  await expect(read('nothing here')).rejects.toThrow(/no usable element set/);
});
