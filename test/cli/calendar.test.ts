import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';

const cwd = temporaryFolder();

test('-o x.ics writes the outages, at the same times in any zone of the computer', async () => {
  const asked = '38.9072,-77.0369 --satellite 101W --sun-outages 2027 --dish 2.4m --frequency 4GHz';
  const { status, stderr } = await sightline(`station ${asked} -o outages.ics`, {
    cwd,
    env: { TZ: 'Pacific/Kiritimati' },
  });
  expect([status, stderr]).toEqual([0, '']);
  const starts = readFileSync(join(cwd, 'outages.ics'), 'utf8').match(/DTSTART:.*Z/g);
  expect([starts.length, starts[0]]).toEqual([14, 'DTSTART:20270302T190450Z']);
});

test('a result with no events writes no calendar', async () => {
  expect(await sightline('route 0,0 1,1 -o none.ics', { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no events'),
  });
  expect(existsSync(join(cwd, 'none.ics'))).toBe(false);
});
