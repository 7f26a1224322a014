// The sky unrolled, with azimuth across and elevation up. It suits a wide, low space, and leaves room for names.
import { greatest, sum } from '../base/lists.ts';
import type { Plot, PlotPoint, Series } from '../engine/result.ts';
import { cosDeg, wrap180 } from '../geodesy/angles.ts';

export interface Panorama {
  /** South or north, whichever side has more to see. */
  readonly centreDeg: 0 | 180;
  readonly halfWidthDeg: number;
  readonly topDeg: number;
}

/** A plot, and the way to draw it. */
export interface Drawing extends Plot {
  readonly panorama?: Panorama;
}

/** Well above the frame, so that an edge there is not seen. */
const BEYOND_ZENITH_DEG = 200;

const roundUp = (value: number, step: number): number => step * Math.ceil(value / step);

export function panoramaOf(sky: Plot): Drawing {
  const pointsOf = (series: readonly Series[]): PlotPoint[] => series.flatMap(({ parts }) => parts.flat());
  // The mask and the skyline go all the way round, and say nothing of where to look.
  const subjects = pointsOf(sky.series.filter(({ mark, tone }) => mark !== 'dashes' && tone !== 'ground'));
  const centreDeg = sum(subjects.map(({ x }) => cosDeg(x))) > 0 ? 0 : 180;
  const reachDeg =
    subjects.length > 0 ? greatest(subjects.map(({ x }) => Math.abs(wrap180(x - centreDeg)))) : 180;
  const highestDeg = greatest([10, ...pointsOf(sky.series).map(({ y }) => y)]);
  return {
    ...sky,
    id: `${sky.id}-panorama`,
    title: `Facing ${centreDeg === 0 ? 'north' : 'south'}`,
    panorama: {
      centreDeg,
      halfWidthDeg: Math.min(180, roundUp(reachDeg + 8, 15)),
      topDeg: Math.min(90, roundUp(1.15 * highestDeg, 10)),
    },
  };
}

/**
 * A line or ring with no jump in azimuth, repeated a turn to each side so that the frame can cut it anywhere.
 * A ring round the zenith does not close when unrolled: it is closed over the top.
 */
export function unrolled(
  part: readonly PlotPoint[],
  centreDeg: number,
  isRing: boolean,
): [number, number][][] {
  if (part.length === 0) return [];
  let azimuthDeg = centreDeg;
  const path = (isRing ? [...part, part[0]!] : part).map(({ x, y }): [number, number] => [
    (azimuthDeg += wrap180(x - azimuthDeg)),
    y,
  ]);
  const shifted = (byDeg: number): [number, number][] => path.map(([x, y]) => [x + byDeg, y]);
  const turnDeg = 360 * Math.round((azimuthDeg - path[0]![0]) / 360);
  if (!isRing || turnDeg === 0) return [-360, 0, 360].map(shifted);
  const band = [-2, -1, 0, 1].flatMap((turns) => shifted(turns * turnDeg));
  return [[...band, [band.at(-1)![0], BEYOND_ZENITH_DEG], [band[0]![0], BEYOND_ZENITH_DEG], band[0]!]];
}
