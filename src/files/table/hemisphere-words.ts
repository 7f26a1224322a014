// The hemispheres as cells name them, in the languages of western Europe.
import { InputError } from '../../base/input-error.ts';
import type { Axis } from '../../text/coordinates.ts';
import { fold } from '../../text/fold.ts';

/** O is west in Spanish, French, Italian and Portuguese, and east in German and Dutch. */
export type MeaningOfO = 'E' | 'W' | undefined;

const WORDS: Record<Axis, readonly [RegExp, string][]> = {
  lat: [
    [/^(n|north|nord|norte|noord)$/, 'N'],
    [/^(s|z|south|sud|sur|sul|zuid)$/, 'S'],
  ],
  lon: [
    [/^(e|l|east|l?este?|oo?st)$/, 'E'],
    [/^(w|west|oeste|o[uv]est)$/, 'W'],
    [/^o$/, 'O'],
  ],
};
const WORD_AT_AN_END = /^\p{L}{1,5}(?!\p{L})|(?<!\p{L})\p{L}{1,5}$/gu;

/** N, S, E, W or the doubtful O. Undefined for any other word. */
export function hemisphereLetter(word: string, axis: Axis): string | undefined {
  const plain = fold(word.trim());
  return WORDS[axis].find(([pattern]) => pattern.test(plain))?.[1];
}

/** O is the opposite of the other letter that a longitude's heading or cells have. */
export function meaningOfO(heading: string, cells: readonly string[]): MeaningOfO {
  const headed =
    fold(heading)
      .replace(/(e)(o)$|(o)(w)$/, ' $1$3 $2$4')
      .match(/[a-z]+/g) ?? [];
  const lettersOf = (words: readonly string[]): Set<string | undefined> =>
    new Set(words.map((word) => hemisphereLetter(word, 'lon')));
  const evidence = [
    lettersOf(cells.flatMap((cell) => cell.trim().match(WORD_AT_AN_END) ?? [])),
    lettersOf(headed),
  ];
  if (headed.some((word) => /^(oeste|o[uv]est)$/.test(word))) return 'W';
  if (headed.some((word) => /^oo?st$/.test(word))) return 'E';
  // A heading such as `E/W` has no O of its own to explain.
  const letters = evidence.find((each) => each.has('O') && each.has('E') !== each.has('W'));
  return letters && (letters.has('E') ? 'W' : 'E');
}

/** Rewrites a hemisphere at the start or end of a cell as N, S, E or W. */
export function withPlainHemisphere(cell: string, axis: Axis, letterO: MeaningOfO): string {
  return cell.replace(WORD_AT_AN_END, (word) => {
    // A small s may be the mark of seconds, so letters that need no change keep their case.
    const letter = /^[nsew]$/i.test(word) ? word : (hemisphereLetter(word, axis) ?? word);
    if (letter !== 'O') return letter;
    if (letterO) return letterO;
    throw new InputError('The letter O is west in some languages and east in others. Write W or E.');
  });
}
