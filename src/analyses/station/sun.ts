// A station's findings about the Sun. This imports the ephemeris, so it is loaded only for an input that needs it.
import { gather, type Part, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { MAX_DAILY_DEG } from '../../orbit/sun-passes.ts';
import { counted, formatNumber } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { DAY_MS, dayStartMs, formatDate, parseDayMs } from '../../text/times.ts';
import type { StationInput } from './input.ts';
import type { Target } from './satellites.ts';
import { almanacOf, dayFindings, noonOf } from './sun-azimuth.ts';
import { beamOf, type Beam } from './sun-beam.ts';
import { outageFindings, yearsOutages, type LinkOutage } from './sun-outages.ts';
import { notesPart, studiedOf, studyOf, type SunStudy } from './sun-study.ts';
import { trackOf } from './sun-track.ts';
import type { View } from './view.ts';

const MAX_OUTAGES = 300_000;

export interface SunFindings {
  readonly part: Part;
  /** For the sky plot of a station that is alone. */
  readonly track: readonly Series[];
}

function requireFeasible(stations: number, satellites: number, { reachDeg }: Beam): void {
  if (satellites === 0)
    throw new InputError(
      `Sun outages are those of a satellite. Choose one, by its longitude or its name${mention('satellites')}.`,
    );
  const expected = stations * satellites * Math.min(365, Math.ceil((4 * reachDeg) / MAX_DAILY_DEG));
  if (expected > MAX_OUTAGES)
    throw new InputError(
      `${counted(stations, 'station')} and ${counted(satellites, 'satellite')} could have ${formatNumber(expected)} sun outages, and a run lists at most ${formatNumber(MAX_OUTAGES)}. Give fewer at a time.`,
    );
}

/** The station's date at the longest outage of the satellite that the dish points at, or else of any. */
function longestDayMs(outages: readonly LinkOutage[], { aimed, zone }: SunStudy): number | undefined {
  const own = outages.filter(({ link }) => link === aimed);
  if (outages.length === 0) return undefined;
  const longest = (own.length > 0 ? own : outages).reduce((a, b) => (b.durationS > a.durationS ? b : a));
  const dayMs = dayStartMs(longest.peakMs);
  const afterNoonMs = longest.peakMs - noonOf(dayMs, longest.link.surroundings.station.lon, zone);
  return dayMs + DAY_MS * Math.round(afterNoonMs / DAY_MS);
}

function oneDay(study: SunStudy, dayMs: number): SunFindings {
  const { aimedAt, ...part } = dayFindings(study, dayMs);
  if (!study.alone) return { part, track: [] };
  const track = trackOf(study, study.alone, dayMs, aimedAt);
  const night = track.length === 0 && `The Sun does not rise here on ${formatDate(dayMs)}.`;
  return { part: gather(part, notesPart(night)), track };
}

function wholeYear(study: SunStudy, year: number, beam: Beam, chosenDayMs: number | undefined): SunFindings {
  const outages = yearsOutages(study, year, beam);
  const dayMs = chosenDayMs ?? longestDayMs(outages, study);
  const day = dayMs === undefined ? undefined : oneDay(study, dayMs);
  const dayNotes = notesPart(
    day?.part.verdict && `${day.part.verdict}.`,
    dayMs !== chosenDayMs && `The Sun’s day is taken as that of the longest outage, ${formatDate(dayMs!)}.`,
  );
  return {
    part: gather(outageFindings(study, outages, year, beam), dayNotes, day?.part, {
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

  return (views) => {
    const study = studyOf(earth, input, views, studied);
    const { part, track } = beam ? wholeYear(study, year!, beam, dayMs) : oneDay(study, dayMs!);
    return { part: gather(part, notesPart(omissionNote(targets, studied))), track };
  };
}
