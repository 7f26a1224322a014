import type { Context } from '../../engine/analysis.ts';
import { feature, type Part } from '../../engine/result.ts';
import { nameOf } from '../../places/place.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import type { ApproachInput } from './input.ts';

/** The centre line, from the threshold to the far end. */
export function runwayFindings(
  { threshold, farEnd }: ApproachInput,
  context: Context,
): Part<'runway'> | undefined {
  if (!farEnd) return undefined;
  const { distanceM, azimuth1Deg } = context.earth.inverse(threshold, farEnd);
  if (distanceM === 0) return undefined;
  const along = context.earth.line(threshold, azimuth1Deg);
  return {
    features: feature(
      'runway',
      { identity: { key: 'runway' }, row: { name: nameOf(threshold), distanceM } },
      lineGeometry((fraction) => along(fraction * distanceM), samplingFor(context, distanceM)),
    ),
  };
}
