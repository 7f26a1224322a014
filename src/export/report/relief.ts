// Loaded terrain or the world's ground, shaded, as a picture under the results.
import { pngAddress } from '../../plots/png.ts';
import { surfaceOf, VOID_M, type ElevationGrid } from '../../terrain/grid.ts';
import { markup, type Markup } from './markup.ts';
import type { View } from './view.ts';

/** Slopes are exaggerated, or gentle country would show nothing. */
const EXAGGERATION = 2.5;
/** Slopes flatten as the pixels spread out, so beyond this size they are exaggerated more. */
const WIDE_PIXEL_M = 400;
/** Of 255. The shades go in steps, so that the picture compresses well. */
const OPACITY = { lit: 110, shaded: 150, step: 6 };

function heightsIn(
  { width, height, projection, toPlane }: View,
  grids: readonly ElevationGrid[],
): Float32Array {
  const surface = surfaceOf(grids);
  return Float32Array.from({ length: width * height }, (_, index) => {
    const { lat, lon } = projection.invert!(
      toPlane([(index % width) + 0.5, Math.floor(index / width) + 0.5]),
    );
    return surface.at(lat, lon);
  });
}

/** Lit from the top left. Level ground is clear, so that the map shows through. */
export function reliefOf(view: View, grids: readonly ElevationGrid[]): Markup | false {
  if (grids.length === 0 || !view.projection.invert) return false;
  const { width, height, metresPerPixel } = view;
  const exaggeration = EXAGGERATION * Math.sqrt(Math.max(1, metresPerPixel / WIDE_PIXEL_M));
  const heightsM = heightsIn(view, grids);
  // A void has no slope, or the edge of the data would look like a cliff.
  const riseM = (from: number, to: number): number => {
    const [fromM = VOID_M, toM = VOID_M] = [heightsM[from], heightsM[to]];
    return fromM === VOID_M || toM === VOID_M ? 0 : toM - fromM;
  };
  const data = new Uint8Array(2 * heightsM.length);
  for (let index = 0; index < heightsM.length; index++) {
    if (index % width === 0 || index % width === width - 1) continue;
    const facing =
      (exaggeration * (riseM(index - 1, index + 1) + riseM(index - width, index + width))) /
      (2 * metresPerPixel);
    const opacity = (OPACITY[facing > 0 ? 'lit' : 'shaded'] * Math.abs(facing)) / (1 + Math.abs(facing));
    if (opacity >= OPACITY.step)
      data.set([facing > 0 ? 255 : 20, opacity - (opacity % OPACITY.step)], 2 * index);
  }
  const href = pngAddress({ width, height, data, channels: 2 });
  return markup`<image width="${width}" height="${height}" href="${href}"/>`;
}
