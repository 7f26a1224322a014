// A header whose second row splits `Latitude` and `Longitude` into `Deg`, `Min`, `Sec` and `N/S`.
import { isBarePart, readAngleHeading } from './angle-headings.ts';
import { looksLikeData } from './layout.ts';

/** The two rows as one. Undefined if they are not such a header. */
export function joinedHeader(
  upper: readonly string[] = [],
  lower: readonly string[] = [],
): string[] | undefined {
  if (lower.some(looksLikeData) || lower.filter(isBarePart).length < 2) return undefined;
  if (!upper.some((heading) => readAngleHeading(heading).axis)) return undefined;
  let spanning = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = '', below = ''] = [upper[column]?.trim(), lower[column]?.trim()];
    // A merged cell has its text in its first column alone.
    if (above || !isBarePart(below)) spanning = above;
    return `${spanning} ${below}`.trim();
  });
}
