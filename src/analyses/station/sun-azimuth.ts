// When the Sun stands at a satellite's azimuth, which serves an installer in place of a compass.
import { partOf } from '../../engine/identity.ts';
import { utcColumn, withLocalTimes } from '../../engine/local-times.ts';
import { AZIMUTH } from '../../engine/quantities.ts';
import { quantity, rowsOf, type Item, type Part, type Table } from '../../engine/result.ts';
import { lookAt, type Direction } from '../../geodesy/frames.ts';
import { spread } from '../../geodesy/numeric.ts';
import { meanNoonMs, timesAtAzimuthMs } from '../../orbit/sun-passes.ts';
import { facts } from '../../places/note.ts';
import { counted } from '../../text/display.ts';
import { clockIn, formatTimeIn, UTC, wallClockMs, type TimeZone } from '../../text/time-zones.ts';
import { DAY_MS, formatDate, HOUR_MS } from '../../text/times.ts';
import { type Link, type Site, type SunStudy } from './sun-study.ts';

export interface Alignment extends Item {
  readonly link: Link;
  readonly timeMs: number;
  readonly direction: Direction;
}

/** The mean solar noon of a date at a longitude. Near the date line, the time zone decides which day that is. */
export function noonOf(dayMs: number, lon: number, zone: TimeZone): number {
  const noonMs = meanNoonMs(dayMs, lon);
  const aheadMs = wallClockMs(noonMs, zone) - (dayMs + DAY_MS / 2);
  return Math.abs(aheadMs) > 20 * HOUR_MS ? noonMs - Math.sign(aheadMs) * DAY_MS : noonMs;
}

/** Whether a satellite's azimuth is of use. It is even behind the skyline, but not below the horizon or overhead. */
function canBeFound({ row: { visible, elevationDeg } }: Link): boolean {
  return (visible || elevationDeg >= 0) && elevationDeg < 90;
}

function alignmentsOf({ sun }: SunStudy, link: Link, dayMs: number): Alignment[] {
  const { frame, surroundings, row, zone } = link;
  return timesAtAzimuthMs(sun, frame, row.azimuthDeg, noonOf(dayMs, surroundings.station.lon, zone))
    .map((timeMs) => ({ timeMs, direction: lookAt(frame, sun(timeMs)) }))
    .filter(
      ({ direction }) => direction.elevationDeg > 0 && (surroundings.clearanceDeg?.(direction) ?? 0) >= 0,
    )
    .map(({ timeMs, direction }, index) => ({
      link,
      timeMs,
      direction,
      identity: partOf(link.identity, `azimuth ${dayMs / DAY_MS} ${index}`),
      row: {
        name: row.name,
        station: link.stationName,
        time: formatTimeIn(timeMs, UTC),
        azimuthDeg: row.azimuthDeg,
        sunElevationDeg: direction.elevationDeg,
        elevationDeg: row.elevationDeg,
      },
    }));
}

function tableOf(alignments: readonly Alignment[], { nameColumns }: SunStudy): Table {
  const columns = [
    ...nameColumns,
    utcColumn('time', 'Time', 'time'),
    AZIMUTH,
    quantity('sunElevationDeg', 'Sun’s elevation', 'angle'),
    quantity('elevationDeg', 'Satellite’s elevation', 'angle'),
  ];
  return withLocalTimes(
    { id: 'sun-azimuth', title: 'Sun at the azimuth', columns, ...rowsOf(alignments) },
    alignments.map(({ link }) => link.zone),
  );
}

/** A table of the times on every day of a year, for the satellite that the dish points at. */
export function almanacOf(study: SunStudy, year: number): Table[] {
  const { aimed: link } = study;
  if (!link || !canBeFound(link)) return [];
  const [firstMs, lastMs] = [Date.UTC(year, 0), Date.UTC(year, 11, 31)];
  const daysMs = spread(firstMs, lastMs, (lastMs - firstMs) / DAY_MS);
  const table = tableOf(
    daysMs.flatMap((dayMs) => alignmentsOf(study, link, dayMs)),
    study,
  );
  return [{ ...table, id: 'sun-azimuth-year', title: 'Day by day', bulky: true }];
}

/** The date that goes with a station's day in its zone: that of the first alignment, or else that of noon. */
export function dateInZone({ surroundings, zone }: Site, dayMs: number, own: readonly Alignment[]): string {
  return formatDate(wallClockMs(own[0]?.timeMs ?? noonOf(dayMs, surroundings.station.lon, zone), zone));
}

function verdictOn(link: Link, own: readonly Alignment[], dayMs: number): string {
  const { label, zone } = link;
  const date = dateInZone(link, dayMs, own);
  if (own.length === 0) return `On ${date} the Sun is never in view at the azimuth of ${label}`;
  const clocks = own.map((alignment) => {
    const ownDate = dateInZone(link, dayMs, [alignment]);
    return clockIn(alignment.timeMs, zone) + (ownDate === date ? '' : ` on ${ownDate}`);
  });
  return `On ${date} the Sun has the azimuth of ${label} at ${clocks.join(' and ')} (${zone.name})`;
}

export interface DayFindings extends Part {
  /** The alignments with the satellite that the dish points at. */
  readonly aimedAt: readonly Alignment[];
}

export function dayFindings(study: SunStudy, dayMs: number): DayFindings {
  const { aimed } = study;
  const links = study.links.filter(canBeFound);
  const found = links.map((link) => alignmentsOf(study, link, dayMs));
  const aimedAt = found.flat().filter(({ link }) => link === aimed);
  const [missed, ...others] = links.filter((link, index) => link !== aimed && found[index]!.length === 0);
  const more = others.length > 0 ? ` The same goes for ${counted(others.length, 'other')}.` : '';
  return {
    aimedAt,
    verdict: aimed && canBeFound(aimed) ? verdictOn(aimed, aimedAt, dayMs) : undefined,
    tables: [tableOf(found.flat(), study)],
    notes: facts(missed && `${verdictOn(missed, [], dayMs)}.${more}`),
  };
}
