import leven from 'leven';
import { quoted } from '../geodesy/input-error.ts';

/** The known word that another most likely means: it is a slip or two away, or one starts with the other. */
function likeliestWord(word: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');
  const wanted = plain(word).slice(0, 40);
  function distanceTo(candidate: string): number {
    const other = plain(candidate);
    const shorter = Math.min(wanted.length, other.length);
    // Swapped letters are one slip, though they take two edits.
    const typos =
      [...wanted].sort().join() === [...other].sort().join()
        ? Math.min(1, leven(wanted, other))
        : leven(wanted, other);
    if (shorter >= 3 && (other.startsWith(wanted) || wanted.startsWith(other))) return typos / 100;
    // A key ends in its unit, which a slip in the rest may have left out too.
    const fewest = Math.min(
      typos,
      leven(wanted, plain(candidate.replace(/(?<=[a-z])(M|S|Deg|Mps|Hz|Db)$/, ''))),
    );
    return fewest <= (shorter > 4 ? 2 : shorter > 2 ? 1 : 0) ? fewest : Infinity;
  }
  return known
    .filter((candidate) => distanceTo(candidate) < Infinity)
    .sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

export function suggestionFor(key: string, known: readonly string[]): string {
  const meant = likeliestWord(key, known);
  return meant ? `Did you mean "${meant}"?` : `Those that are used are ${known.join(', ')}.`;
}

/** Programs have always been able to pass such keys, so they are warned of and not refused. */
export function unknownOptionWarnings(options: object, known: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => `The option ${quoted(key)} is not used. ${suggestionFor(key, known)}`);
}
