import { pairs } from '../base/lists.ts';
import type { SpacePosition } from '../engine/result.ts';
import { atan2Deg, wrap180 } from '../geodesy/angles.ts';
import { directionOf } from '../geodesy/directions.ts';
import { cutAtMapEdge } from '../shapes/cut.ts';
import { roundDeg } from '../shapes/planar.ts';

type Step = [from: SpacePosition, to: SpacePosition];

const OVER_POLE_DEG = 180 - 1e-6;

/** 180° gets one sign, so that a line along it stays on one side of the map. */
function rounded([lon, lat, heightM]: SpacePosition): SpacePosition {
  const lonDeg = roundDeg(wrap180(lon));
  return [lonDeg === -180 ? 180 : lonDeg, roundDeg(lat), heightM];
}

/** Where a step passes 180° or a pole. It is found on the chord, since near a pole a step is far from straight on the map. */
function crossingOf([from, to]: Step): SpacePosition | undefined {
  if (Math.abs(from[1]) === 90 || Math.abs(to[1]) === 90) return undefined;
  const [start, end] = [directionOf({ lon: from[0], lat: from[1] }), directionOf({ lon: to[0], lat: to[1] })];
  const heightAt = (fraction: number): number => from[2] + fraction * (to[2] - from[2]);
  if (Math.abs(wrap180(to[0] - from[0])) > OVER_POLE_DEG) {
    const poleLat = from[1] + to[1] < 0 ? -90 : 90;
    return [from[0], poleLat, heightAt((poleLat - from[1]) / (2 * poleLat - from[1] - to[1]))];
  }
  if (Math.abs(to[0] - from[0]) <= 180 || from[0] === 180 || to[0] === 180) return undefined;
  const fraction = start.y / (start.y - end.y);
  const along = (axis: 'x' | 'z'): number => start[axis] + fraction * (end[axis] - start[axis]);
  return [180, roundDeg(atan2Deg(along('z'), -along('x'))), heightAt(fraction)];
}

/** A step that crosses nothing, with an end on 180° or a pole moved to the side of its other end. */
function onMap([from, to]: Step): Step {
  const [start, end] =
    cutAtMapEdge(
      [
        [from[0], from[1]],
        [to[0], to[1]],
      ],
      'line',
    )[0] ?? [];
  return start && end
    ? [
        [...start, from[2]],
        [...end, to[2]],
      ]
    : [from, [from[0], from[1], to[2]]];
}

/** Breaks a line with heights wherever it leaves the map. The pieces meet at one height. */
export function cutSpaceLine(positions: readonly SpacePosition[]): SpacePosition[][] {
  const steps = pairs(positions.map(rounded)).flatMap((step): Step[] => {
    const crossing = crossingOf(step);
    return crossing
      ? [
          [step[0], crossing],
          [crossing, step[1]],
        ]
      : [step];
  });
  const pieces: SpacePosition[][] = [];
  for (const [from, to] of steps.map(onMap)) {
    if (pieces.at(-1)?.at(-1)![0] === from[0]) pieces.at(-1)!.push(to);
    else pieces.push([from, to]);
  }
  // A vertical piece has no length on the map, and a GIS rejects it as invalid.
  return pieces.filter((piece) => piece.some(([lon, lat]) => lon !== piece[0]![0] || lat !== piece[0]![1]));
}
