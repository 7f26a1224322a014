import type { Layer } from '@deck.gl/core';
import { BitmapLayer } from '@deck.gl/layers';
import { boundsOf, METRES_PER_DEGREE, VOID_M, type ElevationGrid } from '../src/terrain/grid.ts';
import { onSurface, type Look } from './look.ts';

const MOST_PIXELS_ACROSS = 1300;
/** Slopes are exaggerated, or gentle country would show nothing. */
const RELIEF = 2.5;

const images = new WeakMap<ElevationGrid['heightsM'], ImageData>();

/** Lit from the north-west. Level ground is clear, so that the map shows through. */
function shade({ columns, rows, heightsM, latStepDeg, lonStepDeg, northLat }: ElevationGrid): ImageData {
  const stride = Math.ceil(Math.max(columns, rows) / MOST_PIXELS_ACROSS);
  const image = new ImageData(Math.ceil(columns / stride), Math.ceil(rows / stride));
  const { data, width, height } = image;
  const southM = 2 * stride * latStepDeg * METRES_PER_DEGREE;
  const eastM =
    2 *
    stride *
    lonStepDeg *
    METRES_PER_DEGREE *
    Math.max(0.05, Math.cos(((northLat - (rows * latStepDeg) / 2) * Math.PI) / 180));
  // A void has no slope, or the edge of the data would look like a cliff.
  const rise = (from: number, to: number): number =>
    heightsM[from] === VOID_M || heightsM[to] === VOID_M
      ? 0
      : Math.max(0, heightsM[to]!) - Math.max(0, heightsM[from]!);
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const index = stride * (y * columns + x);
      const facing =
        RELIEF *
        (rise(index - stride, index + stride) / eastM +
          rise(index - stride * columns, index + stride * columns) / southM);
      const pixel = 4 * (y * width + x);
      data[pixel] = data[pixel + 1] = data[pixel + 2] = facing > 0 ? 255 : 20;
      data[pixel + 3] = ((facing > 0 ? 130 : 210) * Math.abs(facing)) / (1 + Math.abs(facing));
    }
  }
  return image;
}

export function hillshadeLayers(grids: readonly ElevationGrid[], look: Look): Layer[] {
  return grids.map((grid, index) => {
    if (!images.has(grid.heightsM)) images.set(grid.heightsM, shade(grid));
    const { west, south, east, north } = boundsOf(grid);
    return new BitmapLayer({
      ...onSurface(look),
      id: `${look.id}-hillshade-${index}`,
      image: images.get(grid.heightsM),
      bounds: [west, south, east, north],
      _imageCoordinateSystem: 'lnglat',
    });
  });
}
