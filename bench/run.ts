// Runs each job beside its peer, checks that their answers agree, and prints a Markdown table.
// `npm run bench -- sphere alpha` runs only those jobs.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from '../scripts/chromium.ts';
import { app } from './app.ts';
import { batch, bundle, crowds, growth, longList, start } from './command.ts';
import { convert } from './convert.ts';
import { diversions } from './diversions.ts';
import { epfd } from './epfd.ts';
import { sphere, vincenty } from './geodesy.ts';
import { geojson } from './geojson.ts';
import { ground } from './ground.ts';
import { kmlGrowth } from './kml.ts';
import { layers } from './layers.ts';
import type { Row } from './measure.ts';
import { comparedNetwork } from './network.ts';
import { alpha, day } from './orbits.ts';
import { patterns } from './patterns.ts';
import { routes } from './routes.ts';
import { sun } from './sun.ts';
import { procedures } from './procedures.ts';
import { terrain } from './terrain.ts';
import { within } from './within.ts';

const JOBS: Record<string, (folder: string) => Row[] | Promise<Row[]>> = {
  sphere,
  vincenty,
  routes,
  network: comparedNetwork,
  geojson,
  diversions,
  alpha,
  day,
  epfd,
  sun,
  patterns,
  batch,
  terrain,
  within,
  convert,
  ground,
  procedures,
  start,
  bundle,
  growth: (folder) => [...growth(folder), ...crowds(folder), ...kmlGrowth(folder), ...longList(folder)],
  app,
  layers,
};
const PEERS: Record<string, [command: string, source: string]> = {
  batch: ['GeodSolve', 'Debian: geographiclib-tools'],
  terrain: ['gdal_viewshed', 'Debian: gdal-bin'],
  within: ['mapshaper', 'npm: mapshaper'],
  convert: ['mapshaper', 'npm: mapshaper'],
};

// Loading extra certificates adds a fixed delay to every Node start, which is no part of any job.
delete process.env.NODE_EXTRA_CA_CERTS;

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
const unknown = wanted.find((name) => !(name in JOBS));
if (unknown) throw new Error(`There is no job called ${unknown}. Use ${Object.keys(JOBS).join(', ')}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| job | ours | peer | figure | target | met |\n|---|---|---|---|---|---|');
const folder = mkdtempSync(join(tmpdir(), 'sightline-bench-'));
try {
  for (const name of wanted) {
    const peer = PEERS[name];
    if (peer && !onPath(peer[0])) {
      console.log(`| ${name} | | | not run: ${peer[0]} is missing (${peer[1]}) | | |`);
      continue;
    }
    for (const row of await JOBS[name]!(folder))
      console.log(
        `| ${[row.job, row.ours, row.peer, row.figure, row.target, row.isMet ? 'yes' : '**no**'].join(' | ')} |`,
      );
  }
} finally {
  rmSync(folder, { recursive: true });
}
