import { expect, test } from 'vitest';
import { alternateFlags } from '../../src/analyses/route/flags.ts';
import { codesListedIn } from '../../src/places/code-list.ts';

const alternates = async (text) => (await alternateFlags[0].read(text)).alternates.map(({ name }) => name);

test.each(['cyqx, bikf', 'CYQX,BIKF', 'cyqx bikf', 'Cyqx; Bikf,'])('"%s" is two alternates', async (text) =>
  expect(await alternates(text)).toEqual(['CYQX', 'BIKF']),
);

test.each(['new york', 'san fra', 'San Jose', 'Lima, Peru', 'del rio', 'cyqx'])(
  '"%s" is no list of codes',
  async (text) => expect(await codesListedIn(text)).toBeUndefined(),
);

test('the code that is mistyped is named', () =>
  expect(alternates('cyqx, bikx')).rejects.toThrow(/^"bikx" is not an airport code/));
