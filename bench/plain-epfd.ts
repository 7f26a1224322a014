// ITU-R S.1503-4, D5.1.4.1 as it is written: every satellite at every step. It is the benchmark's peer, and the
// tests' second method. Alpha, the dish's gain and the mask's lookup are given to it, and are tested on their own.
import type { LocalFrame } from '../src/geodesy/frames.ts';
import type { Vector } from '../src/geodesy/vector.ts';
import type { Alpha } from '../src/orbit/alpha.ts';
import type { Motion } from '../src/orbit/kepler.ts';
import type { PfdMask } from '../src/radio/pfd-mask.ts';
import type { ReceivePattern } from '../src/radio/receive-pattern.ts';

export interface PlainStudy {
  readonly motions: readonly Motion[];
  readonly station: LocalFrame;
  readonly gso: Vector;
  readonly pattern: ReceivePattern;
  readonly maskType: PfdMask['type'];
  readonly exclusionDeg: number;
  readonly maskDeg: number;
  readonly coFrequency: number;
  readonly separationDeg: number;
  alphaOf(position: Vector): Alpha;
  pfdDbwM2(lat: number, b: number, c: number): number;
}

interface Seen {
  readonly sight: Vector;
  readonly epfdDbwM2: number;
  readonly mayOperate: boolean;
  readonly isInBeam: boolean;
}

const RADIANS = Math.PI / 180;
const POLE = { x: 0, y: 0, z: 1 };

const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
const angleDeg = (a: Vector, b: Vector): number => Math.acos(Math.min(1, Math.max(-1, dot(a, b)))) / RADIANS;

function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

function unit(vector: Vector): Vector {
  const length = Math.sqrt(dot(vector, vector));
  return { x: vector.x / length, y: vector.y / length, z: vector.z / length };
}

function positionOf(motion: Motion, timeS: number): Vector {
  const { eccentricity: e, cosInclination } = motion;
  let anomaly = ((motion.meanAnomalyDeg + motion.meanAnomalyDegS * timeS) % 360) * RADIANS;
  let radiusM = motion.semiMajorM;
  if (e > 0) {
    let eccentric = anomaly;
    for (let pass = 0; pass < 200; pass++) eccentric = anomaly + e * Math.sin(eccentric);
    anomaly = 2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(eccentric / 2));
    radiusM *= 1 - e * Math.cos(eccentric);
  }
  const along = anomaly + (motion.perigeeDeg + motion.perigeeDegS * timeS) * RADIANS;
  const node = (motion.nodeLonDeg + motion.nodeLonDegS * timeS) * RADIANS;
  const [cos, sin, cosNode, sinNode] = [Math.cos(along), Math.sin(along), Math.cos(node), Math.sin(node)];
  return {
    x: radiusM * (cos * cosNode - sin * cosInclination * sinNode),
    y: radiusM * (cos * sinNode + sin * cosInclination * cosNode),
    z: radiusM * sin * motion.sinInclination,
  };
}

function pfdOf(study: PlainStudy, position: Vector, sight: Vector, { alphaDeg, deltaLonDeg }: Alpha): number {
  const up = unit(position);
  const lat = Math.asin(up.z) / RADIANS;
  if (study.maskType === 'alpha_deltaLongitude') return study.pfdDbwM2(lat, alphaDeg, deltaLonDeg!);
  const east = unit(cross(POLE, up));
  const azimuth = Math.atan2(-dot(sight, east), dot(sight, up));
  return study.pfdDbwM2(lat, azimuth / RADIANS, Math.asin(-dot(sight, cross(up, east))) / RADIANS);
}

function aboveHorizon(study: PlainStudy, timeS: number): Seen[] {
  const { station, pattern, exclusionDeg } = study;
  const axis = unit(minus(study.gso, station.origin));
  const right = unit(cross(axis, station.up));
  const upward = cross(right, axis);
  const seen: Seen[] = [];
  for (const motion of study.motions) {
    const position = positionOf(motion, timeS);
    const sight = unit(minus(position, station.origin));
    if (dot(sight, station.up) < 0) continue;
    const alpha = study.alphaOf(position);
    const planeDeg = Math.atan2(dot(sight, upward), dot(sight, right)) / RADIANS;
    const gainDbi = pattern.gainDbi(angleDeg(sight, axis), planeDeg);
    seen.push({
      sight,
      epfdDbwM2: pfdOf(study, position, sight, alpha) + gainDbi - pattern.peakDbi,
      mayOperate:
        Math.abs(alpha.alphaDeg) >= exclusionDeg && 90 - angleDeg(sight, station.up) >= study.maskDeg,
      isInBeam: gainDbi > Math.min(pattern.peakDbi - 30, pattern.gainDbi(exclusionDeg, planeDeg)),
    });
  }
  return seen;
}

/** Minus infinity where no satellite counts. */
export function plainEpfdDbwM2(study: PlainStudy, timeS: number): number {
  const operating: Seen[] = [];
  let power = 0;
  for (const each of aboveHorizon(study, timeS).sort((a, b) => b.epfdDbwM2 - a.epfdDbwM2)) {
    let operates = each.mayOperate && operating.length < study.coFrequency;
    for (const other of operating) operates &&= angleDeg(each.sight, other.sight) >= study.separationDeg;
    if (operates) operating.push(each);
    if (operates || each.isInBeam) power += 10 ** (each.epfdDbwM2 / 10);
  }
  return 10 * Math.log10(power);
}
