import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';

const cwd = temporaryFolder();

// A column, a height, a clash of names and a second type each first appear in a later block.
const LATE = { 2500: { kind: 'mast' }, 4100: { code: 'K7' }, 4400: { file_kind: 1 } };
const features = Array.from({ length: 4500 }, (_, index) => ({
  type: 'Feature',
  properties: { name: `Site ${index}`, code: index, ...LATE[index] },
  geometry: { type: 'Point', coordinates: [index / 100, index / 200, ...(index === 3000 ? [12] : [])] },
}));
writeFileSync(join(cwd, 'long.geojson'), JSON.stringify({ type: 'FeatureCollection', features }));

test.each(['geojson', 'csv'])(
  'a long list written as %s in blocks is the same as one held whole',
  async (format) => {
    const command = `places long.geojson --format ${format}`;
    // Naming the table makes the command hold the whole result.
    const [blocks, whole] = await Promise.all([
      sightline(command, { cwd }),
      sightline(`${command} --table places`, { cwd }),
    ]);
    expect(blocks.stdout.split('\n').length).toBeGreaterThan(4500);
    expect(blocks.stdout).toContain('file_file_kind');
    expect(blocks.stdout).toBe(whole.stdout);
  },
);
