import { formatLength } from '../../formats/display.ts';
import { formatTime, parseTimeMs } from '../../formats/times.ts';
import { fromEcef, localFrame, lookAlong, lookAt, toEcef, type Look } from '../../geodesy/frames.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Location } from '../../geodesy/position.ts';
import { alphaFrom, type Alpha } from '../../orbit/alpha.ts';
import { affectedGround, exclusionOutline, exclusionZone } from '../../orbit/exclusion.ts';
import { gsoHeightM, gsoPosition, visibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { pointGeometry, regionAreaM2 } from '../../shapes/geometry.ts';
import { defineAnalysis, type Context } from '../analysis.ts';
import { elementHealth, loadElements, loadWalker, snapshotOf, type Snapshot } from '../constellation.ts';
import { memo } from '../memo.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../quantities.ts';
import {
  feature,
  figure,
  figuresOf,
  gather,
  named,
  quantity,
  type Findings,
  type Series,
} from '../result.ts';
import { arcFeature, arcSeries, ringInSpace, sightLine, skyPlot, skyPoint } from '../sky.ts';
import { alphaSchema, type AlphaInput } from './input.ts';
import { ALPHA, study } from './study.ts';

const ARC_POINT = [
  quantity('lonAlphaDeg', 'Nearest arc point', 'lon', 2),
  quantity('deltaLonDeg', 'DeltaLong', 'angle'),
];
const COLUMNS = [
  named('Satellite'),
  ALPHA,
  AZIMUTH,
  ELEVATION,
  quantity('usable', 'Usable', 'text'),
  ...ARC_POINT,
  SLANT_RANGE,
  quantity('noradId', 'NORAD', 'text'),
];

const rememberedZone = memo<Partial<Findings>>(4);
const rememberedStudy = memo<ReturnType<typeof study>>(2);
const rememberedHeight = memo<number>(4);

type Part = Partial<Findings> & { readonly series: Series[] };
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

function constellationPart(
  { earth }: Context,
  station: Location,
  input: AlphaInput,
  { satellites }: Snapshot,
  timeMs: number,
): Part {
  const frame = localFrame(earth, station);
  const alphaOf = alphaFrom(earth, station);
  const cloud = {
    positions: new Float32Array(3 * satellites.length),
    alphasDeg: new Float32Array(satellites.length),
    exclusionDeg: input.exclusionDeg,
  };
  const visible = satellites
    .flatMap(({ orbiter, position }, index) => {
      const at = fromEcef(earth, position);
      const alpha = alphaOf(position);
      const look = lookAt(frame, position);
      cloud.positions.set([at.lon, at.lat, at.heightM], 3 * index);
      cloud.alphasDeg[index] = alpha.alphaDeg;
      return look.elevationDeg < input.maskDeg
        ? []
        : [{ at, row: { ...rowOf(orbiter.name, look, alpha, input), noradId: orbiter.noradId ?? null } }];
    })
    .sort((a, b) => Math.abs(a.row.alphaDeg) - Math.abs(b.row.alphaDeg));
  const usable = visible.filter(({ row }) => row.usable).length;
  return {
    cloud,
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
        rows: visible.map(({ row }) => row),
      },
    ],
    features: visible.flatMap(({ at, row }) =>
      feature('satellite', row.name, pointGeometry(at), { ...row, heightM: at.heightM }),
    ),
    series: [
      {
        name: 'Satellites',
        mark: 'dots',
        tone: 'muted',
        parts: [
          visible.map(({ at, row }) => ({ ...skyPoint(row), name: row.name, at, alphaDeg: row.alphaDeg })),
        ],
      },
    ],
  };
}

