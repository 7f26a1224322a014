// A path's own altitudes and times, and what is said of those that it lacks.
import type { Part } from '../../engine/result.ts';
import { hasAltitudes } from '../../places/flown.ts';
import type { PathPlace } from '../../places/place.ts';
import { formatNumber } from '../../text/display.ts';
import { createGauge, type Gauge } from './gauge.ts';
import type { Track } from './track.ts';

export interface Altitudes extends Gauge {
  /** The same, where each 0, which is what tracks record on the ground, stands for the ground's height. */
  overGroundAt(alongM: number, groundM: number): number;
}

const ALTITUDE_NOTE =
  'The path’s own altitudes are taken as above sea level, and straight between its fixes. Pressure altitudes and heights above the ellipsoid are not corrected, and may be some hundreds of feet out.';

/** How far along the track each fix is. */
export function measureFixesM({ legs }: Track): number[] {
  return [0, ...legs.map(({ toM }) => toM)];
}

export function readAltitudes(path: readonly PathPlace[], track: Track): Altitudes | undefined {
  if (!hasAltitudes(path)) return undefined;
  const [fixesM, heightsM] = [measureFixesM(track), path.map(({ heightM }) => heightM)];
  const gauge = createGauge(fixesM, heightsM);
  const groundShare = createGauge(
    fixesM,
    heightsM.map((heightM) => (heightM === undefined ? undefined : Number(heightM === 0))),
  );
  return { ...gauge, overGroundAt: (alongM, groundM) => gauge.at(alongM) + groundShare.at(alongM) * groundM };
}

function listTimesMs(path: readonly PathPlace[]): number[] {
  return path.flatMap(({ timeMs }) => timeMs ?? []);
}

function runsBackwards(timesMs: readonly number[]): boolean {
  return timesMs.some((timeMs, index) => timeMs < (timesMs[index - 1] ?? timeMs));
}

/** In milliseconds since 1970. Undefined unless time passes, and never runs backwards. */
export function readTimes(path: readonly PathPlace[], track: Track): Gauge | undefined {
  const timesMs = listTimesMs(path);
  if (timesMs[0] === timesMs.at(-1) || runsBackwards(timesMs)) return undefined;
  return createGauge(
    measureFixesM(track),
    path.map(({ timeMs }) => timeMs),
  );
}

export function lacksEnd(path: readonly PathPlace[], key: 'heightM' | 'timeMs'): boolean {
  return path[0]![key] === undefined || path.at(-1)![key] === undefined;
}

function describeMissing(paths: readonly (readonly PathPlace[])[], key: 'heightM' | 'timeMs'): string[] {
  const fixes = paths.flat();
  const count = fixes.filter((fix) => fix[key] === undefined).length;
  if (count === 0) return [];
  const noun = key === 'timeMs' ? 'time' : 'altitude';
  const ends = paths.some((path) => lacksEnd(path, key))
    ? ` At an end of the path, the nearest known ${noun} is kept.`
    : '';
  return [
    `There is no ${noun} at ${formatNumber(count)} of ${formatNumber(fixes.length)} fixes. It is taken to run straight between those that have one.${ends}`,
  ];
}

export function describeAltitudes(paths: readonly (readonly PathPlace[])[]): Part {
  const own = paths.filter(hasAltitudes);
  return {
    notes: own.length > 0 ? [{ text: ALTITUDE_NOTE, level: 'fact' }] : [],
    warnings: describeMissing(own, 'heightM'),
  };
}

export function describeTimes(paths: readonly (readonly PathPlace[])[]): Part {
  const timed = paths.filter((path) => listTimesMs(path).length > 1);
  const ordered = timed.filter((path) => !runsBackwards(listTimesMs(path)));
  return {
    warnings: [
      ...(ordered.length < timed.length
        ? ['A track’s times run backwards, so they are not used. Put its fixes in order.']
        : []),
      ...describeMissing(ordered, 'timeMs'),
    ],
  };
}
