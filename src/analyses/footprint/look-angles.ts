// How the satellites are seen from a place on the ground.
import { InputError } from '../../base/input-error.ts';
import type { Context, Reading } from '../../engine/analysis.ts';
import { identify, placeIdentity, type Identified } from '../../engine/identity.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../../engine/quantities.ts';
import {
  figure,
  figuresOf,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Part,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { lookAngles } from '../../geodesy/frames.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { counted, formatNumber } from '../../text/display.ts';
import type { FootprintInput } from './input.ts';
import { satellitesOf, type Satellite } from './satellites.ts';

const MAX_ROWS = 300_000;
/** More satellites would not fit in the card beside the pointer. */
const MAX_PROBED = 6;
const LOOK = [AZIMUTH, ELEVATION, SLANT_RANGE];

type Sight = Identified<Satellite> & ReturnType<typeof lookAngles>;

/** The highest first. */
function sightsFrom(earth: Earth, place: Place, satellites: readonly Identified<Satellite>[]): Sight[] {
  return satellites
    .map((satellite) => ({ ...satellite, ...lookAngles(earth, place, satellite.value) }))
    .sort((a, b) => b.elevationDeg - a.elevationDeg);
}

function verdictOn(place: Place, sights: readonly Sight[], maskDeg: number): string {
  const count = sights.filter(({ elevationDeg }) => elevationDeg >= maskDeg).length;
  const highest = sights[0]!.value.name;
  if (sights.length === 1)
    return `From ${nameOf(place)}, ${highest} is ${count === 1 ? 'above' : 'below'} ${maskDeg}° of elevation`;
  const share = `${count === 0 ? 'none' : formatNumber(count)} of ${counted(sights.length, 'satellite')}`;
  return `From ${nameOf(place)}, ${share} ${count > 1 ? 'are' : 'is'} above ${maskDeg}°. The highest is ${highest}`;
}

function requireFeasible(places: number, satellites: number): void {
  if (places * satellites > MAX_ROWS)
    throw new InputError(
      `${counted(places, 'place')} and ${counted(satellites, 'satellite')} have ${formatNumber(places * satellites)} look angles, and a run lists at most ${formatNumber(MAX_ROWS)}. Give fewer at a time.`,
      { fields: ['targets'] },
    );
}

/** Every satellite from every place. The verdict and the figures are for the last place. */
export function lookFindings(
  earth: Earth,
  targets: readonly Place[],
  satellites: readonly Identified<Satellite>[],
  maskDeg: number,
): Part<'target'> {
  requireFeasible(targets.length, satellites.length);
  const views = identify(targets, placeIdentity).map(({ identity, value }) => ({
    identity: { ...identity, key: `target ${identity.key}` },
    value,
    sights: sightsFrom(earth, value, satellites),
  }));
  const last = views.at(-1);
  if (!last) return {};
  const items = views.flatMap(({ identity: { key, columns }, value: place, sights }) =>
    sights.map(({ identity, value: { name }, azimuthDeg, elevationDeg, rangeM }) => ({
      identity: { key: `${key}/${identity.key}`, member: identity.member, columns },
      row: { name, place: nameOf(place), azimuthDeg, elevationDeg, rangeM, visible: elevationDeg >= maskDeg },
    })),
  );
  const columns = [
    nameQuantity('Satellite'),
    quantity('place', 'From', 'text'),
    ...LOOK,
    quantity('visible', `Above ${maskDeg}°`, 'text'),
  ];
  return {
    verdict: verdictOn(last.value, last.sights, maskDeg),
    figures: figuresOf(items.at(-satellites.length)!.row, LOOK),
    tables: [{ id: 'look-angles', title: 'Look angles', columns, ...rowsOf(items) }],
    features: views.flatMap((view) => placeFeature('target', view)),
  };
}

export function probe(input: FootprintInput, { earth }: Context, point: LatLon): Reading {
  const seen = sightsFrom(earth, point, satellitesOf(input, earth)).filter(
    ({ elevationDeg }) => elevationDeg >= 0,
  );
  const figures = seen
    .slice(0, MAX_PROBED)
    .map(({ value: { name }, azimuthDeg, elevationDeg }) =>
      figure(
        'look',
        name,
        'text',
        `azimuth ${formatNumber(azimuthDeg, 1)}°, elevation ${formatNumber(elevationDeg, 1)}°`,
      ),
    );
  const rest = figure(
    'more',
    `${formatNumber(seen.length - MAX_PROBED)} more, lower`,
    'text',
    'search for the place to list all',
  );
  return { figures: seen.length > MAX_PROBED ? [...figures, rest] : figures };
}
