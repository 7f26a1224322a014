// A map sheet as a PNG that knows its size on paper.
import { encode } from 'fast-png';
import { MM_PER, parsePaper } from '../../export/report/paper.ts';

const DOTS_PER_INCH = 300;
/** The signature and the header, which must come first. */
const HEAD_BYTES = 33;
/** A `pHYs` chunk, which fast-png does not write: 11,811 dots to a metre each way, and its checksum. */
const RESOLUTION = Uint8Array.from(
  '00000009 70485973 00002e23 00002e23 01 78a53f76'.match(/\w\w/g)!,
  (pair) => parseInt(pair, 16),
);

export async function loadSvg(svg: string, width?: number, height?: number): Promise<HTMLImageElement> {
  const image = new Image(width, height);
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/** `text` is kept in the file, and must be Latin-1. */
export async function rasterise(
  svg: string,
  size: string | undefined,
  text: Record<string, string>,
): Promise<Blob> {
  const paper = parsePaper(size);
  const toDots = (lengthMm: number): number => Math.round((DOTS_PER_INCH * lengthMm) / MM_PER.in);
  const [width, height] = [toDots(paper.widthMm), toDots(paper.heightMm)];
  const image = await loadSvg(svg, width, height);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw so large a picture. Choose smaller paper, or SVG.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const bytes = encode({ data, width, height, channels: 4, text });
  return new Blob([bytes.slice(0, HEAD_BYTES), RESOLUTION, bytes.slice(HEAD_BYTES)], { type: 'image/png' });
}
