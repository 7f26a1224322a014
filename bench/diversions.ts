import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FeatureCollection } from 'geojson';
import type { LatLon } from '../src/geodesy/position.ts';
import { randomPairs } from './geodesy.ts';
import { agree, built, limitRow, runSightline, type Row } from './measure.ts';

const ROUTES = 1000;
const ALTERNATES = 200;
const REACH_M = 1_500_000;

function csvFile(folder: string, name: string, header: string, rows: readonly LatLon[][]): string {
  const lines = rows.map((row) => row.map(({ lat, lon }) => `${lat},${lon}`).join());
  writeFileSync(join(folder, name), [header, ...lines].join('\n'));
  return join(folder, name);
}

/** Routes between random points, which average 10,000 km, as a whole command to GeoJSON. */
export async function diversions(folder: string): Promise<Row[]> {
  const pairs = randomPairs(ROUTES + ALTERNATES);
  const alternates = pairs.slice(ROUTES).map(([place]) => place);
  const output = join(folder, 'diversions.geojson');
  const { timeMs } = runSightline([
    ...['route', '--places', csvFile(folder, 'paths.csv', 'lat1,lon1,lat2,lon2', pairs.slice(0, ROUTES))],
    ...[
      '--alternates',
      csvFile(
        folder,
        'alternates.csv',
        'lat,lon',
        alternates.map((place) => [place]),
      ),
    ],
    ...['--diversion', `${REACH_M}m`, '-o', output],
  ]);

  const earth = (await built<typeof import('../src/index.ts')>('index')).getEarth();
  const { features } = JSON.parse(readFileSync(output, 'utf8')) as FeatureCollection;
  const entries = features.filter(({ properties }) => properties!.role === 'entry');
  const nearestM = (point: LatLon): number =>
    Math.min(...alternates.map((each) => earth.inverse(each, point).distanceM));
  agree(
    entries.length > 0 &&
      entries.every(({ properties }) => Math.abs(nearestM(properties as LatLon) - REACH_M) < 1e-3),
    'the entry points and the reach',
  );
  return [limitRow('1,000 routes against 200 alternates', timeMs / 1000, 10, ' s')];
}
