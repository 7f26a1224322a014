import type { Context } from '../../engine/analysis.ts';
import type { Snapshot } from '../../engine/parts/constellation.ts';
import { sightLine, skyPoint } from '../../engine/parts/sky.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../../engine/quantities.ts';
import {
  explained,
  feature,
  figure,
  figuresOf,
  named,
  quantity,
  rowsOf,
  type Part,
  type Series,
} from '../../engine/result.ts';
import { fromEcef, localFrame, lookAt, toEcef, type Look } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import { alphaFrom, type Alpha } from '../../orbit/alpha.ts';
import { affectedGround } from '../../orbit/exclusion.ts';
import { gsoHeightM, gsoPosition } from '../../orbit/gso.ts';
import { pointGeometry, regionAreaM2 } from '../../shapes/geometry.ts';
import { formatTime } from '../../text/times.ts';
import type { AlphaInput } from './input.ts';
import type { Role } from './roles.ts';
import { ALPHA } from './study.ts';

const ARC_POINT = [
  quantity('lonAlphaDeg', 'Nearest arc point', 'lon', 2),
  explained(
    quantity('deltaLonDeg', 'DeltaLong', 'angle'),
    'The longitude of the nearest arc point less the satellite’s.',
  ),
];
const COLUMNS = [
  named('Satellite'),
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

type SkyPart = Part<Role> & { readonly series: Series[] };
type SightingRow = Look & {
  readonly name: string;
  readonly alphaDeg: number;
  readonly lonAlphaDeg: number | null;
  readonly deltaLonDeg: number | null;
  readonly usable: boolean;
};

function rowOf(
  name: string,
  look: Look,
  alpha: Alpha,
  input: AlphaInput,
): { [Key in keyof SightingRow]: SightingRow[Key] } {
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

export function constellationPart(
  { earth }: Context,
  station: Location,
  input: AlphaInput,
  { satellites }: Snapshot,
  timeMs: number,
): SkyPart {
  const frame = localFrame(earth, station);
  const alphaOf = alphaFrom(earth, station);
  const scale = {
    ...ALPHA,
    end: 90,
    alert: { limit: input.exclusionDeg, label: 'In view, inside the angle' },
  };
  const swarm = {
    positions: new Float32Array(3 * satellites.length),
    values: new Float32Array(satellites.length),
    scale,
  };
  const visible = satellites
    .flatMap(({ orbiter, identity, position }, index) => {
      const at = fromEcef(earth, position);
      const alpha = alphaOf(position);
      const look = lookAt(frame, position);
      swarm.positions.set([at.lon, at.lat, at.heightM], 3 * index);
      swarm.values[index] = alpha.alphaDeg;
      return look.elevationDeg < input.maskDeg
        ? []
        : [
            {
              at,
              identity,
              row: { ...rowOf(orbiter.name, look, alpha, input), noradId: orbiter.noradId ?? null },
            },
          ];
    })
    .sort((a, b) => Math.abs(a.row.alphaDeg) - Math.abs(b.row.alphaDeg));
  const usable = visible.filter(({ row }) => row.usable).length;
  return {
    swarms: [swarm],
    figures: [
      figure('visibleCount', 'Visible now', 'count', visible.length),
      figure('excludedCount', 'Inside the angle', 'count', visible.length - usable),
      figure('usableCount', 'Usable now', 'count', usable),
      figure('time', 'Positions at', 'text', formatTime(timeMs)),
      figure('satelliteCount', 'Satellites in all', 'count', satellites.length),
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
    series: [
      {
        name: 'Satellites',
        mark: 'dots',
        tone: 'muted',
        scale,
        parts: [
          visible.map(({ at, identity: { key }, row }) => ({
            ...skyPoint(row),
            key,
            name: row.name,
            at,
            value: row.alphaDeg,
          })),
        ],
      },
    ],
  };
}

export function placedSatellitePart(
  context: Context,
  station: Location,
  input: AlphaInput,
  satellite: NonNullable<AlphaInput['satellite']>,
): SkyPart {
  const { earth } = context;
  const frame = localFrame(earth, station);
  const position = toEcef(earth, satellite);
  const row = rowOf('Satellite', lookAt(frame, position), alphaFrom(earth, station)(position), input);
  const nearest =
    row.lonAlphaDeg === null ? [] : [{ lon: row.lonAlphaDeg, position: gsoPosition(earth, row.lonAlphaDeg) }];
  const ground = input.exclusionDeg > 0 ? affectedGround(context, satellite, input) : undefined;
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
    verdict:
      row.elevationDeg < input.maskDeg
        ? 'The satellite is below the mask.'
        : row.usable
          ? 'The satellite is outside the angle.'
          : 'The satellite is inside the angle.',
    figures: figuresOf(row, [ALPHA, ...ARC_POINT, AZIMUTH, ELEVATION]),
    features: [
      ...feature(
        'affected-stations',
        {
          identity: { key: PLACED_KEY },
          row: {
            name: 'Stations with it inside the angle',
            exclusionDeg: input.exclusionDeg,
            areaM2: regionAreaM2(earth, ground),
          },
        },
        ground,
      ),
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
