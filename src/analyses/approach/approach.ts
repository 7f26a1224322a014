import { defineAnalysis } from '../../engine/analysis.ts';
import { identify } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  feature,
  figure,
  gather,
  named,
  placeFeature,
  quantity,
  rowsOf,
  type Item,
  type Plot,
  type SpacePosition,
} from '../../engine/result.ts';
import { RADIANS_PER_DEGREE, wrap360 } from '../../geodesy/angles.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { spread } from '../../geodesy/numeric.ts';
import { fromAltitudeAndElevation, fromElevationAndGround } from '../../geodesy/vertical-plane.ts';
import { nameOf } from '../../places/place.ts';
import { lineGeometry, pointGeometry, samplingFor } from '../../shapes/geometry.ts';
import { formatDms, formatLength, formatNumber } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { approachSchema, type ApproachInput } from './input.ts';

/** The path is drawn at least this far out. */
const SHORTEST_PATH_M = 10 * METRES_PER.nm;

type Role = 'threshold' | 'path' | 'fix';

type PathPoint = {
  readonly distanceM: number;
  readonly lat: number;
  readonly lon: number;
  readonly altitudeM: number;
  readonly baroAltitudeM: number;
};

interface GlidePath {
  readonly courseDeg: number;
  readonly thresholdM: number;
  at(distanceM: number): PathPoint;
  distanceToM(altitudeM: number, fixName: string): number;
}

function glidePath(earth: Earth, input: ApproachInput): GlidePath {
  const { threshold, thresholdM, farEnd, glideDeg } = input;
  const courseDeg = input.courseDeg ?? (farEnd && earth.inverse(threshold, farEnd).azimuth1Deg);
  if (courseDeg === undefined)
    throw new InputError(
      `${nameOf(threshold)} has no course. Give the inbound true course${mention('courseDeg')}.`,
      { path: ['courseDeg'] },
    );
  if (thresholdM === undefined)
    throw new InputError(
      `${nameOf(threshold)} has no elevation in the data. Give the threshold's elevation${mention('thresholdM')}.`,
      { path: ['thresholdM'] },
    );
  const outbound = earth.line(threshold, courseDeg + 180);
  const radiusM = radiiOfCurvature(earth, threshold.lat, courseDeg).alongAzimuthM;
  const plane = { radiusM, observerM: thresholdM + input.tchM };
  return {
    courseDeg: wrap360(courseDeg),
    thresholdM,
    at(distanceM) {
      const { lat, lon } = outbound(distanceM);
      // A straight line in space (Volpe Eq. 52), and a path at a constant angle to the local horizontal.
      const { altitudeM } = fromElevationAndGround(plane, glideDeg, distanceM)[0]!;
      const climb = Math.expm1((distanceM * Math.tan(glideDeg * RADIANS_PER_DEGREE)) / radiusM);
      return {
        distanceM,
        lat,
        lon,
        altitudeM,
        baroAltitudeM: plane.observerM + (radiusM + plane.observerM) * climb,
      };
    },
    distanceToM(altitudeM, fixName) {
      if (altitudeM >= plane.observerM)
        return fromAltitudeAndElevation(plane, altitudeM, glideDeg)[0]?.groundRangeM ?? 0;
      throw new InputError(
        `The fix ${fixName}, at ${formatLength(altitudeM, 'ft')}, is below the path's crossing of the threshold. Give more than ${Math.ceil(plane.observerM / METRES_PER.ft)} ft.`,
      );
    },
  };
}

function profilePlot(
  samples: readonly PathPoint[],
  fixes: readonly Item<PathPoint & { name: string; minimumM: number | null }>[],
  thresholdM: number,
): Plot {
  const minima = fixes.flatMap(({ row: { distanceM, minimumM } }) =>
    minimumM === null ? [] : [{ x: distanceM, y: minimumM }],
  );
  return {
    id: 'profile',
    title: 'Profile',
    view: 'xy',
    x: { label: 'From the threshold', measure: 'distance' },
    y: { label: 'Altitude', measure: 'altitude' },
    series: [
      {
        name: 'Threshold',
        mark: 'area',
        tone: 'ground',
        parts: [[0, samples.at(-1)!.distanceM].map((x) => ({ x, y: thresholdM }))],
      },
      {
        name: 'Straight path',
        mark: 'line',
        tone: 'main',
        parts: [samples.map((point) => ({ x: point.distanceM, y: point.altitudeM, at: point }))],
      },
      {
        name: 'Barometric path',
        mark: 'dashes',
        tone: 'muted',
        parts: [samples.map((point) => ({ x: point.distanceM, y: point.baroAltitudeM }))],
      },
      { name: 'Minimum', mark: 'dots', tone: 'alert', parts: [minima] },
      {
        name: 'Fixes',
        mark: 'labels',
        tone: 'ink',
        parts: [
          fixes.map(({ identity: { key }, row }) => ({
            x: row.distanceM,
            y: row.altitudeM,
            key,
            name: row.name,
            at: row,
          })),
        ],
      },
    ],
  };
}

