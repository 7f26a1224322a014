import { expect, test } from 'vitest';
import { outlinesOnLattice } from '../../src/shapes/lattice.ts';
import { signedArea } from '../../src/shapes/planar.ts';

function ringsOf(holds) {
  return outlinesOnLattice(holds, 10, 20).map((outline) =>
    [...outline, outline[0]].map(({ inside, outside }) =>
      [0, 1].map((axis) => (inside[axis] + outside[axis]) / 2),
    ),
  );
}

test('an outline runs counter-clockwise, and its hole clockwise', () => {
  const rings = ringsOf(([x, y]) => Math.abs(Math.hypot(x - 100, y - 100) - 60) < 20);
  expect(
    rings
      .map((ring) => signedArea(ring) / Math.PI)
      .map((square) => Math.sign(square) * Math.round(Math.sqrt(Math.abs(square)))),
  ).toEqual([80, -40]);
});

test('a spike that passes between the points of the coarse grid is followed to its end', () => {
  const rings = ringsOf(([x, y]) => Math.hypot(x - 40, y - 50) < 25 || (y === 50 && x > 40 && x <= 187));
  expect(rings.map((ring) => Math.max(...ring.map(([x]) => x)))).toEqual([187.5]);
});
