import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import * as satellite from 'satellite.js';

import { agree, built, medianRun, race, seededRandom, speedRow, timed, type Row } from './measure.ts';

const { getEarth, toEcef } = await built<typeof import('../src/index.ts')>('index');
const { alphaFrom } = await built<typeof import('../src/orbit/alpha.ts')>('orbit/alpha');

const STATION = { lat: 42.36, lon: -71.06 };
const [MASK_DEG, STEP_S, STEPS, STEPS_AT_ONCE] = [25, 10, 8640, 96];

/** The peer's Julian dates are good to 40 µs, in which a satellite moves this far. Nearer the mask it cannot say. */
const CLOCK_SLACK_KM = 0.0003;

/** Shells like Starlink's, with drag and with epochs spread over a day. */
function madeUpRecords(count: number): satellite.OMMJsonObject[] {
  const random = seededRandom(7);
  return Array.from({ length: count }, (_, index) => ({
    OBJECT_NAME: `LEO ${index}`,
    OBJECT_ID: '',
    NORAD_CAT_ID: index + 1,
    ELEMENT_SET_NO: 1,
    EPOCH: new Date(Date.UTC(2026, 3, 26, 12) + Math.round(random() * 86_400) * 1000).toISOString(),
    MEAN_MOTION: 15.05 + 0.3 * random(),
    ECCENTRICITY: 0.0003 * random() + 1e-5,
    INCLINATION: [53.1, 53.1, 53.1, 53.1, 43, 43, 43, 70, 97.6][index % 9]!,
    RA_OF_ASC_NODE: 360 * random(),
    ARG_OF_PERICENTER: 360 * random(),
    MEAN_ANOMALY: 360 * random(),
    BSTAR: 0.001 * (random() - 0.3),
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  }));
}

/** `BENCH_TLE` names a three-line file to use in place of the made-up constellation. */
function constellation(): { bytes: Uint8Array; records: satellite.SatRec[]; time: string } {
  const path = process.env.BENCH_TLE;
  if (!path) {
    const omm = madeUpRecords(10_000);
    return {
      bytes: new TextEncoder().encode(JSON.stringify(omm)),
      records: omm.map((record) => satellite.json2satrec(record)),
      time: '2026-04-27T12:00:00Z',
    };
  }
  const bytes = new Uint8Array(readFileSync(path));
  const lines = new TextDecoder().decode(bytes).split(/\r?\n/);
  const records = lines.flatMap((line, index) =>
    line.startsWith('1 ') ? [satellite.twoline2satrec(line, lines[index + 1]!)] : [],
  );
  const epochDay = records.map(({ jdsatepoch }) => jdsatepoch).sort()[records.length >> 1]!;
  return {
    bytes,
    records,
    time: new Date(Math.round((epochDay - 2_440_587.5) * 24) * 3_600_000).toISOString(),
  };
}

/** Propagates every step. Only that is timed; counting what is visible is the plain loop that ours must match. */
async function bulk(
  records: satellite.SatRec[],
  startMs: number,
): Promise<{ timeMs: number; visible: [least: number, most: number][] }> {
  const runtime = await satellite.createSingleThreadRuntime();
  const propagator = new satellite.BulkPropagator({
    runtime,
    calculators: [new satellite.EciBaseCalculator()],
    satRecsCount: records.length,
    datesCount: STEPS_AT_ONCE,
  });
  propagator.setSatRecs(records);
  const earth = getEarth();
  const [origin, above] = [toEcef(earth, STATION), toEcef(earth, { ...STATION, heightM: 1000 })];
  const inKm = ({ x, y, z }: typeof origin): typeof origin => ({ x: x / 1000, y: y / 1000, z: z / 1000 });
  const sinMask = Math.sin((MASK_DEG * Math.PI) / 180);
  const visible: [number, number][] = [];
  let timeMs = 0;
  for (let first = 0; first < STEPS; first += STEPS_AT_ONCE) {
    const dates = Array.from(
      { length: STEPS_AT_ONCE },
      (_, index) => new Date(startMs + (first + index) * STEP_S * 1000),
    );
    propagator.setDates(dates);
    timeMs += (await timed(() => propagator.run()))[0];
    const { position, error } = propagator.getRawOutput().eci;
    dates.forEach((date, step) => {
      const [from, to] = [origin, above].map((point) =>
        satellite.ecfToEci(inKm(point), satellite.gstime(date)),
      ) as [typeof origin, typeof origin];
      let [least, most] = [0, 0];
      for (let index = step; index < error.length; index += STEPS_AT_ONCE) {
        const [x, y, z] = [
          position[3 * index]! - from.x,
          position[3 * index + 1]! - from.y,
          position[3 * index + 2]! - from.z,
        ];
        const rise = x * (to.x - from.x) + y * (to.y - from.y) + z * (to.z - from.z);
        if (error[index] !== 0 || rise <= 0) continue;
        const aboveKm = rise - sinMask * Math.sqrt(x * x + y * y + z * z);
        if (aboveKm >= CLOCK_SLACK_KM) least++;
        if (aboveKm >= -CLOCK_SLACK_KM) most++;
      }
      visible.push([least, most]);
    });
  }
  propagator.dispose();
  runtime.dispose();
  return { timeMs, visible };
}

export async function day(folder: string): Promise<Row[]> {
  const { bytes, records, time } = constellation();
  const [elements, output] = [join(folder, 'elements'), join(folder, 'day.csv')];
  writeFileSync(elements, bytes);
  const args = [
    ...`alpha ${STATION.lat},${STATION.lon} --time ${time} --mask ${MASK_DEG} --exclusion 10`.split(' '),
    ...`--duration ${STEPS * STEP_S}s --step ${STEP_S}s --table timeline`.split(' '),
    ...['--elements', elements, '-o', output],
  ];
  const alone = medianRun([...args, '--threads', '1']);
  const aloneText = readFileSync(output, 'utf8');
  const pooled = medianRun(args);
  const text = readFileSync(output, 'utf8');
  agree(text === aloneText, 'one thread and several');

  const peer = await bulk(records, Date.parse(time));
  const rows = Papa.parse<{ visible: string }>(text.trim(), { header: true }).data;
  const differing = peer.visible.filter(
    ([least, most], step) => !(Number(rows[step]!.visible) >= least && Number(rows[step]!.visible) <= most),
  ).length;
  agree(differing === 0, `the visible satellites at ${differing} steps`);
  return [
    speedRow(
      `a day of ${records.length} satellites, whole command`,
      pooled.timeMs,
      'BulkPropagator',
      peer.timeMs,
      30,
    ),
    speedRow('the same on one thread', alone.timeMs, 'BulkPropagator', peer.timeMs),
  ];
}

export async function alpha(): Promise<Row[]> {
  const random = seededRandom(3);
  const earth = getEarth();
  const alphaOf = alphaFrom(earth, STATION);
  const records = madeUpRecords(2000).map((record) => satellite.json2satrec(record));
  const positions = records.map(() =>
    toEcef(earth, {
      lat: STATION.lat + 30 * (random() - 0.5),
      lon: STATION.lon + 40 * (random() - 0.5),
      heightM: 550_000,
    }),
  );
  const date = new Date('2026-04-27T12:00:00Z');
  const [oursMs, peerMs] = await race(
    () => positions.reduce((total, position) => total + alphaOf(position).alphaDeg, 0),
    () => records.reduce((total, record) => total + satellite.propagate(record, date)!.position.x, 0),
  );
  return [speedRow('one alpha', oursMs / records.length, 'one `propagate`', peerMs / records.length, 1)];
}
