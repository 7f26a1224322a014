import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { agree, built, limitRow, runSightline, speedRow, timed, type Row } from './measure.ts';
import { plainEpfdDbwM2, type PlainStudy } from './plain-epfd.ts';

const { getEarth } = await built<typeof import('../src/index.ts')>('index');
const { localFrame } = await built<typeof import('../src/geodesy/frames.ts')>('geodesy/frames');
const { alphaFrom } = await built<typeof import('../src/orbit/alpha.ts')>('orbit/alpha');
const { gsoPosition } = await built<typeof import('../src/orbit/gso.ts')>('orbit/gso');
const { motionOf } = await built<typeof import('../src/orbit/kepler.ts')>('orbit/kepler');
const { walkerOrbits } = await built<typeof import('../src/orbit/walker.ts')>('orbit/walker');
const { pfdDbwM2 } = await built<typeof import('../src/radio/pfd-mask.ts')>('radio/pfd-mask');
const { readPfdMasks } = await built<typeof import('../src/radio/read-pfd-mask.ts')>('radio/read-pfd-mask');
const { receivePattern } =
  await built<typeof import('../src/radio/receive-pattern.ts')>('radio/receive-pattern');

const STATION = { lat: 42, lon: -71 };
const WALKER = 'star:87.9:774/18/9@1200km';
const MASK = 'test/fixtures/reference/epfd/mask-alpha.xml';
const [SATELLITE_LON, FREQUENCY_HZ, EXCLUSION_DEG, MASK_DEG, STEP_S] = [-98, 17.8e9, 10, 25, 4.256];
/** The plain loop would take most of an hour over the whole run, so it is timed over this many steps. */
const PLAIN_STEPS = 200_000;

interface Answer {
  readonly steps: number;
  readonly tables: { readonly distribution: readonly { epfdDbwM2: number; steps: number }[] };
}

function ours(folder: string, ...flags: string[]): { stepMs: number; peakMb: number; answer: Answer } {
  const path = join(folder, 'epfd.json');
  const { timeMs, peakMb } = runSightline([
    ...`epfd ${STATION.lat},${STATION.lon} --satellite ${SATELLITE_LON} --dish 1m --frequency ${FREQUENCY_HZ}Hz`.split(
      ' ',
    ),
    ...`--earth itu --walker ${WALKER} --pfd-mask ${MASK} --exclusion ${EXCLUSION_DEG} --mask ${MASK_DEG}`.split(
      ' ',
    ),
    ...['-o', path, ...flags],
  ]);
  const answer = JSON.parse(readFileSync(path, 'utf8')) as Answer;
  return { stepMs: timeMs / answer.steps, peakMb, answer };
}

function plainStudy(): PlainStudy {
  const earth = getEarth('itu');
  const mask = readPfdMasks({ name: MASK, bytes: readFileSync(MASK) })[0]!;
  return {
    motions: walkerOrbits(WALKER).map((orbit) => motionOf(orbit)),
    station: localFrame(earth, STATION),
    gso: gsoPosition(earth, SATELLITE_LON),
    pattern: receivePattern('S.1428', FREQUENCY_HZ / 299_792_458),
    maskType: mask.type,
    exclusionDeg: EXCLUSION_DEG,
    maskDeg: MASK_DEG,
    coFrequency: 1,
    separationDeg: 0,
    alphaOf: alphaFrom(earth, STATION),
    pfdDbwM2: (lat, b, c) => pfdDbwM2(mask, lat, b, c),
  };
}

/** Steps by tenths of a decibel. */
function plainHistogram(study: PlainStudy): Map<number, number> {
  const histogram = new Map<number, number>();
  for (let step = 0; step < PLAIN_STEPS; step++) {
    const tenths = Math.floor(10 * plainEpfdDbwM2(study, step * STEP_S));
    if (tenths > -Infinity) histogram.set(tenths, (histogram.get(tenths) ?? 0) + 1);
  }
  return histogram;
}

export async function epfd(folder: string): Promise<Row[]> {
  const [plainMs, histogram] = await timed(() => plainHistogram(plainStudy()));
  const short = ours(folder, '--duration', `${(PLAIN_STEPS - 0.5) * STEP_S}s`);
  const bins = short.answer.tables.distribution.filter(({ steps }) => steps > 0);
  agree(
    bins.length === histogram.size &&
      bins.every((bin) => bin.steps === histogram.get(Math.round(10 * bin.epfdDbwM2))),
    'the histogram of EPFD',
  );
  const [whole, alone] = [ours(folder), ours(folder, '--threads', '1')];
  agree(
    JSON.stringify(whole.answer) === JSON.stringify(alone.answer),
    'the EPFD on one thread and on several',
  );
  const stepMs = plainMs / PLAIN_STEPS;
  return [
    speedRow(
      `a step of EPFD, 774 satellites, ${availableParallelism()} threads`,
      whole.stepMs,
      'a plain loop',
      stepMs,
      30,
    ),
    speedRow('the same on one thread', alone.stepMs, 'a plain loop', stepMs),
    limitRow(
      `the whole run of ${whole.answer.steps} steps`,
      (whole.stepMs * whole.answer.steps) / 1000,
      300,
      ' s',
    ),
    limitRow('its peak memory', whole.peakMb, 500, ' MB'),
  ];
}
