import { encode, type ImageData } from 'fast-png';

/** A PNG as a data URL, made without a canvas. */
export function pngAddress(image: ImageData): string {
  return `data:image/png;base64,${btoa(Array.from(encode(image), (byte) => String.fromCharCode(byte)).join(''))}`;
}
