// The Sun's track on the sky plot.
import { pairs } from '../../base/lists.ts';
import type { PlotPoint, Series } from '../../engine/result.ts';
import { lookAt } from '../../geodesy/frames.ts';
import { bisect, spread } from '../../geodesy/numeric.ts';
import { clockIn, wallClockMs } from '../../text/time-zones.ts';
import { DAY_MS, HOUR_MS } from '../../text/times.ts';
import { skyPoint } from '../shared/sky.ts';
import { dateInZone, noonOf, type Alignment } from './sun-azimuth.ts';
import type { Site, SunStudy } from './sun-study.ts';

/** The palette's amber. */
const SUN_TONE = 4;
const TRACK_STEPS = 288;
const HOURS_BETWEEN_MARKS = 3;

/** The stretches of a day in which the Sun is above the horizon. Under the midnight sun, that is all of it. */
function daylightOf(isUp: (timeMs: number) => boolean, noonMs: number): [number, number][] {
  const [fromMs, toMs] = [noonMs - DAY_MS / 2, noonMs + DAY_MS / 2];
  const changesMs = pairs(spread(fromMs, toMs, TRACK_STEPS))
    .filter(([from, to]) => isUp(from) !== isUp(to))
    .map(([from, to]) => bisect(isUp, from, to, 20));
  return pairs([fromMs, ...changesMs, toMs]).filter(([from, to]) => isUp((from + to) / 2));
}

/** The track with its hours, and the places where it has the satellite's azimuth. Nothing in a polar night. */
export function trackOf(
  { sun }: SunStudy,
  site: Site,
  dayMs: number,
  alignments: readonly Alignment[],
): Series[] {
  const { frame, surroundings, zone } = site;
  const noonMs = noonOf(dayMs, surroundings.station.lon, zone);
  const pointAt = (timeMs: number): PlotPoint => skyPoint(lookAt(frame, sun(timeMs)));
  const daylight = daylightOf((timeMs) => pointAt(timeMs).y >= 0, noonMs);
  if (daylight.length === 0) return [];
  const stepMs = HOURS_BETWEEN_MARKS * HOUR_MS;
  const firstMs = stepMs * Math.ceil(wallClockMs(noonMs - DAY_MS / 2, zone) / stepMs) - zone.offsetMs(noonMs);
  const hours = spread(firstMs, firstMs + DAY_MS - stepMs, DAY_MS / stepMs - 1)
    .map((timeMs) => ({ ...pointAt(timeMs), name: clockIn(timeMs, zone).slice(0, 5) }))
    .filter(({ y }) => y >= 0);
  const marks = alignments.map(({ direction, timeMs, identity: { key } }) => ({
    ...skyPoint(direction),
    key,
    name: `Sun ${clockIn(timeMs, zone)}`,
  }));
  const parts = daylight.map(([fromMs, toMs]) =>
    spread(fromMs, toMs, Math.ceil((TRACK_STEPS * (toMs - fromMs)) / DAY_MS)).map(pointAt),
  );
  return [
    {
      name: `Sun, ${dateInZone(site, dayMs, alignments)} (${zone.name})`,
      mark: 'line',
      tone: SUN_TONE,
      parts,
    },
    { name: 'Hours', mark: 'labels', tone: SUN_TONE, parts: [hours] },
    { name: 'At the azimuth', mark: 'labels', tone: SUN_TONE, parts: [marks] },
  ];
}
