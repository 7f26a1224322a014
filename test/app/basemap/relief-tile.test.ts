import { expect, test } from 'vitest';
import { shadeTile, TILE_PX } from '../../../src/app/basemap/relief-tile.ts';
import { VOID_M } from '../../../src/terrain/grid.ts';
import { between, holds } from '../../support/reference.ts';

const PLAIN = { isDark: false, isTinted: false };

/** A square of 0.2°, by how far each sample is east and north of its middle, in samples. */
function gridAround(lat, lon, heightAt) {
  const heightsM = Int16Array.from({ length: 201 * 201 }, (_, at) =>
    heightAt((at % 201) - 100, 100 - Math.floor(at / 201)),
  );
  const steps = { lonStepDeg: 0.001, latStepDeg: 0.001, columns: 201, rows: 201, rimCells: 0 };
  return { name: 'grid', westLon: lon - 0.1, northLat: lat + 0.1, ...steps, heightsM };
}

/** By the formulas of OpenStreetMap's "Slippy map tilenames". */
function pixelAt(grid, lat, lon, look = PLAIN, z = 10) {
  const phi = (lat * Math.PI) / 180;
  const x = (((((lon + 180) / 360) % 1) + 1) % 1) * 2 ** z;
  const y = ((1 - Math.log(Math.tan(phi) + 1 / Math.cos(phi)) / Math.PI) / 2) * 2 ** z;
  const at = 4 * (Math.floor((y % 1) * TILE_PX) * TILE_PX + Math.floor((x % 1) * TILE_PX));
  const pixels = shadeTile([grid], { z, x: Math.floor(x), y: Math.floor(y) }, look);
  return pixels && { red: pixels[at], opacity: pixels[at + 3] };
}

const cone = (footM) => (east, north) => footM + Math.max(0, 400 - Math.round(20 * Math.hypot(east, north)));

test('a hill anywhere is lit on its north-west and shaded on its south-east', () =>
  holds(
    [between(-70, 70), between(-180, 180)],
    (lat, lon) => {
      const grid = gridAround(lat, lon, cone(100));
      const [lit, shaded] = [1, -1].map((side) => pixelAt(grid, lat + side * 0.007, lon - side * 0.007));
      expect([lit.red > 240, shaded.red < 100, lit.opacity > 20, shaded.opacity > 20]).toEqual(
        Array(4).fill(true),
      );
    },
    12,
  ));

test('land below sea level is shaded as it would be above it', () => {
  const [low, high] = [-430, 100].map((footM) =>
    pixelAt(gridAround(31.5, 35.5, cone(footM)), 31.493, 35.507),
  );
  expect([low, high.opacity > 20]).toEqual([high, true]);
});

test('a grid across 180° is shaded on both sides, and nowhere else', () => {
  const grid = gridAround(-17, 180, () => 300);
  const opacities = [179.95, -179.95, 0].map(
    (lon) => pixelAt(grid, -17, lon, { ...PLAIN, isTinted: true })?.opacity,
  );
  expect(opacities).toEqual([255, 255, undefined]);
});

test('neither a void nor the edge of the data looks like a cliff', () => {
  const grid = gridAround(0.15, 0.15, (east, north) => (Math.hypot(east, north) < 9 ? VOID_M : 2000));
  const pixels = shadeTile([grid], { z: 10, x: 512, y: 511 }, PLAIN);
  expect(pixels.filter((value, at) => at % 4 === 3 && value > 0)).toHaveLength(0);
});
