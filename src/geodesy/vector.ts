import { atan2Deg } from './angles.ts';

export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export function add(a: Vector, b: Vector): Vector {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function subtract(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

export function scale(a: Vector, factor: number): Vector {
  return { x: a.x * factor, y: a.y * factor, z: a.z * factor };
}

/** `a` times `aFactor` plus `b` times `bFactor`. */
export function combine(a: Vector, aFactor: number, b: Vector, bFactor: number): Vector {
  return {
    x: a.x * aFactor + b.x * bFactor,
    y: a.y * aFactor + b.y * bFactor,
    z: a.z * aFactor + b.z * bFactor,
  };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vector): Vector {
  return scale(a, 1 / norm(a));
}

/** Accurate near 0° and 180°, where the arccosine of the dot product is not. */
export function angleBetweenDeg(a: Vector, b: Vector): number {
  return atan2Deg(norm(cross(a, b)), dot(a, b));
}
