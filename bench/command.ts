import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomPairs } from './geodesy.ts';
import {
  agree,
  gzippedBundleKb,
  limitRow,
  median,
  medianRun,
  runSightline,
  speedRow,
  timeProcess,
  type Row,
} from './measure.ts';

const ROWS = 1_000_000;
const HEADER = 'lat1,lon1,lat2,lon2\n';

export function batch(folder: string): Row[] {
  const [csv, plain, large, oursOut, peerOut] = ['in.csv', 'in.txt', 'large.csv', 'out.csv', 'out.txt'].map(
    (name) => join(folder, name),
  ) as [string, string, string, string, string];
  const text = `${randomPairs(ROWS)
    .map((pair) => pair.flatMap(({ lat, lon }) => [lat.toFixed(6), lon.toFixed(6)]).join())
    .join('\n')}\n`;
  writeFileSync(csv, HEADER + text);
  writeFileSync(plain, text.replaceAll(',', ' '));
  const args = ['batch', 'inverse', csv, '-o', oursOut];
  const alone = medianRun([...args, '--threads', '1']);
  const aloneBytes = readFileSync(oursOut);
  const ours = medianRun(args);
  agree(aloneBytes.equals(readFileSync(oursOut)), 'one thread and several');
  const peerArgs = ['-i', '-p', '9', '--input-file', plain, '--output-file', peerOut];
  const peerMs = median([0, 1, 2].map(() => timeProcess('GeodSolve', peerArgs)));
  const theirs = readFileSync(peerOut, 'utf8').trim().split('\n');
  const answers = readFileSync(oursOut, 'utf8').trim().split('\n').slice(1);
  agree(
    answers.length === ROWS &&
      answers.every(
        (line, row) => Math.abs(Number(line.split(',')[4]) - Number(theirs[row]!.split(' ')[2])) < 1e-6,
      ),
    'batch and GeodSolve',
  );

  writeFileSync(large, HEADER);
  for (let copy = 0; copy < 10; copy++) appendFileSync(large, text);
  const tenfold = runSightline(['batch', 'inverse', large]);
  return [
    speedRow('`batch inverse`, a million rows', ours.timeMs, 'GeodSolve -i', peerMs, 2),
    speedRow('the same on one thread', alone.timeMs, 'GeodSolve -i', peerMs),
    limitRow('its peak memory', ours.peakMb, 200, ' MB'),
    limitRow('its peak memory at ten million rows', tenfold.peakMb, 200, ' MB'),
  ];
}

export function start(): Row[] {
  const runs = Array.from(
    { length: 21 },
    () =>
      [
        timeProcess(process.execPath, ['dist/cli/main.js', 'route', 'BOS-NRT']),
        timeProcess(process.execPath, ['-e', '0']),
      ] as const,
  );
  const [oursMs, emptyMs] = [median(runs.map((run) => run[0])), median(runs.map((run) => run[1]))];
  return [
    {
      ...limitRow('`sightline route BOS-NRT`, in empty Node starts', oursMs / emptyMs, 4, '×'),
      ours: `${oursMs.toFixed(0)} ms`,
      peer: `node -e 0: ${emptyMs.toFixed(0)} ms`,
    },
  ];
}

export async function bundle(folder: string): Promise<Row[]> {
  const sizeKb = await gzippedBundleKb(folder, 'getEarth, lookAngles', 'dist/lib/index.js');
  return [limitRow('a bundle of geodesy alone, gzipped', sizeKb, 25, ' kB')];
}

type Pair = ReturnType<typeof randomPairs>[number];

function table(path: string, count: number, header: string, row: (pair: Pair) => number[]): string {
  writeFileSync(
    path,
    header +
      randomPairs(count)
        .map((pair) => `${row(pair).join()}\n`)
        .join(''),
  );
  return path;
}

/** The share of the map's width and height that a list of sites covers. */
const SPREADS: Record<string, (count: number) => number> = {
  dense: () => 0.01,
  // Ten times the sites cover ten times the ground.
  sparse: (count) => Math.sqrt(count / 7200),
  worldwide: () => 1,
};
const UNIONS: Record<string, string[]> = {
  ring: ['--range', '200km'],
  radar: ['--antenna-msl', '100m', '--altitudes', '10000ft'],
};