function placedSatellitePart(
  context: Context,
  station: Location,
  input: AlphaInput,
  satellite: NonNullable<AlphaInput['satellite']>,
): Part {
  const { earth } = context;
  const frame = localFrame(earth, station);
  const position = toEcef(earth, satellite);
  const row = rowOf('Satellite', lookAt(frame, position), alphaFrom(earth, station)(position), input);
  const nearest =
    row.lonAlphaDeg === null ? [] : [{ lon: row.lonAlphaDeg, position: gsoPosition(earth, row.lonAlphaDeg) }];
  const ground = input.exclusionDeg > 0 ? affectedGround(context, satellite, input) : undefined;
  const isUp = row.elevationDeg >= Math.min(0, input.maskDeg);
  const points = [
    { ...skyPoint(row), name: row.name },
    ...nearest.map((point) => ({ ...skyPoint(lookAt(frame, point.position)), name: 'Nearest arc point' })),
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
      ...feature('affected-stations', 'Stations with it inside the angle', ground, {
        exclusionDeg: input.exclusionDeg,
        areaM2: regionAreaM2(earth, ground),
      }),
      ...feature('satellite', row.name, pointGeometry(satellite), {
        ...row,
        heightM: satellite.heightM,
        chosen: true,
      }),
      ...nearest.flatMap(({ lon }) =>
        feature('arc-point', 'Nearest arc point', pointGeometry({ lat: 0, lon }), {
          heightM: gsoHeightM(earth),
        }),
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

function zonePart(
  context: Context,
  station: Location,
  { maskDeg, exclusionDeg }: AlphaInput,
  heightM: number,
): Partial<Findings> {
  const { earth, toleranceM } = context;
  if (heightM < (station.heightM ?? 0) + 1000)
    throw new InputError(
      `An orbit at ${formatLength(heightM)} is not above the station. Give a greater height.`,
    );
  return rememberedZone([earth.name, toleranceM, station, maskDeg, exclusionDeg, heightM], () => {
    const { inView, excluded } = exclusionZone(context, station, heightM, { maskDeg, exclusionDeg });
    const cells = { orbitHeightM: heightM, maskDeg };
    const areaM2 = regionAreaM2(earth, excluded);
    return {
      figures: excluded
        ? [figure('zoneAreaM2', `Exclusion zone at ${formatLength(heightM)}`, 'area', areaM2)]
        : [],
      features: [
        ...feature('field-of-view', 'Above the mask', inView, cells),
        ...feature('exclusion-zone', 'Exclusion zone', excluded, { ...cells, exclusionDeg, areaM2 }),
      ],
    };
  });
}

function bandSeries({ earth }: Context, station: Location, { exclusionDeg, maskDeg }: AlphaInput): Series {
  const frame = localFrame(earth, station);
  const outline = (exclusionDeg > 0 ? exclusionOutline(earth, station, exclusionDeg) : []).flatMap((curve) =>
    spread(0, 1, 60).map((fraction) => lookAlong(frame, curve(fraction))),
  );
  const points = outline.map(({ azimuthDeg, elevationDeg }) => ({
    x: azimuthDeg,
    y: Math.max(elevationDeg, Math.min(0, maskDeg)),
  }));
  return { name: `Within ${exclusionDeg}°`, mark: 'region', tone: 'alert', parts: [points] };
}

export const alpha = defineAnalysis({
  schema: alphaSchema,
  isSlow: () => true,

  async run(input, context) {
    const { earth } = context;
    const { elements, walker, satellite, durationS, stepS, maskDeg, exclusionDeg } = input;
    const station = { ...input.place, heightM: input.heightM ?? input.place.heightM ?? 0 };
    const name = nameOf(station);
    const arc = visibleArc(earth, station);
    const constellation = await (elements ? loadElements(elements) : walker ? loadWalker(walker) : undefined);
    const startMs = input.time ? parseTimeMs(input.time) : (constellation?.suitedTimeMs ?? 0);
    const timeMs = startMs + 1000 * input.elapsedS;
    const snapshot = constellation && snapshotOf(constellation, timeMs);

    const medianHeightM = (): number =>
      rememberedHeight([earth.name, constellation!.key, startMs], () => {
        const heightsM = snapshotOf(constellation!, startMs)
          .satellites.map(({ position }) => fromEcef(earth, position).heightM)
          .sort((a, b) => a - b);
        return 1000 * Math.round(heightsM[Math.floor(heightsM.length / 2)]! / 1000);
      });
    const timeline = { startMs, stepS, steps: Math.ceil((durationS ?? 0) / stepS - 1e-9) };
    const statistics =
      constellation && durationS
        ? rememberedStudy([earth.name, constellation.key, station, maskDeg, exclusionDeg, timeline], () =>
            study(context, station, constellation, input, timeline),
          )
        : undefined;
    const parts = [
      satellite && placedSatellitePart(context, station, input, satellite),
      snapshot && constellationPart(context, station, input, snapshot, timeMs),
    ];
    return gather(
      statistics,
      ...parts,
      zonePart(context, station, input, input.orbitHeightM ?? satellite?.heightM ?? medianHeightM()),
      {
        plots: [
          skyPlot(maskDeg, [
            bandSeries(context, station, input),
            arcSeries(earth, station, 0),
            ...parts.toReversed().flatMap((part) => part?.series ?? []),
          ]),
        ],
        features: [
          ...feature('station', name, pointGeometry(station), { heightM: station.heightM, maskDeg }),
          ...(arc ? arcFeature(context, 'gso-arc', name, arc.westLonDeg, 2 * arc.halfWidthDeg) : []),
        ],
        spaceLines: ringInSpace(earth, arc),
        warnings: arc
          ? []
          : [`No part of the GSO arc is visible from ${name}, so alpha is 180° for every satellite.`],
      },
      constellation &&
        snapshot &&
        elementHealth(
          constellation,
          [...snapshot.failed, ...(statistics?.failed ?? [])],
          startMs,
          Math.max(timeMs, startMs + 1000 * (durationS ?? 0)),
        ),
    );
  },
});
