import { defineAnalysis } from '../../engine/analysis.ts';
import { placeMembers } from '../../engine/identity.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  asMargin,
  figure,
  gather,
  gatherAll,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Table,
} from '../../engine/result.ts';
import { wellKnownNotes } from '../../orbit/well-known.ts';
import { nameOf } from '../../places/place.ts';
import { summariseCases } from '../../text/cases.ts';
import { counted } from '../../text/display.ts';
import { dayStartMs, formatTime, parseTimeMs } from '../../text/times.ts';
import { elementHealth, loadElements, snapshotOf } from '../shared/constellation.ts';
import { arcReading } from './arc-reading.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { stationSchema, type StationInput } from './input.ts';
import { overrideWarnings } from './overrides.ts';
import { pointing } from './pointing.ts';
import type { Role } from './roles.ts';
import { describeHidden, satelliteColumns, targetsOf } from './satellites.ts';
import { countSites, describeMissed, markSatellites, tabulateSites } from './sites.ts';
import { requireListable } from './size.ts';
import { asksForSun } from './sun-input.ts';
import { surveyOf } from './surroundings.ts';
import { ARC, viewFrom, type View } from './view.ts';

const ARC_COLUMNS = [
  nameQuantity('Station'),
  ...ARC,
  quantity('westAzimuthDeg', 'Azimuth of west end', 'angle'),
  quantity('eastAzimuthDeg', 'Azimuth of east end', 'angle'),
  asMargin(quantity('highestElevationDeg', 'Highest elevation', 'angle')),
  LAT,
  LON,
  quantity('heightM', 'Height', 'height'),
];

function tablesOf(input: StationInput, views: readonly View[]): Table[] {
  const sightings = views.flatMap((view) => view.sightings);
  return [
    {
      id: 'satellites',
      title: 'Satellites',
      columns: satelliteColumns(input, sightings),
      ...rowsOf(sightings),
    },
    { id: 'arcs', title: 'Visible arc', columns: ARC_COLUMNS, ...rowsOf(views.map((view) => view.arcItem)) },
    {
      id: 'stretches',
      title: 'Clear and blocked',
      columns: [nameQuantity('Stretch'), ...ARC],
      ...rowsOf(views.flatMap((view) => view.stretches?.items ?? [])),
    },
  ];
}

/** A warning that every station has is about the run, and is given as it is. */
function stationWarnings(views: readonly View[]): string[] {
  const shared = views[0]!.warnings.filter((each) => views.every(({ warnings }) => warnings.includes(each)));
  const cases = views.flatMap(({ surroundings, warnings }) =>
    warnings
      .filter((message) => !shared.includes(message))
      .map((message) => ({ subject: nameOf(surroundings.station), message })),
  );
  return [...shared, ...summariseCases(cases, 'station')];
}

export const analysis = defineAnalysis({
  schema: stationSchema,
  command,
  editing,
  members: {
    ...listOfPlaces('station'),
    // With nothing to point at, a station on its own shows its look angles to the well-known satellites.
    only: (input, index) => ({
      ...input,
      places: [input.places[index]!],
      wellKnown: input.wellKnown || (input.satellites.length === 0 && !input.elements),
    }),
  },
  isSlow: (input) =>
    input.places.length > 4 || input.terrain.length > 0 || input.elements !== undefined || asksForSun(input),
  comparing: {
    subjects: {
      sunOutages: 'the number of sun outages',
      totalOutageS: 'the year’s outages',
      sitesSeeingAll: 'the number of stations that see every satellite',
    },
    lines: {
      'azimuth-wedge': 'the edge of the azimuth wedge',
      'gso-arc': 'an end of the visible arc',
      'clear-arc': 'an end of the clear arc',
      'blocked-arc': 'an end of the blocked arc',
    },
  },
  probe: (input, { earth }, point) => ({ figures: arcReading(earth, input, point) }),
  async run(input, context) {
    const constellation = input.elements && (await loadElements(input.elements));
    const timeMs = input.time
      ? parseTimeMs(input.time)
      : (constellation?.suitedTimeMs ?? dayStartMs(context.nowMs));
    const snapshot = constellation && snapshotOf(constellation, timeMs);
    const targets = targetsOf(context.earth, input, snapshot);
    requireListable(context.earth, input, targets);
    const findSun = asksForSun(input)
      ? (await import('./sun.ts')).planSun(context.earth, input, targets)
      : undefined;
    const survey = await surveyOf(context.earth, input);
    const views = placeMembers(input.places).map(({ identity, value: place }, index) => {
      const onProgress = (fraction: number): void =>
        context.onProgress?.((index + fraction) / input.places.length);
      return viewFrom(identity, survey(place, onProgress), input, context, { targets, timeMs });
    });
    const seeing = views.filter(({ arc }) => arc).length;

    const sightings = views.flatMap((view) => view.sightings);
    const isFleet = views.length > 1 && input.satellites.length > 1;
    const hidden = isFleet && !findSun ? describeMissed(sightings) : describeHidden(sightings, input.maskDeg);

    const sun = findSun?.(views);
    const sites = views.flatMap(({ site }) => site ?? []);
    const count = countSites(input, sites);
    const sky: Part =
      views.length > 1
        ? { verdict: count.verdict ?? `${counted(seeing, 'station')} of ${views.length} can see the arc.` }
        : pointing(context.earth, views[0]!, input.maskDeg, sun?.track, count.verdict);
    const [tables, siteTable] = [tablesOf(input, views), tabulateSites(input, sites)];
    const found = gatherAll(views);
    if (views.length > 1) markSatellites(found.features);
    return gather<Role>(
      { ...found, warnings: stationWarnings(views) },
      // A hidden satellite is an answer. But a calendar without its outages would look complete.
      sun ? { warnings: hidden } : { notes: hidden.map((text) => ({ text, level: 'fact' })) },
      // The Sun's verdict and figures come first, but its plots follow the sky plot.
      sun && { ...sun.part, plots: [] },
      sky,
      { plots: sun?.part.plots ?? [], figures: count.figures ?? [] },
      {
        figures: snapshot ? [figure('time', 'Positions at', 'text', formatTime(timeMs))] : [],
        notes: wellKnownNotes(input.satellites, input.wellKnown).map((text) => ({ text, level: 'fact' })),
        tables: views.length > 1 ? [siteTable, ...tables] : [...tables, siteTable],
        warnings: overrideWarnings(input),
      },
      constellation && snapshot && elementHealth(constellation, snapshot.failed, timeMs),
    );
  },
});
