import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTerrain } from '../../src/index.ts';
import { LOWEST_M, surfaceOf } from '../../src/terrain/grid.ts';
import { temporaryFolder } from '../support/geometry.ts';

export function fault(name) {
  return { name, bytes: new Uint8Array(readFileSync(join('test/fixtures/faults', name))) };
}

export function asciiGrid(columns, rows, valueAt, header = 'xllcorner 10\nyllcorner 47\ncellsize 0.001') {
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, column) => valueAt(column, row)).join(' '),
  );
  return `ncols ${columns}\nnrows ${rows}\n${header}\n${lines.join('\n')}\n`;
}

export async function groundOf(file, options) {
  const { grids, warnings } = await readTerrain(file, options);
  return { grids, at: surfaceOf(grids, LOWEST_M).at, said: warnings.join('\n') };
}

/** A folder in which GDAL's programs run. Arguments are split at spaces, and any more are passed whole. */
export function gdalFolder() {
  const cwd = temporaryFolder();
  return {
    write: (name, content) => writeFileSync(join(cwd, name), content),
    file: (name) => ({ name, bytes: new Uint8Array(readFileSync(join(cwd, name))) }),
    run(line, ...more) {
      const [program, ...args] = line.split(/ +/);
      execFileSync(program, ['-q', ...args, ...more], { cwd, stdio: 'pipe' });
    },
  };
}
