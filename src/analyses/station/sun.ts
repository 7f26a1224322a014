// A station's findings about the Sun. This imports the ephemeris, so it is loaded only for an input that needs it.
import { InputError } from '../../base/input-error.ts';
import { leastBy } from '../../base/lists.ts';
import { gather, type Part, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { MAX_DAILY_DEG } from '../../orbit/sun-passes.ts';
import { facts } from '../../places/note.ts';
import { counted, formatNumber } from '../../text/display.ts';
import { DAY_MS, dayStartMs, formatDate, parseDayMs } from '../../text/times.ts';
import type { StationInput } from './input.ts';
import type { Target } from './satellites.ts';
import { almanacOf, dateInZone, dayFindings, noonOf } from './sun-azimuth.ts';
import { beamOf, type Beam } from './sun-beam.ts';
import { dateOf, outageFindings, yearsOutages, type LinkOutage } from './sun-outages.ts';
import { studiedOf, studyOf, type SunStudy } from './sun-study.ts';
import { trackOf } from './sun-track.ts';
import { zonesOf } from './sun-zones.ts';
import type { View } from './view.ts';

const MAX_OUTAGES = 300_000;

export interface SunFindings {
  readonly part: Part;
  /** For the sky plot of a station that is alone. */
  readonly track: readonly Series[];
}

function requireFeasible(stations: number, satellites: number, { reachDeg }: Beam): void {
  if (satellites === 0)
    throw new InputError('Sun outages are those of a satellite. Choose one, by its longitude or its name.', {
      fields: ['satellites'],
    });
  const expected = stations * satellites * Math.min(365, Math.ceil((4 * reachDeg) / MAX_DAILY_DEG));
  if (expected > MAX_OUTAGES)
    throw new InputError(
      `${counted(stations, 'station')} and ${counted(satellites, 'satellite')} could have ${formatNumber(expected)} sun outages, and a run lists at most ${formatNumber(MAX_OUTAGES)}. Give fewer at a time.`,
    );
}

/** Of the satellite that the dish points at, or else of any. */
function longestOf(outages: readonly LinkOutage[], { aimed }: SunStudy): LinkOutage | undefined {
  const own = outages.filter(({ link }) => link === aimed);
  return leastBy(own.length > 0 ? own : outages, ({ durationS }) => -durationS);
}

/** The station's own date at an outage, which a distant zone's calendar need not show. */
function stationDayMs({ peakMs, link }: LinkOutage): number {
  const dayMs = dayStartMs(peakMs);
  const afterNoonMs = peakMs - noonOf(dayMs, link.surroundings.station.lon, link.zone);
  return dayMs + DAY_MS * Math.round(afterNoonMs / DAY_MS);
}

function oneDay(study: SunStudy, dayMs: number, isChosen: boolean): SunFindings {
  const { aimedAt, ...part } = dayFindings(study, dayMs);
  const { alone } = study;
  if (!alone) return { part, track: [] };
  const track = trackOf(study, alone, dayMs, aimedAt);
  const date = dateInZone(alone, dayMs, aimedAt);
  const notes = facts(
    track.length === 0 && `The Sun does not rise here on ${date}.`,
    isChosen &&
      date !== formatDate(dayMs) &&
      `The day asked for, ${formatDate(dayMs)}, is the station’s own. In ${alone.zone.name} it is then ${date}.`,
  );
  return { part: gather(part, { notes }), track };
}

function wholeYear(study: SunStudy, year: number, beam: Beam, chosenDayMs: number | undefined): SunFindings {
  const outages = yearsOutages(study, year, beam);
  const longest = chosenDayMs === undefined ? longestOf(outages, study) : undefined;
  const dayMs = longest ? stationDayMs(longest) : chosenDayMs;
  const day = dayMs === undefined ? undefined : oneDay(study, dayMs, !longest);
  const notes = facts(
    day?.part.verdict && `${day.part.verdict}.`,
    longest && `The Sun’s day is taken as that of the longest outage, ${formatDate(dateOf(longest))}.`,
  );
  return {
    part: gather(outageFindings(study, outages, year, beam), { notes }, day?.part, {
      tables: almanacOf(study, year),
    }),
    track: day?.track ?? [],
  };
}

function omissionNote(targets: readonly Target[], studied: readonly Target[]): string | false {
  if (targets.length === 0) return 'Choose a satellite, to be told when the Sun has its azimuth.';
  if (studied[0]?.chosen)
    return studied.length < targets.length && 'The Sun’s times are for the chosen satellites only.';
  return (
    studied.length < targets.length &&
    'The Sun’s times are not given for satellites from element sets. Choose one by its longitude.'
  );
}

/** Checks the request before the stations' views are computed, and returns the function that takes those views. */
export function planSun(
  earth: Earth,
  input: StationInput,
  targets: readonly Target[],
): (views: readonly View[]) => SunFindings {
  const { sunOutagesYear: year, sunDay, places } = input;
  const studied = studiedOf(targets);
  const dayMs = sunDay === undefined ? undefined : parseDayMs(sunDay);
  const beam = year === undefined ? undefined : beamOf(input.dishM!, input.frequencyHz!);
  if (beam) requireFeasible(places.length, studied.length, beam);
  const { zones, ...zoneFindings } = zonesOf(input);

  return (views) => {
    const study = studyOf(earth, input, views, studied, zones);
    const { part, track } = beam ? wholeYear(study, year!, beam, dayMs) : oneDay(study, dayMs!, true);
    return { part: gather(zoneFindings, part, { notes: facts(omissionNote(targets, studied)) }), track };
  };
}
