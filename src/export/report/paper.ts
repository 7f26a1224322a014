import { InputError, quoted } from '../../base/input-error.ts';

export interface Paper {
  readonly widthMm: number;
  readonly heightMm: number;
}

/** The long side, and the short. */
const NAMED_MM = new Map([
  ['a0', [1189, 841]],
  ['a1', [841, 594]],
  ['a2', [594, 420]],
  ['a3', [420, 297]],
  ['a4', [297, 210]],
  ['a5', [210, 148]],
  ['letter', [279.4, 215.9]],
  ['legal', [355.6, 215.9]],
  ['tabloid', [431.8, 279.4]],
]);
export const MM_PER = { mm: 1, cm: 10, in: 25.4 };
const SIDE_MM = { least: 80, most: 1200 };

function readSides(text: string): number[] | undefined {
  const [, name = '', turn] = /^(\w+)(?:[ -](portrait|landscape))?$/.exec(text) ?? [];
  const named = NAMED_MM.get(name);
  if (named) return turn === 'portrait' ? named.toReversed() : named;
  const [, width, firstUnit, height, unit] =
    /^([\d.]+) ?(mm|cm|in)? ?[x×] ?([\d.]+) ?(mm|cm|in)$/.exec(text) ?? [];
  const toMm = (side?: string, own = unit): number => Number(side) * MM_PER[own as keyof typeof MM_PER];
  return unit ? [toMm(width, firstUnit), toMm(height)] : undefined;
}

/** `297x210mm`, `11x8.5in`, or a name such as `A3` or `A4 portrait`. */
export function parsePaper(text = 'A4'): Paper {
  const sides = readSides(text.trim().toLowerCase());
  if (!sides?.every((side) => side >= SIDE_MM.least && side <= SIDE_MM.most))
    throw new InputError(
      `${quoted(text)} is not a size of paper. Give a width and a height of ${SIDE_MM.least} to ${SIDE_MM.most} mm, as in 297x210mm, or a name such as A3, Letter or "A4 portrait".`,
      { fields: ['size'] },
    );
  return { widthMm: sides[0]!, heightMm: sides[1]! };
}
