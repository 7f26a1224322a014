import { encode, type ImageData } from 'fast-png';

/** A picture as an address that an SVG can hold, with no canvas needed to make it. */
export function pngAddress(image: ImageData): string {
  return `data:image/png;base64,${btoa(Array.from(encode(image), (byte) => String.fromCharCode(byte)).join(''))}`;
}
