// The answer for a typed approach: its verdict, how high the path starts, and how steeply it descends.
import { withExplanation, figure, type Figure, type Part } from '../../engine/result.ts';
import { RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { facts } from '../../places/note.ts';
import { trimmed } from '../../text/display.ts';
import type { Fix } from './fixes.ts';
import { formatFeet, formatMiles, type GlidePath, type PathPoint } from './glide-path.ts';
import type { GroundPoint } from './ground.ts';
import { baroNotes, verdictFindings } from './verdict.ts';

/** The height by which an instrument approach is commonly required to be stable. */
const GATE_M = 1000 * METRES_PER.ft;

export function thresholdFigures({ courseDeg, thresholdM, at }: GlidePath): Figure[] {
  return [
    figure('courseDeg', 'Inbound true course', 'angle', courseDeg),
    figure('thresholdM', 'Threshold', 'altitude', thresholdM),
    figure('crossingAltitudeM', 'Crossing it at', 'altitude', at(0).altitudeM),
  ];
}

function descentFigures(glideDeg: number): Figure[] {
  const slope = Math.tan(glideDeg * RADIANS_PER_DEGREE);
  const feetPerMile = (slope * METRES_PER.nm) / METRES_PER.ft;
  return [
    { ...figure('descentFtPerNm', 'Descent', 'number', feetPerMile, 0), symbol: 'ft/NM' },
    figure('gradientPercent', 'Gradient', 'percent', 100 * slope, 2),
  ];
}

/** `start` is the far end of the path: its outermost fix, or its last mark. */
export function headline(
  path: GlidePath,
  glideDeg: number,
  fixes: readonly Fix[],
  ground: readonly GroundPoint[],
  start: PathPoint & { readonly name: string },
): Part {
  const { thresholdM } = path;
  const sunken = fixes.filter(({ minimumM }) => minimumM !== null && minimumM < thresholdM);
  const minima = verdictFindings(
    fixes,
    ground,
    sunken.slice(0, 1).map(({ name }) => `the minimum at ${name} is lower than the runway`),
  );
  const crossingM = path.at(0).altitudeM;
  const gateM = path.distanceToM(Math.max(crossingM, thresholdM + GATE_M), 'gate');
  const [descent, gradient] = descentFigures(glideDeg);
  const gate = withExplanation(
    figure('thousandFeetDistanceM', '1,000 ft up', 'distance', gateM, 2),
    'How far from the threshold the straight path is 1,000 ft above it.',
  );
  const answers = [
    ...(minima.figures ?? []),
    figure('startAltitudeM', 'Start altitude', 'altitude', start.altitudeM),
    gradient!,
    gate,
    descent!,
  ];
  const judged = `The path descends at ${trimmed(glideDeg, 3)}°, to ${formatFeet(crossingM - thresholdM)} above the threshold.`;
  const miles = formatMiles(start.distanceM);
  const from = start === fixes.at(-1) ? `${start.name}, ${miles} out` : miles;
  return {
    verdict:
      minima.verdict ??
      `From ${formatFeet(start.altitudeM)} MSL at ${from}, the path descends to ${formatFeet(crossingM - thresholdM)} above the threshold.`,
    figures: [...answers.map((answer) => ({ ...answer, isAdded: true })), ...thresholdFigures(path)],
    notes: [...facts(Boolean(minima.figures?.length) && judged), ...baroNotes(fixes)],
    warnings: sunken.map(
      ({ name, minimumM }) =>
        `The minimum at ${name}, ${formatFeet(minimumM!)}, is lower than the runway, at ${formatFeet(thresholdM)}. Give it above sea level.`,
    ),
  };
}
