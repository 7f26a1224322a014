// Which stations see every one of the chosen satellites.
import { grouped, leastBy } from '../../base/lists.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  asMargin,
  figure,
  nameQuantity,
  quantity,
  rowsOf,
  withExplanation,
  type Feature,
  type Item,
  type Part,
  type Row,
  type Table,
} from '../../engine/result.ts';
import { abridgedList, counted, formatNumber, trimmed } from '../../text/display.ts';
import { satelliteName } from '../shared/sky.ts';
import type { StationInput } from './input.ts';
import type { Sighting } from './satellites.ts';

const MAX_NAMED = 5;

const COLUMNS = [
  nameQuantity('Station'),
  { ...quantity('seesAll', 'Sees all', 'text'), alertIf: false },
  quantity('visibleCount', 'Satellites seen', 'number', 0),
  withExplanation(
    asMargin(quantity('lowestElevationDeg', 'Lowest elevation', 'angle')),
    'The least elevation among all the chosen satellites, seen or not.',
  ),
  quantity('lowestSatellite', 'Lowest satellite', 'text'),
  quantity('hiddenSatellites', 'Not seen', 'text'),
  LAT,
  LON,
];

export type Tally = {
  readonly seesAll: boolean;
  readonly visibleCount: number;
  readonly lowestElevationDeg: number;
  readonly lowestSatellite: string;
  readonly hiddenSatellites: string | null;
};

/** Undefined if no satellite is chosen. */
export function tallySightings(sightings: readonly Sighting[]): Tally | undefined {
  const rows = sightings.filter(({ target }) => target.chosen).map(({ row }) => row);
  if (rows.length === 0) return undefined;
  const hidden = rows.filter(({ visible }) => !visible).map(({ name }) => name);
  const lowest = leastBy(rows, (row) => row.elevationDeg)!;
  return {
    seesAll: hidden.length === 0,
    visibleCount: rows.length - hidden.length,
    lowestElevationDeg: lowest.elevationDeg,
    lowestSatellite: lowest.name,
    hiddenSatellites: abridgedList(hidden, MAX_NAMED) || null,
  };
}

/** One station and one satellite, where a count would only repeat the look angles. */
function isOneLink({ places, satellites }: StationInput): boolean {
  return places.length === 1 && satellites.length === 1;
}

/** What a station's point carries. A lone dish that sees its one satellite needs no colour to say so. */
export function markSite(input: StationInput, { seesAll, visibleCount, lowestElevationDeg }: Tally): Row {
  return isOneLink(input) && seesAll ? {} : { seesAll, visibleCount, lowestElevationDeg };
}

/** Gives each chosen satellite's points `siteCount`: how many of several stations see it. */
export function markSatellites(features: readonly Feature[]): void {
  const points = features.filter(({ properties: { role, chosen } }) => role === 'satellite' && chosen);
  for (const links of grouped(points, ({ identity }) => identity.key.slice(identity.member!.length))) {
    const siteCount = links.filter(({ properties }) => properties.visible).length;
    for (const { properties } of links) properties.siteCount = siteCount;
  }
}

/** A lone station has the table too, since a filter on its columns may leave only one. */
export function tabulateSites(input: StationInput, sites: readonly Item<Tally>[]): Table {
  return {
    id: 'sites',
    title: 'Sites',
    columns: COLUMNS,
    isAdded: true,
    bulky: isOneLink(input),
    ...rowsOf(sites),
  };
}

function describeLimit({ maskDeg, terrain, horizon }: StationInput): string {
  const hasSkyline = terrain.length + horizon.length > 0;
  return `above ${trimmed(maskDeg, 6)}°${hasSkyline ? ' and the skyline' : ''}`;
}

function describeSites(input: StationInput, sites: readonly Item<Tally>[], seeingCount: number): string {
  const { satellites } = input;
  const all = satellites.length === 2 ? 'both' : `all ${formatNumber(satellites.length)}`;
  const fleet = satellites.length === 1 ? satelliteName(satellites[0]!) : `${all} satellites`;
  if (sites.length > 1)
    return `${formatNumber(seeingCount)} of ${formatNumber(sites.length)} stations ${seeingCount === 1 ? 'sees' : 'see'} ${fleet} ${describeLimit(input)}.`;
  const { seesAll, visibleCount } = sites[0]!.row;
  const seen = seesAll ? fleet : `${visibleCount} of ${formatNumber(satellites.length)} satellites`;
  return `The station sees ${seen} ${describeLimit(input)}.`;
}

/** Which satellites the stations miss, the most missed first. The table says who misses them. */
export function describeMissed(sightings: readonly Sighting[]): string[] {
  const hidden = sightings.filter(({ target, row }) => target.chosen && !row.visible);
  const missed = grouped(hidden, ({ target }) => target.identity.key)
    .sort((a, b) => b.length - a.length)
    .map((links) => `${links[0]!.row.name} from ${counted(links.length, 'station')}`);
  return missed.length > 0 ? [`Not visible: ${abridgedList(missed, MAX_NAMED)}.`] : [];
}

export function countSites(input: StationInput, sites: readonly Item<Tally>[]): Part {
  if (sites.length === 0) return {};
  const seeingCount = sites.filter(({ row }) => row.seesAll).length;
  const figures = [
    figure('sitesSeeingAll', 'See them all', 'number', seeingCount, 0),
    figure('sitesMissingSome', 'Miss one or more', 'number', sites.length - seeingCount, 0),
  ];
  return {
    verdict: isOneLink(input) ? undefined : describeSites(input, sites, seeingCount),
    figures: figures.map((each) => ({ ...each, isAdded: true, isUnread: sites.length === 1 })),
  };
}
