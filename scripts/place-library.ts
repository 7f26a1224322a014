// tsc keeps the folders `src` and `layers`. The package has them as `lib` and `layers`.
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

renameSync('dist/compiled/src', 'dist/lib');
renameSync('dist/compiled/layers', 'dist/layers');
rmSync('dist/compiled', { recursive: true });
for (const path of readdirSync('dist/layers').map((name) => `dist/layers/${name}`))
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=['"])\.\.\/src\//g, '../lib/'));
