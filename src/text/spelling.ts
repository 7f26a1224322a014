import leven from 'leven';
import { quoted } from '../base/input-error.ts';

/** The known word that was most likely meant: a typo or two away, or one of the two is a prefix of the other. */
function likeliestWord(word: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');
  const wanted = plain(word).slice(0, 40);
  function distanceTo(candidate: string): number {
    const other = plain(candidate);
    const shorter = Math.min(wanted.length, other.length);
    // Transposed letters count as one typo, though they take two edits.
    const typos =
      [...wanted].sort().join() === [...other].sort().join()
        ? Math.min(1, leven(wanted, other))
        : leven(wanted, other);
    if (shorter >= 3 && (other.startsWith(wanted) || wanted.startsWith(other))) return typos / 100;
    // Keys end in a unit, as `heightM` does. Leaving that off does not count as a typo.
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

/** Unknown options are warnings and not errors, so that callers who already pass them keep working. */
export function unknownOptionWarnings(options: object, known: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => `The option ${quoted(key)} is not used. ${suggestionFor(key, known)}`);
}
