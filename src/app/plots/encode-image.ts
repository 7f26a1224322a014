import type { EncodeImage } from '../../plots/heat-map.ts';

/** The canvas spares the first load a PNG encoder. */
export const encodeImage: EncodeImage = ({ width, height, data }) => {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  return canvas.toDataURL();
};
