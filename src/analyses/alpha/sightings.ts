import type { Context } from '../../engine/analysis.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../../engine/quantities.ts';
import {
  withExplanation,
  feature,
  figure,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  type Feature,
  type Item,
  type Part,
  type Series,
  type Swarm,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { fromEcef, localFrame, lookAt, toEcef, type Look } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import { alphaFrom, type Alpha } from '../../orbit/alpha.ts';
import { affectedGround } from '../../orbit/exclusion.ts';
import { gsoHeightM, gsoPosition } from '../../orbit/gso.ts';
import { pointGeometry, regionAreaM2 } from '../../shapes/geometry.ts';
import { formatTime } from '../../text/times.ts';
import type { Snapshot } from '../shared/constellation.ts';
import { sightLine, skyPoint } from '../shared/sky.ts';
import type { AlphaInput } from './input.ts';
import type { Role } from './roles.ts';
import { ALPHA } from './study.ts';

const ARC_POINT = [
  quantity('lonAlphaDeg', 'Nearest arc point', 'lon', 2),
  withExplanation(
    quantity('deltaLonDeg', 'DeltaLong', 'angle'),
    'The longitude of the nearest arc point less the satellite’s.',
  ),
];
const COLUMNS = [
  nameQuantity('Satellite'),
  ALPHA,
  AZIMUTH,
  ELEVATION,
  { ...quantity('usable', 'Usable', 'text'), alertIf: false },
  ...ARC_POINT,
  SLANT_RANGE,
  quantity('noradId', 'NORAD', 'text'),
];

const PLACED_KEY = 'placed satellite';
const NEAREST_KEY = 'nearest arc point';

/** Findings, with the series that they add to the sky plot. */
type SkyPart = Part<Role> & { readonly series: Series[] };
type PlacedSatellite = NonNullable<AlphaInput['satellite']>;

type SightingRow = {
  readonly name: string;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly rangeM: number;
  readonly alphaDeg: number;
  readonly lonAlphaDeg: number | null;
  readonly deltaLonDeg: number | null;
  readonly usable: boolean;
};

interface Sighting extends Item<SightingRow & { readonly noradId: number | null }> {
  readonly at: Required<Location>;
}

function rowOf(name: string, look: Look, alpha: Alpha, input: AlphaInput): SightingRow {
  const { alphaDeg, lonAlphaDeg = null, deltaLonDeg = null } = alpha;
  return {
    name,
    ...look,
    alphaDeg,
    lonAlphaDeg,
    deltaLonDeg,
    usable: look.elevationDeg >= input.maskDeg && Math.abs(alphaDeg) >= input.exclusionDeg,
  };
}

/** Every satellite packed for drawing, and those above the mask in order of their angle from the arc. */
function observe(
  earth: Earth,
  station: Location,
  input: AlphaInput,
  { satellites }: Snapshot,
): { swarm: Swarm; visible: Sighting[] } {
  const frame = localFrame(earth, station);
  const alphaOf = alphaFrom(earth, station);
  const swarm = {
    positions: new Float32Array(3 * satellites.length),
    values: new Float32Array(satellites.length),
    scale: { ...ALPHA, end: 90, alert: { limit: input.exclusionDeg, label: 'In view, inside the angle' } },
  };
  const visible: Sighting[] = [];
  for (const [index, { orbiter, identity, position }] of satellites.entries()) {
    const at = fromEcef(earth, position);
    const alpha = alphaOf(position);
    const look = lookAt(frame, position);
    swarm.positions.set([at.lon, at.lat, at.heightM], 3 * index);
    swarm.values[index] = alpha.alphaDeg;
    if (look.elevationDeg < input.maskDeg) continue;
    const row = { ...rowOf(orbiter.name, look, alpha, input), noradId: orbiter.noradId ?? null };
    visible.push({ at, identity, row });
  }
  visible.sort((a, b) => Math.abs(a.row.alphaDeg) - Math.abs(b.row.alphaDeg));
  return { swarm, visible };
}

export function constellationPart(
  { earth }: Context,
  station: Location,
  input: AlphaInput,
  snapshot: Snapshot,
  timeMs: number,
): SkyPart {
  const { swarm, visible } = observe(earth, station, input, snapshot);
  const usableCount = visible.filter(({ row }) => row.usable).length;
  const points = visible.map(({ at, identity: { key }, row }) => ({
    ...skyPoint(row),
    key,
    name: row.name,
    at,
    value: row.alphaDeg,
  }));
  return {
    swarms: [swarm],
    figures: [
      figure('visibleCount', 'Visible now', 'count', visible.length),
      figure('excludedCount', 'Inside the angle', 'count', visible.length - usableCount),
      figure('usableCount', 'Usable now', 'count', usableCount),
      figure('time', 'Positions at', 'text', formatTime(timeMs)),
      figure('satelliteCount', 'Satellites in all', 'count', snapshot.satellites.length),
    ],
    tables: [
      {
        id: 'satellites',
        title: 'Visible satellites',
        columns: input.elements ? COLUMNS : COLUMNS.slice(0, -1),
        ...rowsOf(visible),
      },
    ],
    features: visible.flatMap(({ at, identity, row }) =>
      feature('satellite', { identity, row: { ...row, heightM: at.heightM } }, pointGeometry(at)),
    ),
    series: [{ name: 'Satellites', mark: 'dots', tone: 'muted', scale: swarm.scale, parts: [points] }],
  };
}

function verdictOn({ elevationDeg, usable }: SightingRow, maskDeg: number): string {
  if (elevationDeg < maskDeg) return 'The satellite is below the mask.';
  return usable ? 'The satellite is outside the angle.' : 'The satellite is inside the angle.';
}

/** The ground from which the satellite is seen inside the exclusion angle. */
function affectedStations(context: Context, input: AlphaInput, satellite: PlacedSatellite): Feature<Role>[] {
  const { exclusionDeg } = input;
  const ground = exclusionDeg > 0 ? affectedGround(context, satellite, input) : undefined;
  const areaM2 = regionAreaM2(context.earth, ground);
  const row = { name: 'Stations with it inside the angle', exclusionDeg, areaM2 };
  return feature('affected-stations', { identity: { key: PLACED_KEY }, row }, ground);
}

export function placedSatellitePart(
  context: Context,
  station: Location,
  input: AlphaInput,
  satellite: PlacedSatellite,
): SkyPart {
  const { earth } = context;
  const frame = localFrame(earth, station);
  const position = toEcef(earth, satellite);
  const row = rowOf('Satellite', lookAt(frame, position), alphaFrom(earth, station)(position), input);
  const nearest =
    row.lonAlphaDeg === null ? [] : [{ lon: row.lonAlphaDeg, position: gsoPosition(earth, row.lonAlphaDeg) }];
  const isUp = row.elevationDeg >= Math.min(0, input.maskDeg);
  const points = [
    { ...skyPoint(row), key: PLACED_KEY, name: row.name },
    ...nearest.map((point) => ({
      ...skyPoint(lookAt(frame, point.position)),
      key: NEAREST_KEY,
      name: 'Nearest arc point',
    })),
  ].slice(isUp ? 0 : 1);
  return {
    verdict: verdictOn(row, input.maskDeg),
    figures: figuresOf(row, [ALPHA, ...ARC_POINT, AZIMUTH, ELEVATION]),
    features: [
      ...affectedStations(context, input, satellite),
      ...feature(
        'satellite',
        { identity: { key: PLACED_KEY }, row: { ...row, heightM: satellite.heightM, chosen: true } },
        pointGeometry(satellite),
      ),
      ...nearest.flatMap(({ lon }) =>
        feature(
          'arc-point',
          { identity: { key: NEAREST_KEY }, row: { name: 'Nearest arc point', heightM: gsoHeightM(earth) } },
          pointGeometry({ lat: 0, lon }),
        ),
      ),
    ],
    spaceLines: [
      sightLine(earth, row.name, station, position),
      ...nearest.map((point) => sightLine(earth, 'Nearest arc point', station, point.position)),
    ],
    series: [
      { name: 'Alpha', mark: 'dashes', tone: 'ink', parts: [points] },
      { name: 'Placed satellite', mark: 'labels', tone: 'ink', parts: [points] },
    ],
  };
}
