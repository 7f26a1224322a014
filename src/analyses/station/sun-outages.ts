// A year's sun outages: their table, their figures and their plots.
import { greatest, least, sum } from '../../base/lists.ts';
import { partOf } from '../../engine/identity.ts';
import { nameOfZones, utcColumn, withLocalTimes } from '../../engine/local-times.ts';
import {
  withExplanation,
  figure,
  quantity,
  rowsOf,
  type Figure,
  type Item,
  type Part,
  type Plot,
  type PlotPoint,
  type Series,
  type Table,
} from '../../engine/result.ts';
import { outagesOf, type Outage } from '../../orbit/sun-passes.ts';
import { facts } from '../../places/note.ts';
import { counted } from '../../text/display.ts';
import { formatTimeIn, UTC, wallClockMs } from '../../text/time-zones.ts';
import { DAY_MS, dayStartMs, formatDayOfYear } from '../../text/times.ts';
import type { Beam } from './sun-beam.ts';
import { type Link, type SunStudy } from './sun-study.ts';

/** More satellites than this could not be told apart by colour. */
const MAX_SERIES = 7;

export interface LinkOutage extends Item {
  readonly peakMs: number;
  readonly link: Link;
  readonly durationS: number;
}

interface Season {
  readonly equinox: 'March' | 'September';
  readonly outages: readonly LinkOutage[];
  /** The first and the last of its dates. */
  readonly daysMs: readonly [number, number];
}

function itemOf(link: Link, { pass, startMs, peakMs, endMs, separationDeg }: Outage): LinkOutage {
  const durationS = (endMs - startMs) / 1000;
  const row = {
    name: link.row.name,
    station: link.stationName,
    start: formatTimeIn(startMs, UTC),
    peak: formatTimeIn(peakMs, UTC),
    end: formatTimeIn(endMs, UTC),
    durationS,
    separationDeg,
  };
  const { lat, lon } = link.surroundings.station;
  const occasion = [row.station, lat, lon, row.name, link.target.location.lon, pass].join('\n');
  return { link, peakMs, durationS, identity: { ...partOf(link.identity, `sun ${pass}`), occasion }, row };
}

/** By station, then satellite, then time. An outage belongs to the year of its peak, in UTC. */
export function yearsOutages({ sun, links }: SunStudy, year: number, { reachDeg }: Beam): LinkOutage[] {
  const period = [Date.UTC(year, 0), Date.UTC(year + 1, 0)] as const;
  return links
    .filter(({ row }) => row.visible)
    .flatMap((link) =>
      outagesOf(sun, link.frame.origin, link.target.position, reachDeg, period).map((outage) =>
        itemOf(link, outage),
      ),
    );
}

/** In its station's zone. */
export function dateOf({ peakMs, link }: LinkOutage): number {
  return dayStartMs(wallClockMs(peakMs, link.zone));
}

function seasonsOf(all: readonly LinkOutage[], year: number): Season[] {
  const midyearMs = Date.UTC(year, 5, 21);
  return (['March', 'September'] as const).flatMap((equinox) => {
    const outages = all.filter(({ peakMs }) => peakMs < midyearMs === (equinox === 'March'));
    const datesMs = outages.map(dateOf);
    return outages.length > 0 ? { equinox, outages, daysMs: [least(datesMs), greatest(datesMs)] } : [];
  });
}

function spanText([firstMs, lastMs]: Season['daysMs']): string {
  const [first, last] = [formatDayOfYear(firstMs), formatDayOfYear(lastMs)];
  if (firstMs === lastMs) return first;
  return `${first.split(' ')[1] === last.split(' ')[1] ? first.split(' ')[0] : first} to ${last}`;
}

function verdictOn(seasons: readonly Season[], count: number, year: number): string {
  if (count === 0) return `No sun outages in ${year}`;
  const [first, last] = [seasons[0]!.daysMs, seasons.at(-1)!.daysMs];
  // A wide beam's two seasons can meet.
  const spans = last[0] - first[1] <= DAY_MS ? [[first[0], last[1]] as const] : [first, last];
  return `${counted(count, 'sun outage')} in ${year}: ${spans.map(spanText).join(' and ')}`;
}

