// The answer: whether the fixes clear their minima, how high the path starts, and how steeply it descends.
import { asMargin, withExplanation, figure, type Figure, type Part } from '../../engine/result.ts';
import { RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { formatMargin, marginOverM, type Fix } from './fixes.ts';
import { formatFeet, formatMiles, type GlidePath, type PathPoint } from './glide-path.ts';

/** The height by which an instrument approach is commonly required to be stable. */
const GATE_M = 1000 * METRES_PER.ft;

type Checked = Pick<Fix, 'name' | 'altitudeM' | 'minimumM' | 'belowMinimum'>;

function marginM({ altitudeM, minimumM }: Checked): number {
  return marginOverM(altitudeM, minimumM!);
}

/** `tightestFirst` are the fixes that have a minimum. */
function minimaVerdict(tightestFirst: readonly Checked[]): string {
  const tightest = tightestFirst[0]!;
  const { length } = tightestFirst;
  const margin = formatMargin(marginM(tightest));
  const belowCount = tightestFirst.filter(({ belowMinimum }) => belowMinimum).length;
  if (belowCount > 1)
    return `The path is below ${belowCount} of ${length} minima, by up to ${margin} at ${tightest.name}.`;
  if (belowCount === 1) return `The path misses the minimum at ${tightest.name} by ${margin}.`;
  if (length === 1) return `The path clears the minimum at ${tightest.name} by ${margin}.`;
  return `The path clears ${length === 2 ? 'both' : `all ${length}`} minima, most narrowly at ${tightest.name}, by ${margin}.`;
}

function marginFigure(tightest: Checked): Figure {
  return withExplanation(
    { ...asMargin(figure('leastMarginM', 'Least margin', 'altitude', marginM(tightest))), symbol: 'ft' },
    'How far the straight path is above a fix’s minimum, where that is least. Negative is below it.',
  );
}

/** Empty if no fix has a minimum. */
export function minimaHeadline(fixes: readonly Checked[]): Part {
  const limited = fixes.filter(({ minimumM }) => minimumM !== null).sort((a, b) => marginM(a) - marginM(b));
  return limited[0] ? { verdict: minimaVerdict(limited), figures: [marginFigure(limited[0])] } : {};
}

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
  start: PathPoint & { readonly name: string },
): Part {
  const { thresholdM } = path;
  const minima = minimaHeadline(fixes);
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
  const miles = formatMiles(start.distanceM);
  const from = start === fixes.at(-1) ? `${start.name}, ${miles} out` : miles;
  return {
    verdict:
      minima.verdict ??
      `From ${formatFeet(start.altitudeM)} MSL at ${from}, the path descends to ${formatFeet(crossingM - thresholdM)} above the threshold.`,
    figures: [...answers.map((answer) => ({ ...answer, isAdded: true })), ...thresholdFigures(path)],
    warnings: fixes
      .filter(({ minimumM }) => minimumM !== null && minimumM < thresholdM)
      .map(
        ({ name, minimumM }) =>
          `The minimum at ${name}, ${formatFeet(minimumM!)}, is lower than the runway, at ${formatFeet(thresholdM)}. Give it above sea level.`,
      ),
  };
}
