import { counted, formatLength } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import type { StationInput } from './input.ts';

/** Where one input overrides another, or one station's horizon is taken for all. */
export function overrideWarnings({
  places,
  heightM,
  aboveGroundM,
  horizon,
  terrain,
}: StationInput): string[] {
  const isSurveyed = horizon.length > 0;
  return [
    heightM !== undefined &&
      aboveGroundM !== undefined &&
      `The height above the ground, ${formatLength(aboveGroundM)}, is not used beside a height above sea level. Give only one${mention('heightM', 'aboveGroundM')}.`,
    isSurveyed &&
      terrain.length > 0 &&
      `The terrain is not used beside a surveyed horizon, for the skyline or for the ground’s height. Give only one${mention('terrain', 'horizon')}.`,
    isSurveyed &&
      places.length > 1 &&
      `The one surveyed horizon is taken for all ${counted(places.length, 'station')}. For each one’s own skyline, give terrain in its place${mention('terrain')}.`,
  ].filter((warning) => warning !== false);
}