function figuresOn(outages: readonly LinkOutage[], { widthDeg }: Beam, isOneLink: boolean): Figure[] {
  const durationsS = outages.map(({ durationS }) => durationS);
  const figures = [
    figure('sunOutages', 'Sun outages', 'count', outages.length),
    figure('longestOutageS', 'Longest outage', 'minutes', greatest([0, ...durationsS])),
    // Those of different dishes may overlap, so their sum would mean nothing.
    ...(isOneLink ? [figure('totalOutageS', 'Yearly total', 'minutes', sum(durationsS), 0)] : []),
    withExplanation(
      figure('beamwidthDeg', 'Beamwidth', 'angle', widthDeg),
      'Between the half-power points: 70 wavelengths over the diameter.',
    ),
  ];
  // With no outages, only their count is given.
  return outages.length > 0 ? figures : figures.slice(0, 1);
}

function tableOf(outages: readonly LinkOutage[], { nameColumns }: SunStudy, { definition }: Beam): Table {
  const columns = [
    ...nameColumns,
    utcColumn('start', 'Start', 'time'),
    utcColumn('peak', 'Peak', 'clock'),
    utcColumn('end', 'End', 'clock'),
    quantity('durationS', 'Duration', 'minutes'),
    withExplanation(
      quantity('separationDeg', 'Least separation', 'angle'),
      'From the satellite to the Sun’s centre, at the peak.',
    ),
  ];
  const event = { title: 'Sun outage', detail: definition };
  return withLocalTimes(
    { id: 'sun-outages', title: 'Sun outages', columns, event, ...rowsOf(outages) },
    outages.map(({ link }) => link.zone),
  );
}

/** A dot for each outage. Where there are few links, each has a colour and its dots are joined. */
function seriesOf(outages: readonly LinkOutage[], { links }: SunStudy): Series[] {
  const pointOf = (each: LinkOutage): PlotPoint => ({
    x: dateOf(each),
    y: each.durationS,
    key: each.identity.key,
  });
  if (links.length > MAX_SERIES) {
    const points = outages.map((each) => Object.assign(pointOf(each), { name: each.link.label }));
    return [{ name: 'Outages', mark: 'dots', tone: 'main', parts: [points] }];
  }
  return links.flatMap((link, index): Series[] => {
    const parts = [outages.filter((each) => each.link === link).map(pointOf)];
    const [name, tone] = [link.label, links.length > 1 ? index : 'main'] as const;
    return [
      { name, mark: 'dashes', tone, parts },
      { name, mark: 'labels', tone, parts },
    ];
  });
}

function plotOf(
  { equinox, outages, daysMs: [firstMs, lastMs] }: Season,
  study: SunStudy,
  longestS: number,
): Plot {
  return {
    id: `sun-outages-${equinox.toLowerCase()}`,
    title: `Outages, ${equinox} equinox`,
    view: 'xy',
    x: {
      label: `Date (${nameOfZones(study.links.map(({ zone }) => zone))})`,
      measure: 'date',
      domain: [firstMs - DAY_MS, lastMs + DAY_MS],
    },
    y: { label: 'Duration', measure: 'minutes', domain: [0, 1.05 * longestS] },
    series: seriesOf(outages, study),
  };
}

export function outageFindings(
  study: SunStudy,
  outages: readonly LinkOutage[],
  year: number,
  beam: Beam,
): Part {
  const seasons = seasonsOf(outages, year);
  const longestS = greatest(outages.map(({ durationS }) => durationS));
  const hidden = study.links.some(({ row }) => !row.visible);
  return {
    verdict: verdictOn(seasons, outages.length, year),
    figures: figuresOn(outages, beam, study.links.length === 1),
    tables: [tableOf(outages, study, beam)],
    plots: seasons.map((season) => plotOf(season, study, longestS)),
    warnings: beam.warnings,
    notes: facts(beam.definition, hidden && 'A satellite that a station cannot see has no outages there.'),
  };
}
