import { wrap360 } from '../geodesy/angles.ts';
import type { Direction } from '../geodesy/frames.ts';

/** The horizon's elevation at some azimuths. It is straight between them, across north too. */
export type Skyline = readonly Direction[];

export function skylineElevation(skyline: Skyline): (azimuthDeg: number) => number {
  const sorted = skyline
    .map(({ azimuthDeg, elevationDeg }) => ({ azimuthDeg: wrap360(azimuthDeg), elevationDeg }))
    .sort((a, b) => a.azimuthDeg - b.azimuthDeg);
  const turned = (point: Direction, byDeg: number): Direction => ({
    ...point,
    azimuthDeg: point.azimuthDeg + byDeg,
  });
  const points = [turned(sorted.at(-1)!, -360), ...sorted, turned(sorted[0]!, 360)];
  return (azimuthDeg) => {
    const wrappedDeg = wrap360(azimuthDeg);
    const after = points.findIndex((point) => point.azimuthDeg > wrappedDeg);
    const [from, to] = [points[after - 1]!, points[after]!];
    const share = (wrappedDeg - from.azimuthDeg) / (to.azimuthDeg - from.azimuthDeg);
    return from.elevationDeg + share * (to.elevationDeg - from.elevationDeg);
  };
}