type Job = [name: string, argsFor: (size: number) => string[]];

function unionJobs(folder: string): Job[] {
  return Object.entries(UNIONS).flatMap(([command, flags]) =>
    Object.entries(SPREADS).map(([spread, shareFor]): Job => [
      `500 ${spread} ${command}s`,
      (size) => {
        const share = shareFor(500 * size);
        const path = table(join(folder, 'sites.csv'), 500 * size, 'lat,lon\n', ([{ lat, lon }]) => [
          lat * share,
          lon * share,
        ]);
        return [command, '--places', path, ...flags, '--format', 'geojson'];
      },
    ]),
  );
}

function sites(folder: string, count: number, latShare = 1): string {
  return table(join(folder, 'sites.csv'), count, 'lat,lon\n', ([{ lat, lon }]) => [lat * latShare, lon]);
}

function stationArgs(folder: string, count: number): string[] {
  const satellites = Array.from({ length: 240 }, (_, index) => `--satellite=${1.5 * index}E`);
  return ['station', '--places', sites(folder, count), ...satellites];
}

export function crowds(folder: string): Row[] {
  // Geostationary footprints are the worst case, since neighbours nearly coincide.
  const footprints = runSightline(['footprint', '--places', sites(folder, 2000, 0), '--format', 'geojson']);
  const stations = runSightline(stationArgs(folder, 3125));
  const tie = ['route', '89.9,180 to -89.9,0', '--alternate=-89.9,-90', '--alternate=-89.9,90'];
  return [
    limitRow('2,000 geostationary footprints: time', footprints.timeMs / 1000, 20, ' s'),
    limitRow('2,000 geostationary footprints: memory', footprints.peakMb, 1000, ' MB'),
    limitRow('750,000 look angles of `station`: memory', stations.peakMb, 2000, ' MB'),
    limitRow(
      'two alternates that tie from pole to pole',
      medianRun([...tie, '--diversion', '1000km']).timeMs / 1000,
      1,
      ' s',
    ),
  ];
}

/** Ten times the job should take no more than ten times the time, or the memory. */
export function growth(folder: string): Row[] {
  const routes = (count: number): string =>
    table(join(folder, 'routes.csv'), count, HEADER, ([from, to]) => [from.lat, from.lon, to.lat, to.lon]);
  const jobs: Job[] = [
    ['1,000 routes', (size) => ['route', '--places', routes(1000 * size), '--format', 'geojson']],
    ['1,000 routes, compared', (size) => ['route', '--places', routes(1000 * size), '--compare', 'sphere']],
    ...unionJobs(folder),
    [
      '500 low footprints',
      (size) => ['footprint', '--places', sites(folder, 500 * size), '--height', '550km'],
    ],
    ['200 stations by 240 satellites', (size) => stationArgs(folder, 200 * size)],
    [
      'a day of 1,584 satellites',
      (size) => ['alpha', 'BOS', '--walker', 'starlink', '--mask', '25', '--duration', `${24 * size}h`],
    ],
  ];
  return jobs.flatMap(([name, argsFor]) => {
    const [usual, tenfold] = [runSightline(argsFor(1)), runSightline(argsFor(10))];
    return [
      limitRow(`ten times ${name}: time`, tenfold.timeMs / usual.timeMs, 10, '×'),
      limitRow(`ten times ${name}: memory`, tenfold.peakMb / usual.peakMb, 10, '×'),
    ];
  });
}

export function longList(folder: string): Row[] {
  const path = join(folder, 'places.csv');
  const rows = randomPairs(ROWS).map(
    ([{ lat, lon }], index) =>
      `Site ${index},${lat.toFixed(5)},${lon.toFixed(5)},${index % 2000},K${index}\n`,
  );
  writeFileSync(path, `name,lat,lon,heightM,code\n${rows.join('')}`);
  const { peakMb } = runSightline(['places', path, '--format', 'geojson']);
  return [limitRow('`places`, a million to GeoJSON: peak memory', peakMb, 700, ' MB')];
}
