// Radars on the world's ground. `BENCH_RADARS` names a real file to use, whose heights are the antennas', in feet.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agree, built, limitRow, median, medianRun, seededRandom, timed, type Row } from './measure.ts';

const { analyse } = await built<typeof import('../src/index.ts')>('index');

const RADAR_COUNT = 210;
const DRAG_STEPS = 60;
const ON_MASTS = { antennaM: 30, antennaAbove: 'ground', ground: 'world' } as const;

/** Over the box of the contiguous United States, half of which is mountains. */
function placeRadars(): { lat: number; lon: number }[] {
  const random = seededRandom(28);
  return Array.from({ length: RADAR_COUNT }, () => ({ lat: 30 + 18 * random(), lon: -123 + 48 * random() }));
}

async function network(folder: string): Promise<Row[]> {
  const [realPath, madeUpPath] = [process.env.BENCH_RADARS, join(folder, 'radars.csv')];
  const places = placeRadars();
  writeFileSync(madeUpPath, ['lat,lon', ...places.map(({ lat, lon }) => `${lat},${lon}`)].join('\n'));
  const { timeMs, peakMb } = medianRun([
    'radar',
    ...(realPath
      ? ['--places', realPath, '--height-unit', 'ft']
      : ['--places', madeUpPath, '--antenna-agl', '30m']),
    ...['--ground', 'world', '--altitudes', '3000ft AGL,10000ft AGL', '-o', join(folder, 'radars.geojson')],
  ]);

  const reportsMs = [performance.now()];
  const onProgress = (): number => reportsMs.push(performance.now());
  await analyse('radar', { ...ON_MASTS, places, altitudesAglM: [914.4, 3048] }, { onProgress });
  onProgress();
  const silencesMs = reportsMs.slice(1).map((atMs, index) => atMs - reportsMs[index]!);

  const job = `${realPath ? 'real' : `${RADAR_COUNT} made-up`} radars at two altitudes on the world's ground`;
  return [
    limitRow(`${job}: time`, timeMs / 1000, 10, ' s'),
    limitRow(`${job}: peak memory`, peakMb, 600, ' MB'),
    limitRow('the longest wait for its progress', Math.max(...silencesMs) / 1000, 2, ' s'),
  ];
}

/** A new radar of the app, dragged west from Denver into the mountains. */
async function drag(): Promise<Row> {
  const timesMs: number[] = [];
  for (let step = 0; step < DRAG_STEPS; step++) {
    const places = [{ lat: 39.7, lon: -104.5 - 0.05 * step }];
    const input = { ...ON_MASTS, places, altitudesAglM: [914.4], altitudesM: [3048, 7620] };
    const [timeMs, { features }] = await timed(() =>
      analyse('radar', input, { isDraft: true, toleranceM: 1000 }),
    );
    agree(
      features.some(({ properties }) => properties.role === 'coverage'),
      'a draft has no coverage',
    );
    timesMs.push(timeMs);
  }
  return limitRow("a dragged radar's draft on the world's ground: median", median(timesMs), 16, ' ms');
}

export async function ground(folder: string): Promise<Row[]> {
  return [await drag(), ...(await network(folder))];
}