export const analysis = defineAnalysis({
  schema: approachSchema,
  command,
  editing,
  subject: ({ threshold }) => threshold,
  run(input, context) {
    const path = glidePath(context.earth, input);
    const { courseDeg, thresholdM } = path;
    const name = nameOf(input.threshold);
    const items = identify(input.fixes, ({ distanceM, altitudeM }) => ({
      key: distanceM === undefined ? `up ${altitudeM}` : `out ${distanceM}`,
    }))
      .map(({ identity, value: fix }) => {
        const point = path.at(fix.distanceM ?? path.distanceToM(fix.altitudeM!, fix.name));
        const minimumM = fix.minimumM ?? null;
        const dms = `${formatDms(point.lat, 'lat')} ${formatDms(point.lon, 'lon')}`;
        const row = {
          name: fix.name,
          ...point,
          dms,
          minimumM,
          belowMinimum: minimumM !== null && point.altitudeM < minimumM - 1e-6,
        };
        return { identity, row };
      })
      .sort((a, b) => a.row.distanceM - b.row.distanceM);
    const fixes = items.map(({ row }) => row);
    const lengthM = fixes.at(-1)?.distanceM || SHORTEST_PATH_M;
    const samples = spread(0, lengthM, 60).map(path.at);
    const inSpace = ({ lon, lat, altitudeM }: PathPoint): SpacePosition => [lon, lat, altitudeM];
    const columns = [
      named('Fix'),
      quantity('distanceM', 'Distance', 'distance', 2),
      quantity('altitudeM', 'Straight path', 'altitude'),
      quantity('baroAltitudeM', 'Barometric path', 'altitude'),
      ...(fixes.some(({ minimumM }) => minimumM !== null)
        ? [
            quantity('minimumM', 'Minimum', 'altitude'),
            { ...quantity('belowMinimum', 'Below it', 'text'), alertIf: true },
          ]
        : []),
      { ...LAT, decimals: 6 },
      { ...LON, decimals: 6 },
      quantity('dms', 'Position', 'text'),
    ];
    return gather<Role>({
      figures: [
        figure('courseDeg', 'Inbound true course', 'angle', courseDeg),
        figure('thresholdM', 'Threshold', 'altitude', thresholdM),
        figure('crossingAltitudeM', 'Crossing it at', 'altitude', samples[0]!.altitudeM),
      ],
      tables: [{ id: 'fixes', title: 'Fixes', columns, ...rowsOf(items) }],
      plots: [profilePlot(samples, items, thresholdM)],
      features: [
        ...placeFeature(
          'threshold',
          { identity: { key: 'threshold' }, value: input.threshold },
          { altitudeM: thresholdM, courseDeg },
        ),
        ...feature(
          'path',
          {
            identity: { key: 'path' },
            row: { name, distanceM: lengthM, courseDeg, glideDeg: input.glideDeg },
          },
          lineGeometry((fraction) => path.at(fraction * lengthM), samplingFor(context, lengthM)),
        ),
        ...items.flatMap((fix) => feature('fix', fix, pointGeometry(fix.row))),
      ],
      spaceLines: [
        { role: 'glide-path', name, positions: samples.map(inSpace) },
        ...fixes.map((fix) => ({
          role: 'plumb' as const,
          name: fix.name,
          positions: [inSpace({ ...fix, altitudeM: 0 }), inSpace(fix)],
        })),
      ],
      warnings: fixes
        .filter(({ belowMinimum }) => belowMinimum)
        .map(
          (fix) =>
            `At ${fix.name} the path is ${formatNumber((fix.minimumM! - fix.altitudeM) / METRES_PER.ft)} ft below its minimum of ${formatLength(fix.minimumM!, 'ft')}.`,
        ),
    });
  },
});
