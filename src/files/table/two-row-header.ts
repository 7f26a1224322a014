// A header whose second row splits `Latitude` and `Longitude` into `Deg`, `Min`, `Sec` and `N/S`.
import { quoted } from '../../base/input-error.ts';
import { isBarePart, readAngleHeading } from './angle-headings.ts';
import { looksLikeData } from './layout.ts';

/** An upper heading, and the lower ones of the columns that it covers. */
interface Span {
  readonly above: string;
  readonly below: string[];
}

export interface JoinedHeader {
  readonly headings: string[];
  readonly warning: string | undefined;
}

const USUAL_ORDER = /^(hemisphere )?(degrees )*(degrees (minutes (seconds )?)?)(hemisphere )?(degrees )?$/;

function findSpans(upper: readonly string[], lower: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (let column = 0; column < Math.max(upper.length, lower.length); column++) {
    const [above = '', below = ''] = [upper[column]?.trim(), lower[column]?.trim()];
    // A merged cell has its text in its first column alone.
    if (above || !isBarePart(below) || column === 0) spans.push({ above, below: [below] });
    else spans.at(-1)!.below.push(below);
  }
  return spans;
}

/** Only its place ties a bare `Min` to an angle, so one that is out of order may be the other angle's. */
function isOutOfOrder({ above, below }: Span): boolean {
  const { axis } = readAngleHeading(above);
  // Another quantity may have parts of its own, such as a time's minutes and seconds.
  if (!axis) return below.some(isBarePart) && !(above && isBarePart(below[0]!));
  const parts = below.map(readAngleHeading);
  return (
    below.length > 1 &&
    (parts.some(({ bothOf = axis }) => bothOf !== axis) ||
      !USUAL_ORDER.test(parts.map(({ part = 'degrees' }) => `${part} `).join('')))
  );
}

function warnOfOrder(spans: readonly Span[]): string | undefined {
  const angles = spans.filter(({ above }) => readAngleHeading(above).axis);
  // If the upper row is only a title, no angle has its parts under it.
  if (!angles.some(({ below }) => below.some(isBarePart))) return undefined;
  const odd = spans.find(isOutOfOrder);
  return (
    odd &&
    `In the header's second row, ${odd.below
      .filter(Boolean)
      .map((heading) => quoted(heading))
      .join(
        ', ',
      )} under ${odd.above ? quoted(odd.above) : 'no heading'} is not the usual order of an angle's parts, so positions may be misread. Give each column one whole heading, such as "lat min".`
  );
}

/** The two rows as one. Undefined if they are not such a header. */
export function joinedHeader(
  upper: readonly string[] = [],
  lower: readonly string[] = [],
): JoinedHeader | undefined {
  if (lower.some(looksLikeData) || lower.filter(isBarePart).length < 2) return undefined;
  if (!upper.some((heading) => readAngleHeading(heading).axis)) return undefined;
  const spans = findSpans(upper, lower);
  return {
    headings: spans.flatMap(({ above, below }) => below.map((heading) => `${above} ${heading}`.trim())),
    warning: warnOfOrder(spans),
  };
}
