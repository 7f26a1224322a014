import type { Cell } from '../../text/display.ts';

/** KML's `Data` has no types. Our exports write numbers and booleans as JSON does, and text that looks like one as CDATA. */
export function literalOf(text: string): Cell {
  if (text === 'true' || text === 'false') return text === 'true';
  const value = Number(text);
  return Number.isFinite(value) && String(value) === text ? value : text;
}
