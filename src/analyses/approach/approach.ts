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
  type SpacePosition,
} from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { spread } from '../../geodesy/numeric.ts';
import { nameOf } from '../../places/place.ts';
import { lineGeometry, pointGeometry, samplingFor } from '../../shapes/geometry.ts';
import { formatDms, formatLength, formatNumber } from '../../text/display.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { glidePath, type PathPoint } from './glide-path.ts';
import { approachSchema } from './input.ts';
import { profilePlot } from './profile.ts';

/** The path is drawn at least this far out. */
const SHORTEST_PATH_M = 10 * METRES_PER.nm;

type Role = 'threshold' | 'path' | 'fix';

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
